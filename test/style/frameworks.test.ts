import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { bytes, styled } from './support.ts';

const read = (name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');
const withSheet = (html, text) => styled(html, { stylesheetsBefore: [{ text, baseUrl: 'file:///' }] });

test('Bootstrap styles a page without a warning', async () => {
  const { of } = await withSheet(
    `<div class=row><div id=a class="col-sm-6 col-lg-3"><a id=b class="btn btn-primary">Go</a></div></div>
     <table class="table table-striped"><tbody><tr><td id=c></table><input id=d class=form-check-input type=checkbox>`,
    read('bootstrap/dist/css/bootstrap.min.css'),
  );
  expect(of('a')).toMatchObject({ width: { percent: 50 }, paddingLeft: 12, boxSizing: 'border-box' });
  expect(bytes(of('b').backgroundColor)).toEqual([13, 110, 253, 1]);
  expect(of('c').boxShadow).toMatchObject([{ inset: true, color: { alpha: 0.05 } }]);
  expect(of('d').appearance).toBe('none');
});

test('Tailwind styles a page without a warning', async () => {
  const classes =
    'grid grid-cols-3 border p-4 bg-black/20 translate-x-2 sm:font-bold lg:italic hover:underline transition';
  const css = (await compile(read('tailwindcss/index.css'))).build(classes.split(' '));
  const style = (await withSheet(`<h1 id=a class="${classes}"></h1>`, css)).of();
  expect(style).toMatchObject({
    display: 'grid',
    marginTop: 0,
    paddingTop: 16,
    borderTopWidth: 1,
    translate: [{ x: 8, y: 0 }],
  });
  expect(style).toMatchObject({ fontWeight: 700, fontStyle: 'normal', textDecorationLine: [] });
  expect(bytes(style.backgroundColor)).toEqual([0, 0, 0, 0.2]);
});
