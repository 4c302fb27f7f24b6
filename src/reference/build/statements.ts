import type * as ast from '../../syntax/ast.ts';
import type { Block, Declaration, Declarator, Expression, Name, Statement, Type } from '../../syntax/ast.ts';
import type { Token } from '../token.ts';
import type { Spelt } from './expressions.ts';
import type { Conditions, Enclosed } from './loops.ts';
import { itemsOf, type Sequence } from './sequence.ts';
import { isAuto } from './types.ts';

type Statements = Sequence<Statement> | null;
type Optional = Expression | null;

export function program([statements, { end }]: [Statements, Token]): ast.Program {
  return { kind: 'program', start: 0, end, statements: itemsOf(statements) };
}

export function block([{ start }, statements, { end }]: [Token, Statements, Token]): Block {
  return { kind: 'block', start, end, statements: itemsOf(statements) };
}

// Simple statements

/** It starts at its quote, if it has one. */
interface Label {
  readonly start: number;
  readonly name: Name;
}

export function label([name]: [Name]): Label {
  return { start: name.start, name };
}

export function quotedLabel([token]: [Token]): Label {
  return { start: token.start, name: unquoted([token]) };
}

export function unquoted([{ start, end, text }]: [Token]): Name {
  return { kind: 'name', start: start + 1, end, text: text.slice(1) };
}

export function labelled([{ start, name }, statement]: [Label, Statement]): ast.Loop | ast.Labelled {
  if (statement.kind === 'loop' && statement.label === null) return { ...statement, start, label: name };
  return { kind: 'labelled', start, end: statement.end, label: name, statement };
}

export function ofExpression([expression]: [Expression]): ast.ExpressionStatement {
  return { kind: 'expressionStatement', start: expression.start, end: expression.end, expression };
}

export function jump([keyword, to]: [Spelt<'break' | 'continue'>, Name | ast.IntegerLiteral | null]): ast.Jump {
  const destination = to?.kind === 'integer' ? { label: null, levels: to } : { label: to, levels: null };
  return { kind: keyword.text, start: keyword.start, end: (to ?? keyword).end, ...destination };
}

export function returning([keyword, value]: [Token, Optional]): ast.Return {
  return { kind: 'return', start: keyword.start, end: (value ?? keyword).end, values: value ? [value] : [] };
}

export function returningPair([{ start }, success, , value]: [Token, Expression, Token, Expression]): ast.Return {
  return { kind: 'return', start, end: value.end, values: [success, value] };
}

export function yielding([{ start }, value]: [Token, Expression]): ast.Yield {
  return { kind: 'yield', start, end: value.end, value };
}

export function generatorYield([{ start }, value]: [Token, Expression]): ast.GeneratorYield {
  return { kind: 'generatorYield', start, end: value.end, value };
}

export function log([{ start }, values]: [Token, Sequence<Expression>]): ast.Log {
  return { kind: 'log', start, end: values.last.end, values: itemsOf(values) };
}

export function assertion([{ start }, condition, message]: [Token, Expression, Optional]): ast.Assert {
  return { kind: 'assert', start, end: (message ?? condition).end, condition, message };
}

// Declarations

export function declarator([name, value = null]: [Name, Optional?]): Declarator {
  return { kind: 'declarator', start: name.start, end: (value ?? name).end, name, value };
}

export function keywordFirst(parts: [Spelt<'val' | 'var' | 'mut'>, Name, (Type | null)?, Optional?]): Declaration {
  const [{ start, text }, name, type = null, value] = parts;
  const { end } = value ?? type ?? name;
  return { kind: 'declaration', start, end, keyword: text, type, declarators: [declarator([name, value])] };
}

export function nameFirst([name, type, , value]: [Name, Type, Token, Expression]): Declaration {
  const declarators = [declarator([name, value])];
  return { kind: 'declaration', start: name.start, end: value.end, keyword: null, type, declarators };
}

export function typeFirst([type, list]: [Type, Sequence<Declarator>]): Declaration {
  const typing = isAuto(type) ? { keyword: 'auto' as const, type: null } : { keyword: null, type };
  return { kind: 'declaration', start: type.start, end: list.last.end, ...typing, declarators: itemsOf(list) };
}

export function unpacking(parts: [Spelt<'val' | 'var' | 'mut'>, ast.NameList, Token, Expression]): ast.Unpacking {
  const [{ start, text }, names, , value] = parts;
  return { kind: 'unpacking', start, end: value.end, keyword: text, names, value };
}

export function typeFirstSingle([type, last]: [Type, Declarator]): Declaration {
  return typeFirst([type, { earlier: null, last }]);
}

export function unvar([{ start }, list]: [Token, Sequence<Declarator>]): Declaration {
  return { kind: 'declaration', start, end: list.last.end, keyword: 'unvar', type: null, declarators: itemsOf(list) };
}

// Functions

type Parameters = Sequence<ast.Parameter> | null;
type Result = Pick<ast.FunctionDeclaration, 'conditional' | 'result'>;

export function keywordFunction(
  parts: [Token, Name, Parameters, Result | null, unknown, Block],
): ast.FunctionDeclaration {
  const [{ start }, name, parameters, returns, , body] = parts;
  const signature = { parameters: itemsOf(parameters), ...(returns ?? { conditional: false, result: null }) };
  return { kind: 'function', start, end: body.end, name, ...signature, body };
}

export function typedFunction(parts: [Token | null, Type, Name, Parameters, unknown, Block]): ast.FunctionDeclaration {
  const [conditional, type, name, parameters, , body] = parts;
  const signature = { parameters: itemsOf(parameters), conditional: conditional !== null, result: type };
  return { kind: 'function', start: (conditional ?? type).start, end: body.end, name, ...signature, body };
}

export function result([, conditional, type]: [Token, Token | null, Type]): Result {
  return { conditional: conditional !== null, result: type };
}

export function nameFirstParameter([name, type]: [Name, Type]): ast.Parameter {
  return { kind: 'parameter', start: name.start, end: type.end, name, type };
}

export function typeFirstParameter([type, name]: [Type, Name]): ast.Parameter {
  return { kind: 'parameter', start: type.start, end: name.end, name, type };
}

// Assignments

export function assignment([target, { text }, value]: [ast.Assignment['target'], Token, Expression]): ast.Assignment {
  const operator = text === '=' ? null : (text.slice(0, -1) as ast.ArithmeticOperator);
  return { kind: 'assignment', start: target.start, end: value.end, target, operator, value };
}

export function binding([target, { text }, value]: [
  ast.Binding['target'],
  Spelt<':=' | '?='>,
  Expression,
]): ast.Binding {
  return { kind: 'binding', start: target.start, end: value.end, target, operator: text, value };
}

export function targetList([{ start }, head, rest, { end }]: [
  Token,
  ast.Target,
  Sequence<ast.Target>,
  Token,
]): ast.TargetList {
  return { kind: 'targetList', start, end, targets: [head, ...itemsOf(rest)] };
}

// If

export function branch([{ start }, conditions, , body]: [Token, Conditions, unknown, Statement]): ast.Branch {
  return { kind: 'branch', start, end: body.end, conditions: itemsOf(conditions), body };
}

export function enclosedBranch([keyword, { conditions }, , body]: [Token, Enclosed, unknown, Statement]): ast.Branch {
  return branch([keyword, conditions, null, body]);
}

export function ifWithoutElse([earlier, last]: [Sequence<ast.Branch> | null, ast.Branch]): ast.If {
  const branches = itemsOf({ earlier, last });
  return { kind: 'if', start: branches[0].start, end: last.end, branches, otherwise: null };
}

export function ifWithElse([sequence, , otherwise]: [Sequence<ast.Branch>, unknown, Statement]): ast.If {
  const branches = itemsOf(sequence);
  return { kind: 'if', start: branches[0].start, end: otherwise.end, branches, otherwise };
}
