import { expect, test } from 'vitest';
import { typeset } from '../../src/engine/typeset.ts';
import { setUp } from '../support/engine.ts';

test('an unknown family is reported once, where it was declared', async () => {
  const { document, options, services } = setUp('<style>\n\ndiv { font: 10px Nonesuch }</style>\n<div><p>a <b>b');
  await typeset(document, options, services);
  expect(services.reporter.diagnostics).toMatchObject([{ code: 'unknown-font-family', file: 'test.html', line: 3 }]);
});
