import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { DomBuilder } from '../dom/builder.ts';
import { listFonts } from '../fonts/index.ts';
import type { FamilyListing } from '../fonts/types.ts';
import { folderUrl } from '../resources/index.ts';
import { loadStylesheets } from '../style/index.ts';
import { openScope, typesetOptions } from './environment.ts';
import { environmentOf, type Project } from './project.ts';

/** The families that every document of a site can name: with those of `fonts.css` and of the config's `css`. */
export async function siteFonts(project: Project): Promise<{ families: FamilyListing[]; diagnostics: Diagnostic[] }> {
  const environment = environmentOf(project);
  const { host, loader, reporter } = openScope(environment);
  const options = typesetOptions(environment, loader);
  const empty = new DomBuilder(host.limits);
  empty.open('html', 'html', undefined, { baseUrl: folderUrl(project.root), file: undefined }, undefined);
  empty.close();
  const { fontFaces } = await loadStylesheets(empty.finish(false), options, host);
  return { families: listFonts({ ...options, fontFaces }, host), diagnostics: reporter.diagnostics };
}
