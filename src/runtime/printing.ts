// Values as text. A value can be as deep as memory allows, so what is open lies on a stack of the printer's own.
import { entryOf, isFloat, withoutOptional } from '../program/types.ts';
import type { ArrayType, EnumType, PairType, SetType, StructType, TupleType, Type } from '../program/types.ts';
import type { LoopiArray } from './arrays.ts';
import { formatFloat } from './floats.ts';
import { NO_SLOT, type LoopiMap } from './maps.ts';
import type { Memory } from './memory.ts';
import { Numbering } from './numbering.ts';
import type { Range } from './ranges.ts';
import type { Runtime } from './runtime.ts';
import type { Struct } from './structs.ts';
import { TextBuilder } from './text-builder.ts';
import { MAX_TEXT_LENGTH, piecesOf, stringOf, type Text } from './text.ts';
import type { Integer, IterableValue, Tuple, Value } from './values.ts';
import type { VariantValue } from './variants.ts';
import { work } from './work.ts';

/** A value as `print` shows it: a string as it is, anything else as its literal. */
export function toText(value: Value, type: Type, runtime: Runtime): Text {
  if (typeof value === 'string' || isText(value, type)) return value;
  if (isPrintedNumber(value, type)) return numberText(value, type);
  return new Printer(runtime).literal(value, type).toText();
}

/** The same in pieces, for a value that need not be kept. */
export function printedPieces(value: Value, type: Type, runtime: Runtime): Iterable<string> {
  if (typeof value === 'string') return [value];
  if (isPrintedNumber(value, type)) return [numberText(value, type)];
  return isText(value, type) ? piecesOf(value) : new Printer(runtime).literal(value, type).chunks();
}

function isText(value: Value, type: Type): value is Text {
  return value !== null && withoutOptional(type).kind === 'string';
}

/** An enum without fields is a number too, but prints as a name. */
function isPrintedNumber(value: Value, type: Type): value is Integer {
  return (typeof value === 'number' || typeof value === 'bigint') && withoutOptional(type).kind !== 'enum';
}

export function numberText(value: Integer, type: Type): string {
  const plain = withoutOptional(type);
  return isFloat(plain) ? formatFloat(value as number, plain.kind === 'f32') : `${value}`;
}

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(string: string): string {
  return string.replace(/["\\\p{Cc}]/gu, (found) => ESCAPES[found] ?? `\\u{${found.charCodeAt(0).toString(16)}}`);
}

const QUOTED_LENGTH = 60;

/** A string as a literal, cut short to suit a message. */
export function quoteBriefly(text: Text): string {
  const enough = Math.min(text.length, 2 * QUOTED_LENGTH + 2);
  const characters = Array.from(typeof text === 'string' ? text.slice(0, enough) : stringOf(text, 0, enough));
  return `"${escape(characters.slice(0, QUOTED_LENGTH).join(''))}${characters.length > QUOTED_LENGTH ? '…' : ''}"`;
}

/** A key of a map, likewise. */
export function showKeyBriefly(key: Value, type: Type): string {
  if (type.kind === 'string') return quoteBriefly(key as Text);
  if (type.kind === 'enum') return type.definition.variants[key as number].name;
  if (type.kind !== 'tuple') return `${key as Integer | boolean}`;
  let shown = '';
  for (const [at, field] of type.elements.entries()) {
    if (shown.length > QUOTED_LENGTH) return `(${shown}, …)`;
    shown += (at === 0 ? '' : ', ') + showKeyBriefly((key as Tuple)[at], field);
  }
  return `(${shown})`;
}

/** A value of which the opening is printed, and `shown` parts. */
interface Open {
  readonly value: Value;
  readonly type: ArrayType | SetType | PairType | TupleType | StructType | EnumType;
  shown: number;
  /** In a map or a set, the slot after the last one shown. */
  slot: number;
}

const CHUNK_LENGTH = 1 << 14;

/** Builds a text from many pieces, and panics once it outgrows the memory limit. */
export class Printer {
  readonly #memory: Memory;
  readonly #chunks: string[] = [];
  #pieces: string[] = [];
  #length = 0;
  #chunkEnd = CHUNK_LENGTH;
  readonly #maxLength: number;
  readonly #open: Open[] = [];
  /** Only through a struct or a variant can a value reach itself. */
  readonly #linked = new Numbering<Struct | VariantValue>();
  /** By the number of each. */
  readonly #isOpen: boolean[] = [];

  constructor({ memory }: Runtime) {
    this.#memory = memory;
    // It is held twice while it is joined, at up to two bytes a character.
    this.#maxLength = Math.min(memory.limit / 4, MAX_TEXT_LENGTH);
  }

  add(piece: string): void {
    work(1 + piece.length);
    this.#length += piece.length;
    if (this.#length > this.#maxLength) throw this.#memory.exceeded('the value is too large to show as text within');
    if (piece !== '') this.#pieces.push(piece);
    if (this.#length >= this.#chunkEnd) this.#endChunk();
  }

  /** Adds a string as it is, and anything else as its literal. */
  display(value: Value, type: Type): void {
    if (typeof value === 'string') this.add(value);
    else if (isText(value, type)) for (const piece of piecesOf(value)) this.add(piece);
    else this.literal(value, type);
  }

  literal(value: Value, type: Type): this {
    const open = this.#open;
    this.#begin(value, type);
    while (open.length > 0) this.#goOn(open[open.length - 1]);
    return this;
  }

  chunks(): readonly string[] {
    this.#endChunk();
    return this.#chunks;
  }

  finish(): string {
    return this.chunks().join('');
  }

  toText(): Text {
    const builder = new TextBuilder(this.#memory);
    for (const chunk of this.chunks()) builder.add(chunk);
    return builder.finish();
  }

  #endChunk(): void {
    this.#chunks.push(this.#pieces.join(''));
    this.#pieces = [];
    this.#chunkEnd = this.#length + CHUNK_LENGTH;
  }

  /** Prints a value that has no parts, or opens one that has. */
  #begin(value: Value, type: Type): void {
    switch (type.kind) {
      case 'i32':
      case 'i64':
      case 'flexInt':
      case 'f32':
      case 'f64':
      case 'flexFloat':
        return this.add(numberText(value as Integer, type));
      case 'bool':
        return this.add(value ? 'true' : 'false');
      case 'string':
        return this.#string(value as Text);
      case 'optional':
        return value === null ? this.add('null') : this.#begin(value, type.inner);
      case 'range':
        return this.#range(value as Range, type.element);
      case 'iterable':
        return this.#begin((value as IterableValue).source, (value as IterableValue).type);
      case 'iterator':
        return this.add('<iterator>');
      case 'array':
      case 'set':
      case 'map':
        return this.#enter('[', value, type);
      case 'tuple':
        return this.#enter('(', value, type);
      case 'entry':
        return this.#enter('', value, type);
      case 'struct':
        return this.#enterUnlessRecurring(type.definition.name, value, type);
      case 'enum': {
        const { isPlain, variants } = type.definition;
        const { name, fields } = variants[isPlain ? (value as number) : (value as VariantValue).index];
        return fields.length === 0 ? this.add(name) : this.#enterUnlessRecurring(name, value, type);
      }
      case 'conditional':
      case 'void':
      case 'never':
      case 'unknown':
        throw new Error(`no value has the type ${type.kind}`);
    }
  }

  #enter(opening: string, value: Value, type: Open['type']): void {
    this.add(opening);
    this.#open.push({ value, type, shown: 0, slot: 0 });
  }

  #enterUnlessRecurring(name: string, value: Value, type: StructType | EnumType): void {
    const number = this.#linked.numberOf(value as Struct | VariantValue);
    if (this.#isOpen[number]) return this.add('...');
    this.#isOpen[number] = true;
    this.#enter(`${name}(`, value, type);
  }

  /** Begins the next part of the innermost open value, or closes it. */
  #goOn(open: Open): void {
    const { value, type } = open;
    const at = open.shown++;
    const comma = at === 0 ? '' : ', ';
    switch (type.kind) {
      case 'array': {
        const array = value as LoopiArray;
        return at < array.length ? this.#part(comma, array.get(at), type.element) : this.#close(']');
      }
      case 'set':
      case 'map': {
        const map = value as LoopiMap;
        const slot = map.nextSlot(open.slot);
        if (slot === NO_SLOT) return this.#close(']');
        open.slot = slot + 1;
        if (type.kind === 'set') return this.#part(comma, map.keyAt(slot), type.element);
        return this.#part(comma, [map.keyAt(slot), map.values[slot]], entryOf(type));
      }
      case 'entry':
        if (at === 2) return this.#close('');
        return this.#part(at === 0 ? '' : ' = ', (value as Tuple)[at], at === 0 ? type.key : type.value);
      case 'tuple':
        return at < type.elements.length
          ? this.#part(comma, (value as Tuple)[at], type.elements[at])
          : this.#close(')');
      case 'struct': {
        const field = type.definition.fields.at(at);
        return field
          ? this.#part(`${comma}${field.name} = `, (value as Struct).get(at), field.type)
          : this.#leave(value);
      }
      case 'enum': {
        const variant = value as VariantValue;
        const field = type.definition.variants[variant.index].fields.at(at);
        return field ? this.#part(comma, variant.get(at), field.type) : this.#leave(value);
      }
    }
  }

  #part(before: string, value: Value, type: Type): void {
    this.add(before);
    this.#begin(value, type);
  }

  #close(closing: string): void {
    this.add(closing);
    this.#open.pop();
  }

  #leave(value: Value): void {
    this.#isOpen[this.#linked.numberOf(value as Struct | VariantValue)] = false;
    this.#close(')');
  }

  #string(text: Text): void {
    this.add('"');
    for (const piece of piecesOf(text)) this.add(escape(piece));
    this.add('"');
  }

  #range({ from, to, step, inclusive }: Range, element: Type): void {
    const shown = (part: Integer | null): string => (part === null ? '' : numberText(part, element));
    this.add(`${shown(from)}${inclusive ? '..=' : '..'}${shown(to)}${step === null ? '' : ':'}${shown(step)}`);
  }
}
