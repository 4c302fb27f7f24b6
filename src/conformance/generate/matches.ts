// `match`, as a statement and as a value.
import { atom, clampedSlice, compound, plain, type Code } from './code.ts';
import { isDamaged } from './damage.ts';
import { expression, value } from './expressions.ts';
import { edgeInteger, stringContent } from './literals.ts';

import { braced, nested, type Scope } from './scope.ts';
import { jump, printed, statement, statements } from './statements.ts';
import { BOOL, declaredType, I32, I64, STRING, type Type, type Variant } from './types.ts';
import { yielded } from './value-blocks.ts';
import { declareNames } from './variables.ts';

/** Writes a pattern, and declares in the arm's scope what that binds. */
type Pattern = (arm: Scope) => string;

export function matchStatement(outer: Scope): string {
  const { random } = outer;
  return match(outer, (scope, at) => {
    const shown = printed(scope, scope.variables.slice(outer.variables.length), [`${at}`]);
    return random.choose(
      [3, () => (shown[0].startsWith('print') ? shown[0] : undefined)],
      [2, () => bareJump(scope)],
      [3, () => braced(scope, [...shown, ...statements(scope, 1)])],
    );
  });
}

export function matchValue(outer: Scope, type: Type, inferred: boolean): Code {
  outer.draft.budget--;
  const { random } = outer;
  const withoutYields = { ...outer, yields: null, mayAbandon: false };
  const block = (scope: Scope): string => {
    const inner = { ...scope, yields: { type, inferred } };
    return braced(inner, [...statement(inner), yielded(inner) ?? '']);
  };
  const text = match(withoutYields, (scope, at) =>
    random.choose(
      [6, () => plain((inferred ? expression : value)({ ...scope, depth: outer.depth + 1 }, type))],
      [1.5, () => block(scope)],
      [at > 0 ? 1 : 0, () => bareJump(scope)],
    ),
  );
  return compound(text);
}

/** A comma in it could be taken for the end of the arm. */
function bareJump(scope: Scope): string | undefined {
  const text = jump(scope);
  return text?.includes(',') ? braced(scope, [text]) : text;
}

function match(outer: Scope, body: (arm: Scope, position: number) => string): string {
  const { random } = outer;
  const type = random.choose(
    [8, () => declaredType(outer, ({ kind }) => kind === 'enum')],
    [3, () => random.pick([I32, I32, I32, I64, STRING, BOOL])],
  );
  const whole = expression({ ...outer, mayAbandon: false, depth: outer.depth + 1 }, type);
  const subject = plain(type === STRING && random.chance(0.6) ? clampedSlice(whole, null, atom(1)) : whole);
  const patterns = type.kind === 'enum' ? variantPatterns(outer, type) : literalPatterns(outer, type);
  if (patterns.length > 1 && isDamaged(outer, 'cases')) patterns.splice(random.between(0, patterns.length - 1), 1);
  const arms = patterns.map((pattern, at) => {
    const scope = nested(outer);
    return `${pattern(scope)} => ${body(scope, at)}`;
  });
  if (outer.oneLine || random.chance(0.2)) return `match ${subject} { ${arms.join(random.pick([', ', '; ']))} }`;
  const lines = arms.map((arm) => `${arm}${random.pick(['', '', ',', ';'])}`).join('\n');
  return `match ${subject} {\n  ${lines.replaceAll('\n', '\n  ')}\n}`;
}

function variantPatterns({ random }: Scope, type: Type): Pattern[] {
  const nameOf = ({ name }: Variant): string => (random.chance(0.3) ? `${type.key}.${name}` : name);
  const binding =
    (variant: Variant): Pattern =>
    (arm) => {
      const types = variant.fields.map((field) => field.type);
      return `${nameOf(variant)}${types.length > 0 ? declareNames(arm, types) : ''}`;
    };
  const ignoring = (variant: Variant): string =>
    `${nameOf(variant)}${variant.fields.length > 0 ? `(${variant.fields.map(() => '_').join(', ')})` : ''}`;

  const patterns: Pattern[] = [];
  for (const left = random.shuffled(type.variants); left.length > 0;) {
    if (patterns.length > 0 && random.chance(0.2)) return [...patterns, () => '_'];
    const joined = left.splice(0, random.chance(0.2) ? 2 : 1);
    patterns.push(joined.length === 1 ? binding(joined[0]) : () => joined.map(ignoring).join(' | '));
  }
  return patterns;
}

function literalPatterns({ random }: Scope, type: Type): Pattern[] {
  if (type === BOOL) {
    const [first, second] = random.shuffled(['true', 'false']);
    return [() => first, () => random.pick([second, second, '_'])];
  }
  const integer = (): bigint => (random.chance(0.15) ? edgeInteger(random, type) : BigInt(random.between(-2, 9)));
  const range = (): string => {
    const [from, to] = [integer(), integer()].sort((a, b) => Number(a - b));
    return random.pick([`${from}..${from === to ? '=' : ''}${to}`, `${from}..=${to}`, `${to}..`, `..=${from}`]);
  };
  const text = random.pick([() => stringContent(random), () => random.pick(['a', 'b', ',', 'é', '\\n', '😀'])]);
  const one = (): string => (type === STRING ? `"${text()}"` : random.chance(0.7) ? `${integer()}` : range());
  // Many arms may be compiled in another way than a few.
  const most = random.chance(0.15) ? 8 : 3;
  const texts = random.several(1, most, () => random.several(1, random.pick([1, 1, 3]), one).join(' | '));
  return [...texts, '_'].map((text) => () => text);
}
