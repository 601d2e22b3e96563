import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHtml } from '../../src/content/html.ts';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import { fromHast } from '../../src/dom/from-hast.ts';
import { parseHtmlDocument } from '../../src/dom/parse-html.ts';

const ORIGIN = { baseUrl: 'file:///a.html', file: 'a.html' };

function shape(node) {
  if (node.kind === 'text') return node.text;
  const { name, namespace, attributes, line, column, index, previous, children } = node;
  return {
    name,
    namespace,
    attributes: Object.fromEntries(attributes),
    line,
    column,
    index,
    previous: previous?.index,
    children: children.map(shape),
  };
}

const described = ({ root, ids, quirks }) => ({ root: shape(root), ids: [...ids.keys()], quirks });
const direct = (html, limits = DEFAULT_LIMITS) => described(parseHtmlDocument(html, ORIGIN, limits, () => {}));
const throughRehype = (html) =>
  described(fromHast(parseHtml(html, 'document', ORIGIN, DEFAULT_LIMITS), ORIGIN, DEFAULT_LIMITS));

const PIECES = [
  'text',
  'two words ',
  '\r\n',
  '\0',
  '<colgroup>',
  '<textarea>a b</textarea>',
  ' ',
  '\n',
  '&amp;',
  '&nbsp',
  'é🙂',
  '<!-- note -->',
  '<p>',
  '</p>',
  '<b>',
  '</b>',
  '<i id=x>',
  '</i>',
  '<div class="a b">',
  '</div>',
  '<table border=1>',
  '<tr>',
  '<td colspan=2>',
  '</table>',
  '<ul><li>',
  '<li value=3>',
  '<br>',
  '<img src=a.png alt="">',
  '<input type=checkbox checked>',
  '<a href="#x" data-note=y>',
  '</a>',
  '<style>p > b {}</style>',
  '<pre>\n',
  '<template><p>hidden</template>',
  '<noscript><p>shown</noscript>',
  '<select><option selected>',
  '</select>',
  '<body bgcolor=red>',
  '<svg viewBox="0 0 1 1"><use xlink:href="#x" stroke-width="2"/></svg>',
  '<svg><foreignObject><p>in</p></foreignObject></svg>',
  '<math><mi>x</mi></math>',
];

test('the direct parser gives the tree that rehype-parse gives', () => {
  const doctype = fc.constantFrom(
    '',
    '<!DOCTYPE html>',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd">',
  );
  const same = (start, pieces) => {
    const html = start + pieces.join('');
    expect(direct(html)).toEqual(throughRehype(html));
  };
  fc.assert(fc.property(doctype, fc.array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' }), same), {
    seed: 1,
    numRuns: 300,
  });
});

test('nesting past the limit is refused while parsing, with its place', () => {
  const refusal = expect.objectContaining({ diagnostic: expect.objectContaining({ code: 'limit-exceeded', line: 2 }) });
  expect(() => direct(`\n${'<em>'.repeat(50)}`, { ...DEFAULT_LIMITS, nestingDepth: 20 })).toThrow(refusal);
});

test('both keep the sign of a relative font size', () => {
  expect(direct('<font size="+2">a</font>')).toEqual(throughRehype('<font size="+2">a</font>'));
});
