import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Content, charsetOf, type Outcome } from './content.ts';

/** What a reference that cannot be followed resolves to. */
export const INVALID_URL = 'about:invalid';

/** Whether a URL is fetched from a host. */
export const isRemote = (url: string): boolean => /^https?:/i.test(url);

/** A folder's URL, with the final slash that makes references resolve inside it. */
export const folderUrl = (folder: string): string => pathToFileURL(join(folder, sep)).href;

/** Resolves a reference as a browser would on a site served from `rootUrl`. */
export function resolveUrl(reference: string, baseUrl: string, rootUrl: string): string {
  const text = reference.trim();
  // The URL parser is slow on megabytes, and would drop line ends that matter in inline SVG.
  if (/^data:/i.test(text)) return `data:${text.slice(5)}`;
  if (isRemote(baseUrl)) {
    const url = parse(text, baseUrl);
    return url.startsWith('file:') ? INVALID_URL : url;
  }
  if (/^[a-z]:([\\/]|%5c)/i.test(text)) return parse(`file:///${text.replace(/%5c/gi, '/')}`);
  if (text.startsWith('//')) return parse(`https:${text}`);
  return /^[\\/]/.test(text) ? parse(`.${text}`, rootUrl) : parse(text, baseUrl);
}

function parse(reference: string, baseUrl?: string): string {
  return URL.canParse(reference, baseUrl) ? new URL(reference, baseUrl).href : INVALID_URL;
}

/** The path that a `file:` URL names, whatever its query and fragment. Undefined if it names none on this system. */
export function pathOfUrl(url: string): string | undefined {
  const bare = url.replace(/[?#].*/s, '').replace(/%5c/gi, '/');
  return toPath(bare.replace(/%(?![0-9a-f]{2})/gi, '%25')) ?? toPath(escapeLiterals(bare));
}

/**
 * The paths that the author of a `file:` URL may have meant, the standard reading first: people do not escape `#` or
 * `%` in a file's name, and systems differ on whether accents are composed.
 */
export function candidatePaths(url: string): string[] {
  if (!/[%?#]/.test(url)) return [toPath(url) ?? []].flat();
  const paths = [pathOfUrl(url), toPath(url.replace(/%(?![0-9a-f]{2})|[?#]/gi, encodeURIComponent))];
  if (url.includes('%')) paths.push(toPath(escapeLiterals(url)));
  const spellings = paths.flatMap((path) => (path ? [path, path.normalize('NFC'), path.normalize('NFD')] : []));
  return [...new Set(spellings)];
}

/** Takes `%`, `?` and `#` in the last segment as part of the name. */
function escapeLiterals(url: string): string {
  return url.replace(/[^/]*$/, (name) => name.replace(/[%?#]/g, encodeURIComponent));
}

function toPath(url: string): string | undefined {
  try {
    const path = fileURLToPath(url);
    return path.includes('\0') ? undefined : path;
  } catch {
    return undefined;
  }
}

/** Fetch, section 6, except that a `#` within markup is data: inline SVG is often written with bare colours. */
export function readDataUrl(url: string): Outcome {
  const comma = url.indexOf(',');
  if (comma < 0) return 'has no comma before its data. Write it as data:TYPE;base64,DATA.';
  const mediaType = url.slice('data:'.length, comma);
  const hash = url.lastIndexOf('#');
  const hasFragment = hash > comma && /^#[\w.:(),=-]*$/.test(url.slice(hash));
  const body = percentDecode(url.slice(comma + 1, hasFragment ? hash : undefined));
  const bytes = /;\s*base64\s*$/i.test(mediaType) ? Buffer.from(body.toString('latin1'), 'base64') : body;
  return new Content(bytes, charsetOf(mediaType));
}

function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (!text.includes('%')) return bytes;
  const toByte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(bytes.toString('latin1').replace(/%([0-9a-f]{2})/gi, toByte), 'latin1');
}
