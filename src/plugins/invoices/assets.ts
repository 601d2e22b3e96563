import { parse } from 'yaml';
import stylesheet from './layouts/business.css?raw';
import header from './layouts/header.html?raw';
import items from './layouts/items.html?raw';
import page from './layouts/page.html?raw';
import party from './layouts/party.html?raw';
import payment from './layouts/payment.html?raw';
import totals from './layouts/totals.html?raw';
import de from './locales/de.yml?raw';
import en from './locales/en.yml?raw';
import es from './locales/es.yml?raw';
import fr from './locales/fr.yml?raw';

/** The layout that all kinds share, and its partials. */
export const TEMPLATES = { page, header, party, items, totals, payment };

/** It goes on top of `docgen:base`. */
export const STYLESHEET: string = stylesheet;

const LOCALES = new Map(Object.entries({ de, en, es, fr }));
const parsed = new Map<string, unknown>();

/** The layouts' words in a language, if they come in it. */
export function stringsOf(lang: string): unknown {
  const yaml = LOCALES.get(lang);
  if (yaml && !parsed.has(lang)) parsed.set(lang, parse(yaml));
  return parsed.get(lang);
}
