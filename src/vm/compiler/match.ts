// A `match` is a tree of jumps that halves the subject's possible values, and then the bodies of its arms.
import { integerOf } from '../../program/exact.ts';
import type { Arm, Match, Pattern } from '../../program/tree.ts';
import { I32_MAX, I32_MIN, I64_MAX, I64_MIN, type Type } from '../../program/types.ts';
import { slotOfField } from '../../runtime/variants.ts';
import { INT, kindFor, kindOf, LONG, REF, type Register } from '../registers.ts';
import type { Label } from './assembler.ts';
import { jumpIf, rankOfCharacter } from './conditions.ts';
import type { Context } from './context.ts';
import { evaluateAs, isPlainText } from './expressions.ts';
import { noteAssigned } from './places.ts';
import { readPart } from './records.ts';
import { block, endOf } from './statements.ts';

/** The values from `first` on, up to those of the next case, lead to the label. */
interface Case {
  readonly first: bigint;
  readonly label: Label;
}

export function match(c: Context, node: Match): void {
  const { held } = c;
  const subject = evaluateAs(c, node.subject, kindFor(node.subject.type));
  const labels = node.arms.map(() => c.label());
  const end = c.label();
  // The subject keeps its register for the bindings to read, but no longer counts.
  const mark = { tops: c.tops, held };
  choose(c, node, subject, labels);
  node.arms.forEach((arm, at) => {
    c.reset(mark);
    c.place(labels[at]);
    bindFields(c, arm, subject);
    block(c, arm.body);
    if (!c.assembler.isReachable) return;
    if (at < labels.length - 1) c.leave({ label: end, mark }, endOf(arm));
    else c.release(mark, endOf(arm));
  });
  c.land(end);
}

function bindFields(c: Context, arm: Arm, subject: Register): void {
  for (const { position, variable } of arm.bindings) {
    const binding = c.bind(variable);
    const { register } = binding;
    readPart(
      c,
      'variantField',
      { mark: c.mark(), kind: kindOf(register), hint: register },
      subject,
      slotOfField(position),
      arm,
    );
    noteAssigned(c, variable, arm);
    c.hold(register, binding);
  }
}

function choose(c: Context, node: Match, subject: Register, labels: readonly Label[]): void {
  const { type } = node.subject;
  const isCharacter = (pattern: Pattern): boolean => pattern.kind !== 'text' || pattern.value.length === 1;
  if (!node.arms.every(({ patterns }) => patterns.every(isCharacter))) return chooseByText(c, node, subject, labels);
  const result = { mark: c.mark(), kind: INT, hint: undefined } as const;
  const number =
    kindOf(subject) !== REF
      ? subject
      : c.produce(result, type.kind === 'string' ? 'rankOfText' : 'variantIndex', node.subject, subject);
  chooseAmong(c, node, number, casesOf(node, labels, domainOf(type)));
}

function chooseByText(c: Context, { arms }: Match, subject: Register, labels: readonly Label[]): void {
  for (const [at, arm] of arms.entries()) {
    for (const pattern of arm.patterns) {
      if (pattern.kind !== 'text') return c.emit('jump', arm, labels[at]);
      const name = isPlainText(pattern.value) ? 'jumpIfEqualRef' : 'jumpIfSpelled';
      c.emit(name, arm, labels[at], subject, c.constant(REF, pattern.value));
    }
  }
}

function chooseAmong(c: Context, node: Match, number: Register, cases: readonly Case[]): void {
  if (cases.length === 1) return c.emit('jump', node.subject, cases[0].label);
  const middle = cases.length >> 1;
  const lower = middle === 1 ? cases[0].label : c.label();
  const bound = c.constant(kindOf(number) === LONG ? LONG : INT, integerOf(cases[middle].first));
  jumpIf(c, '<', number, bound, lower, node.subject);
  chooseAmong(c, node, number, cases.slice(middle));
  if (middle === 1) return;
  c.land(lower);
  chooseAmong(c, node, number, cases.slice(0, middle));
}

type Interval = readonly [min: bigint, max: bigint];

function domainOf(type: Type): Interval {
  if (type.kind === 'enum') return [0n, BigInt(type.definition.variants.length - 1)];
  if (type.kind === 'bool') return [0n, 1n];
  return kindFor(type) === LONG ? [I64_MIN, I64_MAX] : [I32_MIN, I32_MAX];
}

function intervalOf(pattern: Pattern, domain: Interval): Interval {
  const only = (value: number | boolean): Interval => [BigInt(value), BigInt(value)];
  switch (pattern.kind) {
    case 'any':
      return domain;
    case 'integers':
      return [BigInt(pattern.min), BigInt(pattern.max)];
    case 'variant':
      return only(pattern.variant.index);
    case 'bool':
      return only(pattern.value);
    case 'text':
      return only(rankOfCharacter(pattern.value));
  }
}

/** In ascending order, with no two in a row that lead to the same arm. */
function casesOf({ arms }: Match, labels: readonly Label[], domain: Interval): Case[] {
  const intervals = arms.flatMap(({ patterns }, arm) =>
    patterns.map((pattern) => ({ arm, bounds: intervalOf(pattern, domain) })),
  );
  const cuts = new Set([domain[0], ...intervals.flatMap(({ bounds }) => [bounds[0], bounds[1] + 1n])]);
  const firsts = [...cuts].filter((cut) => cut <= domain[1]).sort((a, b) => (a < b ? -1 : 1));
  const positions = new Map(firsts.map((first, at) => [first, at]));
  const chosen = firsts.map(() => labels[labels.length - 1]);
  // The first arm that fits wins, so it is entered last.
  for (const { arm, bounds } of intervals.toReversed())
    chosen.fill(labels[arm], positions.get(bounds[0]), positions.get(bounds[1] + 1n));
  return firsts.map((first, at) => ({ first, label: chosen[at] })).filter(({ label }, at) => label !== chosen[at - 1]);
}
