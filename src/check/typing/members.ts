import type * as ast from '../../syntax/ast.ts';
import { CONSOLE, membersOf, type Signature } from '../library.ts';
import { FOREIGN_MEMBERS } from '../newcomers.ts';
import type { Expression, Loop } from '../../program/tree.ts';
import { entryOf, typeName, type Type } from '../../program/types.ts';
import { checkArguments, checkOutput, uncheckedCall } from './calls.ts';
import { coerce, helpWithOptional } from './coercion.ts';
import { invalid, isUnknown, library, type Context } from './context.ts';
import { checkOperand } from './expressions.ts';
import { concrete, hasEquality, isSortable } from './relations.ts';
import { checkLabelVariable } from './variables.ts';

export function checkMember(context: Context, node: ast.Member): Expression {
  const labelled = context.resolution.labelVariables.get(node);
  if (labelled) return checkLabelVariable(context, node, context.loops.get(labelled) as Loop);
  const target = checkOperand(context, node.target);
  const name = node.name.text;
  if (target.type.kind === 'entry' && (name === 'key' || name === 'value')) {
    return { kind: 'field', span: node, type: target.type[name], target, position: name === 'key' ? 0 : 1 };
  }
  const signature = findMember(context, target, node.name);
  if (!signature) return invalid(node, [target]);
  if (signature.parameters === null) return library(signature.name, node, signature.result, [target]);
  const help = `call it: \`.${name}(${signature.parameters.length > 0 ? '…' : ''})\``;
  return context.reject('type-mismatch', node.name, `\`${name}\` is a method, not a value`, { help }, [target]);
}

export function checkMethodCall(context: Context, node: ast.Call, callee: ast.Member, expected?: Type): Expression {
  const { target: owner, name } = callee;
  if (owner.kind === 'name' && owner.text === CONSOLE && !context.resolution.bindings.has(owner)) {
    if (name.text === 'println') return checkOutput(context, 'print', node.arguments, node);
    const help = 'write `console.println(x)`, or `write(x)` to leave the line open';
    context.report.error('undefined-name', name, `\`console\` has no member \`${name.text}\``, { help });
    return uncheckedCall(context, node);
  }
  const isLabelVariable = context.resolution.labelVariables.has(callee);
  let target = isLabelVariable ? invalid(owner) : checkOperand(context, owner);
  if (target.type.kind === 'range' && name.text === 'iterator') target = coerce(context, target, concrete(target.type));
  const isField = isLabelVariable || (target.type.kind === 'entry' && (name.text === 'key' || name.text === 'value'));
  const signature = isField ? undefined : findMember(context, target, name);
  if (isField || signature?.parameters === null) {
    const help = `leave out the parentheses: \`.${name.text}\``;
    context.report.error('type-mismatch', node, `\`${name.text}\` is a property, not a method`, { help });
  }
  if (!signature?.parameters || !suitsElements(context, signature, target.type, name)) {
    return uncheckedCall(context, node, [target]);
  }
  const operands = checkArguments(context, node, signature.parameters);
  if (!operands) return uncheckedCall(context, node, [target]);
  const wantsEntries = expected && 'element' in expected && expected.element.kind === 'entry';
  const result: Type =
    signature.name === 'iterate' && target.type.kind === 'map' && wantsEntries
      ? { kind: 'iterator', element: entryOf(target.type) }
      : signature.result;
  return library(signature.name, node, result, [target, ...operands]);
}

function findMember(context: Context, target: Expression, name: ast.Name): Signature | undefined {
  if (isUnknown(target)) return undefined;
  const { type } = target;
  const members = membersOf(type);
  const signature = members.get(name.text);
  if (signature) return signature;
  const owner = `\`${typeName(type)}\``;
  if (type.kind === 'optional') {
    const help = helpWithOptional(context.quote(target.span));
    context.report.error('type-mismatch', name, `an optional, ${owner}, has no member \`${name.text}\``, { help });
    return undefined;
  }
  const names = [...(type.kind === 'entry' ? ['key', 'value'] : []), ...members.keys()];
  const foreign = names.length > 3 ? FOREIGN_MEMBERS.get(name.text) : undefined;
  const help = type.kind === 'tuple' ? 'its parts are `t[0]`, `t[1]` and so on' : foreign;
  context.report.error('undefined-name', name, `${owner} has no member \`${name.text}\``, {
    help: help ?? context.report.didYouMean(name.text, () => names),
    notes: [`it has \`${names.join('`, `')}\``],
  });
  return undefined;
}

function suitsElements(context: Context, { name }: Signature, type: Type, span: ast.Name): boolean {
  if (type.kind !== 'array') return true;
  const elements = `elements of type \`${typeName(type.element)}\``;
  if (name === 'array.sort' && !isSortable(type.element)) {
    const notes = ['`sort` orders numbers, strings, bools and tuples of them'];
    context.report.error('type-mismatch', span, `${elements} have no order`, { notes });
    return false;
  }
  if ((name === 'array.find' || name === 'array.contains') && !hasEquality(type.element)) {
    context.report.error('type-mismatch', span, `${elements} cannot be compared`);
    return false;
  }
  return true;
}
