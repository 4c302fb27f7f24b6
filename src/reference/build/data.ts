import type * as ast from '../../syntax/ast.ts';
import type { Expression, Name, Parameter, SignedInteger, Statement } from '../../syntax/ast.ts';
import { isCompound } from '../restrictions.ts';
import type { Token } from '../token.ts';
import { itemsOf, type Sequence } from './sequence.ts';
import { ofExpression } from './statements.ts';

/** What stands between a pair of braces. */
interface Members<Item> {
  readonly items: Item[];
  readonly end: number;
}

export function members<Item>(parts: [Token, Sequence<Item> | null, Item | null, Token]): Members<Item> {
  const [, earlier, last, { end }] = parts;
  return { items: itemsOf(last ? { earlier, last } : earlier), end };
}

// Structs and enums

export function struct([{ start }, name, , { items, end }]: [
  Token,
  Name,
  unknown,
  Members<ast.Field>,
]): ast.StructDeclaration {
  return { kind: 'struct', start, end, name, fields: items };
}

export function field([{ start, end, name, type }, defaultValue]: [Parameter, Expression | null]): ast.Field {
  return { kind: 'field', start, end: defaultValue?.end ?? end, name, type, defaultValue };
}

export function enumeration([{ start }, name, , { items, end }]: [
  Token,
  Name,
  unknown,
  Members<ast.Variant>,
]): ast.EnumDeclaration {
  return { kind: 'enum', start, end, name, variants: items };
}

export function variant([name, , fields, , closer]: [
  Name,
  Token?,
  Sequence<Parameter>?,
  unknown?,
  Token?,
]): ast.Variant {
  return { kind: 'variant', start: name.start, end: (closer ?? name).end, name, fields: itemsOf(fields ?? null) };
}

// Match

export function match(parts: [Token, unknown, Expression, unknown, Members<ast.Arm>]): ast.Match {
  const [{ start }, , subject, , { items, end }] = parts;
  return { kind: 'match', start, end, subject, arms: items };
}

export function arm([earlier, last, , body]: [Sequence<ast.Pattern> | null, ast.Pattern, Token, Statement]): ast.Arm {
  const patterns = itemsOf({ earlier, last });
  return { kind: 'arm', start: patterns[0].start, end: body.end, patterns, body };
}

export function asStatement([expression]: [Expression]): Statement {
  return isCompound(expression) ? expression : ofExpression([expression]);
}

export function variantPattern([owner, name, fields]: [Name | null, Name, ast.NameList | null]): ast.Pattern {
  if (!owner && !fields && name.text === '_') return wildcard(name);
  return { kind: 'variantPattern', start: (owner ?? name).start, end: (fields ?? name).end, owner, name, fields };
}

export function literalPattern([value]: [ast.LiteralPattern['value']]): ast.LiteralPattern {
  return { kind: 'literalPattern', start: value.start, end: value.end, value };
}

export function rangePattern([from, dots, to]: [SignedInteger | null, Token, SignedInteger?]): ast.RangePattern {
  const inclusive = dots.text === '..=';
  return { kind: 'rangePattern', start: (from ?? dots).start, end: (to ?? dots).end, from, to: to ?? null, inclusive };
}

export function nameList([{ start }, list, , { end }]: [Token, Sequence<Name>, unknown, Token]): ast.NameList {
  const names = itemsOf(list).map((name) => (name.text === '_' ? wildcard(name) : name));
  return { kind: 'nameList', start, end, names };
}

function wildcard({ start, end }: Name): ast.Wildcard {
  return { kind: 'wildcard', start, end };
}
