import * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { related } from '../reporter.ts';
import type { Block, Expression, If, LibraryName, Loop, Statement, Variable } from '../../program/tree.ts';
import { STRING, UNKNOWN } from '../../program/types.ts';
import { checkOutput } from './calls.ts';
import { settle } from './coercion.ts';
import { checkConditions, requireBool } from './conditions.ts';
import { isUnknown, library, read, type Context, type OpenBlock } from './context.ts';
import { checkDeclaration } from './declarations.ts';
import { checkExpression, checkOperand } from './expressions.ts';
import { checkLoop } from './loops.ts';
import { checkAssignment } from './places.ts';
import { checkReturn } from './returns.ts';
import { yieldOf } from './yields.ts';

export function emptyBlock(span: Span): Block {
  return { kind: 'block', span, variables: [], statements: [] };
}

/** A body without braces becomes a block too. */
export function checkBlock(
  context: Context,
  node: ast.Statement | ast.Program,
  checkLast = (last: ast.Statement): Statement[] => checkStatement(context, last),
): Block {
  const isList = node.kind === 'block' || node.kind === 'program';
  const written = isList ? node.statements : [node];
  const open: OpenBlock = { variables: isList ? context.localsOf(node) : [] };
  const { ground } = context;
  context.ground = null;
  context.blocks.push(open);
  const statements: Statement[] = [];
  for (let at = 0; at < written.length; at++) {
    const checked = at === written.length - 1 ? checkLast(written[at]) : checkStatement(context, written[at]);
    for (const statement of checked) statements.push(statement);
  }
  context.blocks.pop();
  context.ground = ground;
  return { kind: 'block', span: node, variables: open.variables, statements };
}

export function checkStatement(context: Context, node: ast.Statement): Statement[] {
  switch (node.kind) {
    case 'function':
      return [];
    case 'declaration':
      return checkDeclaration(context, node);
    case 'assignment':
    case 'expressionStatement':
      return checkAction(context, node);
    case 'log':
      return abandonable(context, () => [evaluate(checkOutput(context, 'print', node.values, node))]);
    case 'block':
      return [checkBlock(context, node)];
    case 'if':
      return [checkIf(context, node)];
    case 'loop':
      return [checkLoop(context, node)];
    case 'labelled':
      return node.statement.kind === 'expressionStatement' && node.statement.expression.kind === 'name'
        ? []
        : checkStatement(context, node.statement);
    case 'break':
    case 'continue': {
      const target = context.resolution.jumps.get(node);
      return [
        target
          ? { kind: node.kind, span: node, loop: context.loops.get(target) as Loop }
          : { kind: 'broken', span: node },
      ];
    }
    case 'return':
      return [checkReturn(context, node)];
    case 'yield':
      return [yieldOf(context, node.value, node)];
    case 'assert':
      return [checkAssert(context, node)];
    case 'invalid':
      for (const block of node.blocks) checkBlock(context, block);
      return [{ kind: 'broken', span: node }];
  }
}

export function evaluate(expression: Expression): Statement {
  return { kind: 'evaluate', span: expression.span, expression };
}

export function checkAction(context: Context, node: ast.Assignment | ast.ExpressionStatement): Statement[] {
  if (node.kind === 'expressionStatement') return abandonable(context, () => [checkEffect(context, node.expression)]);
  const targets = node.target.kind === 'targetList' ? node.target.targets : [];
  const declarations = targets.flatMap((target): Statement[] => {
    if (target.kind !== 'declaration') return [];
    const variable = context.resolution.variableOf(target.declarators[0].name) as Variable;
    return [{ kind: 'declare', span: target, variable, value: null }];
  });
  return [...declarations, ...abandonable(context, () => [checkAssignment(context, node)])];
}

/** For statements that an `e?` may abandon. */
export function abandonable(context: Context, check: () => Statement[]): Statement[] {
  const [statements, isAbandonable] = context.onGround(check);
  return isAbandonable ? statements.flatMap(asAbandonable) : statements;
}

/** A variable whose declaration is abandoned exists all the same, unassigned. */
export function asAbandonable(statement: Statement): Statement[] {
  const { span } = statement;
  if (statement.kind !== 'declare' || !statement.value) return [{ kind: 'abandonable', span, statement }];
  const assign: Statement = { kind: 'assign', span, place: read(statement.variable, span), value: statement.value };
  return [
    { ...statement, value: null },
    { kind: 'abandonable', span, statement: assign },
  ];
}

export function doesSomething(node: ast.Expression): boolean {
  const inner = ast.withoutParentheses(node);
  return (
    inner.kind === 'call' || inner.kind === 'increment' || (inner.kind === 'unwrap' && doesSomething(inner.operand))
  );
}

const GIVES_A_NEW_STRING: readonly LibraryName[] = ['string.trim', 'string.upper', 'string.lower'];

function checkEffect(context: Context, node: ast.Expression): Statement {
  const isEffect = doesSomething(node);
  const expression = settle(context, checkExpression(context, node, isEffect ? undefined : UNKNOWN));
  const isAlreadyWrong =
    isUnknown(expression) && (node.kind === 'name' || node.kind === 'cast' || node.kind === 'member');
  if (!isEffect && !isAlreadyWrong) {
    context.report.error('unused-value', node, 'this value is never used', { help: helpToUse(context, node) });
  } else if (expression.kind === 'library' && GIVES_A_NEW_STRING.includes(expression.name)) {
    const help = `a string never changes, so keep the new one: \`s = ${context.quote(node, 's.trim()')}\``;
    context.report.warning('unused-value', node, 'this value is never used', { help });
  }
  return evaluate(expression);
}

function helpToUse(context: Context, node: ast.Expression): string {
  const first = context.source.text[node.start];
  if (first === '-') return 'to go on with the line above, end that line with the operator';
  if (first === '(' || first === '[') return `a line that starts with \`${first}\` does not go on with the one above`;
  if (node.kind === 'binary' && node.operator === '==') return 'to assign, write `=`';
  if (context.yieldOwner) return `to give it as a value, write \`-> ${context.quote(node)}\``;
  if (context.function.result.kind !== 'void')
    return `to give it as the result, write \`return ${context.quote(node)}\``;
  return 'print it, assign it or remove it';
}

export function checkIf(
  context: Context,
  node: ast.If,
  checkBody = (body: ast.Statement): Block => checkBlock(context, body),
): If {
  const last = node.branches[node.branches.length - 1];
  const loop = node.otherwise ? undefined : loopWithElseAtEnd(last.body);
  if (loop?.otherwise) {
    context.report.error(
      'ambiguous-else',
      elseOf(context, loop, loop.otherwise),
      'this `else` could belong to the loop or to the `if`',
      {
        ...related('the `if`', { start: last.start, end: last.start + 2 }),
        help: 'add braces: `if (c) { for (…) { } else { } }` or `if (c) { for (…) { } } else { }`',
      },
    );
  }
  const branches = node.branches.map((branch) => ({
    kind: 'branch' as const,
    span: branch,
    variables: context.localsOf(branch),
    conditions: checkConditions(context, branch.conditions),
    body: checkBody(branch.body),
  }));
  return { kind: 'if', span: node, branches, otherwise: node.otherwise && checkBody(node.otherwise) };
}

/** The loop whose `else` an `if` around the statement could have taken. */
function loopWithElseAtEnd(statement: ast.Statement): ast.Loop | undefined {
  if (statement.kind === 'loop') return statement.otherwise ? statement : loopWithElseAtEnd(statement.body);
  if (statement.kind !== 'if' || !statement.otherwise) return undefined;
  const { otherwise, branches } = statement;
  return loopWithElseAtEnd(otherwise.kind === 'block' ? branches[branches.length - 1].body : otherwise);
}

/** Only spaces and comments share the gap with the keyword. */
function elseOf(context: Context, { body }: ast.Loop, otherwise: Span): Span {
  const gap = context.source.slice({ start: body.end, end: otherwise.start });
  const keyword = [...gap.matchAll(/\/\*[^]*?\*\/|(?:\/\/|#).*|else/g)].find(([token]) => token === 'else');
  const start = body.end + (keyword?.index ?? 0);
  return { start, end: start + 'else'.length };
}

function checkAssert(context: Context, node: ast.Assert): Statement {
  const condition = requireBool(context, checkExpression(context, node.condition));
  const why = node.message && checkOperand(context, node.message);
  const message = why && why.type.kind !== 'string' ? library('concat', why.span, STRING, [why]) : why;
  return { kind: 'assert', span: node, condition, message };
}
