import type { Block, Expression, If, Loop, Statement } from '../../program/tree.ts';
import { STRING, UNKNOWN, VOID } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { related } from '../reporter.ts';
import { checkConditions, requireBool } from './conditions.ts';
import { library, read, type Context, type OpenBlock } from './context.ts';
import { checkDeclaration } from './declarations.ts';
import { checkExpressionStatement, isBareValue, rejectUnusedMatch } from './effects.ts';
import { checkExpression, checkOperand } from './expressions.ts';
import { checkLoop } from './loops.ts';
import { checkMatch } from './match.ts';
import { noteNullGuard } from './optionals.ts';
import { checkAssignment } from './places.ts';
import { checkUnpacking } from './receivers.ts';
import { checkGeneratorYield, checkReturn } from './returns.ts';
import { yieldOf } from './yields.ts';

export type CheckLast = (last: ast.Statement) => Statement[];

export function emptyBlock(span: Span): Block {
  return { kind: 'block', span, variables: [], statements: [] };
}

/** A body without braces becomes a block too. */
export function checkBlock(
  context: Context,
  node: ast.Statement,
  checkLast: CheckLast = (last) => checkStatement(context, last, true),
): Block {
  const [written, variables] = node.kind === 'block' ? [node.statements, context.localsOf(node)] : [[node], []];
  return checkStatements(context, node, written, { variables }, checkLast);
}

export function checkStatements(
  context: Context,
  span: Span,
  written: readonly ast.Statement[],
  open: OpenBlock,
  checkLast: CheckLast,
): Block {
  // Not by `forbiddingUnwrap`, whose calls would add to the stack that each level of nesting takes.
  const { unwrapTarget } = context;
  context.unwrapTarget = null;
  context.blocks.push(open);
  const statements: Statement[] = [];
  for (let at = 0; at < written.length; at++) {
    const checked = at === written.length - 1 ? checkLast(written[at]) : checkStatement(context, written[at]);
    for (const statement of checked) statements.push(statement);
  }
  context.blocks.pop();
  context.unwrapTarget = unwrapTarget;
  return { kind: 'block', span, variables: open.variables, statements };
}

export function checkStatement(context: Context, node: ast.Statement, isLast = false): Statement[] {
  switch (node.kind) {
    case 'function':
    case 'struct':
    case 'enum':
      return [];
    case 'declaration':
      return checkDeclaration(context, node);
    case 'unpacking':
      return checkUnpacking(context, node, (check) => check());
    case 'assignment':
      return checkAssignment(context, node);
    case 'expressionStatement':
      return abandonable(context, () => checkExpressionStatement(context, node.expression, isLast));
    case 'log':
      return abandonable(context, () => {
        const values = node.values.map((value) => checkOperand(context, value));
        return [evaluate(library('print', node, VOID, values))];
      });
    case 'block':
      return [checkBlock(context, node)];
    case 'if':
      return [checkIf(context, node)];
    case 'match':
      return [checkMatchStatement(context, node)];
    case 'loop':
      return [checkLoop(context, node)];
    case 'labelled': {
      // `x : i32` reads as a label and a name, and has been reported.
      const { statement } = node;
      const isName = statement.kind === 'expressionStatement' && statement.expression.kind === 'name';
      return isName ? [] : checkStatement(context, statement);
    }
    case 'break':
    case 'continue': {
      const target = context.resolution.jumps.get(node);
      if (!target) return [{ kind: 'broken', span: node }];
      return [{ kind: node.kind, span: node, loop: context.loops.get(target) as Loop }];
    }
    case 'return':
      return [checkReturn(context, node)];
    case 'yield':
      return [yieldOf(context, node.value, node)];
    case 'generatorYield':
      return [checkGeneratorYield(context, node)];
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

/** For statements that an `e?` may abandon. */
export function abandonable(context: Context, check: () => Statement[]): Statement[] {
  const [statements, isAbandonable] = context.allowingUnwrap(check);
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

/** Arms that are values make one mistake, not one each. */
function checkMatchStatement(context: Context, node: ast.Match): Statement {
  if (!node.arms.some(({ body }) => isBareValue(body)))
    return checkMatch(context, node, (body) => checkBlock(context, body));
  rejectUnusedMatch(context, node);
  const checkLast: CheckLast = (last) => {
    const checked = isBareValue(last)
      ? [evaluate(checkExpression(context, last.expression, UNKNOWN))]
      : checkStatement(context, last);
    return [...checked, { kind: 'broken', span: last }];
  };
  return checkMatch(context, node, (body) => checkBlock(context, body, checkLast));
}

export function checkIf(context: Context, node: ast.If, checkLast?: CheckLast): If {
  rejectAmbiguousElse(context, node);
  const branches = node.branches.map((branch) => {
    const conditions = checkConditions(context, branch.conditions);
    const body = checkBlock(context, branch.body, checkLast);
    noteNullGuard(context, branch);
    return { kind: 'branch', span: branch, variables: context.localsOf(branch), conditions, body } as const;
  });
  return {
    kind: 'if',
    span: node,
    branches,
    otherwise: node.otherwise && checkBlock(context, node.otherwise, checkLast),
  };
}

function rejectAmbiguousElse(context: Context, { branches, otherwise }: ast.If): void {
  const last = branches[branches.length - 1];
  const loop = otherwise ? undefined : loopWithElseAtEnd(last.body);
  if (!loop?.otherwise) return;
  const span = elseOf(context, loop, loop.otherwise);
  context.report.error('ambiguous-else', span, 'this `else` could belong to the loop or to the `if`', {
    ...related('the `if`', { start: last.start, end: last.start + 2 }),
    help: 'add braces: `if (c) { for (…) { } else { } }` or `if (c) { for (…) { } } else { }`',
  });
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
  const start = body.end + (keyword as RegExpExecArray).index;
  return { start, end: start + 'else'.length };
}

function checkAssert(context: Context, node: ast.Assert): Statement {
  const condition = requireBool(context, checkExpression(context, node.condition));
  const why = node.message && checkOperand(context, node.message);
  const message = why && why.type.kind !== 'string' ? library('concat', why.span, STRING, [why]) : why;
  return { kind: 'assert', span: node, condition, message };
}
