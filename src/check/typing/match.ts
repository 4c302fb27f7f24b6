// `match`: its patterns, and whether they cover every value. As a value it is the body of a block: see `yields.ts`.
import { integerOf } from '../../program/exact.ts';
import { doesNotFit } from '../../program/faults.ts';
import type { Arm, Block, Expression, Match, Pattern } from '../../program/tree.ts';
import { I32, I32_MAX, I32_MIN, I64, I64_MAX, I64_MIN, isInteger, UNKNOWN } from '../../program/types.ts';
import type { EnumType, Type, Variant } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { instead, OMITTED } from '../help/spelling.ts';
import { helpWithOptional } from '../help/types.ts';
import { code, counted, LONGEST_LIST } from '../wording.ts';
import { Coverage } from './cases.ts';
import { coerce } from './coercion.ts';
import { knownInteger } from './constants.ts';
import { invalid, isUnknown, type Context } from './context.ts';
import { checkExpression, checkOperand } from './expressions.ts';
import { fits } from './flexible.ts';
import { withoutLengths } from './relations.ts';
import { emptyBlock } from './statements.ts';
import { findVariant, listedNames, named } from './structs.ts';

export function checkMatch(context: Context, node: ast.Match, checkBody: (body: ast.Statement) => Block): Match {
  const given = checkSubject(context, node.subject);
  const { type } = given;
  const coverage = new Coverage(type);
  const errorsBefore = context.report.diagnostics.length;
  const headed = node.arms.map((arm) => {
    const bindings = arm.patterns.flatMap((pattern) => bindingsOf(context, pattern, arm, type));
    return { arm, bindings, patterns: arm.patterns.flatMap((pattern) => checkPattern(context, pattern, type) ?? []) };
  });
  const isSound =
    !isUnknown(given) && context.report.diagnostics.slice(errorsBefore).every(({ severity }) => severity !== 'error');
  const arms = headed.flatMap(({ arm, patterns, bindings }): Arm[] => {
    const body = checkBody(arm.body);
    const fresh = patterns.filter((pattern) => coverage.add(pattern));
    if (isSound && fresh.length === 0) return warnOfDeadArm(context, arm, patterns);
    return [{ kind: 'arm', span: arm, patterns: fresh, bindings, body }];
  });
  if (isSound && !coverage.isComplete) coverage.reportMissing(context, node);
  if (!isSound || !coverage.isComplete) {
    // What is missing might have done anything.
    const body = { ...emptyBlock(node), statements: [{ kind: 'broken', span: node } as const] };
    arms.push({ kind: 'arm', span: node, patterns: [], bindings: [], body });
  }
  const subject = type.kind === 'flexInt' ? coerce(context, given, widthFor(type.min, type.max, arms)) : given;
  return { kind: 'match', span: node, subject, arms: subject.type.kind === 'i32' ? arms.map(withinI32) : arms };
}

function checkSubject(context: Context, node: ast.Expression): Expression {
  const subject = checkOperand(context, node);
  const { type } = subject;
  if (isInteger(type) || ['enum', 'string', 'bool', 'unknown'].includes(type.kind)) return subject;
  const advice = type.kind === 'optional' ? helpWithOptional(context, node) : { help: 'use `if` and `else if`' };
  const notes = ['`match` takes an enum, an integer, a string or a bool'];
  context.report.error('type-mismatch', node, `cannot match on ${code(type)}`, { notes, ...advice });
  return invalid(node, [subject]);
}

/** A `_` after every variant may be meant for those to come, and an empty range has its own warning. */
function warnOfDeadArm(context: Context, arm: ast.Arm, patterns: readonly Pattern[]): [] {
  if (patterns.some(({ kind }) => kind !== 'any')) {
    const span = { start: arm.start, end: arm.patterns[arm.patterns.length - 1].end };
    context.report.warning('unreachable', span, 'an earlier arm takes every value that this one would');
  }
  return [];
}

/** `undefined` if it fits no value, as after an error. */
function checkPattern(context: Context, node: ast.Pattern, type: Type): Pattern | undefined {
  if (type.kind === 'unknown') return undefined;
  switch (node.kind) {
    case 'wildcard':
      return { kind: 'any' };
    case 'variantPattern':
      return checkVariant(context, node, type);
    case 'rangePattern':
      return isInteger(type) ? checkIntegers(context, node, type) : unsuitable(context, node, 'a range', type);
    case 'literalPattern': {
      const { value } = node;
      if (value.kind === 'string') {
        return type.kind === 'string'
          ? { kind: 'text', value: value.value }
          : unsuitable(context, node, 'a string', type);
      }
      if (value.kind === 'bool') {
        return type.kind === 'bool' ? { kind: 'bool', value: value.value } : unsuitable(context, node, 'a bool', type);
      }
      if (!isInteger(type)) return unsuitable(context, node, 'an integer', type);
      return checkIntegers(context, { ...node, from: value, to: value, inclusive: true }, type);
    }
  }
}

function unsuitable(context: Context, span: Span, what: string, type: Type): undefined {
  context.report.error('type-mismatch', span, `this pattern is ${what}, but the \`match\` is on ${code(type)}`);
}

function checkIntegers(context: Context, node: Omit<ast.RangePattern, 'kind'>, type: Type): Pattern | undefined {
  const valueOf = (end: ast.SignedInteger): bigint | undefined => knownInteger(checkExpression(context, end));
  const min = node.from ? valueOf(node.from) : I64_MIN;
  const end = node.to === node.from ? min : node.to ? valueOf(node.to) : I64_MAX;
  if (min === undefined || end === undefined) return undefined;
  const max = node.to && !node.inclusive ? end - 1n : end;
  if (min > max) return void context.report.warning('empty-range', node, 'no value lies in this range');
  const outside = [node.from && min, node.to && max].find((value) => value !== null && !fits(value, type));
  if (outside) return void context.report.fault(doesNotFit(`${outside}`, 'i32'), node);
  return { kind: 'integers', min: integerOf(min), max: integerOf(max) };
}

/** A flexible integer is compared exactly, so it is an `i64` unless it and every written bound fit an `i32`. */
function widthFor(min: bigint, max: bigint, arms: readonly Arm[]): Type {
  const overlapsI32 = (pattern: Pattern): boolean =>
    pattern.kind !== 'integers' || (pattern.min <= I32_MAX && pattern.max >= I32_MIN);
  return fits(min, I32) && fits(max, I32) && arms.every(({ patterns }) => patterns.every(overlapsI32)) ? I32 : I64;
}

function withinI32(arm: Arm): Arm {
  const patterns = arm.patterns.map((pattern): Pattern => {
    if (pattern.kind !== 'integers') return pattern;
    const min = Math.max(Number(pattern.min), Number(I32_MIN));
    return { kind: 'integers', min, max: Math.min(Number(pattern.max), Number(I32_MAX)) };
  });
  return { ...arm, patterns };
}

function checkVariant(context: Context, node: ast.VariantPattern, type: Type): Pattern | undefined {
  const { owner, name, fields } = node;
  const help = 'a pattern cannot be a variable; for any other value, write `_`';
  if (type.kind !== 'enum') {
    if (owner || fields) return unsuitable(context, node, 'a variant', type);
    return void context.report.error('type-mismatch', node, `${code(name.text)} is no pattern for ${code(type)}`, {
      help,
    });
  }
  if (owner && !namesEnum(context, owner, type)) return undefined;
  const variant = findVariant(context, type, name, owner || fields ? undefined : help);
  if (!variant) return undefined;
  if (!suitsFields(node, variant)) {
    const count = variant.fields.length;
    const blanks = count === 0 ? '' : `(${count > LONGEST_LIST ? OMITTED : Array(count).fill('_').join(', ')})`;
    const has = count === 0 ? 'no fields' : `${counted(count, 'field')}: ${listedNames(variant.fields)}`;
    const advice =
      fields?.names.some(({ kind }) => kind === 'name') && count > 0
        ? { help: 'give a name or `_` for each' }
        : instead({ start: name.start, end: node.end }, name.text + blanks);
    context.report.error('type-mismatch', node, `${code(name.text)} has ${has}`, advice);
  }
  return { kind: 'variant', variant };
}

function suitsFields({ fields }: ast.VariantPattern, variant: Variant): boolean {
  return variant.fields.length === 0 ? !fields : fields?.names.length === variant.fields.length;
}

function namesEnum(context: Context, owner: ast.Name, type: EnumType): boolean {
  const meant = context.resolution.types.get(owner.text);
  if (meant) context.resolution.bindings.set(owner, { kind: 'type', type: meant });
  if (meant?.definition === type.definition) return true;
  const message = `this pattern is of ${code(owner.text)}, but the \`match\` is on ${code(type)}`;
  context.report.error(
    meant ? 'type-mismatch' : 'undefined-name',
    owner,
    message,
    context.report.suggest(owner, () => [type.definition.name]),
  );
  return false;
}

function bindingsOf(context: Context, node: ast.Pattern, arm: ast.Arm, type: Type): Arm['bindings'] {
  if (node.kind !== 'variantPattern' || !node.fields) return [];
  const variant = type.kind === 'enum' ? named(type.definition.variants, node.name.text) : undefined;
  const fields = variant && suitsFields(node, variant) && arm.patterns.length === 1 ? variant.fields : undefined;
  const bindings = node.fields.names.flatMap((name, position) => {
    if (name.kind === 'wildcard') return [];
    const variable = context.resolution.declaredBy(name);
    variable.type = fields ? withoutLengths(fields[position].type) : UNKNOWN;
    return [{ position, variable }];
  });
  if (bindings.length > 0 && arm.patterns.length > 1) {
    context.report.error('syntax', bindings[0].variable.span, 'patterns that `|` joins cannot name a field', {
      help: 'write `_` in its place, or give this variant an arm of its own',
    });
  }
  return bindings;
}
