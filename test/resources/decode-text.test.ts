import { expect, test } from 'vitest';
import { decodeText } from '../../src/resources/index.ts';

const TEXT = '# Café “€5”\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const WINDOWS = Buffer.from('# Caf\xe9 \x93\x805\x94\n', 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-32LE with a mark', utf32(`\ufeff${TEXT}`)],
  ['UTF-32BE', utf32(TEXT).swap32()],
  ['Windows-1252', WINDOWS],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('follows a declared encoding', () => {
  expect(decodeText(Buffer.from([0xc4, 0xe0]), 'windows-1251')).toBe('Да');
  expect(decodeText(WINDOWS, 'iso-8859-1')).toBe(TEXT);
});

test('believes a mark over a declaration', () => {
  expect(decodeText(Buffer.from(`\ufeff${TEXT}`), 'windows-1251')).toBe(TEXT);
});

test.each(['utf-8', 'utf-16', 'no-such-encoding'])('goes by the bytes where %s is wrongly declared', (label) => {
  expect(decodeText(WINDOWS, label)).toBe(TEXT);
});

test('keeps UTF-8 that has one damaged byte', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.from([0xff])]))).toBe(`${TEXT}\ufffd`);
});

test('reads an empty file', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});
