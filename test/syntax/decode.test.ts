import test from 'ava';
import { decode } from '../../src/syntax/decode.ts';

const TEXT = 'val café = "日本 😀"\nprint(café)\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

for (const [form, bytes] of Object.entries({
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark and CRLF': Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`),
  'UTF-8 with CR': Buffer.from(TEXT.replaceAll('\n', '\r')),
  'UTF-16LE': utf16(`\ufeff${TEXT}`),
  'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
})) {
  test(`${form} gives the same text`, (t) => {
    const { source, diagnostic } = decode('a', bytes);
    t.deepEqual([source.text, diagnostic], [TEXT, undefined]);
  });
}

for (const [form, bytes, message] of [
  ['UTF-16LE without a mark', utf16(TEXT), /UTF-16, but has no byte-order mark/],
  ['UTF-16BE without a mark', utf16(TEXT).swap16(), /UTF-16, but has no byte-order mark/],
  ['UTF-32LE', utf32(`\ufeff${TEXT}`), /UTF-32/],
  ['UTF-32BE without a mark', utf32(TEXT).swap32(), /UTF-32/],
  ['Latin-1', Buffer.from('print(1)\r\n\r\n// café\r\n', 'latin1'), /line 3 is not valid UTF-8: it has the byte 0xE9/],
  ['a character cut short', Buffer.from('\n// 😀').subarray(0, -1), /line 2 is not valid UTF-8/],
  ['half a surrogate pair', utf16('\ufeff\n\n// \ud83d x'), /line 3 is not valid UTF-16/],
  ['UTF-16 with an odd length', utf16('\ufeffab').subarray(0, -1), /line 1 is not valid UTF-16/],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452000000010000', 'hex'), /binary/],
  ['a file of zeros', Buffer.alloc(100), /binary/],
]) {
  test(`${form} is rejected with its cause`, (t) => {
    const { diagnostic } = decode('a', bytes);
    t.is(diagnostic.code, 'encoding');
    t.regex(diagnostic.message, message);
  });
}

test('a replacement character that the file spells is no fault, and hides none', (t) => {
  const spelled = Buffer.from('// é \ufffd\n// \ufffd');
  t.is(decode('a', spelled).diagnostic, undefined);
  const { source, diagnostic } = decode('a', Buffer.concat([spelled, Buffer.of(0xff)]));
  t.deepEqual(source.positionAt(diagnostic.span.start), { line: 2, column: 5 });
});

test('an empty file and a stray control character are text', (t) => {
  for (const text of ['', 'x', 'print("a\0b")', '// \x1b[0m \x07'])
    t.is(decode('a', Buffer.from(text)).diagnostic, undefined);
});
