// `a.b` and `a.b(…)`: fields, members of the library, variants and label variables.
import type { Expression } from '../../program/tree.ts';
import { briefTypeName, isNumber, type EnumType, type Type } from '../../program/types.ts';
import { signatureOf } from '../../runtime/library/builtin.ts';
import { CONSOLE, FUNCTIONS, membersOf, type Declared } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { helpFromHabit } from '../help/calls.ts';
import { helpIfMisread } from '../help/loop-variables.ts';
import { instead, inserting, replacing } from '../help/spelling.ts';
import { helpWithOptional } from '../help/types.ts';
import { code, listed, LONGEST_LIST } from '../wording.ts';
import { checkBuiltinCall } from './builtins.ts';
import { rejectedCall } from './calls.ts';
import { coerce } from './coercion.ts';
import { invalid, isUnknown, library, type Context } from './context.ts';
import { checkOperand } from './expressions.ts';
import { concrete } from './relations.ts';
import { checkEnumMember, named, namesOf, positionOf } from './structs.ts';
import { checkLabelVariable } from './variables.ts';

export function checkMember(context: Context, node: ast.Member): Expression {
  if (context.resolution.labelVariables.has(node)) return checkLabelVariable(context, node);
  const { name } = node;
  const enumType = enumNamedBy(context, node.target);
  if (enumType) return checkEnumMember(context, node, name, enumType);
  const target = checkOperand(context, node.target);
  const field = fieldOf(target, node);
  if (field) return field;
  const builtin = findMember(context, target, node, name);
  if (!builtin) return invalid(node, [target]);
  const { parameters, result } = signatureOf(builtin, target.type);
  if (!parameters) return library(builtin.key, node, result, [target]);
  const call = parameters.at(0)?.count === 'one' ? '(…)' : '()';
  const advice = { help: `call it: ${code(`.${name.text}${call}`)}`, fixes: inserting(node.end, call) };
  return context.reject('type-mismatch', name, `${code(name.text)} is a method, not a value`, advice, [target]);
}

export function checkMethodCall(context: Context, node: ast.Call, callee: ast.Member, expected?: Type): Expression {
  const { target: owner, name } = callee;
  if (owner.kind === 'name' && owner.text === CONSOLE && !context.resolution.bindings.has(owner)) {
    return checkConsole(context, node, name);
  }
  if (context.resolution.labelVariables.has(callee)) return notAMethod(context, node, callee);
  const enumType = enumNamedBy(context, owner);
  if (enumType) return checkEnumMember(context, node, name, enumType);
  let target = checkOperand(context, owner);
  if (target.type.kind === 'range' && name.text === 'iterator') target = coerce(context, target, concrete(target.type));
  if (fieldOf(target, callee) && !membersOf(target.type).has(name.text))
    return notAMethod(context, node, callee, target);
  const builtin = findMember(context, target, node, name);
  if (!builtin) return rejectedCall(context, node, target);
  if (!builtin.takes) return notAMethod(context, node, callee, target);
  return checkBuiltinCall(context, node, builtin, target, expected);
}

function enumNamedBy(context: Context, node: ast.Expression): EnumType | undefined {
  const binding = context.resolution.bindings.get(node as ast.Name);
  return binding?.kind === 'type' && binding.type.kind === 'enum' ? binding.type : undefined;
}

function checkConsole(context: Context, node: ast.Call, name: ast.Name): Expression {
  if (name.text === 'println') return checkBuiltinCall(context, node, FUNCTIONS.get('print') as Declared);
  const advice = instead(node.callee, name.text === 'error' ? 'eprint' : name.text === 'write' ? 'write' : 'print');
  context.report.error('undefined-name', name, `\`console\` has no member ${code(name.text)}`, advice);
  return rejectedCall(context, node);
}

function notAMethod(context: Context, node: ast.Call, callee: ast.Member, target?: Expression): Expression {
  const { text } = callee.name;
  const hasArguments = node.arguments.length + node.namedArguments.length > 0;
  const advice = {
    help: `leave out the parentheses: ${code(`.${text}`)}`,
    fixes: replacing({ start: callee.name.start, end: node.end }, text),
  };
  context.report.error('type-mismatch', node, `${code(text)} is a property, not a method`, hasArguments ? {} : advice);
  return rejectedCall(context, node, target);
}

const ENTRY_FIELDS = [{ name: 'key' }, { name: 'value' }];

function fieldsIn(type: Type): readonly { readonly name: string }[] {
  return type.kind === 'struct' ? type.definition.fields : type.kind === 'entry' ? ENTRY_FIELDS : NO_FIELDS;
}

const NO_FIELDS: readonly never[] = [];

function fieldOf(target: Expression, span: ast.Member): Expression | undefined {
  const { type } = target;
  const position = positionOf(fieldsIn(type), span.name.text);
  if (position === undefined) return undefined;
  if (type.kind === 'struct') {
    return { kind: 'structField', span, type: type.definition.fields[position].type, target, position };
  }
  return type.kind === 'entry'
    ? { kind: 'field', span, type: position === 0 ? type.key : type.value, target, position }
    : undefined;
}

function findMember(
  context: Context,
  target: Expression,
  node: ast.Member | ast.Call,
  name: ast.Name,
): Declared | undefined {
  if (isUnknown(target)) return undefined;
  const { type } = target;
  const members = membersOf(type);
  const builtin = members.get(name.text);
  if (builtin) return builtin;
  const hasIt = (meant: Type): boolean => membersOf(meant).has(name.text) || !!named(fieldsIn(meant), name.text);
  const habit = helpIfMisread(context, target, hasIt) ?? helpFromHabit(context.source, node, target);
  if (type.kind === 'optional') {
    const message = `an optional, ${code(type)}, has no member ${code(name.text)}`;
    context.report.error('type-mismatch', name, message, habit ?? helpWithOptional(context, target.span));
    return undefined;
  }
  const fields = fieldsIn(type);
  const advice =
    habit ??
    helpToCallFunction(context, node, name, type) ??
    context.report.suggest(name, () => [...namesOf(fields), ...members.keys()]) ??
    helpWithParts(context, target, node);
  const known =
    fields.length > 0
      ? listed(namesOf(fields.slice(0, LONGEST_LIST)), fields.length)
      : [...members.keys()].map(code).join(', ');
  context.report.error('undefined-name', name, `${code(type)} has no member ${code(name.text)}`, {
    ...advice,
    notes: advice ? undefined : [`it has ${known}`],
  });
  return undefined;
}

/** `p.area()` for `area(p)`, or `x.abs()` for `abs(x)`. */
function helpToCallFunction(
  context: Context,
  node: ast.Member | ast.Call,
  { text }: ast.Name,
  owner: Type,
): Advice | undefined {
  if (node.kind !== 'call' || node.callee.kind !== 'member' || node.namedArguments.length > 0) return undefined;
  const operands = [node.callee.target, ...node.arguments];
  const own = context.resolution.topLevel.get(text);
  const isNumeric = isNumber(owner) && ['number', 'float', 'width'].includes(FUNCTIONS.get(text)?.generic ?? '');
  if (own ? own.kind !== 'function' || own.definition.parameters.length !== operands.length : !isNumeric)
    return undefined;
  return instead(node, `${text}(${operands.map((operand) => context.quote(operand)).join(', ')})`, 'it is a function:');
}

function helpWithParts(context: Context, { type, span }: Expression, node: ast.Member | ast.Call): Advice | undefined {
  const owner = context.quoteOperand(span);
  if (type.kind === 'tuple') return { help: `its parts are ${code(`${owner}[0]`)}, ${code(`${owner}[1]`)} and so on` };
  if (type.kind === 'map' && type.key.kind === 'string' && node.kind === 'member') {
    return instead(node, `${owner}["${node.name.text}"]`, 'for the value of that key, write');
  }
  if (type.kind !== 'enum') return undefined;
  if (!type.definition.isPlain) return { help: 'take the fields of a variant with `match`' };
  const position = `${briefTypeName(type)}.values.find(${context.quote(span)}) ?: 0`;
  return { help: `its name is ${code(`${owner}.toString()`)}, and its position ${code(position)}` };
}
