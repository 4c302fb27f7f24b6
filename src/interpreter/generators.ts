// The program's generators. Their rules are in runtime/generators.ts.
import type * as tree from '../program/tree.ts';
import { generatorBytes } from '../runtime/frames.ts';
import { generatorRunning, LoopiGenerator } from '../runtime/generators.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { Census } from '../runtime/memory.ts';
import type { Value } from '../runtime/values.ts';
import { runFunction } from './calls.ts';
import { evaluate, evaluateOperands } from './expressions.ts';
import { Frame } from './frame.ts';
import { Done, type Steps } from './steps.ts';

/** A generator is a call that has not begun, or that stands at a `yield`. */
export class SavedCall extends LoopiGenerator {
  /** `null` once it has ended. */
  frame: Frame | null;

  constructor(frame: Frame) {
    super(frame.definition);
    this.frame = frame;
    frame.generator = this;
  }

  leave(state: 'waiting' | 'ended'): void {
    this.state = state;
    if (state === 'ended') this.frame = null;
  }

  protected addSavedRoots(census: Census): void {
    this.frame?.addRoots(census);
  }
}

export function makeGenerator(definition: tree.FunctionDefinition, operands: Value[], caller: Frame): SavedCall {
  caller.runtime.memory.charge(generatorBytes(definition));
  return new SavedCall(new Frame(definition, operands, caller, runFunction));
}

export function* yieldValue(node: tree.GeneratorYield, frame: Frame): Steps<void> {
  yield { kind: 'yield', value: yield* evaluate(node.value, frame) };
}

/** The next element of any iterator, or `undefined` if there is none. */
export function advance(iterator: LoopiIterator, frame: Frame): Steps {
  return iterator instanceof SavedCall ? resume(iterator, frame) : new Done(iterator.next(frame.runtime.memory));
}

function* resume(generator: SavedCall, caller: Frame): Steps {
  const { frame } = generator;
  if (!frame) return undefined;
  if (generator.state === 'running') throw generatorRunning(generator);
  frame.shared = caller.shared;
  frame.runtime = caller.runtime;
  return yield { kind: 'enter', frame };
}

/** `iterator.next()` */
export function* callNext(node: tree.LibraryCall, frame: Frame): Steps {
  const [iterator] = yield* evaluateOperands(node, frame);
  const element = yield* advance(iterator as LoopiIterator, frame);
  frame.waiting.pop();
  return element;
}
