import type { Collect, Loop } from '../program/tree.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { Census } from '../runtime/memory.ts';
import { frameBytes, STACK_BYTES, type Runtime } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';
import type { Frame } from './frame.ts';

export interface RunningLoop {
  readonly loop: Loop;
  /** Completed iterations. */
  count: number;
  entered: boolean;
  /** How many operands were waiting when it began. */
  readonly height: number;
  iterator: LoopiIterator | null;
}

/** What the calls of one run share. In each list the innermost is last. */
export class Machine {
  readonly runtime: Runtime;
  readonly globals: Value[];
  /** Operands that have been evaluated and wait for their operation. The memory limit counts them. */
  readonly waiting: Value[] = [];
  readonly frames: Frame[] = [];
  readonly loops: RunningLoop[] = [];
  readonly collecting: { readonly collect: Collect; readonly array: LoopiArray }[] = [];
  #stackBytes = 0;

  constructor(runtime: Runtime, globals: Value[]) {
    this.runtime = runtime;
    this.globals = globals;
  }

  enter(frame: Frame): void {
    const { frames, runtime } = this;
    this.#stackBytes += frameBytes(frame.definition);
    if (frames.length > runtime.limits.maxDepth || this.#stackBytes > STACK_BYTES) throw runtime.tooDeep(frames.length);
    frames.push(frame);
  }

  /** After a panic nothing leaves, so the last frame tells where it happened. */
  leave(): void {
    this.#stackBytes -= frameBytes((this.frames.pop() as Frame).definition);
  }

  running(loop: Loop): RunningLoop {
    return this.loops.findLast((running) => running.loop === loop) as RunningLoop;
  }

  arrayOf(collect: Collect): LoopiArray {
    return this.collecting.findLast((entry) => entry.collect === collect)?.array as LoopiArray;
  }

  addRoots(census: Census): void {
    for (const value of this.globals) census.add(value);
    for (const value of this.waiting) census.add(value);
    for (const { locals } of this.frames) for (const value of locals) census.add(value);
    for (const { iterator } of this.loops) census.add(iterator);
    for (const { array } of this.collecting) census.add(array);
  }
}
