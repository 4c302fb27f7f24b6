import type { ArrayType, IntegerLiteral, Name, NamedType, OptionalType, Type } from '../../syntax/ast.ts';
import type { Token } from '../token.ts';
import { itemsOf, type Sequence } from './sequence.ts';

export function isAuto(type: Type): boolean {
  return type.kind === 'namedType' && type.name.text === 'auto' && type.arguments.length === 0;
}

export function named([name]: [Name]): NamedType {
  return { kind: 'namedType', start: name.start, end: name.end, name, arguments: [], square: false };
}

export function generic([name, , types, { end }]: [Name, Token, Sequence<Type>, Token]): NamedType {
  return { kind: 'namedType', start: name.start, end, name, arguments: itemsOf(types), square: false };
}

export function square([name, , type, { end }]: [Name, Token, Type, Token]): NamedType {
  return { kind: 'namedType', start: name.start, end, name, arguments: [type], square: true };
}

export function growableArray([{ start }, , , element]: [Token, Token, Token, Type]): ArrayType {
  return { kind: 'arrayType', start, end: element.end, length: null, element };
}

export function sizedArray([{ start }, length, , element]: [Token, IntegerLiteral, Token, Type]): ArrayType {
  return { kind: 'arrayType', start, end: element.end, length, element };
}

export function suffixArray([element, , { end }]: [Type, Token, Token]): ArrayType {
  return { kind: 'arrayType', start: element.start, end, length: null, element };
}

export function optional([inner, { end }]: [Type, Token]): OptionalType {
  return { kind: 'optionalType', start: inner.start, end, inner };
}
