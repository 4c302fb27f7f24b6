// The engines share the runtime and the library, so they cannot check those in each other. An oracle is a small function
// that asserts results which were worked out in this folder, by a naive model that shares no code with either.
import type { Scope } from '../scope.ts';
import type { Check } from './check.ts';
import { arrayMembers, keyedMembers, printing } from './collections.ts';
import { arrayEdits, keyedEdits } from './edits.ts';
import { formats } from './formats.ts';
import { arithmetic, justBeyondBounds, oneOperand, rangeValues, twoOperators, wrapping } from './numbers.ts';
import { linkedStructs } from './sharing.ts';
import { grownStrings, parsedIntegers, stringMembers } from './strings.ts';

const WEIGHTS: readonly [make: (scope: Scope, mayPanic: boolean) => Check, weight: number][] = [
  [arithmetic, 2],
  [twoOperators, 2],
  [oneOperand, 2],
  [wrapping, 1],
  [rangeValues, 2],
  [arrayEdits, 3],
  [keyedEdits, 2],
  [arrayMembers, 2],
  [keyedMembers, 2],
  [printing, 1.5],
  [linkedStructs, 1],
  [formats, 1.5],
  [stringMembers, 2],
  [parsedIntegers, 0.5],
  [grownStrings, 1],
];

export function oracleCall(scope: Scope): string {
  const { draft, random } = scope;
  const mayPanic = draft.panicRisk > 0 || random.chance(0.5);
  return define(
    scope,
    random.choose(...WEIGHTS.map(([make, weight]) => [weight, () => make(scope, mayPanic)] as const)),
  );
}

/** For a program that may as well end in a panic. */
export function lastOracleCall(scope: Scope): string {
  return define(scope, justBeyondBounds(scope));
}

function define({ draft }: Scope, { lines, definitions = [], panic }: Check): string {
  const name = draft.name('oracle');
  const text = [...definitions, `func ${name}() {\n  ${lines.join('\n  ')}\n}`].join('\n');
  draft.oracles.push({ text, panic: panic ?? null });
  return `${name}()`;
}
