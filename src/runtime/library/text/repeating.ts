import { tooLong, type Memory } from '../../memory.ts';
import { TextBuilder } from '../../text-builder.ts';
import { MAX_TEXT_LENGTH, SHORT_LENGTH, stringOf, subtext, textOf, type Text } from '../../text.ts';

const BLOCK_LENGTH = 1 << 12;

/** `unit` over and over, cut off at `length` code points. It may be empty only if that is 0. */
export function repeatedTo(length: number, unit: Text, memory: Memory): Text {
  if (typeof unit === 'string' && length <= SHORT_LENGTH) return ''.padEnd(length, unit);
  if (length > MAX_TEXT_LENGTH) throw tooLong('a string', MAX_TEXT_LENGTH);
  const times = Math.floor(Math.min(length, BLOCK_LENGTH) / unit.length);
  const block = times > 1 ? textOf(stringOf(unit).repeat(times), memory) : unit;
  const builder = new TextBuilder(memory);
  for (let left = length; left > 0; left -= block.length) {
    builder.add(left < block.length ? subtext(block, 0, left, 1, memory) : block);
  }
  return builder.finish();
}

/** With none of the room to grow that `concat` leaves. */
export function joined(texts: readonly Text[], memory: Memory): Text {
  const builder = new TextBuilder(memory);
  for (const text of texts) builder.add(text);
  return builder.finish();
}
