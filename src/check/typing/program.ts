// The second pass: from the AST to the checked tree, with a type for every expression.
import * as ast from '../../syntax/ast.ts';
import type { Block, Expression, Statement, Variable } from '../../program/tree.ts';
import { BOOL, VOID } from '../../program/types.ts';
import { settle } from './coercion.ts';
import { constant } from './constants.ts';
import { library, read, type Context } from './context.ts';
import { checkExpression } from './expressions.ts';
import { receiverOf } from './places.ts';
import { abandonable, checkBlock, checkStatement, doesSomething, emptyBlock, evaluate } from './statements.ts';
import { yieldsOutward } from './yields.ts';

/** The top level goes first, since it gives the globals their types. With `echo`, it may end in a value to print. */
export function checkTypes(context: Context, program: ast.Program, echo: boolean): void {
  context.script.body = checkBlock(context, program, echo ? (last) => checkEchoed(context, last) : undefined);
  for (const [declaration, definition] of context.resolution.functions) {
    context.function = definition;
    definition.body = checkBlock(context, declaration.body, (last) => checkLastOfFunction(context, last));
  }
}

/** A value that stands last was meant as the result, so no `missing-return` follows its error. */
function checkLastOfFunction(context: Context, last: ast.Statement): Statement[] {
  const statements = checkStatement(context, last);
  const isValue = last.kind === 'expressionStatement' && !doesSomething(last.expression);
  return isValue ? [...statements, { kind: 'broken', span: last }] : statements;
}

function checkEchoed(context: Context, last: ast.Statement): Statement[] {
  const node = valueAtEnd(last);
  if (!node) return checkStatement(context, last);
  return abandonable(context, () => [echoOf(context, settle(context, checkExpression(context, node)))]);
}

function valueAtEnd(last: ast.Statement): ast.Expression | undefined {
  if (last.kind === 'expressionStatement') {
    return ast.withoutParentheses(last.expression).kind === 'increment' ? undefined : last.expression;
  }
  const isCompound = last.kind === 'block' || last.kind === 'if' || last.kind === 'loop';
  return isCompound && yieldsOutward(last) ? last : undefined;
}

/** A conditional call shows its value, or `false`. */
function echoOf(context: Context, value: Expression): Statement {
  const { type, span } = value;
  const print = (operand: Expression): Statement => evaluate(library('print', span, VOID, [operand]));
  if (type.kind !== 'conditional') return type.kind === 'void' ? evaluate(value) : print(value);
  const variables: Variable[] = [];
  const result = context.hiddenVariable('result', span, type.inner, variables);
  const conditions = [{ kind: 'condition', span, value, receiver: receiverOf(result), abandonable: false } as const];
  const printing = (operand: Expression): Block => ({ ...emptyBlock(span), statements: [print(operand)] });
  const branch = { kind: 'branch', span, variables, conditions, body: printing(read(result, span)) } as const;
  return { kind: 'if', span, branches: [branch], otherwise: printing(constant(false, BOOL, span)) };
}
