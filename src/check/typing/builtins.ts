// Calls of the library's functions and members, by the signatures in its table.
import type { Expression } from '../../program/tree.ts';
import { arrayOf, F32, F64, I64, isInteger, isNumber, UNKNOWN, type Type } from '../../program/types.ts';
import { signatureOf, type Generic, type ParameterType } from '../../runtime/library/builtin.ts';
import type { Declared } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { helpFromHabit } from '../help/calls.ts';
import { MEMBER_HINTS, SORT_KEYS } from '../help/other-languages.ts';
import { helpToMakeNumber } from '../help/types.ts';
import { code } from '../wording.ts';
import { misuseOf, rejectedCall } from './calls.ts';
import { coerce, settle } from './coercion.ts';
import { invalid, isUnknown, library, type Context } from './context.ts';
import { checkAgainst, checkOperand, checkValue } from './expressions.ts';
import { flexCovering, magnitude } from './flexible.ts';
import { requireInteger } from './indexing.ts';
import { checksElements, withLengthsChecked } from './lengths.ts';
import { awaitType, commonType, expectedElement } from './literals.ts';
import { checkWithWidth, expectedInteger, withFixedWidth } from './operators.ts';
import { concrete, isSortable, lacksEquality, SORTABLE, withoutLengths } from './relations.ts';

export function checkBuiltinCall(
  context: Context,
  node: ast.Call,
  builtin: Declared,
  owner?: Expression,
  expected?: Type,
): Expression {
  const signature = signatureOf(builtin, owner?.type ?? UNKNOWN, expected);
  const parameters = signature.parameters ?? [];
  const misuse = misuseOf(context, node, {
    least: parameters.filter(({ count }) => count === 'one').length,
    most: parameters.at(-1)?.count === 'many' ? Infinity : parameters.length,
    nameAt: (at) => parameters[at]?.name,
    isLibrary: true,
    owner,
  });
  if (misuse) return misuse;
  if (builtin.generic) return checkGeneric(context, node, builtin, builtin.generic, expected);
  if (owner && !suitsElements(context, node, builtin, owner.type)) return rejectedCall(context, node, owner);
  // Other languages remove by value.
  const help = builtin.key === 'array.remove' ? MEMBER_HINTS.array?.get('remove') : undefined;
  const operands = node.arguments.map((argument, at) =>
    checkArgument(context, argument, parameters[Math.min(at, parameters.length - 1)].type, help),
  );
  if (!owner) return library(builtin.key, node, signature.result, operands);
  // The rows of an array may have grown since their lengths were checked, so its iterator promises none.
  const promisesLengths = builtin.key !== 'iterate' || checksElements(owner.type);
  const result = promisesLengths ? signature.result : withoutLengths(signature.result);
  const call = library(builtin.key, node, result, [owner, ...operands]);
  return builtin.key === 'iterator.next' ? withLengthsChecked(call, result) : call;
}

function checkArgument(context: Context, node: ast.Expression, type: ParameterType, help?: string): Expression {
  if (typeof type !== 'string') return checkAgainst(context, node, type);
  const operand = checkOperand(context, node);
  switch (type) {
    case 'any':
      return operand;
    case 'integer':
      return requireInteger(context, operand, help);
    case 'keys':
      return requireSortKeys(context, operand);
  }
}

function requireSortKeys(context: Context, keys: Expression): Expression {
  const { type, span } = keys;
  if (isUnknown(keys) || (type.kind === 'array' && isSortable(type.element))) return keys;
  if (type.kind === 'array') {
    const message = `keys of type ${code(type.element)} have no order`;
    return context.reject('type-mismatch', span, message, { notes: [SORTABLE] }, [keys]);
  }
  return context.reject('type-mismatch', span, `expected an array of keys, found ${code(type)}`, { help: SORT_KEYS }, [
    keys,
  ]);
}

function suitsElements(context: Context, node: ast.Call, { needs, name }: Declared, owner: Type): boolean {
  if (!needs || !('element' in owner)) return true;
  const { element } = owner;
  const reject = (problem: string, help?: string, notes?: string[]): false => {
    const span = (node.callee as ast.Member).name;
    context.report.error('type-mismatch', span, `elements of type ${code(element)} ${problem}`, { help, notes });
    return false;
  };
  switch (needs) {
    case 'equality':
      return !lacksEquality(element) || reject('cannot be compared');
    case 'numbers':
      return isNumber(element) || reject('cannot be added up');
    case 'order': {
      const help = name.startsWith('sort') ? SORT_KEYS : undefined;
      return isSortable(element) || reject('have no order', help, [SORTABLE]);
    }
  }
}

function checkGeneric(context: Context, node: ast.Call, builtin: Declared, rule: Generic, expected?: Type): Expression {
  switch (rule) {
    case 'number':
      return checkNumeric(context, node, builtin, (common) => common);
    case 'float':
      return checkNumeric(context, node, builtin, (common) => (common.kind === 'f32' ? F32 : F64));
    case 'width':
      return checkWrapping(context, node, builtin, expected);
    case 'element':
      return checkFilled(context, node, builtin, expected);
    case 'range':
      return checkRandom(context, node, builtin, expected);
  }
}

/** The arguments and the result share one numeric type, which `choose` derives from the arguments' own. */
function checkNumeric(context: Context, node: ast.Call, builtin: Declared, choose: (common: Type) => Type): Expression {
  const { key, name } = builtin;
  const given = node.arguments.map((argument) => checkOperand(context, argument));
  const wrong = given.find((operand) => !isNumber(operand.type) && !isUnknown(operand));
  if (wrong) {
    const advice = helpToMakeNumber(context, wrong, F64);
    const message = `${code(name)} takes numbers, not ${code(wrong.type)}`;
    return context.reject('type-mismatch', wrong.span, message, advice, given);
  }
  const common = commonType(context, given, 'arguments');
  if (common.kind === 'unknown') return invalid(node, given);
  const type = choose(common);
  const operands = given.map((operand) => coerce(context, operand, type));
  if (type.kind !== 'flexInt') return library(key, node, type, operands);
  const bounds = key === 'abs' ? [0n, magnitude(type)] : [type.min, type.max];
  return library(key, node, flexCovering(bounds, type.wide), operands);
}

function checkWrapping(context: Context, node: ast.Call, builtin: Declared, expected?: Type): Expression {
  const [first, second] = node.arguments;
  const given = requireInteger(context, settle(context, checkWithWidth(context, first, expected)));
  const fixed = withFixedWidth(context, builtin.name, given, expected);
  if (isUnknown(fixed)) return invalid(node, [fixed, checkValue(context, second, UNKNOWN)]);
  const { parameters, result } = signatureOf(builtin, fixed.type);
  return library(builtin.key, node, result, [
    fixed,
    checkArgument(context, second, parameters?.[1].type as ParameterType),
  ]);
}

function checkFilled(context: Context, node: ast.Call, { key }: Declared, expected?: Type): Expression {
  const wanted = expectedElement(expected);
  const count = checkArgument(context, node.arguments[0], 'integer');
  const value = checkValue(context, node.arguments[1], wanted);
  return awaitType(context, library(key, node, arrayOf(wanted ?? value.type), [count, value]), [count, value]);
}

function checkRandom(context: Context, node: ast.Call, { key }: Declared, expected?: Type): Expression {
  if (node.arguments.length === 0) return library(key, node, F64, []);
  const range = checkOperand(context, node.arguments[0]);
  if (isUnknown(range)) return invalid(node, [range]);
  if (range.type.kind !== 'range' || !isInteger(range.type.element)) {
    const message = `expected a range of integers, found ${code(range.type)}`;
    return context.reject('type-mismatch', range.span, message, helpFromHabit(context.source, node), [range]);
  }
  const { element: own } = range.type;
  const element = own.kind === 'flexInt' && expectedInteger(expected)?.kind === 'i64' ? I64 : concrete(own);
  return library(key, node, element, [coerce(context, range, { kind: 'range', element })]);
}
