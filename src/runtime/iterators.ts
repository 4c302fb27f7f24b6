// What `iterator()` returns, and what the interpreter's loops run on. The VM steps through ranges, arrays and slices
// with instructions of its own.
import { isInteger, type Type } from '../program/types.ts';
import { arithmetic } from './arithmetic.ts';
import type { LoopiArray } from './arrays.ts';
import type { Edit } from './edits.ts';
import { NO_SLOT, type LoopiMap } from './maps.ts';
import { Counted, type Census, type Memory } from './memory.ts';
import { resizedUnderSlice } from './panic.ts';
import { countOf, FloatSteps, type Range, type Selection } from './ranges.ts';
import { codeAt, textOfCode, type Text } from './text.ts';
import type { Integer, IterableValue, Value } from './values.ts';
import { work } from './work.ts';

export const ITERATOR_BYTES = 128;

export abstract class LoopiIterator extends Counted {
  mark = 0;
  /** Whether it runs over a range without an end. */
  endless = false;

  /** The next element, or `undefined` if there is none. */
  abstract next(memory: Memory): Value;

  measure(_census: Census): number {
    return ITERATOR_BYTES;
  }
}

/** An iterator that can tell, for `L.last`, whether an element follows as things stand. */
export abstract class SequenceIterator extends LoopiIterator {
  abstract hasNext(): boolean;
}

class IntegerIterator extends SequenceIterator {
  #current: Integer;
  #started = false;
  #left: Integer;
  readonly #step: Integer;
  readonly #element: Type;

  constructor(range: Range, element: Type) {
    super();
    this.#current = range.first;
    this.#left = countOf(range, element);
    this.#step = range.step ?? 1;
    this.#element = element;
    this.endless = range.to === null;
  }

  hasNext(): boolean {
    return this.#left > 0;
  }

  /** The step is added only once the next value is known to exist, so only an endless range can overflow. */
  next(): Value {
    if (this.#left <= 0) return undefined;
    this.#left--;
    if (this.#started) this.#current = arithmetic('+', this.#current, this.#step, this.#element);
    this.#started = true;
    return this.#current;
  }
}

export class FloatIterator extends SequenceIterator {
  readonly steps: FloatSteps;
  position = 0;

  constructor(range: Range, element: Type) {
    super();
    this.steps = new FloatSteps(range, element);
    this.endless = range.to === null;
  }

  hasNext(): boolean {
    return this.position < this.steps.count;
  }

  next(): Value {
    return this.hasNext() ? this.steps.valueAt(this.position++) : undefined;
  }
}

class TextIterator extends SequenceIterator {
  readonly #text: Text;
  #position = 0;

  constructor(text: Text) {
    super();
    this.#text = text;
  }

  hasNext(): boolean {
    return this.#position < this.#text.length;
  }

  next(memory: Memory): Value {
    if (!this.hasNext()) return undefined;
    const character = textOfCode(codeAt(this.#text, this.#position), memory);
    this.#position++;
    return character;
  }

  override measure(census: Census): number {
    census.add(this.#text);
    return ITERATOR_BYTES;
  }
}

export class ArrayIterator extends SequenceIterator {
  /** Of the element that `next` gave last. */
  index = -1;
  readonly #array: LoopiArray;
  readonly #step: number;
  readonly #lengthAtStart: number;
  #nextIndex: number;
  #left: number;
  #seen: Edit;

  constructor(array: LoopiArray, view: Selection = { first: 0, count: Infinity, step: 1 }) {
    super();
    this.#array = array;
    this.#step = view.step;
    this.#lengthAtStart = array.length;
    this.#nextIndex = view.first;
    this.#left = view.count;
    this.#seen = array.watch();
  }

  hasNext(): boolean {
    if (this.#step !== 1) return this.#left > 0;
    if (this.#seen.next !== null) this.#followEdits();
    return this.#left > 0 && this.#nextIndex < this.#array.length;
  }

  next(): Value {
    if (this.#step !== 1 && (this.#seen.next !== null || this.#array.length !== this.#lengthAtStart)) {
      throw resizedUnderSlice();
    }
    if (!this.hasNext()) {
      this.#left = 0;
      return undefined;
    }
    const element = this.#array.get(this.#nextIndex);
    this.index = this.#nextIndex;
    this.#nextIndex += this.#step;
    this.#left--;
    return element;
  }

  #followEdits(): void {
    for (let edit = this.#seen.next; edit !== null; edit = edit.next) {
      work(1);
      if (edit.index < this.#nextIndex) this.#nextIndex = Math.max(edit.index, this.#nextIndex + edit.change);
      this.#seen = edit;
    }
    this.#array.watch();
  }

  override measure(census: Census): number {
    census.add(this.#array);
    census.add(this.#seen.next);
    return ITERATOR_BYTES;
  }
}

/** It skips removed entries and visits added ones. */
export class MapIterator extends LoopiIterator {
  readonly map: LoopiMap;
  hasEnded = false;
  private readonly givesEntries: boolean;
  /** Of the entry that it reached last. The slot holds while the map closes no holes, and the serial for ever. */
  private slot = -1;
  private serial = -1;
  private holesClosed = 0;

  constructor(map: LoopiMap, givesEntries: boolean) {
    super();
    this.map = map;
    this.givesEntries = givesEntries;
  }

  /** Of the entry that it has just reached, until the map is changed. To keep it would keep a removed value alive. */
  get value(): Value {
    return this.map.values[this.slot];
  }

  /** Likewise. */
  get key(): Value {
    return this.map.keyAt(this.slot);
  }

  /** Moves to the next entry if that takes no search, and says whether it has. It never polls. */
  movesAtOnce(): boolean {
    const { holesClosed, values, slotCount } = this.map;
    const next = this.slot + 1;
    if (holesClosed !== 0 || next >= slotCount || values[next] === undefined || this.hasEnded) return false;
    this.slot = this.serial = next;
    return true;
  }

  /** Moves to the next entry, or ends. */
  search(): void {
    if (this.hasEnded) return;
    const { map } = this;
    const slot = map.nextSlot(this.holesClosed === map.holesClosed ? this.slot + 1 : map.slotAfter(this.serial));
    this.hasEnded = slot === NO_SLOT;
    if (this.hasEnded) return;
    this.holesClosed = map.holesClosed;
    this.serial = map.serialOf(slot);
    this.slot = slot;
  }

  next(): Value {
    work(1);
    if (!this.movesAtOnce()) this.search();
    if (this.hasEnded) return undefined;
    return this.givesEntries ? [this.key, this.value] : this.key;
  }

  override measure(census: Census): number {
    census.add(this.map);
    return ITERATOR_BYTES;
  }
}

/** A map gives its keys, unless `entries` is set. */
export function iterate(value: Value, type: Type, entries = false): LoopiIterator {
  switch (type.kind) {
    case 'range':
      return new (isInteger(type.element) ? IntegerIterator : FloatIterator)(value as Range, type.element);
    case 'array':
      return new ArrayIterator(value as LoopiArray);
    case 'string':
      return new TextIterator(value as Text);
    case 'map':
      return new MapIterator(value as LoopiMap, entries);
    case 'set':
      return new MapIterator(value as LoopiMap, false);
    case 'iterable': {
      const iterable = value as IterableValue;
      return iterate(iterable.source, iterable.type, iterable.entries);
    }
    default:
      return value as LoopiIterator;
  }
}
