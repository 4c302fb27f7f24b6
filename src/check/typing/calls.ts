// Calls by name, and the arguments of any call. The library's are in `builtins.ts`, and constructors in `structs.ts`.
import type { Expression, Variable } from '../../program/tree.ts';
import { STRING, UNKNOWN, type Type } from '../../program/types.ts';
import { CONSOLE, FUNCTIONS } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import { SCALAR_TYPES } from '../annotations.ts';
import { helpFromHabit } from '../help/calls.ts';
import { NAME_HINTS, PRINT_HINTS } from '../help/other-languages.ts';
import { fix } from '../help/spelling.ts';
import { helpWithVariant } from '../names/names.ts';
import { code, counted } from '../wording.ts';
import { checkBuiltinCall } from './builtins.ts';
import { coerce } from './coercion.ts';
import { invalid, library, type Context } from './context.ts';
import { checkAgainst, checkExpression, checkOperand } from './expressions.ts';
import { checkMethodCall } from './members.ts';
import { cast } from './operators.ts';
import { checkConstructor } from './structs.ts';
import { checkName } from './variables.ts';

export function checkCall(context: Context, node: ast.Call, expected?: Type): Expression {
  const { callee } = node;
  if (callee.kind === 'member') return checkMethodCall(context, node, callee, expected);
  const binding = context.resolution.bindings.get(callee);
  switch (binding?.kind) {
    case 'function': {
      const { definition } = binding;
      const { parameters, result, isGenerator } = definition;
      const type = isGenerator && result.kind !== 'iterator' ? UNKNOWN : result;
      const misuse = misuseOf(context, node, { least: parameters.length, nameAt: (at) => parameters[at].name });
      const operands = (): Expression[] => checkArguments(context, node, (at) => parameters[at].type);
      return misuse ?? { kind: 'call', span: node, type, callee: definition, operands: operands() };
    }
    case 'host': {
      const { parameters, result: type } = binding.callee;
      const misuse = misuseOf(context, node, { least: parameters.length });
      const operands = (): Expression[] => checkArguments(context, node, (at) => parameters[at]);
      return misuse ?? { kind: 'hostCall', span: node, type, callee: binding.callee, operands: operands() };
    }
    case 'type':
      return checkConstructor(context, node, binding.type);
    case 'variable':
      return notAFunction(context, node, callee, binding.variable);
    case undefined:
      return checkUnbound(context, node, callee, expected);
  }
}

function checkArguments(context: Context, node: ast.Call, typeAt: (at: number) => Type): Expression[] {
  return node.arguments.map((argument, at) => checkAgainst(context, argument, typeAt(at)));
}

function checkUnbound(context: Context, node: ast.Call, callee: ast.Name, expected?: Type): Expression {
  const builtin = FUNCTIONS.get(callee.text);
  if (builtin) return checkBuiltinCall(context, node, builtin, undefined, expected);
  const scalar = SCALAR_TYPES.get(callee.text);
  if (scalar) return misuseOf(context, node, { least: 1, isLibrary: true }) ?? checkConversion(context, node, scalar);
  if (callee.text === CONSOLE) checkName(context, callee);
  const operands = argumentsOfRejected(context, node);
  if (!context.resolution.undefinedCallees.has(callee)) return invalid(node, operands);
  const { report, resolution, source } = context;
  const functions = (): string[] =>
    [...resolution.topLevel].flatMap(([name, { kind }]) => (kind === 'variable' ? [] : name));
  const advice =
    helpWithVariant(callee, resolution) ??
    helpFromHabit(source, node, operands.at(0)) ??
    report.suggest(callee, () => [...functions(), ...FUNCTIONS.keys()]);
  return context.reject('undefined-name', callee, `there is no function ${code(callee.text)}`, advice, operands);
}

function checkConversion(context: Context, node: ast.Call, to: Type): Expression {
  const operand = checkOperand(context, node.arguments[0]);
  if (to.kind === 'string') return library('concat', node, STRING, [operand]);
  if (operand.type.kind === 'string') return library('parse', node, to, [operand]);
  return to.kind === 'bool' ? coerce(context, operand, to) : cast(context, operand, to, node);
}

function notAFunction(context: Context, node: ast.Call, callee: ast.Name, { name, type }: Variable): Expression {
  if (type.kind !== 'unknown') {
    const hides = FUNCTIONS.has(name) || SCALAR_TYPES.has(name) || context.resolution.types.has(name);
    const isFunction = context.resolution.topLevel.get(name)?.kind === 'function';
    const help = hides || isFunction ? `the variable hides the other ${code(name)}; rename it` : NAME_HINTS.get(name);
    const message = `${code(name)} is a variable of type ${code(type)}, not a function`;
    context.report.error('type-mismatch', callee, message, { help });
  }
  return rejectedCall(context, node);
}

/** For a call that has been reported: its arguments may hold errors of their own. */
export function rejectedCall(context: Context, node: ast.Call, owner?: Expression): Expression {
  return invalid(node, [...(owner ? [owner] : []), ...argumentsOfRejected(context, node)]);
}

/** The first keeps its own type, for the help. To pass a function is the same mistake as the call, not another. */
function argumentsOfRejected(context: Context, node: ast.Call): Expression[] {
  return [...node.arguments, ...node.namedArguments.map(({ value }) => value)].map((argument, at) => {
    const isFunction = argument.kind === 'name' && !context.resolution.variableOf(argument);
    if (isFunction) return invalid(argument);
    return checkExpression(context, argument, at === 0 ? undefined : UNKNOWN);
  });
}

export interface Arity {
  readonly least: number;
  /** The same as `least` if it is missing. */
  readonly most?: number;
  readonly nameAt?: (at: number) => string;
  /** Then the call may be one that another language has. */
  readonly isLibrary?: boolean;
  readonly owner?: Expression;
}

/** The call as an error, if it has too many arguments, too few, or any by name. */
export function misuseOf(context: Context, node: ast.Call, arity: Arity): Expression | undefined {
  const { least, most = least, owner } = arity;
  const given = node.arguments.length;
  const named = node.namedArguments.at(0);
  if (!named && given >= least && given <= most) return undefined;
  const operands = [...(owner ? [owner] : []), ...argumentsOfRejected(context, node)];
  const name = code((node.callee.kind === 'name' ? node.callee : node.callee.name).text);
  const advice = arity.isLibrary ? helpFromHabit(context.source, node, operands.at(0)) : undefined;
  if (named) {
    const notes = ['only the fields of a struct or a variant can be named, and an assignment is no value'];
    const help = { ...(advice ?? helpWithNames(node, arity)), notes };
    return context.reject('syntax', named, `${name} takes no named arguments`, help, operands);
  }
  const range = most === Infinity ? 'at least ' : most === least ? '' : least === 0 ? 'at most ' : `${least} or `;
  const takes = range + counted(most === Infinity ? least : most, 'argument');
  const message = `${name} takes ${takes}, but ${given} ${given === 1 ? 'is' : 'are'} given`;
  return context.reject('type-mismatch', node, message, advice, operands);
}

/** The names can simply go if they are in the order of the parameters. */
function helpWithNames(node: ast.Call, { least, most = least, nameAt }: Arity): Advice {
  const { namedArguments: named, arguments: positional } = node;
  const printHint = most === Infinity ? PRINT_HINTS.get(named[0].name.text) : undefined;
  if (printHint) return { help: printHint };
  const count = positional.length + named.length;
  if (count < least || count > most || !named.every(({ name }, at) => name.text === nameAt?.(positional.length + at))) {
    return { help: 'give the arguments in the order of the parameters' };
  }
  const edits = named.map(({ start, value }) => [{ start, end: value.start }, ''] as const);
  return { help: 'leave out the names', fixes: fix('Leave out the names', edits) };
}
