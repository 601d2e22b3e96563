import fc from 'fast-check';
import { expect, test } from 'vitest';
import { image, paintWithWarnings } from './support.ts';

const TILE = `url(${image(3, 2)})`;

/** Each `#` is a number. */
const DECLARATIONS = [
  'width: #px; height: #px',
  'border: #px dashed; border-top: #px dotted red; border-left: #px groove',
  'border: #px double; border-radius: #px #% / #px',
  'outline: #px dotted; outline-offset: #px',
  'box-shadow: #px #px #px #px, inset #px #px #px #px',
  'text-shadow: #px #px #px',
  'text-decoration: underline wavy #px',
  `background: ${TILE} #px #% / #px #px round space`,
  `background: ${TILE} #px #% / auto #px round repeat`,
  'background: repeating-linear-gradient(#deg, red #px, #px, blue #px)',
  'background: repeating-linear-gradient(#deg, red 0 #px, blue 0 #px)',
  'background: repeating-radial-gradient(#px #px at #px #px, red #px, transparent #%)',
  'background: repeating-conic-gradient(from #deg, red #deg, blue #deg)',
  `border-image: ${TILE} # # fill / #px # / #px round space`,
  'border-image: linear-gradient(#deg, red, blue) # / #px repeat',
  'clip-path: inset(#px round #px); scale: # #',
];

const number = fc.constantFrom(0, 1e-9, 0.01, 1, 3, 50, 1e4, 1e9, 1e30, -1, -1e9);
const declaration = fc
  .tuple(fc.constantFrom(...DECLARATIONS), fc.array(number, { minLength: 8, maxLength: 8 }))
  .map(([template, numbers]) => template.split('#').reduce((text, rest, at) => text + numbers[at - 1] + rest));

function finite(value) {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object' || value === null) return true;
  return Object.entries(value).every(([name, part]) => ['source', 'run', 'image'].includes(name) || finite(part));
}

test('extreme values paint with finite numbers', async () => {
  const holds = async (declarations) => {
    const { pages } = await paintWithWarnings(`<p style="position: fixed; ${declarations.join(';')}">a</p>`);
    expect(finite(pages[0].items)).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.array(declaration, { maxLength: 3 }), holds), { seed: 1, numRuns: 60 });
});
