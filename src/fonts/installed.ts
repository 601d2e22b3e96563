import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** A font file of the machine. */
export interface InstalledFont {
  readonly path: string;
  /** Changes with the file. */
  readonly key: string;
}

function fontFolders(): string[] {
  const { DOCGEN_FONT_PATH, WINDIR, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (DOCGEN_FONT_PATH !== undefined) return DOCGEN_FONT_PATH.split(process.platform === 'win32' ? ';' : ':');
  const home = homedir();
  if (process.platform === 'win32')
    return [join(WINDIR ?? 'C:\\Windows', 'Fonts'), join(LOCALAPPDATA ?? home, 'Microsoft', 'Windows', 'Fonts')];
  if (process.platform === 'darwin') return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  const data = XDG_DATA_HOME ?? join(home, '.local/share');
  return [join(data, 'fonts'), join(home, '.fonts'), '/usr/local/share/fonts', '/usr/share/fonts'];
}

function filesBelow(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => /\.[ot]t[fc]$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

function identify(path: string): InstalledFont[] {
  try {
    const { size, mtimeMs } = statSync(path);
    return [{ path, key: `${path} ${size} ${mtimeMs}` }];
  } catch {
    return [];
  }
}

/** The font files in the machine's font folders, as they are now. */
export function listInstalledFonts(): InstalledFont[] {
  return fontFolders().flatMap(filesBelow).flatMap(identify);
}
