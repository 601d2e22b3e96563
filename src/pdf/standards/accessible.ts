// The rules of PDF/UA-1 (ISO 14289-1) that a document can break, however it is written.
import { type DomDocument, type DomElement, placeOf } from '../../dom/node.ts';
import { nameOf } from '../tags/names.ts';
import { isIllustration, languageOf } from '../tags/roles.ts';
import type { Tag } from '../tags/tag.ts';
import type { PdfSubject } from '../types.ts';
import type { Fail } from './conformance.ts';

/** RFC 3066 §2.1. */
const LANGUAGE_TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i;

/** Checks a document's title and language (§7.1, §7.2), and every tag. */
export function checkAccessible({ document, metadata }: PdfSubject, tree: Tag, fail: Fail): void {
  // These have no place of their own: the root element may be a layout's.
  if (!metadata.title?.trim()) fail('missing-title', 'needs a title. Set title in the front matter, or add a <title>.');
  if (!metadata.lang)
    fail('missing-language', 'needs the language. Set lang in the front matter, or write <html lang="en">.');
  checkLanguage(metadata.lang, undefined, fail);
  let level = 0;
  const visit = (tag: Tag): void => {
    const { type, element, kids } = tag;
    if (element?.parent) checkLanguage(languageOf(element), element, fail);
    if (element && isIllustration(type)) checkAlternative(tag, element, document, fail);
    if (type[0] === 'H') {
      checkHeading(Number(type[1]), level, element, fail);
      level = Number(type[1]);
    }
    for (const kid of kids) if (kid.kind === 'tag') visit(kid);
  };
  visit(tree);
}

function checkLanguage(language: string | undefined, element: DomElement | undefined, fail: Fail): void {
  if (!language || LANGUAGE_TAG.test(language)) return;
  fail('invalid-language', `needs a language tag such as en or pt-BR, which "${language}" is not.`, placeOf(element));
}

/** §7.3 and §7.7. */
function checkAlternative({ type }: Tag, element: DomElement, document: DomDocument, fail: Fail): void {
  if (nameOf(element, document)) return;
  const remedy =
    element.name === 'img'
      ? 'Describe it in alt, as ![description](file) does in Markdown, or write alt="" if it is decoration.'
      : 'Describe it in aria-label, or add aria-hidden="true" if it is decoration.';
  const what = type === 'Formula' ? 'formula' : 'picture';
  fail('missing-alt', `needs alternative text for this ${what}. ${remedy}`, placeOf(element));
}

/** §7.4.2. */
function checkHeading(level: number, previous: number, element: DomElement | undefined, fail: Fail): void {
  if (level <= previous + 1) return;
  const fault =
    previous === 0
      ? `needs the first heading to be of level 1, and this is of level ${level}.`
      : `allows no skipped heading level, and this one of level ${level} follows one of level ${previous}.`;
  fail('skipped-heading', `${fault} Make it level ${previous + 1}, and set its look in CSS.`, placeOf(element));
}
