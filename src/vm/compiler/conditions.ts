// Conditions compile to jumps, and become a value only where one is needed.
import type { Comparison, Condition, Expression, Logical } from '../../program/tree.ts';
import { partsOf, type Type } from '../../program/types.ts';
import type { ComparisonOperator } from '../../syntax/ast.ts';
import type { Origin } from '../bytecode.ts';
import { typed } from '../opcodes.ts';
import { BOOL, fileOf, FLOAT, INT, kindFor, kindOf, LONG, REF, type Register } from '../registers.ts';
import { isConstant, type Label } from './assembler.ts';
import type { Context, Mark } from './context.ts';
import { evaluateAll, evaluateAs, meetingPoint } from './expressions.ts';
import { takeBack } from './fusion.ts';
import { inKind, move } from './moves.ts';
import { receive } from './places.ts';
import { readPart } from './records.ts';

/** Up to so many fields, tuples are compared by instructions for each. */
const SHORT_TUPLE = 4;

const OPPOSITES = { '==': '!=', '!=': '==', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;
const JUMPS = { '==': 'jumpIfEqual', '!=': 'jumpIfUnequal', '<': 'jumpIfLess', '<=': 'jumpIfAtMost' } as const;

/** Goes to `failed` at the first item that is false. */
export function conditions(c: Context, items: readonly Condition[], failed: Label): void {
  const outer = c.abandon;
  for (const { value, receiver, abandonable } of items) {
    const mark = c.mark();
    if (abandonable) c.abandon = { label: failed, mark };
    if (receiver) {
      const content = evaluateAs(c, value, REF);
      c.emit(value.type.kind === 'conditional' ? 'jumpIfFailed' : 'jumpIfNull', value, failed, content);
      receive(c, receiver, content);
    } else {
      branch(c, value, false, failed);
    }
    c.reset(mark);
    c.abandon = outer;
  }
}

/** Goes to the target if the value is `when`, and else goes on. */
export function branch(c: Context, node: Expression, when: boolean, target: Label): void {
  const mark = c.mark();
  if (node.kind === 'constant') {
    if (node.value === when) c.emit('jump', node, target);
  } else if (node.kind === 'unary') {
    branch(c, node.operand, !when, target);
  } else if (node.kind === 'logical') {
    branchOnLogical(c, node, when, target);
  } else if (node.kind === 'comparison') {
    branchOnComparison(c, node, when, target);
  } else {
    jumpIf(c, when ? '!=' : '==', evaluateAs(c, node, BOOL), c.constant(BOOL, false), target, node);
  }
  c.reset(mark);
}

function branchOnLogical(c: Context, node: Logical, when: boolean, target: Label): void {
  const reversed: Expression[] = [];
  let first: Expression = node;
  for (; first.kind === 'logical' && first.operator === node.operator; first = first.left) reversed.push(first.right);
  const deciding = node.operator === '||';
  const decided = deciding === when ? target : c.label();
  branch(c, first, deciding, decided);
  for (let at = reversed.length - 1; at > 0; at--) branch(c, reversed[at], deciding, decided);
  branch(c, reversed[0], when, target);
  if (decided !== target) c.land(decided);
}

function branchOnComparison(c: Context, node: Comparison, when: boolean, target: Label): void {
  const mark = c.mark();
  const [left, right] = evaluateAll(c, [node.left, node.right]);
  const { operator } = node;
  if (kindOf(left) !== REF && kindOf(right) !== REF) {
    const isOrder = operator !== '==' && operator !== '!=';
    if (!isOrder && jumpOnRemainder(c, left, right, (operator === '==') === when, target, mark)) return;
    return branchOnNumbers(c, operator, left, right, when, target, node);
  }
  if ([node.left.type, node.right.type].every(isTupleOfNumbers))
    return branchOnTuples(c, node, [left, right], when, target);
  if (node.left.type.kind === 'string' && branchOnTexts(c, node, [left, right], when, target)) return;
  if ((operator === '==' || operator === '!=') && (isNull(node.left) || isNull(node.right))) {
    const other = inKind(c, isNull(node.left) ? right : left, REF, node);
    return c.emit((operator === '==') === when ? 'jumpIfNull' : 'jumpUnlessNull', node, target, other);
  }
  const holds = c.produce({ mark, kind: BOOL, hint: undefined }, 'compare', node, left, right);
  jumpIf(c, when ? '!=' : '==', holds, c.constant(BOOL, false), target, node);
}

function branchOnNumbers(
  c: Context,
  operator: ComparisonOperator,
  left: Register,
  right: Register,
  when: boolean,
  target: Label,
  origin: Origin,
): void {
  if (when || operator === '==' || operator === '!=' || kindOf(left) !== FLOAT)
    return jumpIf(c, when ? operator : OPPOSITES[operator], left, right, target, origin);
  // With `nan` about, the opposite of `<` is not `>=`.
  const name = operator === '<' || operator === '>' ? 'jumpUnlessLessFloat' : 'jumpUnlessAtMostFloat';
  c.emit(name, origin, target, ...(operator[0] === '<' ? [left, right] : [right, left]));
}

function isTupleOfNumbers(type: Type): boolean {
  return (
    type.kind === 'tuple' && type.elements.length <= SHORT_TUPLE && type.elements.every((part) => kindFor(part) !== REF)
  );
}

/** The first pair of fields that differ decides, or else the last. */
function branchOnTuples(c: Context, node: Comparison, tuples: readonly Register[], when: boolean, target: Label): void {
  const types = [node.left.type, node.right.type].map(partsOf);
  const end = c.label();
  types[0].forEach((_, position) => {
    const mark = c.mark();
    const [left, right] = tuples.map((tuple, side) => {
      const result = { mark: c.mark(), kind: kindFor(types[side][position]), hint: undefined };
      return readPart(c, 'part', result, tuple, position, node);
    });
    const [next, isLast] = [c.label(), position === types[0].length - 1];
    if (!isLast) jumpIf(c, '==', left, right, next, node);
    branchOnNumbers(c, node.operator, left, right, when, target, node);
    if (!isLast) c.emit('jump', node, end);
    c.land(next);
    c.reset(mark);
  });
  c.land(end);
}

/** Gives `false` if only the general comparison will do. A literal in a constant is short, and so is its own value. */
function branchOnTexts(
  c: Context,
  node: Comparison,
  texts: readonly Register[],
  when: boolean,
  target: Label,
): boolean {
  const operator = when ? node.operator : OPPOSITES[node.operator];
  if (operator === '==' || operator === '!=') {
    if (texts.some(isConstant)) c.emit(typed(JUMPS[operator], REF), node, target, ...texts);
    else c.emit('jumpOnEqualText', node, target, ...texts, Number(operator === '=='));
    return true;
  }
  const isCharacter = (text: Register): boolean =>
    isConstant(text) && (c.assembler.valueOf(text) as string).length === 1;
  if (!texts.some(isCharacter)) return false;
  const [left, right] = texts.map((text) =>
    isCharacter(text) ? c.constant(INT, rankOfCharacter(c.assembler.valueOf(text) as string)) : rankOf(c, text, node),
  );
  jumpIf(c, operator, left, right, target, node);
  return true;
}

/** In `c >= "a" && c <= "z"`, the second test finds the rank where the first has left it. */
function rankOf(c: Context, text: Register, origin: Origin): Register {
  const rank = c.reserve(INT);
  const { last, beforeLast } = c.assembler;
  const isLeft =
    beforeLast?.name === 'rankOfText' && beforeLast.operands[0] === rank && beforeLast.operands[1] === text;
  if (!isLeft || !last?.name.startsWith('jumpIf')) c.emit('rankOfText', origin, rank, text);
  return rank;
}

/** What `rankOfText` gives for it. */
export function rankOfCharacter(character: string): number {
  return 2 * character.charCodeAt(0);
}

/** Fuses `a % b == c`, if that is what has just been evaluated. */
function jumpOnRemainder(
  c: Context,
  left: Register,
  right: Register,
  ifEqual: boolean,
  target: Label,
  mark: Mark,
): boolean {
  const kind = kindOf(left);
  const fits = kindOf(right) === kind || (isConstant(right) && kindOf(right) === INT);
  const remainder = fits && (kind === INT || kind === LONG) && takeBack(c, typed('rem', kind), left, mark);
  if (!remainder) return false;
  const { origin, operands } = remainder;
  const expected = inKind(c, right, kind, origin);
  c.emit(typed('jumpOnRem', kind), origin, target, operands[1], operands[2], expected, Number(ifEqual));
  return true;
}

function isNull(node: Expression): boolean {
  return node.kind === 'convert' ? isNull(node.operand) : node.kind === 'constant' && node.value === null;
}

/** For numbers and bools. */
export function jumpIf(
  c: Context,
  operator: ComparisonOperator,
  left: Register,
  right: Register,
  target: Label,
  origin: Origin,
): void {
  if (operator === '>') return jumpIf(c, '<', right, left, target, origin);
  if (operator === '>=') return jumpIf(c, '<=', right, left, target, origin);
  if (fileOf(left) === INT && fileOf(right) === INT) {
    return c.emit(typed(JUMPS[operator], INT), origin, target, left, right);
  }
  const mark = c.mark();
  const kind = kindOf(left) === FLOAT || kindOf(right) === FLOAT ? FLOAT : LONG;
  c.emit(typed(JUMPS[operator], kind), origin, target, inKind(c, left, kind, origin), inKind(c, right, kind, origin));
  c.reset(mark);
}

export function materialize(c: Context, node: Comparison | Logical, hint?: Register): Register {
  const result = meetingPoint(c, BOOL, hint);
  const [otherwise, end] = [c.label(), c.label()];
  branch(c, node, false, otherwise);
  move(c, result, c.constant(BOOL, true), node);
  c.emit('jump', node, end);
  c.land(otherwise);
  move(c, result, c.constant(BOOL, false), node);
  c.land(end);
  return result;
}
