// Faults that are errors where the checker can see them and panics elsewhere, worded once for both.
import type { Advice, Code } from '../syntax/diagnostic.ts';

export interface Fault {
  readonly code: Code;
  readonly message: string;
  readonly advice: Advice;
}

export const ZERO_STEP: Fault = {
  code: 'zero-step',
  message: 'the step of a range cannot be zero',
  advice: { help: 'use a positive step to count up, or a negative one to count down' },
};

export const RANGE_WITHOUT_START: Fault = {
  code: 'range-without-start',
  message: 'this range has no start, so it has no first value',
  advice: {
    help: 'give it one, as in `0..10` or `0..`',
    notes: ['`..10` and `..` are for slices, where the array supplies the start'],
  },
};

export const UNBOUNDED_LOOP_EXPRESSION: Fault = {
  code: 'unbounded-loop-expression',
  message: 'a loop over a range without an end cannot build an array',
  advice: {
    help: 'give the range an end, as in `5..100`; `break` can still stop the loop sooner',
    notes: ['only a loop statement may run over an endless range, since the array could grow for ever'],
  },
};

export const DIVISION_BY_ZERO: Fault = { code: 'division-by-zero', message: 'division by zero', advice: {} };

export function doesNotFit(what: string, type: 'i32' | 'i64' | 'f32' | 'f64'): Fault {
  const advice = {
    i32: { help: 'use `i64` for larger values', notes: ['an `i32` holds -2147483648..=2147483647'] },
    i64: { notes: ['an `i64` holds -9223372036854775808..=9223372036854775807'] },
    f32: { help: 'use `f64` for larger values' },
    f64: {},
  }[type];
  return { code: 'overflow', message: `${what} does not fit in \`${type}\``, advice };
}

export function badShift(count: number | bigint, bits: number): Fault {
  return {
    code: 'overflow',
    message: `cannot shift an \`i${bits}\` by ${count}`,
    advice: { notes: [`the count must be in 0..${bits}`] },
  };
}

export function wrongLength(expected: number, found: number): Fault {
  return {
    code: 'length-mismatch',
    message: `expected an array of length ${expected}, found one of length ${found}`,
    advice: { help: `write \`[_]\` in place of \`[${expected}]\` to take any length` },
  };
}
