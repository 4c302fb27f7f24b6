// Printing, comparing, and the members of arrays, maps and sets, worked out on plain lists.
import type { Scope } from '../scope.ts';
import {
  arrayOf,
  BOOL,
  dataType,
  elementType,
  I32,
  isFloat,
  isOrdered,
  keyType,
  orderedType,
  spell,
  typeOf,
} from '../types.ts';
import type { Type } from '../types.ts';
import { prints, type Check } from './check.ts';
import { distinct, known, knownArray, knownEntry, order, positionOf, unordered, type Known } from './known-values.ts';

/** Writes a statement, and does the same to the model. It may decline. */
type Step = () => string | undefined;

function steps({ random }: Scope, most: number, all: readonly Step[]): string[] {
  return random.several(most, most, () => random.pick(all)()).filter((line) => line !== undefined);
}

export function printing(scope: Scope): Check {
  const { random } = scope;
  const type = random.chance(0.4) ? orderedType(scope) : dataType(scope);
  const [a, b] = [known(random, type), known(random, type)];
  const lines = [
    `mut a : ${spell(type, random)} = ${a.written}`,
    `mut b : ${spell(type, random)} = ${b.written}`,
    prints('(a, b, a == b, a != filled(1, a)[0])', `(${a.shown}, ${b.shown}, ${a.identity === b.identity}, false)`),
  ];
  if (!isOrdered(type) || type === BOOL) return { lines };
  const sign = order(a, b);
  return {
    lines: [
      ...lines,
      prints('[a < b, a <= b, a > b, a >= b]', `[${sign < 0}, ${sign <= 0}, ${sign > 0}, ${sign >= 0}]`),
    ],
  };
}

/** Equal floats can print differently, as 0.0 and -0.0 do, and no rule says which of them comes first. */
function sortsOneWay(type: Type): boolean {
  return type.kind === 'tuple' ? type.parts.every(sortsOneWay) : isOrdered(type) && !isFloat(type);
}

export function arrayMembers(scope: Scope): Check {
  const { random } = scope;
  const type = random.chance(0.5) ? orderedType(scope) : elementType(scope);
  const one = (): Known => known(random, type);
  let xs = random.several(0, 5, one);
  const declaration = `val xs : ${spell(arrayOf(type), random)} = ${knownArray(xs).written}`;
  const somewhere = (): number => random.between(0, xs.length);
  const changed = (statement: string, result: Known[]): string => {
    xs = result;
    return statement;
  };
  const gives = (expression: string, result: readonly Known[]): string => prints(expression, knownArray(result).shown);
  const ifSorts =
    (step: Step): Step =>
    () =>
      sortsOneWay(type) && xs.length > 0 ? step() : undefined;
  const rotated = (count: number): Known[] => xs.map((_, at) => xs[(at + count) % xs.length]);

  const lines = steps(scope, 6, [
    (x = one()) => changed(`xs.push(${x.written})`, [...xs, x]),
    (x = one(), at = somewhere()) => changed(`xs.insert(${at}, ${x.written})`, xs.toSpliced(at, 0, x)),
    (at = somewhere()) =>
      at < xs.length ? changed(gives(`[xs.remove(${at})]`, [xs[at]]), xs.toSpliced(at, 1)) : undefined,
    (at = somewhere(), count = random.between(0, xs.length - at)) =>
      changed(`xs.splice(${at}, ${count})`, xs.toSpliced(at, count)),
    (more = random.several(0, 2, one)) => changed(`xs.extend(${knownArray(more).written})`, [...xs, ...more]),
    () => (xs.length < 9 ? changed('xs.extend(xs)', [...xs, ...xs]) : changed('xs.clear()', [])),
    () => changed('xs.reverse()', xs.toReversed()),
    // A queue, which wanders through its storage.
    (count = random.between(1, 40)) =>
      xs.length > 0 ? changed(`for 0 till ${count} { xs.push(xs.remove(0)) }`, rotated(count)) : undefined,
    (count = random.between(1, 40)) =>
      xs.length > 0
        ? changed(`for 0 till ${count} { xs.insert(0, xs.pop()) }`, rotated(count * (xs.length - 1)))
        : undefined,
    () => {
      const keyKind = keyType(scope);
      const pairs = xs.map((x) => ({ x, key: known(random, keyKind) }));
      const keys = `val keys : ${spell(arrayOf(keyKind), random)} = ${knownArray(pairs.map(({ key }) => key)).written}`;
      const sorted = pairs.sort((a, b) => order(a.key, b.key)).map(({ x }) => x);
      return changed(`{ ${keys}; xs.sort_by(keys) }`, sorted);
    },
    ifSorts(() => changed('xs.sort()', xs.toSorted(order))),
    ifSorts((sorted = xs.toSorted(order)) => gives('xs.sorted()', sorted)),
    ifSorts((sorted = xs.toSorted(order)) => gives('[xs.min(), xs.max()]', [sorted[0], sorted[sorted.length - 1]])),
    (x = one(), at = positionOf(xs, x)) =>
      prints(`(xs.find(${x.written}) ?: -1, xs.contains(${x.written}))`, `(${at}, ${at >= 0})`),
    (from = somewhere(), to = somewhere()) => gives(`xs[${from}:${to}]`, xs.slice(from, to)),
    () => gives('xs.reversed()', xs.toReversed()),
    () => `{ val other = xs.copy(); other.push(${one().written}); assert other != xs && xs != other }`,
    (sum = xs.reduce((total, x) => total + Number(x.rank[0]), 0)) =>
      type === I32 && xs.every((x) => x.shown.length < 5) ? prints('xs.sum()', `${sum}`) : undefined,
  ]);
  return { lines: [declaration, ...lines, gives('xs', xs)] };
}

/** A map or a set. */
export function keyedMembers(scope: Scope): Check {
  const { random } = scope;
  const isSet = random.chance(0.5);
  const [keyKind, valueKind] = [keyType(scope), elementType(scope)];
  const type = spell(isSet ? typeOf('set', keyKind) : typeOf('map', keyKind, valueKind), random);
  const one = (): Known => known(random, keyKind);
  const keys = distinct(random.several(0, 4, one));
  const values = keys.map(() => known(random, valueKind));
  const items = (): Known[] => (isSet ? keys : keys.map((key, at) => knownEntry(key, values[at])));
  const declaration = `val m : ${type} = ${unordered(items()).written}`;

  const add = (key = one()): string => {
    const found = positionOf(keys, key);
    const at = found < 0 ? keys.push(key) - 1 : found;
    values[at] = known(random, valueKind);
    return isSet ? prints(`m.add(${key.written})`, `${found < 0}`) : `m[${key.written}] = ${values[at].written}`;
  };
  const remove = (key = random.pick([one(), ...keys])): string => {
    const at = positionOf(keys, key);
    if (at >= 0) for (const list of [keys, values]) list.splice(at, 1);
    return `m.remove(${key.written})`;
  };
  const clear = (): string => {
    keys.length = values.length = 0;
    return 'm.clear()';
  };
  const compared = (others: Known[]): string => {
    const equal = unordered(others).identity === unordered(items()).identity;
    return `{ val other : ${type} = ${unordered(others).written}; ${prints('(m == other, other == m)', `(${equal}, ${equal})`)} }`;
  };
  const lines = steps(scope, 6, [
    add,
    add,
    remove,
    (key = one()) => `for 0 till 30 { ${remove(key)}; ${add(key)} }`,
    clear,
    () => '{ val other = m.copy(); other.clear() }',
    (key = one()) =>
      prints(`(m.contains(${key.written}), m.length)`, `(${positionOf(keys, key) >= 0}, ${keys.length})`),
    (at = random.between(0, keys.length)) =>
      isSet || at === keys.length ? undefined : prints(`[m[${keys[at].written}]]`, `[${values[at].shown}]`),
    () => prints(isSet ? 'm.values' : 'm.keys', knownArray(keys).shown),
    () => prints('m.copy()', unordered(items()).shown),
    () => compared(random.shuffled(items())),
    () => compared(items().slice(1)),
  ]);
  return { lines: [declaration, ...lines, prints('m', unordered(items()).shown)] };
}
