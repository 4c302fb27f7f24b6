// The memory limit counts what a program can still reach, by a model of sizes that does not depend on the engine.
// Whatever grows is charged first. When so much has been charged that the limit may have been passed, a census walks
// from the engine's roots. Both engines charge alike, so they stop at the same place.
//
// A `Counted` value is charged when it is made, and counts once. Any other value is immutable, and counts in each
// place that holds it: by `weigh` in a collection or a struct, and by frames.ts in a variable.
import { Panic } from './panic.ts';
import type { Value } from './values.ts';
import { work } from './work.ts';

/** A value that may be shared, and so is counted once however many places refer to it. */
export abstract class Counted {
  /** The last census that saw it; negative for `Numbering`. Each class sets its own, as one store for all is slow. */
  abstract mark: number;

  /** Its own bytes. It passes the values that it holds to the census. */
  abstract measure(census: Census): number;
}

/** Counts across instances, as a REPL's values outlive each. */
let censusCount = 0;

export class Census {
  readonly #mark = ++censusCount;
  readonly #pending: Counted[] = [];
  #bytes = 0;

  /** Counts what the value refers to, but not its place. */
  add(value: Value | Counted): void {
    work(1);
    if (typeof value !== 'object' || value === null) return;
    if (value instanceof Counted) {
      if (value.mark === this.#mark) return;
      value.mark = this.#mark;
      this.#pending.push(value);
    } else if (Array.isArray(value)) {
      for (const part of value as Value[]) this.add(part);
    } else if ('source' in value) {
      this.add(value.source);
    } else if ('buffer' in value) {
      this.add(value.buffer);
    }
  }

  /** Counts the place too. */
  addPlace(value: Value): void {
    this.#bytes += weigh(value);
    this.add(value);
  }

  addBytes(bytes: number): void {
    this.#bytes += bytes;
  }

  total(): number {
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.addBytes(next.measure(this));
    return this.#bytes;
  }
}

/** An element, a key or a field. */
export const PLACE_BYTES = 16;
/** What these add to their place: a short string with its length, a tuple with its fields. */
export const STRING_BYTES = 16;
export const TUPLE_BYTES = 48;
/** A range, an iterable, or a string's view of its buffer. */
export const WRAPPER_BYTES = 64;

/** The bytes of a place that holds the value. */
export function weigh(value: Value): number {
  return PLACE_BYTES + extraBytes(value);
}

/** The bytes of the value that are counted with its place. Storing it over another can add no more than these. */
export function extraBytes(value: Value): number {
  return typeof value === 'number' || typeof value === 'boolean' ? 0 : extraBytesOfReference(value);
}

function extraBytesOfReference(value: Exclude<Value, number | boolean>): number {
  if (typeof value === 'string') return STRING_BYTES + flattened(value).length;
  if (typeof value !== 'object' || value === null || value instanceof Counted) return 0;
  if (!Array.isArray(value)) return WRAPPER_BYTES + ('source' in value ? extraBytes(value.source) : 0);
  work(value.length);
  let bytes = TUPLE_BYTES;
  for (let at = 0; at < value.length; at++) bytes += weigh(value[at] as Value);
  return bytes;
}

/** The host keeps a joined string as a tree of its parts, many times its size, until a character of it is read. */
export function flattened(string: string): string {
  if (string !== '') lastRead.code = string.charCodeAt(0);
  return string;
}

/** Keeps that read from being optimised away. */
const lastRead = { code: 0 };

export class Memory {
  /** In bytes. */
  readonly limit: number;
  /** Set by the engine: adds the variables in scope, what loops run over or build, and operands that wait. */
  addRoots: (census: Census) => void = noRoots;
  /** What may still be charged before the next census. Whoever keeps it from falling below zero may charge by itself. */
  allowance = 0;
  readonly #unfinished: Value[] = [];

  /** `inherited` says that values of an earlier run, never charged to this one, may be reachable. */
  constructor(limit: number, inherited = false) {
    this.limit = limit;
    this.#allow(inherited ? 0 : limit);
  }

  charge(bytes: number): void {
    work(1);
    if (bytes <= this.allowance) this.allowance -= bytes;
    else this.#takeCensus(bytes);
  }

  /** Counts a value that no root reaches yet, while it is being filled. */
  building<Built extends Value>(value: Built, fill: () => void): Built {
    this.#unfinished.push(value);
    try {
      fill();
      return value;
    } finally {
      this.#unfinished.pop();
    }
  }

  exceeded(what = 'the program needs more than'): Panic {
    return new Panic('memory-limit', `${what} the memory limit of ${this.limit / 2 ** 20} MB`, {
      help: 'look for a value that grows without end, or raise the limit with `--max-memory`',
    });
  }

  #takeCensus(request: number): void {
    const census = new Census();
    this.addRoots(census);
    census.add(this.#unfinished);
    const free = this.limit - census.total() - request;
    if (free < 0) throw this.exceeded();
    this.#allow(free);
  }

  /** At least an eighth of the limit, or a program close to the limit would spend all its time on censuses. */
  #allow(free: number): void {
    this.allowance = Math.max(free, Math.floor(this.limit / 8));
  }
}

function noRoots(): void {}

/** A new typed array, which has been charged for. The host may have less to give than the limit allows. */
export function allocate<Storage>(make: new (length: number) => Storage, length: number): Storage {
  try {
    return new make(length);
  } catch {
    throw new Panic('memory-limit', 'the system has no more memory to give');
  }
}

export function tooLong(what: string, most: number): Panic {
  return new Panic('memory-limit', `${what} cannot be longer than ${most}`);
}
