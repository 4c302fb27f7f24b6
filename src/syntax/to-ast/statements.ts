import type * as Ast from '../ast.ts';
import { field, mapField, optionalField, type Concrete } from '../concrete.ts';
import { Refusal, refuse, Spoilt } from '../refusal.ts';
import type { Context } from './context.ts';
import { buildIf, buildLabelledLoop, buildLoop, isBracedCompound, isLoop } from './control.ts';
import { buildEnum, buildMatch, buildStruct } from './data.ts';
import { buildAssignment, buildDeclaration, buildFunction, buildUnpacking } from './declarations.ts';
import { buildExpression, buildExpressions, expressionIn, optionalExpressionIn } from './expressions.ts';
import { buildInteger, buildName } from './literals.ts';
import { areParted, isClosed } from './parting.ts';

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
      if (node.type === 'while_loop') refuseRunningOn(statements.at(-1), node, context);
      statements.push(buildStatement(node, context));
    } catch (error) {
      if (error instanceof Refusal) context.diagnostics.push(error.diagnostic);
      else if (!(error instanceof Spoilt)) throw error;
      statements.push(buildInvalid(node, context));
    }
  }
  return statements;
}

function refuseRunningOn(previous: Ast.Statement | undefined, loop: Concrete, context: Context): void {
  if (!previous || isClosed(previous) || areParted(previous, loop, context)) return;
  const keyword = { start: loop.start, end: loop.start + 'while'.length };
  refuse(keyword, 'expected the end of the statement, found the keyword `while`', {
    help: 'put `;` or a line end between two statements',
  });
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
    case 'unpacking_declaration':
      return buildUnpacking(node, context);
    case 'struct_declaration':
      return buildStruct(node, context);
    case 'enum_declaration':
      return buildEnum(node);
    case 'match_expression':
      return buildMatch(node, context);
    case 'function_declaration':
      return buildFunction(node, context);
    case 'block':
      return buildBlock(node, context);
    case 'if_expression':
      return buildIf(node, context);
    case 'for_loop':
    case 'while_loop':
    case 'do_loop':
      return buildLoop(node, context);
    case 'labeled_statement':
      return buildLabelled(node, context);
    case 'break_statement':
    case 'continue_statement': {
      const kind = node.type === 'break_statement' ? 'break' : 'continue';
      return {
        kind,
        start,
        end,
        label: mapField(node, 'label', buildName),
        levels: mapField(node, 'levels', buildInteger),
      };
    }
    case 'return_statement':
      return { kind: 'return', start, end, values: buildExpressions(children, context) };
    case 'yield_statement':
      return { kind: 'yield', start, end, value: expressionIn(node, 'value', context) };
    case 'generator_yield_statement':
      return { kind: 'generatorYield', start, end, value: expressionIn(node, 'value', context) };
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
  if (isLoop(statement)) return buildLabelledLoop(node, context);
  if (statement.type === 'assignment' && optionalField(statement, 'operator')?.text === '=') {
    refuse(field(statement, 'left'), `expected a type after \`${label.text}:\``, {
      help: `a declaration looks like \`${label.text}: i32 = 1\`, and a label stands only before a loop`,
    });
  }
  return { kind: 'labelled', start: node.start, end: node.end, label, statement: buildStatement(statement, context) };
}

/** A statement that begins with a block, an `if`, a `match` or a loop ends with it. */
function refuseCompoundStart(statement: Concrete): void {
  for (let node = statement; node?.start === statement.start; node = node.children[0]) {
    if (!isBracedCompound(node)) continue;
    refuse({ start: node.end - 1, end: statement.end }, 'the statement ends at this `}`', {
      help: 'to go on with its value, put it in parentheses',
    });
  }
}

function buildInvalid(statement: Concrete, context: Context): Ast.Invalid {
  const names: Ast.Name[] = [];
  const blocks: Ast.Block[] = [];
  const pending = [statement];
  if (statement.type === 'struct_declaration' || statement.type === 'enum_declaration') {
    names.push(buildName(field(statement, 'name')));
  }
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'block') blocks.push(buildBlock(node, context));
    else if (node.type === 'identifier' || node.type === 'label') names.push(buildName(node));
    else for (const child of node.children.toReversed()) pending.push(child);
  }
  return { kind: 'invalid', start: statement.start, end: statement.end, names, blocks };
}
