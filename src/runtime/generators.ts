// A generator is an iterator that only an engine can advance. Each engine keeps its saved call in a subclass.
//
// A call of a generator function evaluates its operands, charges `generatorBytes` while they wait, and gives the generator.
// A loop advances it at the loop's iterable, and `next()` at that call. An advance goes in this order:
//   1. If it has ended, there is no element, and no step.
//   2. If it is running, the advance panics with `generatorRunning`.
//   3. The step is taken and the depth checked. If either panics, the generator stays as it was.
//   4. It runs, as a call in progress. At a `yield` it waits again. At a `return` or the end of its body it has ended.
// A panic ends every generator that its execution was running.
//
// A generator may be advanced by another execution than the last, and in a REPL by a later program with the same function.
import type { FunctionDefinition } from '../program/tree.ts';
import { generatorBytes } from './frames.ts';
import { LoopiIterator } from './iterators.ts';
import type { Census } from './memory.ts';
import { Panic } from './panic.ts';

export abstract class LoopiGenerator extends LoopiIterator {
  readonly definition: FunctionDefinition;
  state: 'waiting' | 'running' | 'ended' = 'waiting';

  constructor(definition: FunctionDefinition) {
    super();
    this.definition = definition;
  }

  /** Adds the roots of its saved call, which are those that it had as a call in progress. */
  protected abstract addSavedRoots(census: Census): void;

  /** While it runs, its roots are those of a call in progress. Once it has ended, it must let go of them. */
  override measure(census: Census): number {
    if (this.state === 'waiting') this.addSavedRoots(census);
    return generatorBytes(this.definition);
  }

  next(): never {
    throw new Error('only an engine can advance a generator');
  }
}

export function generatorRunning({ definition }: LoopiGenerator): Panic {
  return new Panic('generator-running', `the generator \`${definition.name}\` is advanced while it is running`, {
    help: `call \`${definition.name}\` again for a generator of its own`,
  });
}
