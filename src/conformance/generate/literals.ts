import { atom, call, compound, list, method, range, type Code } from './code.ts';
import type { Random } from './random.ts';
import { risksPanic, FILLED, type Scope } from './scope.ts';
import { construction } from './structs.ts';
import { arrayOf, F32, I32, isFloat, isNumber, isScalar, spell, type Type } from './types.ts';

/** Where an engine may change its form of a number: the ends of `i32` and `i64`, and of what floats hold exactly. */
const EDGE_BITS = { i32: [7, 8, 15, 16, 24, 30, 31, 31, 31], i64: [31, 31, 32, 32, 52, 53, 53, 62, 63, 63] };

export function boundsOf(type: Type): [least: bigint, most: bigint] {
  const size = type === I32 ? 2n ** 31n : 2n ** 63n;
  return [-size, size - 1n];
}

export function edgeInteger(random: Random, type: Type): bigint {
  const [least, most] = boundsOf(type);
  const power = 2n ** BigInt(random.pick(EDGE_BITS[type === I32 ? 'i32' : 'i64']));
  const value = (random.chance(0.6) ? power : -power) + BigInt(random.pick([-3, -2, -1, -1, 0, 0, 1, 2]));
  return value < least ? least : value > most ? most : value;
}

export function integer(random: Random, value: bigint | number): Code {
  if (value < 0 || random.chance(0.93)) return atom(value);
  const grouped = `${value}`.replace(/\B(?=(\d{3})+$)/g, '_');
  return atom(random.pick([`0x${value.toString(16)}`, value < 256 ? `0b${value.toString(2)}` : grouped]));
}

function integerLiteral(scope: Scope, type: Type): Code {
  const { random } = scope;
  if (risksPanic(scope)) return integer(random, edgeInteger(random, type));
  if (type !== I32 && random.chance(0.03)) return atom(`0xffffffff${random.pick(['ffffffff', '7fffffff'])}`);
  // These leave room for some arithmetic, and cross the edges within `i64` on the way.
  if (type !== I32 && random.chance(0.4)) return integer(random, edgeInteger(random, type) % (2n ** 54n - 7n));
  return integer(random, random.chance(0.85) ? random.between(0, 9) : random.between(-100, 300));
}

const FLOATS = ['0.0', '1.0', '0.5', '0.1', '0.3', '2.5', '-1.5', '3.75', '1e3', '1.5E-3', '-0.0', '7.0', '16777217.0'];
const EXTREME_FLOATS = {
  f32: ['3.4e38', '-3.4e38', '1e-45', '2147483648.0', '9.223372e18'],
  f64: [
    '1.7e308',
    '-1e308',
    '5e-324',
    '2147483647.5',
    '-2147483648.9',
    '9007199254740993.0',
    '9.223372036854775807e18',
  ],
};

const PIECES = [
  'a',
  'b',
  'ab',
  'Z',
  ' ',
  ',',
  '12',
  'é',
  'ß',
  '日本',
  '😀',
  '\\u{10FFFF}',
  '\\u{FFFD}',
  '\\n',
  '\\b\\f',
  '\\"',
  '\\\\',
  '//',
];

/** Without its quotes. Some are long, since the runtime keeps those in another form. */
export function stringContent(random: Random, least = 0): string {
  const content = random.several(least, least + 2, () => random.pick(PIECES)).join('');
  return random.chance(0.08) ? `${content}${'long '.repeat(random.between(11, 14))}${content}` : content;
}

/** Every literal of a map or a set starts with this key, so that there is one that is safe to look up. */
export function firstKey(type: Type): Code {
  if (type.kind === 'tuple') return atom(`(${list(type.parts.map(firstKey))})`);
  if (type.kind === 'enum') return atom(`${type.key}.${type.variants[0].name}`);
  return atom(type.kind === 'string' ? '"k"' : type.kind === 'bool' ? 'true' : '-1');
}

/**
 * A value without variables, for a place that says what type it wants. Strings and collections can be `filled`.
 * `depth` counts the structs and enums around it: the deeper, the sooner it ends.
 */
export function literal(scope: Scope, type: Type, filled = false, depth = 0): Code {
  const { random } = scope;
  const [part, secondPart] = type.parts;
  const inner = (of: Type): Code => literal(scope, of, false, depth);
  const ends = depth > 0 && random.chance(depth / 2);
  const keys = (): Code[] => random.several(filled ? 1 : 0, ends ? 0 : 3, (at) => (at === 0 ? firstKey : inner)(part));
  switch (type.kind) {
    case 'i32':
    case 'i64':
      return integerLiteral(scope, type);
    case 'f32':
    case 'f64':
      if (random.chance(0.06)) return call(type.kind, atom(random.pick(['"nan"', '"nan"', '"inf"', '"-inf"'])));
      return atom(random.pick(risksPanic(scope) ? EXTREME_FLOATS[type.kind] : FLOATS));
    case 'bool':
      return atom(random.pick(['true', 'false', 'true', 'false', 'True', 'False']));
    case 'string':
      return atom(`"${stringContent(random, filled ? FILLED : 0)}"`);
    case 'array': {
      const [least, most] = filled ? [FILLED, isScalar(part) ? 6 : FILLED] : [random.chance(0.9) ? 1 : 0, 2];
      return atom(ends ? '[]' : `[${list(random.several(least, most, () => inner(part)))}]`);
    }
    case 'set':
      return atom(`[${list(keys())}]`);
    case 'map':
      return atom(
        `[${keys()
          .map((key) => `${key.text} = ${inner(secondPart).text}`)
          .join(', ')}]`,
      );
    case 'struct':
    case 'enum': {
      const variant = ends ? type.variants[0] : random.pick(type.variants);
      return construction(random, type, variant, (field) => literal(scope, field.type, false, depth + 1));
    }
    case 'tuple':
      return atom(`(${list(type.parts.map(inner))})`);
    case 'optional':
      return ends || random.chance(0.4) ? atom(random.pick(['null', 'null', 'Null'])) : inner(part);
    case 'range':
      return isFloat(part) ? floatRange(random, part) : integerRange(random, part);
    case 'iterator':
      return method(typedArrayLiteral(scope, part), 'iterator');
    case 'iterable':
      return typedArrayLiteral(scope, part);
    case 'entry':
      throw new Error('an entry has no literal');
  }
}

function typedArrayLiteral(scope: Scope, element: Type): Code {
  if (element.kind === 'bool' || element.kind === 'string') return literal(scope, arrayOf(element), true);
  if (isNumber(element)) return atom(`[${scope.random.several(1, 4, (at) => `${at * 3}:${element.kind}`).join(', ')}]`);
  const type = arrayOf(element);
  return compound(`{ val all : ${spell(type, scope.random)} = ${literal(scope, type).text}; -> all }`);
}

/** Its values and its written end all fit the type. */
export interface Steps {
  readonly from: bigint;
  readonly to: bigint;
  readonly step: bigint;
  readonly inclusive: boolean;
}

/** A range of a few values, which may start or end at an edge, or cross the whole type in a few long steps. */
export function shortRange(random: Random, type: Type, atEdge: boolean): Steps {
  const [least, most] = boundsOf(type);
  const clamped = (value: bigint): bigint => (value < least ? least : value > most ? most : value);
  const stride =
    atEdge && random.chance(0.25) ? most / BigInt(random.between(1, 3)) : BigInt(random.pick([1, 1, 1, 2, 3]));
  const step = random.chance(0.25) ? -stride : stride;
  const anchor = atEdge ? edgeInteger(random, type) : BigInt(random.between(-1, 4));
  const distance = step * BigInt(random.pick([-1, 0, 1, 2, 2, 3, 3, 3, 4, 5])) + BigInt(random.pick([0, 0, 0, 1]));
  const [from, to] = atEdge && random.chance(0.6) ? [anchor - distance, anchor] : [anchor, anchor + distance];
  return { from: clamped(from), to: clamped(to), step, inclusive: random.chance(0.4) };
}

export function rangeLiteral(random: Random, { from, to, step, inclusive }: Steps): Code {
  return range(integer(random, from), integer(random, to), inclusive, step === 1n ? null : atom(step));
}

function integerRange(random: Random, type: Type): Code {
  return rangeLiteral(random, shortRange(random, type, random.chance(type === I32 ? 0.05 : 0.5)));
}

function floatRange(random: Random, type: Type): Code {
  const step = random.pick([0.1, 0.3, 0.25, 0.5, -0.1, -0.5, 1.5]);
  const from = random.pick([0, 0, 0.1, 1, -0.3, type === F32 ? 100 : 1e6]);
  const to = from + step * random.pick([-1, 0, 1, 2.5, 3, 3, 4]);
  return range(atom(from.toFixed(2)), atom(to.toFixed(2)), random.chance(0.5), atom(step));
}
