// Loops that run over something: for-in, for-each and the implicit loop.
import { RANGE_WITHOUT_START } from '../../program/faults.ts';
import type { Each, Expression, Header, Loop, Variable } from '../../program/tree.ts';
import { elementOf, entryOf, I32, isInteger, UNKNOWN, type Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import { misreadingsOf } from '../help/loop-variables.ts';
import { instead } from '../help/spelling.ts';
import { related } from '../reporter.ts';
import { code } from '../wording.ts';
import { settle } from './coercion.ts';
import { testOf } from './conditions.ts';
import { invalid, read, type Context } from './context.ts';
import { checkExpression, checkValue, requireValue } from './expressions.ts';
import { checksElements } from './lengths.ts';
import { checkReceiver, fitElementsToTarget, receiveNames, receiverOf, targetType, type Targets } from './receivers.ts';
import { withoutLengths } from './relations.ts';

type Part = Each['receivers'][number]['part'];

export function checkForIn(context: Context, node: ast.ForIn, loop: Loop): Header {
  const { key, value } = node;
  const header = checkIterable(context, loop, node, value.kind === 'nameList' ? undefined : asDeclaration(value));
  if (key) receive(context, header, 'key', asDeclaration(key));
  if (value.kind === 'nameList') {
    const { type } = header.iterable;
    const part = type.kind === 'map' && !key ? 'entry' : 'value';
    header.receivers.push({ part, receiver: receiveNames(context, value, typeOfPart(type, part), loop.variables) });
  } else {
    receive(context, header, 'value', asDeclaration(value));
  }
  for (const misreading of misreadingsOf(context, node, header.iterable.type)) context.misreadings.set(...misreading);
  return header;
}

function asDeclaration({ start, end, name, type }: ast.LoopVariable): ast.Declaration {
  const declarator = { ...name, kind: 'declarator', name, value: null } as const;
  return { kind: 'declaration', start, end, keyword: null, type, declarators: [declarator] };
}

export function checkForEach(context: Context, node: ast.ForEach, loop: Loop): Header {
  const { target } = node;
  const header = checkIterable(context, loop, node, target);
  if (header.iterable.type.kind !== 'map') {
    receive(context, header, 'value', target);
  } else if (target.kind === 'targetList' && target.targets.length === 2) {
    receive(context, header, 'key', target.targets[0]);
    receive(context, header, 'value', target.targets[1]);
  } else {
    const takesEntry = target.kind === 'targetList' || targetType(context, target, UNKNOWN)?.kind === 'entry';
    receive(context, header, takesEntry ? 'entry' : 'key', target);
  }
  return header;
}

export function checkImplicit(context: Context, node: ast.Implicit, loop: Loop): Header {
  const [subject, abandonable] = context.allowingUnwrap(() => checkExpression(context, node.subject));
  if (subject.type.kind === 'bool' || subject.type.kind === 'conditional') {
    return { kind: 'while', span: node, conditions: [testOf(context, subject, abandonable)] };
  }
  const header = eachOver(context, loop, node, settle(context, requireValue(context, subject)), abandonable);
  if (loop.counts) {
    const notes = ['label variables can be read in the body, the condition and the update'];
    context.report.error('label-variable', node.subject, 'what a loop runs over cannot depend on its label variables', {
      notes,
    });
  }
  const owner = node.subject.kind === 'name' ? context.resolution.variableOf(node.subject) : undefined;
  const outer = owner && context.pairs.find((pair) => pair.owner === owner);
  if (outer) {
    context.report.error(
      'nested-implicit-loop',
      node.subject,
      `an enclosing implicit loop already runs over ${code(owner.name)}`,
      {
        ...related('the enclosing loop', outer.span),
        help: `name the variable, as in ${code(`for x in ${owner.name}`)}, or loop over an alias: ${code(`val other = ${owner.name}`)}`,
        notes: [`${code(`${owner.name}.$0`)} could mean either loop's value`],
      },
    );
  }
  const isInEntry = context.blocks.length === 1 && context.function === context.script;
  const scope = owner ? (isInEntry && context.sessionGlobals) || context.block.variables : loop.variables;
  const variables: Variable[] = [];
  const create = (index: 0 | 1): Variable => {
    const part = index === 0 ? 'value' : 'key';
    const type = withoutLengths(typeOfPart(header.iterable.type, part));
    const variable = context.hiddenVariable(`${owner ? `${owner.name}.` : ''}$${index}`, node, type, scope);
    header.receivers.push({ part, receiver: receiverOf(variable) });
    if (owner) header.outliving.push(variable);
    return variable;
  };
  context.pairs.push({ owner, span: node, variable: (index) => (variables[index] ??= create(index)) });
  return header;
}

function checkIterable(context: Context, loop: Loop, node: ast.ForIn | ast.ForEach, target?: Targets): Each {
  const [iterable, abandonable] = context.allowingUnwrap(() => checkValue(context, node.iterable));
  return eachOver(
    context,
    loop,
    node,
    target ? fitElementsToTarget(context, iterable, target) : settle(context, iterable),
    abandonable,
  );
}

function eachOver(context: Context, loop: Loop, span: Span, given: Expression, abandonable: boolean): Each {
  let iterable = given;
  if (!elementOf(given.type)) {
    const advice = {
      ...helpToIterate(context, given),
      notes: ['a loop runs over a range, an array, a string, a map, a set or an iterator'],
    };
    iterable = context.reject('not-iterable', given.span, `cannot loop over ${code(given.type)}`, advice, [given]);
  } else if (given.kind === 'range' && !given.from) {
    context.report.fault(RANGE_WITHOUT_START, given.span);
    iterable = invalid(given.span, [given]);
  }
  const header: Each = { kind: 'each', span, iterable, abandonable, receivers: [], outliving: [] };
  if (checksElements(iterable.type)) {
    const type = typeOfPart(iterable.type, 'value');
    const place = read(context.hiddenVariable('element', given.span, type, loop.variables), given.span);
    const receiver = { kind: 'placeReceiver', span: given.span, from: withoutLengths(type), place } as const;
    header.receivers.push({ part: 'value', receiver });
  }
  return header;
}

function helpToIterate(context: Context, { type, span }: Expression): Advice | undefined {
  const operand = context.quoteOperand(span);
  if (isInteger(type)) return instead(span, `0..${operand}`, 'to count, loop over a range:');
  if (type.kind !== 'optional' || !elementOf(type.inner)) return undefined;
  return instead(span, `${operand}?`, 'to skip the loop on null, write');
}

function receive(context: Context, header: Each, part: Part, target: Targets): void {
  header.receivers.push({ part, receiver: checkReceiver(context, target, typeOfPart(header.iterable.type, part)) });
}

function typeOfPart(iterable: Type, part: Part): Type {
  if (iterable.kind === 'map') return part === 'entry' ? entryOf(iterable) : iterable[part];
  return part === 'key' && iterable.kind !== 'unknown' ? I32 : (elementOf(iterable) ?? UNKNOWN);
}
