import fc from 'fast-check';
import { expect, test } from 'vitest';
import { styleDocument } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';

const words = (text) => fc.constantFrom(...text.split(' '));
const pair = (names, values) => fc.tuple(words(names), values).map(([name, value]) => `${name}="${value}"`);

const attribute = fc.oneof(
  pair(
    'x y width height r rx fx fr x2 dx rotate refX markerWidth offset startOffset textLength pathLength stroke-width stroke-dasharray font-size opacity',
    fc.constantFrom('0', '-1', '.5', '20', '50%', '2em', '1 2', 'x'),
  ),
  pair('fill stroke clip-path mask marker-end', words('url(#a) url(#b) url(#c) context-fill red')),
  pair('href', words('#a #b #c')),
  pair('transform gradientTransform patternTransform', words('scale(0) rotate(30) scale(-1,2)')),
  pair('viewBox', fc.constantFrom('0 0 0 0', '0 0 5 5', '1')),
  pair('spreadMethod', words('repeat reflect')),
  pair('gradientUnits patternUnits maskContentUnits clipPathUnits', words('userSpaceOnUse objectBoundingBox')),
  words('vector-effect="non-scaling-stroke" lengthAdjust="spacingAndGlyphs" orient="auto" display="contents"'),
);
const name = words(
  'g svg use symbol switch rect circle path text tspan textPath clipPath mask marker pattern linearGradient radialGradient',
);
const CONTENT = 'ab<stop/><stop offset="1"/><rect width="5" height="5"/>';

const element = (id, content) =>
  fc
    .tuple(name, fc.array(attribute, { maxLength: 8 }), content)
    .map(
      ([tag, list, inner]) =>
        `<${tag} id="${id}" ${list.join(' ')} d="M0 0L9 9z" r="4" width="9" height="9">${inner}</${tag}>`,
    );
const drawing = fc.tuple(...['a', 'b', 'c'].map((id) => element(id, element('', fc.constant(CONTENT)))));

test('any mixture of elements and references draws, in finite numbers', async () => {
  const users = '<rect width="9" height="9" fill="url(#a)" stroke="url(#b)" mask="url(#c)"/><use href="#a"/>';
  const holds = async (parts) => {
    const { document, options, services } = setUp(`<svg id="root">${parts.join('')}${users}</svg>`);
    const { images } = await styleDocument(document, options, services);
    JSON.stringify(images.byElement(document.ids.get('root')).draw(100, 100), (key, value) => {
      if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${key} is ${value}`);
      return key === 'run' ? undefined : value;
    });
  };
  await fc.assert(fc.asyncProperty(drawing, holds), { seed: 1, numRuns: 60 });
});
