import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../support/layout.ts';

const DISPLAYS =
  `inline block inline-block flow-root list-item contents flex inline-flex grid table inline-table table-row
  table-cell table-row-group table-caption`.split(/\s+/);
const PLACES = [
  'float:left',
  'float:footnote',
  'float:top',
  'position:absolute',
  'position:relative',
  'position:fixed',
];
const CSS = `<style>.letter::first-letter { color: red } .line::first-line { color: blue } .after::after { content: "+" }
  .inside { list-style-position: inside }</style>`;

const { element } = fc.letrec((tie) => ({
  element: fc.record({
    display: fc.constantFrom(...DISPLAYS),
    place: fc.oneof(fc.constant(''), fc.constantFrom(...PLACES)),
    classes: fc.subarray(['letter', 'line', 'after', 'inside']),
    children: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom('word', ' '), tie('element')), { maxLength: 4 }),
  }),
}));

/** Each word is one letter, so that no line break or first letter can part it. */
function htmlOf(node, letters) {
  if (node === ' ') return node;
  if (node === 'word')
    return letters.length < 26 ? letters[letters.push(String.fromCharCode(97 + letters.length)) - 1] : '';
  const content = node.children.map((child) => htmlOf(child, letters)).join('');
  return `<span class="${node.classes.join(' ')}" style="display:${node.display};${node.place}">${content}</span>`;
}

test('any nesting of any kinds of box shows each letter once', async () => {
  const property = fc.asyncProperty(element, async (tree) => {
    const letters = [];
    const { words } = await layOut(CSS + htmlOf(tree, letters), { width: 600 });
    expect((words.flat().join('').match(/[a-z]/g) ?? []).sort()).toEqual(letters);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
