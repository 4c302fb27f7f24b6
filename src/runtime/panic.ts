import type { Fault } from '../program/faults.ts';
import type { Variable } from '../program/tree.ts';
import type { Advice, Code } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/source.ts';
import type { Integer } from './values.ts';

/** The end of a run. Whoever throws it need not know where the program is: the engine adds that. */
export class Panic {
  readonly code: Code;
  readonly message: string;
  readonly advice: Advice;
  /** Set only where the panic belongs to another place than the operation that raised it. */
  readonly span: Span | undefined;

  constructor(code: Code, message: string, advice: Advice = {}, span?: Span) {
    this.code = code;
    this.message = message;
    this.advice = advice;
    this.span = span;
  }
}

export function panicOf({ code, message, advice }: Fault): Panic {
  return new Panic(code, message, advice);
}

export function outOfBounds(index: Integer, length: number): Panic {
  return new Panic('out-of-bounds', `index ${index} is out of bounds for length ${length}`, {
    ...(index === -1 && length > 0 && { help: 'no index counts from the end; the last is `xs[xs.length - 1]`' }),
    notes: [length === 0 ? 'it is empty' : `its indices are 0..=${length - 1}`],
  });
}

export function unassignedRead({ name }: Variable, guard: 'unassigned' | 'no-element'): Panic {
  if (guard === 'no-element') {
    return new Panic(guard, `\`${name}\` has no value, because the body of its loop never ran`, {
      help: 'handle the empty case in an `else` of the loop',
    });
  }
  return new Panic(guard, `\`${name}\` is read before it has been given a value`, {
    help: `assign \`${name}\` before the call that leads here`,
  });
}

export function assertionFailed(why: string | undefined): Panic {
  return new Panic('assertion', why === undefined ? 'assertion failed' : `assertion failed: ${why}`);
}

export function resizedUnderSlice(): Panic {
  return new Panic('modified-during-iteration', 'the array was resized during a loop over a stepped slice of it', {
    help: 'bind the slice to a variable first, which copies it, and loop over that',
    notes: ['only a slice with step 1 can follow insertions and removals'],
  });
}
