import type * as ast from '../../syntax/ast.ts';
import type { Expression } from '../../syntax/ast.ts';
import { unescape } from '../escapes.ts';
import type { Token } from '../token.ts';
import { itemsOf, type Sequence } from './sequence.ts';

/** A token that the grammar has already found to be one of these. */
export type Spelt<Text> = Token & { readonly text: Text };

type Values = Sequence<Expression> | null;
type Optional = Expression | null;

/** An operator that was read a character at a time. */
export function joined(parts: (Token | null)[]): Token {
  const pieces = parts.filter((part) => part !== null);
  const text = pieces.map((piece) => piece.text).join('');
  return { type: text, text, start: pieces[0].start, end: pieces[0].start + text.length };
}

// Names and literals

export function name([{ start, end, text }]: [Token]): ast.Name {
  return { kind: 'name', start, end, text };
}

export function implicitName([{ start, end, text }]: [Token]): ast.ImplicitName {
  return { kind: 'implicitName', start, end, owner: null, index: text === '$0' ? 0 : 1 };
}

export function ownedImplicitName([owner, , token]: [ast.Name, Token, Token]): ast.ImplicitName {
  return { ...implicitName([token]), start: owner.start, owner };
}

export function integer([{ start, end, text }]: [Token]): ast.IntegerLiteral {
  const digits = text.replaceAll('_', '');
  const value = BigInt(digits);
  const isBitPattern = digits[1]?.toLowerCase() === 'x' && digits.length === '0x'.length + 16 && value >= 2n ** 63n;
  return { kind: 'integer', start, end, value, isBitPattern };
}

export function float([{ start, end, text }]: [Token]): ast.FloatLiteral {
  return { kind: 'float', start, end, value: Number(text.replaceAll('_', '')) };
}

export function bool([{ start, end, text }]: [Token]): ast.BoolLiteral {
  return { kind: 'bool', start, end, value: text.toLowerCase() === 'true' };
}

export function nullLiteral([{ start, end }]: [Token]): ast.NullLiteral {
  return { kind: 'null', start, end };
}

export function string([{ start, end, text }]: [Token]): ast.StringLiteral {
  return { kind: 'string', start, end, value: unescape(text.slice(1, -1)) };
}

/** An interpolated value and the text after it. */
interface Hole {
  readonly value: Expression;
  readonly format: ast.Format | null;
  readonly after: Token | null;
}

export function hole([, value, written, , after]: [Token, Expression, Token | null, Token, Token | null]): Hole {
  if (!written || written.text === ':') return { value, format: null, after };
  const { start, end, text } = written;
  return { value, format: { kind: 'format', start: start + 1, end, text: text.slice(1) }, after };
}

export function interpolation(parts: [Token, Token | null, Sequence<Hole> | null, Token]): ast.Interpolation {
  const [{ start }, opening, sequence, { end }] = parts;
  const holes = itemsOf(sequence);
  const texts = [opening, ...holes.map(({ after }) => after)].map((token) => unescape(token?.text ?? ''));
  return {
    kind: 'interpolation',
    start,
    end,
    texts,
    values: holes.map(({ value }) => value),
    formats: holes.map(({ format }) => format),
  };
}

// Brackets

export function parenthesised([{ start }, inner, { end }]: [Token, Expression, Token]): ast.Parenthesised {
  return { kind: 'parenthesised', start, end, inner };
}

export function tuple([{ start }, head, rest, { end }]: [Token, Expression, Values, Token]): ast.TupleLiteral {
  return { kind: 'tuple', start, end, elements: [head, ...itemsOf(rest)] };
}

export function array([{ start }, elements, { end }]: [Token, Values, Token]): ast.ArrayLiteral {
  return { kind: 'array', start, end, elements: itemsOf(elements) };
}

export function map([{ start }, entries, , { end }]: [Token, Sequence<ast.MapEntry>, unknown, Token]): ast.MapLiteral {
  return { kind: 'map', start, end, entries: itemsOf(entries) };
}

export function entry([key, , value]: [Expression, Token, Expression]): ast.MapEntry {
  return { kind: 'mapEntry', start: key.start, end: value.end, key, value };
}

// Postfix operators

interface WithNamed {
  readonly values: Values;
  readonly named: Sequence<ast.NamedArgument> | null;
}

export function withNamed([values, named]: [Values, Sequence<ast.NamedArgument>]): WithNamed {
  return { values, named };
}

export function namedArgument([field, , value]: [ast.Name, Token, Expression]): ast.NamedArgument {
  return { kind: 'namedArgument', start: field.start, end: value.end, name: field, value };
}

export function call([callee, , given, { end }]: [ast.Name | ast.Member, Token, Values | WithNamed, Token]): ast.Call {
  const { values, named } = given && 'named' in given ? given : { values: given, named: null };
  return { kind: 'call', start: callee.start, end, callee, arguments: itemsOf(values), namedArguments: itemsOf(named) };
}

export function index([target, , position, { end }]: [Expression, Token, Expression, Token]): ast.Index {
  return { kind: 'index', start: target.start, end, target, index: position };
}

export function slice(parts: [Expression, Token, Optional, Token, Optional, Token]): ast.Slice {
  const [target, , from, , to, { end }] = parts;
  return { kind: 'slice', start: target.start, end, target, from, to };
}

export function member([target, , field]: [Expression, Token, ast.Name]): ast.Member {
  return { kind: 'member', start: target.start, end: field.end, target, name: field };
}

export function postIncrement([target, { text, end }]: [ast.Assignable, Spelt<'++' | '--'>]): ast.Increment {
  return { kind: 'increment', start: target.start, end, operator: text, prefix: false, target };
}

export function unwrap([operand, { end }]: [Expression, Token]): ast.Unwrap {
  return { kind: 'unwrap', start: operand.start, end, operand };
}

export function cast([operand, , { text, end }]: [Expression, Token, ast.Name & { text: ast.Cast['type'] }]): ast.Cast {
  return { kind: 'cast', start: operand.start, end, operand, type: text };
}

// Prefix and infix operators

export function preIncrement([{ text, start }, target]: [Spelt<'++' | '--'>, ast.Assignable]): ast.Increment {
  return { kind: 'increment', start, end: target.end, operator: text, prefix: true, target };
}

export function unary([{ text, start }, operand]: [Spelt<ast.Unary['operator']>, Expression]): ast.Unary {
  return { kind: 'unary', start, end: operand.end, operator: text, operand };
}

export function binary([left, { text }, right]: [Expression, Spelt<ast.Binary['operator']>, Expression]): ast.Binary {
  return { kind: 'binary', start: left.start, end: right.end, operator: text, left, right };
}

export function range([from, dots, to, step]: [Optional, Token, Optional, Optional]): ast.Range {
  const { start } = from ?? dots;
  const { end } = step ?? to ?? dots;
  return { kind: 'range', start, end, from, to, inclusive: dots.text === '..=', step };
}
