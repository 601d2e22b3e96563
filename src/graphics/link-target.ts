import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import type { LinkTarget } from './display-list.ts';

/** Schemes that run code or open a reader's own files, and Windows paths with a drive or a share. */
const UNSAFE = /^(?:(?:javascript|vbscript|data|file|[a-z]):|\\\\)/i;

/** An `href` as URL parsers see it: with no tabs or line breaks, and no spaces or controls at its ends. */
export function cleanHref(href: string): string {
  return href.replace(/[\t\n\r]/g, '').replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, '');
}

/** A link out of the document, as written. Undefined, with a warning, for one that a PDF should not carry. */
export function externalLink(href: string, reporter: Reporter, place: Place | undefined): LinkTarget | undefined {
  const url = cleanHref(href);
  if (!UNSAFE.test(url)) return { kind: 'url', url };
  const shown = url.length > 60 ? `${url.slice(0, 57)}...` : url;
  const reason = "it would run code or open a file on the reader's machine. Use a web address or a relative path.";
  reporter.warn('unsafe-link', `The link to ${shown} is left out: ${reason}`, place);
  return undefined;
}
