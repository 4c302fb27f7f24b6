// Standard input as `node:readline` should see it. From Node 24, that ends a line at U+2028 and U+2029, which in Loopi
// are text. They pass through it as lone surrogates, which decoded input cannot otherwise hold.
import { Transform } from 'node:stream';

const SURROGATE_OFFSET = 0xdc28 - 0x2028;

export function openKeyboard(): Transform {
  const { stdin } = process;
  const keyboard = new Transform({
    objectMode: true,
    transform: (text: string, _, done) => done(null, shifted(text, /[\u2028\u2029]/g, SURROGATE_OFFSET)),
  });
  const setRawMode = (isRaw: boolean): unknown => stdin.isTTY && stdin.setRawMode(isRaw);
  return stdin.setEncoding('utf8').pipe(Object.assign(keyboard, { setRawMode }));
}

/** A line from `node:readline`, as it was typed. */
export function asTyped(line: string): string {
  return shifted(line, /[\udc28\udc29]/gu, -SURROGATE_OFFSET);
}

function shifted(text: string, characters: RegExp, offset: number): string {
  return text.replace(characters, (character) => String.fromCharCode(character.charCodeAt(0) + offset));
}
