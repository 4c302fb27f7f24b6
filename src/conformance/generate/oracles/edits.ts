// The rules for changing a collection in its loop. The model has no cursor: it marks each element that the loop has
// passed, and visits the first that has no mark.
import type { Random } from '../random.ts';
import type { Scope } from '../scope.ts';
import { keyType, spell } from '../types.ts';
import { listed, prints, type Check } from './check.ts';
import { distinct, known, knownArray, type Known } from './known-values.ts';

interface Element<Value> {
  readonly value: Value;
  passed: boolean;
}

/** Loops follow each other, since an edit that an earlier one has seen must not mislead a later. */
export function arrayEdits({ draft, random }: Scope): Check {
  const array = random.several(2, 5, (value) => ({ value, passed: false }));
  const declaration = `val xs = [${array.map(({ value }) => value).join(', ')}]`;
  const walk = draft.name('walk');
  const definitions: string[] = [];
  const seen: number[] = [];
  const isStack = random.chance(0.35);
  let newest = 10;

  const loop = (at: number): string[] => {
    const [start, most] = array.length < 3 || random.chance(0.6) ? [0, Infinity] : [random.between(0, 1), 2];
    array.forEach((element, index) => (element.passed = index < start));
    const view = most === Infinity ? 'xs' : `xs[${start}..${start + most}]`;
    const lines = [`L: for k, v in ${view} {`, '  seen.push(100 * k + v)'];
    if (random.chance(0.3)) {
      definitions.push(`func ${walk}_${at}(xs : [_]i32) : Iterator<i32> { for k, v in ${view} { yield 100 * k + v } }`);
      lines.splice(0, 2, `L: for code in ${walk}_${at}(xs) {`, '  seen.push(code)');
    }
    for (let round = 0; round < most; round++) {
      const key = array.findIndex(({ passed }) => !passed);
      if (key < 0) break;
      array[key].passed = true;
      seen.push(100 * key + array[key].value);
      const edits = random.several(0, round < 4 ? 2 : 0, () => editArray(random, array, isStack, () => ++newest));
      const leaves = random.chance(0.1);
      if (leaves) edits.push('break');
      if (edits.length > 0) lines.push(`  if L.count == ${round} { ${edits.join('; ')} }`);
      if (leaves) break;
    }
    return [...lines, '}'];
  };
  const loops = random.several(1, 2, loop).flat();
  return {
    definitions,
    lines: [declaration, 'val seen : [_]i32 = []', ...loops, `assert seen.toString() == ${listed(seen)}`],
  };
}

function editArray(random: Random, array: Element<number>[], isStack: boolean, fresh: () => number): string {
  const insert = (at: number): number => {
    const value = fresh();
    array.splice(at, 0, { value, passed: array.at(at)?.passed ?? false });
    return value;
  };
  const remove = (at: number, count: number, statement: string): string | undefined =>
    at >= 0 && at + count <= array.length && array.splice(at, count) ? statement : undefined;
  const at = random.between(0, array.length);
  const [count, last] = [random.between(0, 2), array.length - 1];
  const push = (): string => `xs.push(${insert(array.length)})`;
  const pop = (): string | undefined => remove(last, 1, 'xs.pop()');
  if (isStack) return random.choose([1, push], [1, pop], [2, () => (pop() ? `xs.pop(); ${push()}` : undefined)]);
  return random.choose(
    [3, push],
    [3, () => `xs.insert(${at}, ${insert(at)})`],
    [1, () => `xs.extend([${insert(array.length)}, ${insert(array.length)}])`],
    [3, pop],
    [3, () => remove(at, 1, `xs.remove(${at})`)],
    [2, () => remove(at, count, `xs.splice(${at}, ${count})`)],
    [0.5, () => remove(0, array.length, 'xs.clear()')],
  );
}

/** A map or a set. */
export function keyedEdits(scope: Scope): Check {
  const { random } = scope;
  const isSet = random.chance(0.4);
  const type = keyType(scope);
  const keys = distinct(random.several(7, 7, () => known(random, type)));
  let entries = keys.slice(0, 3).map((value): Element<Known> => ({ value, passed: false }));
  const literal = entries.map(({ value }) => `${value.written}${isSet ? '' : ' = 0'}`).join(', ');
  const written = spell(type, random);
  const lines = [
    `val m : ${isSet ? `Set<${written}>` : `Map<${written}, i32>`} = [${literal}]`,
    `val seen : [_]${written} = L: for ${random.chance(0.3) ? 'k in m.iterator()' : isSet ? 'k in m' : 'k, v in m'} {`,
  ];
  const edit = (): string => {
    const key = random.pick(keys);
    const [add, remove] = [isSet ? `m.add(${key.written})` : `m[${key.written}] = 1`, `m.remove(${key.written})`];
    // Adding and removing a key many times makes the table clear out its dead entries under the loop.
    const churn = `for 0 till 20 { ${add}; ${remove} }`;
    const chosen = random.chance(0.07) ? 'm.clear()' : random.pick([add, add, remove, churn]);
    if (chosen !== add) entries = entries.filter(({ value }) => chosen !== 'm.clear()' && value !== key);
    else if (!entries.some(({ value }) => value === key)) entries.push({ value: key, passed: false });
    return chosen;
  };
  const seen: Known[] = [];
  for (let entry = entries.at(0); entry; entry = entries.find(({ passed }) => !passed)) {
    entry.passed = true;
    const round = seen.push(entry.value) - 1;
    if (round < 4) lines.push(`  if L.count == ${round} { ${random.several(1, 2, edit).join('; ')} }`);
  }
  const found = keys.map((key) => `${entries.some(({ value }) => value === key) ? '' : '!'}m.contains(${key.written})`);
  return { lines: [...lines, '  -> k', '}', prints('seen', knownArray(seen).shown), `assert ${found.join(' && ')}`] };
}
