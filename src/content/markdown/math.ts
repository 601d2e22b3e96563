import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import { LiteElement, type LiteNode } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { HTMLHandler } from '@mathjax/src/js/handlers/html/HTMLHandler.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js';
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import type { Element, ElementContent } from 'hast';
import { element, hasClass, textIn } from '../tree.ts';

const PACKAGES = ['base', 'ams', 'boldsymbol', 'braket', 'cancel', 'color', 'mathtools', 'newcommand'];

/** In ems: the measure of the built-in layouts. A longer display is broken, and on a narrower page it shrinks too. */
const LINE_WIDTH = 35;

const adaptor = liteAdaptor();

/** Gives a function that replaces an element's TeX with SVG. A macro defined in one formula serves the later ones. */
export function createFormulaDrawer(): (formula: Element, warn: (message: string) => void) => void {
  const formatError = (_: unknown, error: Error): never => {
    throw error;
  };
  const document = new HTMLHandler(adaptor).create('', {
    InputJax: new TeX({ packages: PACKAGES, formatError }),
    OutputJax: new SVG({
      fontData: MathJaxTexFont,
      fontCache: 'none',
      displayOverflow: 'linebreak',
      linebreaks: { inline: false, width: `${LINE_WIDTH}em` },
    }),
  });
  return (formula, warn) => {
    const tex = textIn(formula).trim();
    formula.properties.dataTex = undefined;
    try {
      const container = document.convert(tex, { display: hasClass(formula, 'display') }) as LiteElement;
      const svg = toHast(container.children[0]) as Element;
      Object.assign(svg.properties, { role: 'math', ariaLabel: tex });
      formula.children = [svg];
    } catch (error) {
      warn(`The formula stays as written: ${(error as Error).message}. For a dollar sign, write \\$.`);
      formula.children = [element('code', {}, [tex])];
    }
  };
}

function toHast(node: LiteNode): ElementContent {
  if (!(node instanceof LiteElement)) return { type: 'text', value: node.value };
  // MathJax's data attributes only annotate, except those that its stylesheet draws a table's rules by.
  const attributes = Object.entries(node.attributes).filter(
    ([name]) => !/^(data-(?!line|frame)|xmlns|focusable)/.test(name),
  );
  return element(node.kind, Object.fromEntries(attributes), node.children.map(toHast));
}
