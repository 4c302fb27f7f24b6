// An expression that stands as a statement, and the errors and warnings for one whose value is lost.
import { walk } from '../../program/children.ts';
import type { Expression, Statement } from '../../program/tree.ts';
import { UNKNOWN } from '../../program/types.ts';
import { OPERATIONS, type LibraryName } from '../../runtime/library/index.ts';
import * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { inserting } from '../help/spelling.ts';
import { code } from '../wording.ts';
import { settle } from './coercion.ts';
import { isUnknown, type Context } from './context.ts';
import { checkExpression } from './expressions.ts';
import { evaluate } from './statements.ts';

const NEVER_USED = 'this value is never used';

function doesSomething(node: ast.Expression): boolean {
  const inner = ast.withoutParentheses(node);
  return (
    inner.kind === 'call' || inner.kind === 'increment' || (inner.kind === 'unwrap' && doesSomething(inner.operand))
  );
}

/** Whether it is an expression that cannot stand as a statement. */
export function isBareValue(node: ast.Statement): node is ast.ExpressionStatement {
  return node.kind === 'expressionStatement' && !doesSomething(node.expression);
}

/** `isLast` is whether it ends its block, where other languages take it as the block's value. */
export function checkExpressionStatement(context: Context, node: ast.Expression, isLast: boolean): Statement[] {
  if (doesSomething(node)) return [evaluate(checkDiscarded(context, node))];
  const expression = settle(context, checkExpression(context, node, UNKNOWN));
  const isAlreadyWrong =
    isUnknown(expression) && (node.kind === 'name' || node.kind === 'cast' || node.kind === 'member');
  if (!isAlreadyWrong) context.report.error('unused-value', node, NEVER_USED, helpToUse(context, node, isLast));
  return isLast ? [evaluate(expression), { kind: 'broken', span: node }] : [evaluate(expression)];
}

/** In an init or an update list, any expression may stand. */
export function checkListExpression(context: Context, node: ast.Expression): Statement {
  const warnings = context.report.diagnostics.length;
  const expression = checkDiscarded(context, node);
  if (context.report.diagnostics.length === warnings && !hasEffect(expression)) {
    context.report.warning('no-effect', node, 'this does nothing', { help: helpWithEquals(node) ?? 'leave it out' });
  }
  return evaluate(expression);
}

function hasEffect(expression: Expression): boolean {
  let found = false;
  walk(expression, (node) => {
    if (node.kind === 'library') found ||= !!OPERATIONS[node.name as LibraryName].effect;
    found ||= ['call', 'hostCall', 'increment', 'valueBlock', 'collect', 'invalid'].includes(node.kind);
  });
  return found;
}

function checkDiscarded(context: Context, node: ast.Expression): Expression {
  const expression = settle(context, checkExpression(context, node));
  if (expression.kind === 'call' && expression.callee.isGenerator) {
    const loop = `for x in ${context.quote(node)} { ${context.function.isGenerator ? 'yield x ' : ''}}`;
    context.report.warning('no-effect', node, 'a generator runs only as it is advanced', {
      help: `loop over it: ${code(loop)}`,
    });
  } else if (givesChangedCopy(expression)) {
    const owner =
      expression.operands[0].type.kind === 'string' ? 'a string never changes' : 'this leaves the original as it is';
    const help = `${owner}, so keep the new one: ${code(`val changed = ${context.quote(node)}`)}`;
    context.report.warning('unused-value', node, NEVER_USED, { help });
  }
  return expression;
}

/** As `s.trim()` and `xs.sorted()` do, which are easily taken to work in place. */
function givesChangedCopy(call: Expression): call is Expression & { readonly kind: 'library' } {
  if (call.kind !== 'library' || OPERATIONS[call.name as LibraryName].effect) return false;
  return call.name.startsWith(`${call.type.kind}.`);
}

function helpWithEquals(node: ast.Expression): string | undefined {
  return node.kind === 'binary' && node.operator === '==' ? 'to assign, write `=`' : undefined;
}

function helpToUse(context: Context, node: ast.Expression, isLast: boolean): Advice {
  const first = context.source.text[node.start];
  const use = isLast || context.yieldOwner ? helpToGive(context, node) : undefined;
  if (use && isLast) return use;
  if (first === '-') return { help: 'to go on with the line above, end that line with the operator' };
  if (first === '(' || first === '[')
    return { help: `a line that starts with ${code(first)} does not go on with the one above` };
  const help = helpWithEquals(node);
  return help ? { help } : (use ?? { help: 'print it, assign it or remove it' });
}

/** For a value that was meant for the enclosing block or function, if one of them takes a value. */
function helpToGive(context: Context, node: ast.Expression): Advice | undefined {
  const { result, isGenerator } = context.function;
  const takesResult = context.function !== context.script && result.kind !== 'void';
  const returning = isGenerator ? 'yield' : result.kind === 'conditional' ? 'return true,' : 'return';
  const keyword = context.yieldOwner ? '->' : takesResult ? returning : undefined;
  if (!keyword) return undefined;
  const text = node.kind === 'match' ? 'match …' : context.quote(node);
  return {
    help: `to give it as ${keyword === '->' ? 'a value' : 'the result'}, write ${code(`${keyword} ${text}`)}`,
    fixes: inserting(node.start, `${keyword} `),
  };
}

/** For a `match` statement with arms that are values. */
export function rejectUnusedMatch(context: Context, node: ast.Match): void {
  const help = 'print it or assign it, as in `val x = match …`';
  const span = { start: node.start, end: node.subject.end };
  context.report.error(
    'unused-value',
    span,
    'the value of this `match` is never used',
    helpToGive(context, node) ?? { help },
  );
}
