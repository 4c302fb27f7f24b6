import type * as ast from '../../syntax/ast.ts';
import type { Block, Expression, Header, Loop, LoopVariable, ThreePart } from '../../syntax/ast.ts';
import type { Token } from '../token.ts';
import { itemsOf, type Sequence } from './sequence.ts';
import { isAuto } from './types.ts';

export type Conditions = Sequence<ast.Condition>;
type Items = Sequence<ast.ListItem> | null;

/** Conditions in parentheses. */
export interface Enclosed {
  readonly conditions: Conditions;
  readonly end: number;
}

export function enclosed([, conditions, { end }]: [Token, Conditions, Token]): Enclosed {
  return { conditions, end };
}

// Loops

export function braced([header, , body, otherwise]: [Header, unknown, Block, Block | null]): Loop {
  return { kind: 'loop', start: header.start, end: (otherwise ?? body).end, label: null, header, body, otherwise };
}

export function unbraced([header, body]: [Header, ast.Statement]): Loop {
  return { kind: 'loop', start: header.start, end: body.end, label: null, header, body, otherwise: null };
}

export function enclosedDo(parts: [Token, ast.Statement, Token, Enclosed]): Loop {
  const [{ start }, body, keyword, { conditions, end }] = parts;
  const header: ast.DoWhile = { kind: 'doWhile', start: keyword.start, end, conditions: itemsOf(conditions) };
  return { kind: 'loop', start, end, label: null, header, body, otherwise: null };
}

export function bareDo([opening, body, keyword, conditions]: [Token, ast.Statement, Token, Conditions]): Loop {
  return enclosedDo([opening, body, keyword, { conditions, end: conditions.last.end }]);
}

// Headers

export function enclosedWhile([{ start }, { conditions, end }]: [Token, Enclosed]): ast.While {
  return { kind: 'while', start, end, conditions: itemsOf(conditions) };
}

export function bareWhile([keyword, conditions]: [Token, Conditions | null]): ast.While {
  const { end } = conditions?.last ?? keyword;
  return { kind: 'while', start: keyword.start, end, conditions: itemsOf(conditions) };
}

export function bareFor([keyword, conditions]: [Token, Conditions | null]): ast.While | ast.Implicit {
  if (!conditions || conditions.earlier || conditions.last.kind === 'binding') return bareWhile([keyword, conditions]);
  return { kind: 'implicit', start: keyword.start, end: conditions.last.end, subject: conditions.last };
}

function threePart(start: number, end: number, init: Items, conditions: Conditions | null, update: Items): ThreePart {
  return {
    kind: 'threePart',
    start,
    end,
    init: itemsOf(init),
    conditions: itemsOf(conditions),
    update: itemsOf(update),
  };
}

export function enclosedThreePart(
  parts: [Token, Token, Items, Token, Conditions | null, Token, Items, Token],
): ThreePart {
  const [{ start }, , init, , conditions, , update, { end }] = parts;
  return threePart(start, end, init, conditions, update);
}

export function bareThreePart(parts: [Token, Items, Token, Conditions | null, Token, Items]): ThreePart {
  const [{ start }, init, , conditions, semicolon, update] = parts;
  return threePart(start, (update?.last ?? semicolon).end, init, conditions, update);
}

export function bareTwoPart([{ start }, conditions, semicolon, update]: [Token, Conditions, Token, Items]): ThreePart {
  return threePart(start, (update?.last ?? semicolon).end, null, conditions, update);
}

export function forEach(parts: [Token, Token, ast.ForEach['target'], Token, Expression, Token]): ast.ForEach {
  const [{ start }, , target, , iterable, { end }] = parts;
  return { kind: 'forEach', start, end, target, iterable };
}

type VariablesIn = Pick<ast.ForIn, 'key' | 'value' | 'iterable'>;

export function variablesIn(parts: [LoopVariable | null, ast.ForIn['value'], Token, Expression]): VariablesIn {
  const [key, value, , iterable] = parts;
  return { key, value, iterable };
}

export function forIn([{ start }, variables]: [Token, VariablesIn]): ast.ForIn {
  return { kind: 'forIn', start, end: variables.iterable.end, ...variables };
}

export function enclosedForIn([{ start }, , variables, { end }]: [Token, Token, VariablesIn, Token]): ast.ForIn {
  return { kind: 'forIn', start, end, ...variables };
}

export function valueFirst(
  parts: [Token, Token, LoopVariable, LoopVariable | null, Token, Expression, Token],
): ast.ForIn {
  const [{ start }, , value, key, , iterable, { end }] = parts;
  return { kind: 'forIn', start, end, key, value, iterable };
}

export function typedVariable([type, name]: [ast.Type, ast.Name]): LoopVariable {
  return { kind: 'loopVariable', start: type.start, end: name.end, name, type: isAuto(type) ? null : type };
}

export function variable([name, type]: [ast.Name, ast.Type | null]): LoopVariable {
  return { kind: 'loopVariable', start: name.start, end: (type ?? name).end, name, type };
}

export function counted([{ start }, counter, { text }, bound]: [
  Token,
  ast.Counted['counter'],
  Token,
  Expression,
]): ast.Counted {
  return { kind: 'counted', start, end: bound.end, counter, inclusive: text === 'to', bound };
}
