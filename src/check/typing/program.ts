// The second pass: from the AST to the checked tree, with a type for every expression.
import type { Block, Expression, Statement, Variable } from '../../program/tree.ts';
import { BOOL, VOID, type Type } from '../../program/types.ts';
import type { LibraryName } from '../../runtime/library/index.ts';
import * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { isDefinition } from '../names/definitions.ts';
import { code } from '../wording.ts';
import { settle } from './coercion.ts';
import { constant } from './constants.ts';
import { library, read, type Context, type OpenBlock } from './context.ts';
import { isBareValue } from './effects.ts';
import { checkAgainst, checkExpression } from './expressions.ts';
import { receiverOf } from './receivers.ts';
import { abandonable, checkBlock, checkStatement, checkStatements, emptyBlock, evaluate } from './statements.ts';
import { checkDefaults } from './structs.ts';
import { yieldsOutward } from './yields.ts';

/**
 * The top level goes first, since it gives the globals their types.
 * @param printer What shows a value that ends the program, if it may end in one.
 * @returns The type of that value.
 */
export function checkTypes(
  context: Context,
  program: ast.Program,
  top: OpenBlock,
  printer?: LibraryName,
): Type | undefined {
  const { script } = context;
  const statements = program.statements.filter((node) => !isDefinition(node));
  let echoed: Type | undefined;
  const checkLast = (last: ast.Statement): Statement[] => {
    if (script.result.kind !== 'void') return checkResult(context, last);
    const node = printer && echoedValue(last);
    if (!node) return checkStatement(context, last, true);
    return abandonable(context, () => {
      const value = settle(context, checkExpression(context, node));
      echoed = value.type;
      return [echoOf(context, value, printer)];
    });
  };
  checkDefaults(context);
  script.body = checkStatements(context, program, statements, top, checkLast);
  if (statements.length === 0 && script.result.kind !== 'void')
    lacksResult(context, { start: program.end, end: program.end });
  for (const [declaration, definition] of context.resolution.functions) {
    context.function = definition;
    context.declaration = declaration;
    context.nullTests.clear();
    definition.body = checkBlock(context, declaration.body);
  }
  return echoed;
}

function checkResult(context: Context, last: ast.Statement): Statement[] {
  const { result } = context.script;
  const isValue =
    last.kind === 'block' ||
    last.kind === 'if' ||
    last.kind === 'match' ||
    (last.kind === 'loop' && yieldsOutward(last));
  const node = last.kind === 'expressionStatement' ? last.expression : isValue ? last : undefined;
  if (!node) {
    if (last.kind !== 'return') lacksResult(context, last);
    return checkStatement(context, last);
  }
  const value = checkAgainst(context, node, result, { notes: [`the result of this script is ${code(result)}`] });
  return [{ kind: 'return', span: last, value }];
}

function lacksResult({ report, script }: Context, span: Span): void {
  report.error('missing-value', span, `the script must end in an expression of type ${code(script.result)}`, {
    notes: ['the application that runs it takes that as the result'],
  });
}

function echoedValue(last: ast.Statement): ast.Expression | undefined {
  if (last.kind === 'expressionStatement') {
    return ast.withoutParentheses(last.expression).kind === 'increment' ? undefined : last.expression;
  }
  if (last.kind === 'match' && last.arms.some(({ body }) => isBareValue(body))) return last;
  const isCompound = last.kind === 'block' || last.kind === 'if' || last.kind === 'match' || last.kind === 'loop';
  return isCompound && yieldsOutward(last) ? last : undefined;
}

/** A conditional call shows its value, or `false`. */
function echoOf(context: Context, value: Expression, printer: LibraryName): Statement {
  const { type, span } = value;
  const print = (operand: Expression): Statement => evaluate(library(printer, span, VOID, [operand]));
  if (type.kind !== 'conditional') return type.kind === 'void' ? evaluate(value) : print(value);
  const variables: Variable[] = [];
  const result = context.hiddenVariable('result', span, type.inner, variables);
  const conditions = [{ kind: 'condition', span, value, receiver: receiverOf(result), abandonable: false } as const];
  const printing = (operand: Expression): Block => ({ ...emptyBlock(span), statements: [print(operand)] });
  const branch = { kind: 'branch', span, variables, conditions, body: printing(read(result, span)) } as const;
  return { kind: 'if', span, branches: [branch], otherwise: printing(constant(false, BOOL, span)) };
}
