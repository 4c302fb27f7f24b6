import { isFloat, withoutOptional, type PairType, type Type } from '../program/types.ts';
import type { LoopiArray } from './arrays.ts';
import { formatFloat } from './floats.ts';
import type { LoopiMap } from './maps.ts';
import type { Range } from './ranges.ts';
import type { Runtime } from './runtime.ts';
import { MAX_TEXT_LENGTH, stringOf, textOf, type Text } from './text.ts';
import type { IterableValue, Tuple, Value } from './values.ts';

/** A value as `print` shows it: a string as it is, anything else as its literal. */
export function display(value: Value, type: Type, runtime: Runtime): string {
  if (typeof value === 'number') return isFloat(withoutOptional(type)) ? formatNumber(value, type) : `${value}`;
  if (isText(value, type)) return stringOf(value);
  const printer = new Printer(runtime);
  printer.display(value, type);
  return printer.finish();
}

export function toText(value: Value, type: Type, runtime: Runtime): Text {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return display(value, type, runtime);
  return isText(value, type) ? value : textOf(display(value, type, runtime), runtime.memory);
}

function isText(value: Value, type: Type): value is Text {
  return type.kind === 'string' || (type.kind === 'optional' && type.inner.kind === 'string' && value !== null);
}

function formatNumber(value: number, type: Type): string {
  return formatFloat(value, withoutOptional(type).kind === 'f32');
}

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(string: string): string {
  return string.replace(/["\\\p{Cc}]/gu, (found) => ESCAPES[found] ?? `\\u{${found.charCodeAt(0).toString(16)}}`);
}

/** A string as a literal, cut short to suit a message. */
export function quoteBriefly(string: string): string {
  const kept = Array.from(string.slice(0, 122)).slice(0, 60).join('');
  return `"${escape(kept)}${kept.length < string.length ? '…' : ''}"`;
}

const PIECES_IN_CHUNK = 4096;
const ESCAPED_AT_ONCE = 1 << 16;

/** Builds a text from many pieces, and panics once it outgrows the memory limit. */
export class Printer {
  readonly #runtime: Runtime;
  readonly #chunks: string[] = [];
  #pieces: string[] = [];
  #room: number;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    // It is held twice while it is joined, at up to two bytes a character.
    this.#room = Math.min(runtime.memory.limit / 4, MAX_TEXT_LENGTH);
  }

  add(piece: string): void {
    this.#room -= piece.length;
    if (this.#room < 0) throw this.#runtime.memory.exceeded('the value is too large to show as text within');
    if (this.#pieces.push(piece) < PIECES_IN_CHUNK) return;
    this.#runtime.work(PIECES_IN_CHUNK);
    this.#chunks.push(this.#pieces.join(''));
    this.#pieces = [];
  }

  finish(): string {
    const rest = this.#pieces.join('');
    return this.#chunks.length === 0 ? rest : [...this.#chunks, rest].join('');
  }

  display(value: Value, type: Type): void {
    if (isText(value, type)) this.add(stringOf(value));
    else this.literal(value, type);
  }

  literal(value: Value, type: Type): void {
    switch (type.kind) {
      case 'f32':
      case 'f64':
      case 'flexFloat':
        return this.add(formatNumber(value as number, type));
      case 'string':
        return this.#string(stringOf(value as Text));
      case 'optional':
        return value === null ? this.add('null') : this.literal(value, type.inner);
      case 'array':
        return this.#array(value as LoopiArray, type.element);
      case 'map':
        return this.#map(value as LoopiMap, type);
      case 'entry':
        return this.#entry((value as Tuple)[0], (value as Tuple)[1], type);
      case 'tuple':
        return this.#tuple(value as Tuple, type.elements);
      case 'range':
        return this.#range(value as Range, type.element);
      case 'iterable':
        return this.literal((value as IterableValue).source, (value as IterableValue).type);
      case 'iterator':
        return this.add('<iterator>');
      default:
        return this.add(`${value as number | bigint | boolean}`);
    }
  }

  #string(string: string): void {
    this.add('"');
    for (let at = 0; at < string.length; at += ESCAPED_AT_ONCE)
      this.add(escape(string.slice(at, at + ESCAPED_AT_ONCE)));
    this.add('"');
  }

  #array(array: LoopiArray, element: Type): void {
    this.add('[');
    for (let at = 0; at < array.length; at++) {
      if (at > 0) this.add(', ');
      this.literal(array.get(at), element);
    }
    this.add(']');
  }

  #map(map: LoopiMap, type: PairType): void {
    let separator = '';
    this.add('[');
    map.forEach((key, value) => {
      this.add(separator);
      this.#entry(key, value, type);
      separator = ', ';
    });
    this.add(']');
  }

  #entry(key: Value, value: Value, type: PairType): void {
    this.literal(key, type.key);
    this.add(' = ');
    this.literal(value, type.value);
  }

  #tuple(tuple: Tuple, types: readonly Type[]): void {
    types.forEach((type, at) => {
      this.add(at === 0 ? '(' : ', ');
      this.literal(tuple[at], type);
    });
    this.add(')');
  }

  #range({ from, to, step, inclusive }: Range, element: Type): void {
    if (from !== null) this.literal(from, element);
    this.add(inclusive ? '..=' : '..');
    if (to !== null) this.literal(to, element);
    if (step === null) return;
    this.add(':');
    this.literal(step, element);
  }
}
