// Making structs and the variants of enums, and finding their fields.
import { memoised } from '../../program/memo.ts';
import type { Expression, MakeStruct } from '../../program/tree.ts';
import { arrayOf, UNKNOWN } from '../../program/types.ts';
import type { DefinedType, EnumType, FieldDefinition, Variant } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { instead } from '../help/spelling.ts';
import { clipped, code, counted, listed, LONGEST_LIST } from '../wording.ts';
import { rejectedCall } from './calls.ts';
import { invalid, library, type Context } from './context.ts';
import { checkAgainst, checkValue } from './expressions.ts';

type Named = readonly { readonly name: string }[];

const positionsByName = memoised((items: Named) => new Map(items.map(({ name }, at) => [name, at])));

/** Of a field or a variant. */
export function positionOf(items: Named, name: string): number | undefined {
  return positionsByName(items).get(name);
}

export function named<Item extends Named[number]>(items: readonly Item[], name: string): Item | undefined {
  const position = positionOf(items, name);
  return position === undefined ? undefined : items[position];
}

export function namesOf(items: Named): string[] {
  return items.map(({ name }) => name);
}

export function listedNames(items: Named): string {
  return listed(namesOf(items.slice(0, LONGEST_LIST)), items.length);
}

export function checkDefaults(context: Context): void {
  for (const [field, written] of context.resolution.defaults) {
    field.defaultValue = checkAgainst(context, written, field.type);
  }
}

export function checkConstructor(context: Context, node: ast.Call, type: DefinedType): Expression {
  if (type.kind === 'enum') {
    const message = `${code(type)} is an enum, so it cannot be called`;
    context.report.error('type-mismatch', node.callee, message, { help: helpToMake(type) });
    return rejectedCall(context, node);
  }
  const given = checkFields(context, node, type.definition.name, type.definition.fields);
  return 'kind' in given ? given : { kind: 'struct', span: node, type, ...given };
}

export function helpToMake(type: DefinedType): string {
  const name = clipped(type.definition.name);
  if (type.kind === 'struct')
    return `to make one, call it: ${code(`${name}(${type.definition.fields.length > 0 ? '…' : ''})`)}`;
  const [{ name: variant, fields }] = type.definition.variants;
  const all = type.definition.isPlain ? `; all of them are ${code(`${name}.values`)}` : '';
  return `name a variant, as in ${code(`${name}.${clipped(variant)}${fields.length > 0 ? '(…)' : ''}`)}${all}`;
}

/** `Token.Plus`, `Token.Number(2)` or `Token.values`. */
export function checkEnumMember(
  context: Context,
  node: ast.Member | ast.Call,
  name: ast.Name,
  type: EnumType,
): Expression {
  const { variants, isPlain } = type.definition;
  const rejected = (): Expression => (node.kind === 'call' ? rejectedCall(context, node) : invalid(node));
  const isValues = name.text === 'values' && !named(variants, name.text);
  if (isValues && !isPlain) {
    const message = `${code(type)} has no \`values\`, since some of its variants have fields`;
    context.report.error('undefined-name', name, message);
    return rejected();
  }
  const variant = isValues ? undefined : findVariant(context, type, name);
  if (!variant && !isValues) return rejected();
  const takesArguments = !!variant && variant.fields.length > 0;
  if (node.kind === 'call' && !takesArguments) {
    const advice = instead(node, context.quote(node.callee), 'leave out the parentheses:');
    context.report.error('type-mismatch', node, `${code(name.text)} takes no arguments`, advice);
    return rejected();
  }
  if (!variant) return library('enum.values', node, arrayOf(type), []);
  if (node.kind === 'member' && takesArguments) {
    const help = `give ${listedNames(variant.fields)}: ${code(`${context.quote(node)}(…)`)}`;
    return context.reject('type-mismatch', node, `${code(name.text)} has fields`, { help });
  }
  const given = node.kind === 'call' ? checkFields(context, node, variant.name, variant.fields) : NO_FIELDS;
  return 'kind' in given ? given : { kind: 'variant', span: node, type, variant, ...given };
}

export function findVariant(context: Context, type: EnumType, name: ast.Name, help?: string): Variant | undefined {
  const { variants } = type.definition;
  const variant = named(variants, name.text);
  if (variant) return variant;
  context.report.error('undefined-name', name, `${code(type)} has no variant ${code(name.text)}`, {
    ...(context.report.suggest(name, () => namesOf(variants)) ?? { help }),
    notes: [`it has ${listedNames(variants)}`],
  });
  return undefined;
}

type Fields = Pick<MakeStruct, 'operands' | 'positions'>;

const NO_FIELDS: Fields = { operands: [], positions: [] };

function checkFields(
  context: Context,
  node: ast.Call,
  owner: string,
  fields: readonly FieldDefinition[],
): Fields | Expression {
  const { report } = context;
  const given = node.arguments.length;
  if (given > fields.length) {
    const message = `${code(owner)} has ${counted(fields.length, 'field')}, but ${given} ${given === 1 ? 'is' : 'are'} given`;
    report.error('type-mismatch', node, message);
    return rejectedCall(context, node);
  }
  const operands = node.arguments.map((argument, at) => checkAgainst(context, argument, fields[at].type));
  const positions = new Set(node.arguments.keys());
  for (const { name, value } of node.namedArguments) {
    const position = positionOf(fields, name.text);
    if (position === undefined) {
      report.error('undefined-name', name, `${code(owner)} has no field ${code(name.text)}`, {
        ...report.suggest(name, () => namesOf(fields)),
        notes: fields.length > 0 ? [`it has ${listedNames(fields)}`] : undefined,
      });
    } else if (positions.has(position)) {
      const notes = position < given ? [`argument ${position + 1} gives it already`] : undefined;
      report.error('type-mismatch', name, `the field ${code(name.text)} is given twice`, { notes });
    } else {
      positions.add(position);
    }
    operands.push(
      position === undefined
        ? checkValue(context, value, UNKNOWN)
        : checkAgainst(context, value, fields[position].type),
    );
  }
  if (positions.size < operands.length || context.roomForDefaults < 0) return invalid(node, operands);
  const missing: string[] = [];
  fields.forEach(({ name, defaultValue }, position) => {
    if (positions.has(position)) return;
    positions.add(position);
    if (defaultValue) return operands.push(copyOf(context, defaultValue, node));
    context.roomForDefaults--;
    return missing.push(name);
  });
  if (context.roomForDefaults < 0) {
    const help = 'make the struct in a function, and call that';
    return context.reject('limit', node, 'the structs of this program leave too many fields to their defaults', {
      help,
    });
  }
  if (missing.length === 0) return { operands, positions: [...positions] };
  return context.reject('type-mismatch', node, `${code(owner)} needs a value for ${listed(missing)}`, {}, operands);
}

/** Each use of a default has nodes of its own, placed at the call: the definition may be in another REPL entry. */
function copyOf(context: Context, literal: Expression, span: Span): Expression {
  context.roomForDefaults--;
  const copy = (part: Expression): Expression => copyOf(context, part, span);
  if ('operands' in literal) return { ...literal, span, operands: literal.operands.map(copy) };
  if (literal.kind === 'convert') return { ...literal, span, operand: copy(literal.operand) };
  if (literal.kind !== 'range') return { ...literal, span };
  const [from, to, step] = [literal.from, literal.to, literal.step].map((part) => part && copy(part));
  return { ...literal, span, from, to, step };
}
