// The memory limit counts what a program can still reach, by a model of sizes that does not depend on the engine.
// Whatever grows is charged first. Each time an eighth of the limit has been charged, and if the limit could have been
// passed, a census walks from the engine's roots. Both engines charge alike, so they stop at the same place.
import { Panic } from './panic.ts';
import type { Value } from './values.ts';

/** A value that may be shared, and so is counted once however many places refer to it. */
export abstract class Counted {
  /** The last census that saw it. */
  mark = 0;

  /** Its own bytes. It passes the values that it holds to the census. */
  abstract measure(census: Census): number;
}

/** Counts across runs, as a REPL's values outlive each. */
let censusCount = 0;

export class Census {
  readonly #mark = ++censusCount;
  readonly #pending: Counted[] = [];

  add(value: Value | Counted): void {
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

  total(): number {
    let bytes = 0;
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) bytes += next.measure(this);
    return bytes;
  }
}

/** The host keeps a joined string of this length as a tree of its parts, until someone reads it. */
const ROPE_LENGTH = 13;

/** What `weigh` gives for a number or a bool, and for a string beyond its length. */
export const SCALAR_BYTES = 16;
export const STRING_BYTES = 32;

/** The bytes of one place in a collection, with whatever in the value is not counted by itself. */
export function weigh(value: Value): number {
  if (typeof value === 'string') {
    if (value.length >= ROPE_LENGTH) flatten(value);
    return STRING_BYTES + value.length;
  }
  if (typeof value !== 'object' || value === null || value instanceof Counted) return SCALAR_BYTES;
  if (!Array.isArray(value)) return 80;
  let bytes = 64;
  for (const part of value as Value[]) bytes += weigh(part);
  return bytes;
}

/** Makes the host store the string in one piece. Converting it to a number does that, and cannot be optimised away. */
export function flatten(text: string): void {
  flattening.sink = Number(text);
}

const flattening = { sink: 0 };

export class Memory {
  /** In bytes. */
  readonly limit: number;
  /** Set by the engine: adds the variables in scope, what loops run over or build, and operands that wait. */
  addRoots: (census: Census) => void = () => {};
  /** What may still be charged before the next review. Whoever keeps it from falling below zero may charge by itself. */
  allowance: number;
  readonly #interval: number;
  #unfinished: Counted | null = null;
  /** No less than what was reachable at the last review. */
  #reachable: number;

  /** `inherited` says that values of an earlier run, never charged to this one, may be reachable. */
  constructor(limit: number, inherited = false) {
    this.limit = limit;
    this.allowance = this.#interval = limit / 8;
    this.#reachable = inherited ? limit : 0;
  }

  charge(bytes: number): void {
    this.allowance -= bytes;
    if (this.allowance < 0) this.#review(bytes);
  }

  /** Counts a value that no root reaches yet while the library fills it. */
  building<Built extends Counted>(value: Built, fill: () => void): Built {
    this.#unfinished = value;
    fill();
    this.#unfinished = null;
    return value;
  }

  exceeded(what = 'the program needs more than'): Panic {
    return new Panic('memory-limit', `${what} the memory limit of ${this.limit / 2 ** 20} MB`, {
      help: 'look for a value that grows without end, or raise the limit with `--max-memory`',
    });
  }

  /** Charges for a typed array and makes it. The host may have less to give than the limit allows. */
  allocate<Storage>(make: new (length: number) => Storage, length: number, bytes: number): Storage {
    this.charge(bytes);
    try {
      return new make(length);
    } catch {
      throw new Panic('memory-limit', 'the system has no more memory to give');
    }
  }

  #review(request: number): void {
    this.#reachable += this.#interval - this.allowance;
    this.allowance = this.#interval;
    if (this.#reachable <= this.limit) return;
    const census = new Census();
    this.addRoots(census);
    census.add(this.#unfinished);
    this.#reachable = census.total() + request;
    if (this.#reachable > this.limit) throw this.exceeded();
  }
}

export function tooLong(what: string, most: number): Panic {
  return new Panic('memory-limit', `${what} cannot be longer than ${most}`);
}
