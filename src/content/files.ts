import type { Loader } from '../resources/types.ts';

/** The URL of a path as people write it in front matter: not escaped, and with slashes either way. */
export function urlOfPath(path: string, baseUrl: string, loader: Loader): string {
  if (/^[a-z][a-z\d+.-]+:/i.test(path)) return loader.resolve(path, baseUrl);
  return loader.resolve(path.replaceAll('\\', '/').replace(/%(?![\da-f]{2})|[#?]/gi, encodeURIComponent), baseUrl);
}

/** The path from a folder's URL down to a file's. */
export function pathBelow(folderUrl: string, url: string): string {
  const depth = folderUrl.split('/').length - 1;
  return decode(url.split('/').slice(depth).join('/')).normalize('NFC');
}

/** Undoes percent-encoding, unless the text only looks encoded. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
