import test from 'ava';
import { LineReader } from '../../src/cli/io/line-reader.ts';

function linesOf(bytes, bytesPerRead) {
  let at = 0;
  const read = (buffer) => {
    const count = bytes.copy(buffer, 0, at, Math.min(at + bytesPerRead, bytes.length));
    at += count;
    return count;
  };
  const reader = new LineReader({ read, checkLength() {} });
  const lines = [];
  for (let line = reader.next(); line !== null; line = reader.next()) lines.push(line);
  return lines;
}

const MIXED = 'é😀\r\n\r\nb\r\rc\n\n\r\nlast';
const LINES = ['é😀', '', 'b', '', 'c', '', '', 'last'];

for (const [what, bytes, lines] of [
  ['every kind of line end', Buffer.from(MIXED), LINES],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${MIXED}\r\n`), LINES],
  ['UTF-16LE', Buffer.from(`\ufeff${MIXED}\r`, 'utf16le'), LINES],
  ['UTF-16BE', Buffer.from(`\ufeff${MIXED}\n`, 'utf16le').swap16(), LINES],
  ['nothing', Buffer.of(), []],
  ['a mark alone', Buffer.from('\ufeff'), []],
  ['one line end', Buffer.from('\n'), ['']],
  ['malformed bytes', Buffer.of(0xff, 0x61, 0x0a, 0xe2, 0x82), ['\ufffda', '\ufffd']],
  ['half a UTF-16 mark', Buffer.of(0xfe), ['\ufffd']],
]) {
  test(`${what}, however the reads fall`, (t) => {
    for (const bytesPerRead of [1, 2, 3, 5, 1000]) t.deepEqual(linesOf(bytes, bytesPerRead), lines);
  });
}

test('a line that ends in CR is given without waiting for more', (t) => {
  const chunks = ['a\r'];
  const read = (buffer) => buffer.write(chunks.pop() ?? t.fail('read too far'));
  t.is(new LineReader({ read, checkLength() {} }).next(), 'a');
});
