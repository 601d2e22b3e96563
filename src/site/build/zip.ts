import { resolve } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { DocumentError } from '../../diagnostics/diagnostic.ts';
import { writeAtomically } from '../../resources/index.ts';
import { writeFailure } from '../errors.ts';
import type { Manifest } from '../manifest.ts';
import { MANIFEST_NAME, type OutputFolder } from '../output-folder.ts';
import { INDEX_NAME } from './index-page.ts';

/** Bundles what a build published. The same output gives the same archive. */
export function writeZip(path: string, output: OutputFolder, { documents }: Manifest, hasIndex: boolean): void {
  const names = [MANIFEST_NAME, ...(hasIndex ? [INDEX_NAME] : []), ...documents.map((entry) => entry.output)];
  if (names.length > 0xffff || documents.reduce((sum, { bytes }) => sum + bytes, 0) >= 2 ** 31)
    throw new DocumentError('zip-too-large', 'A ZIP file holds 65,535 files and 2 GB at most. Bundle each shard.');
  const files: Zippable = {};
  for (const name of names) {
    const bytes = output.read(name);
    if (!bytes) throw new DocumentError('missing-file', `${name} has gone from the output folder. Build again.`);
    // PDFs are compressed already.
    files[name] = [bytes, { level: /\.pdf$/i.test(name) ? 0 : 6 }];
  }
  try {
    // ZIP holds local time, so this is the same in every time zone.
    writeAtomically(resolve(path), zipSync(files, { mtime: new Date(1980, 0, 2) }));
  } catch (error) {
    throw writeFailure(path, error);
  }
}
