// Jumps, and the steps of loops. To loop is to count a step and jump.
import type { Comparison, Read } from '../../program/tree.ts';
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import { compare as compareValues } from '../../runtime/compare.ts';
import { assertionFailed, panicOf, unassignedRead } from '../../runtime/panic.ts';
import { stringOf, type Text } from '../../runtime/text.ts';
import { jump as goTo, origin, runtime, slowly, stepOn, stepTo } from './notation.ts';
import type { Any, Bool, Float, Int, Long, Ref, Target } from './notation.ts';

/** go to a */
export function jump(target: Target): void {
  goTo(target);
}

/** go to a if b == c */
export function jumpIfEqual<Kind extends Int | Long | Float | Ref>(target: Target, x: Kind, y: Kind): void {
  if (x === y) goTo(target);
}

/** go to a if b != c */
export function jumpIfUnequal<Kind extends Int | Long | Float | Ref>(target: Target, x: Kind, y: Kind): void {
  if (x !== y) goTo(target);
}

/** go to a if b < c */
export function jumpIfLess<Kind extends Int | Long | Float>(target: Target, x: Kind, y: Kind): void {
  if (x < y) goTo(target);
}

/** go to a if b <= c */
export function jumpIfAtMost<Kind extends Int | Long | Float>(target: Target, x: Kind, y: Kind): void {
  if (x <= y) goTo(target);
}

/** go to a unless b < c */
export function jumpUnlessLessFloat(target: Target, x: Float, y: Float): void {
  if (!(x < y)) goTo(target);
}

/** go to a unless b <= c */
export function jumpUnlessAtMostFloat(target: Target, x: Float, y: Float): void {
  if (!(x <= y)) goTo(target);
}

/** go to a if b is null */
export function jumpIfNull(target: Target, x: Ref): void {
  if (x === null) goTo(target);
}

/** go to a unless b is null */
export function jumpUnlessNull(target: Target, x: Ref): void {
  if (x !== null) goTo(target);
}

/** go to a if b is the failure of a conditional call */
export function jumpIfFailed(target: Target, x: Ref): void {
  if (x === undefined) goTo(target);
}

/** a = how b and c compare by their contents */
export function compare(x: Any, y: Any): Bool {
  slowly();
  return compareValues(origin<Comparison>().operator, x, y, origin<Comparison>().left.type, runtime) ? 1 : 0;
}

/** count a step */
export function step(): void {
  stepOn();
}

/** count a step and go to a */
export function loop(target: Target): void {
  stepTo(target);
}

/** loop to a if b < c */
export function loopIfLess<Kind extends Int | Long>(target: Target, x: Kind, y: Kind): void {
  if (x < y) stepTo(target);
}

/** loop to a if b <= c */
export function loopIfAtMost<Kind extends Int | Long>(target: Target, x: Kind, y: Kind): void {
  if (x <= y) stepTo(target);
}

/** loop to a if b != c */
export function loopIfUnequal<Kind extends Int | Long>(target: Target, x: Kind, y: Kind): void {
  if (x !== y) stepTo(target);
}

/** panic with the message a, if there is one */
export function failAssertion(message: Text | undefined): void {
  slowly();
  throw assertionFailed(message === undefined ? undefined : stringOf(message));
}

/** panic: a variable is read before it is assigned */
export function failUnassigned(): void {
  slowly();
  throw unassignedRead(origin<Read>().variable, origin<Read>().guard ?? 'unassigned');
}

/** panic: a loop expression runs over a range without an end */
export function failEndless(): void {
  slowly();
  throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
}
