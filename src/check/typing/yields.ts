// Blocks, ifs and loops as values, and the `->` that feeds them.
import type * as ast from '../../syntax/ast.ts';
import { walk } from '../../program/children.ts';
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import type { Block, Collect, Expression, Statement, ValueBlock, Yield } from '../../program/tree.ts';
import { arrayOf, isNumber, typeName, UNKNOWN, withoutOptional, type Type } from '../../program/types.ts';
import { coerce, mismatch, tryCoerce } from './coercion.ts';
import { invalid, type Context, type YieldOwner } from './context.ts';
import { checkValue } from './expressions.ts';
import { commonType, expectedElement, loose } from './literals.ts';
import { checkLoop, emptyLoop } from './loops.ts';
import { dimensionsOf } from './relations.ts';
import { checkBlock, checkIf, checkStatement, doesSomething, emptyBlock } from './statements.ts';

export function checkValueBlock(context: Context, node: ast.Block | ast.If, expected?: Type): Expression {
  const block: ValueBlock = { kind: 'valueBlock', span: node, type: UNKNOWN, body: emptyBlock(node), yields: [] };
  const checkBody = (body: ast.Statement): Block => checkBlock(context, body, checkLast);
  const checkLast = (last: ast.Statement): Statement[] => {
    if (last.kind === 'loop' && isValueOfBlock(last, expected)) return [yieldOf(context, last, last)];
    if (last.kind !== 'expressionStatement' || doesSomething(last.expression)) return checkStatement(context, last);
    const help = `write \`-> ${context.quote(last)}\``;
    context.report.error('missing-value', last, 'a block gives its value with `->`', { help });
    return [yieldOf(context, last.expression, last)];
  };
  block.body = owning(context, { node: block, expected }, () =>
    node.kind === 'if' ? checkIf(context, node, checkBody) : checkBody(node),
  );
  if (block.yields.length === 0 && holdsAnError(block)) {
    return invalid(node, [block]);
  }
  const type = expected ?? commonType(context, valuesOf(block), 'values after `->`');
  // Even with one constant value, a block may have effects.
  if (type.kind === 'flexInt') return finishYields(context, block, { ...type, constant: false });
  const isScalar = isNumber(type) || type.kind === 'bool' || type.kind === 'string';
  if (expected || isScalar) return finishYields(context, block, type);
  block.type = type;
  return loose(context, block, [block]);
}

function holdsAnError(block: ValueBlock): boolean {
  let found = false;
  walk(block, ({ kind }) => (found ||= kind === 'broken'));
  return found;
}

/** A loop that never ends by itself may also stand last, as a statement whose `->` leaves the block. */
function isValueOfBlock({ header }: ast.Loop, expected: Type | undefined): boolean {
  if (!expected || withoutOptional(expected).kind !== 'array') return false;
  if (!('conditions' in header)) return true;
  return !header.conditions.every((condition) => condition.kind === 'bool' && condition.value);
}

export function checkLoopExpression(context: Context, node: ast.Loop, expected?: Type): Expression {
  const collect: Collect = {
    kind: 'collect',
    span: node,
    type: UNKNOWN,
    loop: emptyLoop(node),
    yields: [],
    rowOf: null,
  };
  const isAllowed = node.header.kind === 'forIn' || node.header.kind === 'forEach';
  const element = isAllowed ? expectedElement(expected) : UNKNOWN;
  collect.loop = checkLoop(context, node, (check) => owning(context, { node: collect, expected: element }, check));
  if (!isAllowed) {
    context.report.error('loop-not-expression', node.header, 'this kind of loop cannot be used as a value', {
      help: 'write a for-in, as in `for i in 0..n { -> i }`, or fill an array with `push`',
      notes: ['only a for-in or a for-each builds an array, since it has something to run out of'],
    });
    return invalid(node, [collect]);
  }
  const { header } = collect.loop;
  if (header.kind === 'each' && header.iterable.kind === 'range' && header.iterable.from && !header.iterable.to) {
    context.report.fault(UNBOUNDED_LOOP_EXPRESSION, header.iterable.span);
    return invalid(node, [collect]);
  }
  if (element) return finishYields(context, collect, arrayOf(element));
  collect.type = arrayOf(commonType(context, valuesOf(collect), 'values after `->`'));
  return loose(context, collect, [collect]);
}

function valuesOf({ yields }: ValueBlock | Collect): Expression[] {
  return yields.map(({ value }) => value);
}

function owning<Result>(context: Context, owner: YieldOwner, check: () => Result): Result {
  const outer = context.yieldOwner;
  context.yieldOwner = owner;
  const result = check();
  context.yieldOwner = outer;
  return result;
}

export function yieldOf(context: Context, written: ast.Expression, span: ast.Node): Statement {
  const owner = context.yieldOwner;
  const outerGround = context.ground;
  context.ground = null;
  const value = checkValue(context, written, owner ? owner.expected : UNKNOWN);
  context.ground = outerGround;
  if (!owner) {
    const inFunction = context.function !== context.script;
    context.report.error('yield-outside-value', span, 'nothing receives the value of this `->`', {
      help: inFunction
        ? 'a function gives its result with `return`, as in `return for i in 0..n { -> i }`'
        : 'use the loop or block as a value, as in `val xs : [_]i32 = for i in 0..n { -> i }`',
      notes: ['`->` belongs to the nearest enclosing block, `if` or loop that is used as a value'],
    });
    return { kind: 'broken', span };
  }
  const statement: Yield = { kind: 'yield', span, owner: owner.node, value };
  owner.node.yields.push(statement);
  return statement;
}

/** Gives the owner its type, and fits the value of each of its `->` to that. */
export function finishYields(context: Context, owner: ValueBlock | Collect, type: Type): Expression {
  context.loose.delete(owner);
  owner.type = type;
  for (const statement of owner.yields) {
    if (owner.kind === 'valueBlock' || type.kind !== 'array') {
      statement.value = coerce(context, statement.value, type);
      continue;
    }
    const value =
      tryCoerce(context, statement.value, type.element) ?? badElement(context, statement.value, type.element);
    if (value.kind === 'collect') value.rowOf = owner;
    statement.value = value;
  }
  return owner;
}

function badElement(context: Context, value: Expression, element: Type): Expression {
  const notes = [
    `the type flows inward: this loop builds \`${typeName(arrayOf(element))}\`, so each \`->\` gives \`${typeName(element)}\``,
  ];
  const [wanted, found] = [dimensionsOf(element), dimensionsOf(value.type)];
  if (wanted === found) return mismatch(context, value, element, { notes });
  const describe = (type: Type, dimensions: number): string =>
    `\`${typeName(type)}\` (${dimensions === 0 ? 'no array' : dimensions === 1 ? '1 dimension' : `${dimensions} dimensions`})`;
  const help =
    found < wanted
      ? 'build each row with a loop of its own: `-> for j in … { -> value }`'
      : 'add a `[_]` to the type, or drop the `->` before the inner loop to get one flat array';
  const message = `expected ${describe(element, wanted)}, found ${describe(value.type, found)}`;
  const span = value.kind === 'collect' ? value.loop.header.span : value.span;
  return context.reject('dimension-mismatch', span, message, { help, notes }, [value]);
}

/** Whether the statement holds a `->` that nothing within it receives. */
export function yieldsOutward(statement: ast.Statement): boolean {
  switch (statement.kind) {
    case 'block':
      return statement.statements.some(yieldsOutward);
    case 'if':
      return [...statement.branches.map(({ body }) => body), statement.otherwise].some(
        (body) => body && yieldsOutward(body),
      );
    case 'loop':
      return yieldsOutward(statement.body);
    default:
      return statement.kind === 'yield';
  }
}
