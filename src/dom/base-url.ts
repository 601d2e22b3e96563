import type { Loader } from '../resources/types.ts';
import type { DomDocument, DomElement } from './node.ts';

/** Tells what an element's relative URLs resolve against: the `<base>` of its file, or else that file. */
export function baseUrls(document: DomDocument, loader: Loader): (element: DomElement) => string {
  const base = document.elements.find(({ name, attributes }) => name === 'base' && attributes.has('href'));
  const url = base && loader.resolve(base.attributes.get('href') ?? '', base.origin.baseUrl);
  return ({ origin }) => (url && origin === base?.origin ? url : origin.baseUrl);
}
