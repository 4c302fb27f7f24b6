// Making structs and variants, and reading and writing their fields and those of tuples.
import type { MakeStruct, MakeVariant } from '../../program/tree.ts';
import { isPlainEnum, type StructType, type Type } from '../../program/types.ts';
import { hasExtraBytes } from '../../runtime/frames.ts';
import { fieldPath, structBytes, structClass } from '../../runtime/structs.ts';
import type { Origin, StructOrigin } from '../bytecode.ts';
import { typed, type OpName } from '../opcodes.ts';
import { FLOAT, INT, kindFor, kindOf, REF, type Kind, type Register } from '../registers.ts';
import type { Context, Result } from './context.ts';
import { evaluateAll } from './expressions.ts';
import { inKind, moveFor } from './moves.ts';

/** A field holds a bool or a long in its boxed form. */
export function partKind(kind: Kind): Kind {
  return kind === INT || kind === FLOAT ? kind : REF;
}

export function readPart(
  c: Context,
  family: 'part' | 'getField' | 'variantField',
  result: Result,
  owner: Register,
  position: number,
  origin: Origin,
): Register {
  const kind = partKind(result.kind);
  if (kind === result.kind) return c.produce(result, typed(family, kind), origin, owner, position);
  const boxed = c.produce({ mark: result.mark, kind, hint: undefined }, typed(family, kind), origin, owner, position);
  return c.produce(result, moveFor(result.kind, REF), origin, boxed);
}

export function assignField(
  c: Context,
  struct: Register,
  position: number,
  value: Register,
  type: Type,
  origin: Origin,
): void {
  if (hasExtraBytes(type)) return c.emit('setHeavyField', origin, value, struct, position);
  const kind = partKind(kindFor(type));
  c.emit(typed('setField', kind), origin, inKind(c, value, kind, origin), struct, position);
}

/** Makes a value by one instruction and fills it by others. No variable refers to it until it is whole. */
export function filled(
  c: Context,
  result: Result,
  [name, origin, ...operands]: readonly [OpName, Origin, ...number[]],
  fill: (blank: Register) => void,
): Register {
  const blank = c.reserve(REF);
  c.emit(name, origin, blank, ...operands);
  fill(blank);
  const isFirst = result.hint === undefined && c.tops[REF] === result.mark.tops[REF] + 1;
  if (!isFirst) return c.produce(result, 'moveRef', origin, blank);
  c.reset(result.mark);
  return c.temporary(REF);
}

/** Evaluates the operands as they are written, and gives them by position. */
function fieldsOf(c: Context, { operands, positions }: MakeStruct | MakeVariant): Register[] {
  const fields: Register[] = [];
  evaluateAll(c, operands).forEach((register, at) => (fields[positions[at]] = register));
  return fields;
}

export function makeStruct(c: Context, node: MakeStruct, result: Result): Register {
  const { definition } = node.type as StructType;
  const values = fieldsOf(c, node);
  if (fieldPath(values.length - 1).includes('[')) return c.produce(result, 'struct', node, c.assembler.list(values));
  const types = definition.fields.map(({ type }) => type);
  const fields = values.map((value, at) => inKind(c, value, partKind(kindFor(types[at])), node));
  const heavy = fields.filter((_, at) => hasExtraBytes(types[at]));
  const origin: StructOrigin = { span: node.span, Struct: structClass(definition) };
  const bytes = structBytes(fields.length);
  return filled(
    c,
    result,
    heavy.length === 0 ? ['blankStruct', origin, bytes] : ['blankHeavyStruct', origin, bytes, c.assembler.list(heavy)],
    (struct) => fields.forEach((field, at) => c.emit(typed('setField', kindOf(field)), node, field, struct, at)),
  );
}

export function makeVariant(c: Context, node: MakeVariant, result: Result): Register {
  if (isPlainEnum(node.type)) return c.constant(INT, node.variant.index);
  return c.produce(result, 'variant', node, c.assembler.list(fieldsOf(c, node)));
}
