// The bytes of a file as a program's text. Only what a file says of itself is believed: no encoding is guessed.
import type { Diagnostic } from './diagnostic.ts';
import { Source } from './source.ts';

export interface Decoded {
  /** If there is a diagnostic, only as much of the text as helps to show it. */
  readonly source: Source;
  readonly diagnostic?: Diagnostic;
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** How many bytes are looked at to tell what a file that is no program may be. */
const SAMPLE = 1024;
const SAVE_AS_UTF8 = 'save the file as UTF-8';
const ACCEPTED = 'a program is UTF-8, or UTF-16 with a byte-order mark';

export function decode(name: string, bytes: Uint8Array): Decoded {
  const sample = bytes.subarray(0, SAMPLE);
  if (isUtf32(sample)) return unreadable(name, 'the file is in UTF-32', SAVE_AS_UTF8);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && isUnmarkedUtf16(sample)) {
    return unreadable(name, 'the file seems to be in UTF-16, but has no byte-order mark', SAVE_AS_UTF8);
  }

  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const fault = firstFault(text, bytes, encoding);
  if (isBinary(text.slice(0, SAMPLE), fault !== undefined)) {
    return unreadable(name, 'the file holds binary data, not text', 'check that this is the file that you meant');
  }

  const source = new Source(name, text);
  if (!fault) return { source };
  const start = new Source(name, text.slice(0, fault.offset)).text.length;
  const line = source.lineAt(start);
  const span = { start, end: start + 1 };
  if (encoding !== 'utf-8') {
    return { source, diagnostic: encodingError(`line ${line} is not valid UTF-16`, SAVE_AS_UTF8, span) };
  }
  const byte = bytes[fault.byte].toString(16).toUpperCase();
  const message = `line ${line} is not valid UTF-8: it has the byte 0x${byte}`;
  const help = `${SAVE_AS_UTF8}; it may be in a legacy code page, such as Windows-1252`;
  return { source, diagnostic: encodingError(message, help, span) };
}

/** By the byte-order mark. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function isUtf32(sample: Uint8Array): boolean {
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  return [true, false].some((littleEndian) => {
    const units = Array.from({ length: sample.length >> 2 }, (_, at) => view.getUint32(4 * at, littleEndian));
    return units.length > 0 && units.every((unit) => unit >= 0x09 && unit <= 0x10ffff);
  });
}

/** Much of any program is ASCII, which in UTF-16 has a zero for every second byte. */
function isUnmarkedUtf16(sample: Uint8Array): boolean {
  if (!sample.includes(0)) return false;
  return ['utf-16le', 'utf-16be'].some((encoding) => {
    const text = new TextDecoder(encoding).decode(sample);
    return countControls(text) === 0 && count(text, /[\t\n\r -~]/g) > text.length / 4;
  });
}

/** A stray control character in a string or a comment does not make a file binary. */
function isBinary(sample: string, isMalformed: boolean): boolean {
  if (!isMalformed && !sample.includes('\0')) return false;
  const controls = countControls(sample);
  return (isMalformed && sample.includes('\0')) || (controls > 2 && controls > sample.length / 20);
}

function countControls(text: string): number {
  // oxlint-disable-next-line no-control-regex
  return count(text, /[\0-\x08\x0e-\x1a\x1c-\x1f]/g);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** The first U+FFFD that the decoder put in, as opposed to one that the file spells. */
function firstFault(text: string, bytes: Uint8Array, encoding: Encoding): { offset: number; byte: number } | undefined {
  const spelling = { 'utf-8': [0xef, 0xbf, 0xbd], 'utf-16le': [0xfd, 0xff], 'utf-16be': [0xff, 0xfd] }[encoding];
  let byte = 0;
  let counted = 0;
  for (let offset = text.indexOf('\ufffd'); offset >= 0; offset = text.indexOf('\ufffd', offset + 1)) {
    byte +=
      encoding === 'utf-8' ? new TextEncoder().encode(text.slice(counted, offset)).length : 2 * (offset - counted);
    counted = offset;
    if (spelling.some((expected, at) => bytes[byte + at] !== expected)) return { offset, byte };
  }
  return undefined;
}

function unreadable(name: string, message: string, help: string): Decoded {
  return { source: new Source(name, ''), diagnostic: encodingError(message, help) };
}

function encodingError(message: string, help: string, span = { start: 0, end: 0 }): Diagnostic {
  return { severity: 'error', code: 'encoding', message, span, help, notes: [ACCEPTED] };
}
