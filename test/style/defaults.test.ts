import { expect, test } from 'vitest';
import { bytes, percent, styled } from './support.ts';

test.each([
  ['<h1 id=a>', { display: 'block', fontSize: 32, fontWeight: 700, bookmarkLevel: 1 }],
  ['<ul><li><ol><li><ul id=a>', { listStyleType: 'square', marginTop: 0, paddingLeft: 40 }],
  ['<h1><code id=a>', { fontSize: 26 }],
  ['<code><b id=a style="font-family: serif">', { fontSize: 16 }],
  ['<table><tr><th id=a>', { textAlign: 'center', verticalAlign: 'middle' }],
  ['<table style="text-align: right"><tr><th id=a>', { textAlign: 'right' }],
  ['<center><table id=a>', { textAlign: 'start' }],
  ['<div id=a align=CENTER>', { textAlign: 'legacy-center' }],
  [
    '<table id=a border width=50% align=center cellspacing=3>',
    { borderTopWidth: 1, width: percent(50), marginLeft: 'auto', borderSpacing: { x: 3 } },
  ],
  [
    '<table border=5 cellpadding=4><tr><td id=a width=0 nowrap valign=top>',
    { borderTopWidth: 1, paddingTop: 4, width: 'auto', textWrapMode: 'nowrap', verticalAlign: 'top' },
  ],
  ['<table rules=cols><tr><td id=a>', { borderTopWidth: 0, borderLeftWidth: 1, borderCollapse: 'collapse' }],
  [
    '<img id=a width=20.5px height=10 align=right hspace=2 border=3>',
    { width: 20.5, float: 'right', marginLeft: 2, borderTopWidth: 3 },
  ],
  ['<input id=a width=20>', { width: 'auto', display: 'inline-block' }],
  ['<font id=a size=-1 face="A 1, serif">', { fontSize: 13, fontFamily: ['A 1', 'serif'] }],
  ['<meta http-equiv=Content-Language content=nl><p id=a>', { language: 'nl' }],
  ['<ol id=a type=A>', { listStyleType: 'upper-alpha' }],
  ['<hr id=a size=6 noshade>', { height: 4, borderTopStyle: 'solid' }],
  ['<p id=a dir=auto>1 שלום a', { direction: 'rtl', unicodeBidi: 'isolate' }],
  ['<style>@layer { * { text-align: left } }</style><p id=a align=right>', { textAlign: 'left' }],
  [
    '<svg id=a width=10 height=50% font-size=12 style="letter-spacing: 2">',
    { width: 10, height: percent(50), fontSize: 12, letterSpacing: 2, overflowX: 'hidden' },
  ],
  [
    '<svg><title id=a width=10 stroke-dasharray="1, 2 3">',
    { display: 'inline', width: 'auto', strokeDasharray: [1, 2, 3], transformOrigin: { x: 0 } },
  ],
])('%s', async (html, expected) => expect((await styled(html)).of()).toMatchObject(expected));

test.each([
  ['red', [255, 0, 0, 1]],
  ['00ff00', [0, 255, 0, 1]],
  ['chucknorris', [192, 0, 0, 1]],
  ['transparent', [0, 0, 0, 0]],
])('bgcolor=%s', async (value, expected) => {
  expect(bytes((await styled(`<table id=a bgcolor=${value}>`)).of().backgroundColor)).toEqual(expected);
});

test('quirks mode takes some lengths without units and colours without #', async () => {
  const html = '<body style="font-size: 30px"><table id=a style="width: 10; color: 00ff00; border-radius: 5">';
  const style = (await styled(html, { quirks: true, warns: true })).of();
  expect(style).toMatchObject({ width: 10, fontSize: 16, color: { green: 1 }, borderTopLeftRadius: { x: 0 } });
});

test('quirks mode drops the default margin of a block that starts a cell', async () => {
  const { of } = await styled('<table><td> <p id=a></p><td>text<p id=b></p>', { quirks: true });
  expect([of('a').marginTop, of('b').marginTop]).toEqual([0, 16]);
});

test("dompdf's habits", async () => {
  const { of, styles, document } = await styled(
    '<style>@page { margin: 9px; font-size: 9px } html { margin-top: 3px }</style><body id=b><table id=a width=75 cellspacing=0 style="padding: 3">',
    { compat: 'dompdf' },
  );
  expect(of()).toMatchObject({ width: 100, paddingTop: 4, borderCollapse: 'collapse', fontSize: 9 });
  expect([of('b').marginTop, styles.of(document.root).marginTop]).toEqual([0, 0]);
  expect(styles.page({ index: 0, name: '', side: 'right' }).style).toMatchObject({
    marginTop: 3,
    marginLeft: 9,
    fontSize: 9,
  });
});
