import type * as Ast from '../ast.ts';
import { field, mapField, optionalField, type Concrete } from '../concrete.ts';
import { Refusal, refuse } from '../refusal.ts';
import type { Context } from './context.ts';
import { buildIf, buildLoop, isLoop } from './control.ts';
import { buildAssignment, buildDeclaration, buildFunction } from './declarations.ts';
import { buildExpression, buildExpressions, expressionIn, optionalExpressionIn } from './expressions.ts';
import { buildName } from './literals.ts';

export function buildProgram(root: Concrete, context: Context): Ast.Program {
  return { kind: 'program', start: 0, end: context.text.length, statements: buildStatements(root, context) };
}

export function buildBlock(node: Concrete, context: Context): Ast.Block {
  // A refused statement asks for its blocks again. Building each once keeps that linear and their errors single.
  let block = context.blocks.get(node);
  if (!block) {
    block = { kind: 'block', start: node.start, end: node.end, statements: buildStatements(node, context) };
    context.blocks.set(node, block);
  }
  return block;
}

function buildStatements(parent: Concrete, context: Context): Ast.Statement[] {
  const statements: Ast.Statement[] = [];
  for (const node of parent.children) {
    try {
      statements.push(buildStatement(node, context));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      context.diagnostics.push(error.diagnostic);
      statements.push(buildInvalid(node, context));
    }
  }
  return statements;
}

export function buildStatement(node: Concrete, context: Context): Ast.Statement {
  const { start, end, children } = node;
  switch (node.type) {
    case 'expression_statement':
      refuseCompoundStart(children[0]);
      return { kind: 'expressionStatement', start, end, expression: buildExpression(children[0], context) };
    case 'assignment':
      refuseCompoundStart(node);
      return buildAssignment(node, context);
    case 'variable_declaration':
    case 'typed_declaration':
    case 'unvar_declaration':
      return buildDeclaration(node, context);
    case 'function_declaration':
      return buildFunction(node, context);
    case 'block':
      return buildBlock(node, context);
    case 'if_expression':
      return buildIf(node, context);
    case 'for_loop':
    case 'while_loop':
    case 'do_loop':
      return buildLoop(node, null, context);
    case 'labeled_statement':
      return buildLabelled(node, context);
    case 'break_statement':
      return { kind: 'break', start, end, label: mapField(node, 'label', buildName), levels: null };
    case 'continue_statement':
      return { kind: 'continue', start, end, label: mapField(node, 'label', buildName), levels: null };
    case 'return_statement':
      return { kind: 'return', start, end, values: buildExpressions(children, context) };
    case 'yield_statement':
      return { kind: 'yield', start, end, value: expressionIn(node, 'value', context) };
    case 'log_statement':
      return { kind: 'log', start, end, values: buildExpressions(children, context) };
    case 'assert_statement': {
      const condition = expressionIn(node, 'condition', context);
      return { kind: 'assert', start, end, condition, message: optionalExpressionIn(node, 'message', context) };
    }
    default:
      return buildInvalid(node, context);
  }
}

function buildLabelled(node: Concrete, context: Context): Ast.Loop | Ast.Labelled {
  const label = buildName(field(node, 'label'));
  const statement = field(node, 'statement');
  if (isLoop(statement)) return buildLoop(statement, label, context);
  if (statement.type === 'assignment' && optionalField(statement, 'operator')?.text === '=') {
    refuse(field(statement, 'left'), `expected a type after \`${label.text}:\``, {
      help: `a declaration looks like \`${label.text}: i32 = 1\`, and a label stands only before a loop`,
    });
  }
  return { kind: 'labelled', start: node.start, end: node.end, label, statement: buildStatement(statement, context) };
}

/** A statement that begins with a block, an `if` or a loop ends with it. */
function refuseCompoundStart(statement: Concrete): void {
  for (let node = statement; node?.start === statement.start; node = node.children[0]) {
    if (node.type !== 'block' && node.type !== 'if_expression' && !isLoop(node)) continue;
    refuse({ start: node.end - 1, end: statement.end }, 'the statement ends at this `}`', {
      help: 'to go on with its value, put it in parentheses',
    });
  }
}

function buildInvalid(statement: Concrete, context: Context): Ast.Invalid {
  const names: Ast.Name[] = [];
  const blocks: Ast.Block[] = [];
  const pending = [statement];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'block') blocks.push(buildBlock(node, context));
    else if (node.type === 'identifier' || node.type === 'label') names.push(buildName(node));
    else for (const child of node.children.toReversed()) pending.push(child);
  }
  return { kind: 'invalid', start: statement.start, end: statement.end, names, blocks };
}
