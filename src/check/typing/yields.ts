// Blocks, ifs and loops as values, and the `->` that feeds them.
import { walk } from '../../program/children.ts';
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import type { Collect, Expression, Statement, ValueBlock, Yield } from '../../program/tree.ts';
import { arrayOf, isNumber, UNKNOWN, withoutOptional, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { inserting, instead } from '../help/spelling.ts';
import { code } from '../wording.ts';
import { coerce, mismatch, tryCoerce } from './coercion.ts';
import { invalid, isLibraryCall, type Context, type YieldOwner } from './context.ts';
import { isBareValue } from './effects.ts';
import { checkValue } from './expressions.ts';
import { commonType, expectedElement, awaitType } from './literals.ts';
import { checkLoop, emptyLoop } from './loops.ts';
import { checkMatch } from './match.ts';
import { dimensionsOf } from './relations.ts';
import { checkBlock, checkIf, checkStatement, emptyBlock, type CheckLast } from './statements.ts';

export function checkValueBlock(context: Context, node: ast.Block | ast.If | ast.Match, expected?: Type): Expression {
  if (node.kind === 'block' && node.statements.length === 0) return emptyBraces(context, node, expected);
  const block: ValueBlock = { kind: 'valueBlock', span: node, type: UNKNOWN, body: emptyBlock(node), yields: [] };
  const checkLast: CheckLast = (last) => {
    if (last.kind === 'loop' && isValueOfBlock(last, expected)) return [yieldOf(context, last, last)];
    if (!isBareValue(last)) return checkStatement(context, last);
    const advice = { help: `write ${code(`-> ${context.quote(last)}`)}`, fixes: inserting(last.start, '-> ') };
    context.report.error('missing-value', last, 'a block gives its value with `->`', advice);
    return [yieldOf(context, last.expression, last)];
  };
  const checkArm: CheckLast = (body) => {
    if (body.kind === 'expressionStatement') return [yieldOf(context, body.expression, body)];
    if (body.kind === 'loop') return [yieldOf(context, body, body)];
    return body.kind === 'block' || body.kind === 'if' || body.kind === 'match'
      ? [checkBody(body)]
      : checkStatement(context, body);
  };
  const checkBody = (body: ast.Block | ast.If | ast.Match): ValueBlock['body'] => {
    if (body.kind === 'block') return checkBlock(context, body, checkLast);
    if (body.kind === 'if') return checkIf(context, body, checkLast);
    return checkMatch(context, body, (arm) => checkBlock(context, arm, arm.kind === 'block' ? checkLast : checkArm));
  };
  block.body = owning(context, { node: block, expected }, () => checkBody(node));
  if (block.yields.length === 0 && holdsAnError(block)) {
    return invalid(node, [block]);
  }
  const type = expected ?? commonType(context, valuesOf(block), node.kind === 'match' ? 'arms' : 'values after `->`');
  // Even with one constant value, a block may have effects.
  if (type.kind === 'flexInt') return finishYields(context, block, { ...type, constant: false });
  const isScalar = isNumber(type) || type.kind === 'bool' || type.kind === 'string';
  if (expected || isScalar) return finishYields(context, block, type);
  block.type = type;
  return awaitType(context, block, [block]);
}

/** Other languages write an empty map or set so. */
function emptyBraces(context: Context, node: ast.Block, expected: Type | undefined): Expression {
  const kind = expected && withoutOptional(expected).kind;
  const isCollection = kind === 'array' || kind === 'set' || kind === 'map';
  const help = kind ? 'end it with `-> value`' : 'an empty map is `[]` with a type: `val m : Map<string, i32> = []`';
  const advice = isCollection ? instead(node, '[]', `an empty ${kind} is`) : { help };
  return context.reject('missing-value', node, 'this block gives no value', advice);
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
    source: context.source,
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
  return awaitType(context, collect, [collect]);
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
  const value = checkValue(context, written, owner ? owner.expected : UNKNOWN);
  if (!owner) {
    const inFunction = context.function !== context.script;
    context.report.error('yield-outside-value', span, 'nothing receives the value of this `->`', {
      help:
        inFunction && context.function.result.kind === 'iterator'
          ? 'a generator gives each value with `yield`'
          : inFunction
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
  context.awaitingType.delete(owner);
  owner.type = type;
  for (const statement of owner.yields) {
    if (owner.kind === 'valueBlock' || type.kind !== 'array') {
      statement.value = coerce(context, statement.value, type);
      continue;
    }
    const value =
      tryCoerce(context, statement.value, type.element) ?? badElement(context, statement.value, type.element);
    if (value.kind === 'collect') value.rowOf = owner;
    if (isLibraryCall(value, 'array') && value.operands.length === 0) {
      context.report.warning(
        'empty-row',
        statement.span,
        'this adds nothing, since a loop expression skips empty rows',
        {
          help: 'for an array of empty arrays, write `filled(n, [])`, or add each with `push`',
        },
      );
    }
    statement.value = value;
  }
  return owner;
}

function badElement(context: Context, value: Expression, element: Type): Expression {
  const notes = [
    `the type flows inward: this loop builds ${code(arrayOf(element))}, so each \`->\` gives ${code(element)}`,
  ];
  const [wanted, found] = [dimensionsOf(element), dimensionsOf(value.type)];
  if (wanted === found) return mismatch(context, value, element, { notes });
  const describe = (type: Type, dimensions: number): string =>
    `${code(type)} (${dimensions === 0 ? 'no array' : dimensions === 1 ? '1 dimension' : `${dimensions} dimensions`})`;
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
    case 'match':
      return statement.arms.some(({ body }) => yieldsOutward(body));
    case 'loop':
      return yieldsOutward(statement.body);
    case 'yield':
      return true;
    case 'function':
    case 'struct':
    case 'enum':
    case 'declaration':
    case 'unpacking':
    case 'assignment':
    case 'expressionStatement':
    case 'labelled':
    case 'break':
    case 'continue':
    case 'return':
    case 'generatorYield':
    case 'log':
    case 'assert':
    case 'invalid':
      return false;
  }
}
