import type { Element } from 'hast';
import type { Reporter } from '../../diagnostics/diagnostic.ts';
import type { Origin } from '../../dom/node.ts';
import { classesOf, element, isTag, placeIn, textIn, walk } from '../tree.ts';

/** Highlights code, and draws maths and diagrams. Each is loaded only for a document that has it. */
export async function renderCode(root: Element, origin: Origin, reporter: Reporter): Promise<void> {
  const formulas: Element[] = [];
  const blocks: { pre: Element; code: Element; language: string }[] = [];
  walk(root, (node) => {
    if (node.properties.dataTex !== undefined) formulas.push(node);
    const [code] = node.children;
    if (node.tagName !== 'pre' || !isTag(code, 'code')) return;
    const language = languageOf(code);
    if (language === 'math') formulas.push(asFormula(node, code));
    else if (language && code.children.length === 1) blocks.push({ pre: node, code, language });
  });
  const warner = (code: string, node: Element) => (message: string) =>
    reporter.warn(code, message, placeIn(origin, node));

  for (const { pre, code, language } of blocks) {
    if (language === 'mermaid') await (await import('./mermaid.ts')).drawDiagram(pre, warner('undrawn-diagram', pre));
    else code.children = (await (await import('./highlight.ts')).highlight(textIn(code), language)) ?? code.children;
  }
  if (formulas.length === 0) return;
  const draw = (await import('./math.ts')).createFormulaDrawer();
  for (const formula of formulas) draw(formula, warner('invalid-math', formula));
}

/** The first word of a fence's label: `rust` for `rust,ignore` or `rust{1,3}`. */
function languageOf(code: Element): string | undefined {
  const label = classesOf(code).find((name) => name.startsWith('language-'));
  return label && /^language-\{?([\w+#-]+)/.exec(label)?.[1].toLowerCase();
}

function asFormula(pre: Element, code: Element): Element {
  return Object.assign(pre, element('div', { id: code.properties.id, className: ['math', 'display'] }, code.children));
}
