import { expect, it } from 'vitest';
import { spacingOf } from '../../src/text/spacing.ts';

function trims(text, { language = 'ja', halt = true } = {}) {
  const style = { language, letterSpacing: 0, wordSpacing: 0, fontFeatureSettings: [] };
  const font = { size: 10, face: { hasFeature: () => halt } };
  const spacing = spacingOf({ text, script: 'Hani', font, setting: { style } });
  return [...text].map((_, index) => spacing?.(index) ?? 0);
}

it('closes up full-width punctuation that meets', () => {
  expect(trims('あ」。「『い、う')).toEqual([0, -5, -5, -5, 0, 0, 0, 0]);
});

it('leaves the centred stops of traditional Chinese their room', () => {
  expect(trims('。」', { language: 'zh-TW' })).toEqual([0, 0]);
});

it('leaves a font alone that does not offer half widths', () => {
  expect(trims('」。', { halt: false })).toEqual([0, 0]);
});
