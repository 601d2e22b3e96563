export { BoundedCache } from './bounded-cache.ts';
export { sha256 } from './content.ts';
export { decodeText } from './decode-text.ts';
export { ConfinedFiles, errorCode, isFolder, isWithin, realPath, relativePath } from './files.ts';
export { createLoader, INSTALLED_FONTS, type LoaderOptions, type Reads, type RecordingLoader } from './loader.ts';
export { folderUrl, isRemote, pathOfUrl } from './urls.ts';
export { TEMPORARY_NAME, writeAtomically } from './write-atomically.ts';
