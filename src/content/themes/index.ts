import baseCss from './base.css?raw';
import bookCss from './book.css?raw';
import book from './book.html?raw';
import defaultCss from './default.css?raw';
import defaultLayout from './default.html?raw';
import elementsCss from './elements.css?raw';
import letterCss from './letter.css?raw';
import letter from './letter.html?raw';
import address from './letter-address.html?raw';
import page from './page.html?raw';
import reportCss from './report.css?raw';
import report from './report.html?raw';

/** The built-in layouts and their partials, by name. */
export const THEME_TEMPLATES: ReadonlyMap<string, string> = new Map([
  ['default', defaultLayout],
  ['report', report],
  ['book', book],
  ['letter', letter],
  ['docgen/page', page],
  ['docgen/address', address],
]);

/** The built-in stylesheets, by the names that a layout's `css` may give. */
export const THEME_STYLESHEETS: ReadonlyMap<string, string> = new Map([
  ['docgen:elements', elementsCss],
  ['docgen:base', baseCss],
  ['docgen:default', defaultCss],
  ['docgen:report', reportCss],
  ['docgen:book', bookCss],
  ['docgen:letter', letterCss],
]);
