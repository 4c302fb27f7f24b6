import type { HostFunction } from '../program/tree.ts';
import type { Instance } from '../runtime/engine.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { MersenneTwister } from '../runtime/library/mersenne-twister.ts';
import { Memory, type Census } from '../runtime/memory.ts';
import type { Value } from '../runtime/values.ts';

/** What the host's functions do. One that loopi.json declares may have nothing here. */
export type Implementations = ReadonlyMap<HostFunction, (...values: unknown[]) => unknown>;

/** What a started script keeps from one call to the next. */
export class State {
  readonly engine: Instance;
  readonly implementations: Implementations;
  readonly memory: Memory;
  random: MersenneTwister | undefined;
  /** How many of its runs are on the host's stack. */
  nestedRuns = 0;
  /** While a call has given the event loop a turn: when it goes on. */
  pause: Promise<void> | undefined;
  /** What the host holds of the script, until it lets go or is collected: iterators, and the arguments of calls that wait. */
  #held: Set<WeakRef<Held>> | undefined;
  #sizeToTidyAt = 0;

  constructor(engine: Instance, implementations: Implementations, maxMemory: number) {
    this.engine = engine;
    this.implementations = implementations;
    this.memory = new Memory(maxMemory * 2 ** 20);
    this.memory.addRoots = (census) => this.#addRoots(census);
  }

  /** Counts the value towards the memory limit, and gives the function that ends this. */
  hold(value: Held): () => void {
    const held = (this.#held ??= new Set());
    if (held.size >= this.#sizeToTidyAt) {
      for (const reference of held) if (!reference.deref()) held.delete(reference);
      this.#sizeToTidyAt = 64 + 2 * held.size;
    }
    const reference = new WeakRef(value);
    held.add(reference);
    return () => held.delete(reference);
  }

  #addRoots(census: Census): void {
    this.engine.addRoots(census);
    for (const reference of this.#held ?? []) census.add(reference.deref());
  }
}

type Held = LoopiIterator | Value[];
