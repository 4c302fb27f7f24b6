// Values of which the oracles know all: how each is written, how it prints, what it equals and how it sorts.
import { atom } from '../code.ts';
import { edgeInteger } from '../literals.ts';
import type { Random } from '../random.ts';
import { construction } from '../structs.ts';
import { isFloat, type Type } from '../types.ts';
import { quoted } from './check.ts';

export interface Known {
  /** For a place that says what type it wants. */
  readonly written: string;
  /** As it prints within a collection. */
  readonly shown: string;
  /** The same for equal values, and only for those. */
  readonly identity: string;
  /** For a type that has an order: the first difference between two of these lists decides. */
  readonly rank: readonly (bigint | number | string)[];
}

/** Each prints as it is written, as an `f32` too. */
const FLOATS = ['0.0', '-0.0', '1.0', '0.1', '-2.5', '100.0', '1e21', '1e-7'];

/** UTF-16 would put the last two in the other order. */
const STRINGS = ['', 'a', 'ab', 'b', '1', '__proto__', 'say "\\"\n', 'long '.repeat(14), '\uFFFD', '😀'];

/** Integers that a table may confuse: some share their low 32 bits, or the float nearest to them. */
const WIDE = [-1n, 2n ** 32n - 1n, 2n ** 33n - 1n, 0n, 2n ** 32n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 63n)];

/** The values are few, so that equal ones are common. `depth` counts the structs and enums around it. */
export function known(random: Random, type: Type, depth = 0): Known {
  const [part, secondPart] = type.parts;
  const inner = (of: Type): Known => known(random, of, depth);
  const ends = depth > 1;
  const some = (): Known[] => random.several(0, ends ? 0 : 3 - depth, () => inner(part));
  switch (type.kind) {
    case 'i32':
    case 'i64': {
      const usual = type.kind === 'i64' ? random.pick(WIDE) : BigInt(random.pick([-1, 0, 1, 2, 3, 10, 19]));
      const value = random.chance(0.1) ? edgeInteger(random, type) : usual;
      return simple(`${value}`, value);
    }
    case 'f32':
    case 'f64': {
      const text = random.pick(FLOATS);
      return { ...simple(text, Number(text)), identity: `${Number(text)}` };
    }
    case 'bool': {
      const value = random.chance(0.5);
      return simple(`${value}`, Number(value));
    }
    case 'string': {
      const text = random.pick(STRINGS);
      return simple(quoted(text), [...text].map((it) => it.codePointAt(0)?.toString(16).padStart(6, '0')).join(''));
    }
    case 'range':
      return simple(random.pick(isFloat(part) ? ['0.0..1.0:0.5', '1.0..=0.0:-0.25'] : ['0..3', '1..=2', '5..0:-2']), 0);
    case 'optional':
      return ends || random.chance(0.3) ? simple('null', 0) : inner(part);
    case 'tuple':
      return joined(type.parts.map(inner), '(', ')');
    case 'array':
      return knownArray(some());
    case 'set':
      return unordered(distinct(some()));
    case 'map':
      return unordered(distinct(some()).map((key) => knownEntry(key, inner(secondPart))));
    case 'struct':
    case 'enum':
      return withFields(random, type, depth);
    case 'entry':
    case 'iterator':
    case 'iterable':
      throw new Error(`the oracles know no value of \`${type.key}\``);
  }
}

function simple(text: string, rank: Known['rank'][number]): Known {
  return { written: text, shown: text, identity: text, rank: [rank] };
}

function joined(items: readonly Known[], open: string, close: string, separator = ', '): Known {
  const all = (aspect: Exclude<keyof Known, 'rank'>): string =>
    open + items.map((it) => it[aspect]).join(separator) + close;
  return {
    written: all('written'),
    shown: all('shown'),
    identity: all('identity'),
    rank: items.flatMap(({ rank }) => rank),
  };
}

export function knownArray(elements: readonly Known[]): Known {
  return joined(elements, '[', ']');
}

export function knownEntry(key: Known, value: Known): Known {
  return joined([key, value], '', '', ' = ');
}

/** A set, or a map. */
export function unordered(items: readonly Known[]): Known {
  const sorted = items.map(({ identity }) => identity).sort();
  return { ...knownArray(items), identity: `[${sorted.join(', ')}]` };
}

export function distinct(items: readonly Known[]): Known[] {
  return items.filter((item, at) => positionOf(items, item) === at);
}

export function positionOf(items: readonly Known[], wanted: Known): number {
  return items.findIndex(({ identity }) => identity === wanted.identity);
}

export function order(a: Known, b: Known): number {
  const at = a.rank.findIndex((rank, position) => rank !== b.rank[position]);
  return at < 0 ? 0 : a.rank[at] < b.rank[at] ? -1 : 1;
}

function withFields(random: Random, type: Type, depth: number): Known {
  const index = depth > 1 ? 0 : random.between(0, type.variants.length - 1);
  const { name, fields } = type.variants[index];
  const values = fields.map((field) => known(random, field.type, depth + 1));
  const allRequired = fields.map((field) => ({ ...field, hasDefault: false }));
  const { text } = construction(random, type, { name, fields: allRequired }, (field) =>
    atom(values[allRequired.indexOf(field)].written),
  );
  const labelled = values.map((value, at) =>
    type.kind === 'struct' ? knownEntry(simple(fields[at].name, 0), value) : value,
  );
  return { ...(fields.length > 0 ? joined(labelled, `${name}(`, ')') : simple(name, index)), written: text };
}
