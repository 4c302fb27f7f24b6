// The checked tree in one line for each function, with what only the engines would notice: conversions, guards, the
// bounds of flexible integers, and which block releases which variable.
import { childrenOf } from '../../src/program/children.ts';
import { typeName } from '../../src/program/types.ts';

export function outline({ script, topLevel, functions }) {
  const lines = [script, ...functions].map(({ name, body }) => `${name || 'script'}: ${nodeText(body)}`);
  return topLevel === script ? lines : [...lines, `top level: ${nodeText(topLevel.body)}`];
}

function typeText(type) {
  if (type.kind === 'range') return `range[${typeText(type.element)}]`;
  if (type.kind === 'flexFloat') return 'flexible';
  if (type.kind !== 'flexInt') return typeName(type);
  return `${type.wide ? 'wide ' : ''}${type.constant ? `=${type.min}` : `${type.min}..${type.max}`}`;
}

function variableText({ name, global, slot, guarded }) {
  return `${name}@${global ? 'g' : ''}${slot}${guarded ? '!' : ''}`;
}

function patternText({ kind, variant, min, max, value }) {
  return kind === 'any' ? '_' : kind === 'integers' ? `${min}..=${max}` : (variant?.name ?? value);
}

function nodeText(node) {
  const facts = [
    node.name,
    node.operator,
    node.callee?.name,
    node.variable && variableText(node.variable),
    node.guard && `guard=${node.guard}`,
    (node.kind === 'constant' || node.kind === 'text') && String(node.value),
    node.from?.kind && node.kind === 'placeReceiver' && `from=${typeText(node.from)}`,
    node.variables?.length > 0 && `[${node.variables.map(variableText).join(' ')}]`,
    node.outliving?.length > 0 && `outliving=${node.outliving.map(variableText).join(',')}`,
    node.receivers?.map(({ part }) => part).join(','),
    node.patterns?.map(patternText).join('|'),
    node.positions?.join(','),
    ...['counts', 'abandonable', 'clamped', 'inclusive', 'rowOf'].filter((flag) => node[flag]),
  ];
  const head = node.type ? `${node.kind}:${typeText(node.type)}` : node.kind;
  return `(${[head, ...facts.filter(Boolean), ...childrenOf(node).map(nodeText)].join(' ')})`;
}
