// A function of branches, loops and jumps, called so that it takes many of its paths. Along some of them it assigns a
// variable or gives a result. It needs none of that to be well typed, until damage takes away what makes it safe.
import { isDamaged } from './damage.ts';
import type { Random } from './random.ts';
import type { Scope } from './scope.ts';

/** The conditions read so many bits of the parameter. */
const BITS = 4;

interface Place {
  readonly random: Random;
  /** The statement that every path is meant to meet. */
  readonly goal: 'x = 1' | 'return bits' | '-> bits';
  /** Of the loops around it. */
  readonly labels: readonly string[];
  readonly depth: number;
  readonly nextBit: () => string;
}

export function manyPaths(scope: Scope): string {
  const { draft, random } = scope;
  const goal = random.pick(['x = 1', 'x = 1', 'x = 1', 'return bits', '-> bits']);
  let bitsUsed = 0;
  const nextBit = (): string => `bits >> ${bitsUsed++ % BITS} & 1`;
  const paths = branching({ random, goal, labels: [], depth: 0, nextBit });
  const safe = (text: string): string => (isDamaged(scope, 'flow') ? '' : text);
  const body = {
    'x = 1': () => `mut x : i32${safe(' = 0')}\n  ${paths}\n  return x`,
    'return bits': () => `${paths}${safe('\n  return 0')}`,
    '-> bits': () => `return {\n    ${paths}${safe('\n    -> 0')}\n  }`,
  }[goal]();
  const name = draft.name('paths');
  draft.definitions.push(`func ${name}(bits : i32) : i32 {\n  ${body}\n}`);
  return `print(for bits in 0..${2 ** BITS} { -> ${name}(bits) })`;
}

function block(outer: Place): string {
  const place = { ...outer, depth: outer.depth + 1 };
  const { random, goal, labels, depth } = place;
  const jump = (): string => `${random.pick(['break', 'continue'])} ${random.pick(labels)}`;
  const one = (): string =>
    random.choose(
      [6, () => goal],
      [goal === 'x = 1' ? 0.7 : 0, () => random.pick(['write(x)', 'return 2'])],
      [labels.length > 0 ? 3 : 0, () => (random.chance(0.7) ? `if ${test(place)} { ${jump()} }` : jump())],
      [[4, 4, 1][depth] ?? 0, () => branching(place)],
    );
  return `{ ${random.several(random.chance(0.15) ? 0 : 1, 2, one).join('; ')} }`;
}

function optional({ nextBit }: Place): string {
  return `[null, 1][${nextBit()}]`;
}

function test(place: Place): string {
  const { random, goal, nextBit } = place;
  const assigns = goal === 'x = 1' ? 1 : 0;
  const assigning = (): string => `({ x = 1; -> ${nextBit()} == 1 })`;
  const two = (operator: string): string => `(${test(place)} ${operator} ${test(place)})`;
  return random.choose(
    [8, () => `${nextBit()} == 1`],
    [1, () => random.pick(['true', 'false'])],
    [2, () => two(random.pick(['&&', '||']))],
    [0.7, () => `!(${test(place)})`],
    [assigns, assigning],
    [3 * assigns, () => `(${nextBit()} == 1 ${random.pick(['&&', '||'])} ${assigning()})`],
  );
}

function conditions(place: Place): string {
  const { random, goal } = place;
  const assigns = goal === 'x = 1' ? 1 : 0;
  const item = (): string =>
    random.choose(
      [8, () => test(place)],
      [assigns, () => `x ?= ${optional(place)}`],
      [assigns, () => `${optional(place)}? == ({ x = 1; -> 1 })`],
    );
  return `(${random.several(1, random.pick([1, 1, 2]), item).join(', ')})`;
}

function branching(place: Place): string {
  const { random, goal, nextBit } = place;
  const otherwise = (): string => (random.chance(0.7) ? ` else ${block(place)}` : '');
  const assignments = [
    () => `x = ${optional(place)}?`,
    () => `write(${optional(place)} ?: ({ x = 1; -> 0 }))`,
    () => `write(${optional(place)}?, { x = 1; -> 0 })`,
    () => 'assert bits >= 0, ({ x = 1; -> "" })',
  ];
  return random.choose(
    [3, () => `if ${conditions(place)} ${block(place)}${otherwise()}`],
    [1, () => `match ${nextBit()} { 0 => ${block(place)}, _ => ${block(place)} }`],
    [5, () => loop(place, otherwise)],
    [goal === 'x = 1' ? 1 : 0, () => random.pick(assignments)()],
  );
}

function loop(place: Place, otherwise: () => string): string {
  const { random, goal, labels, depth, nextBit } = place;
  const label = `L${depth}`;
  // Leaving by `break` would add a path that meets no goal.
  const end = `if ${label}.count > 1 { return 3 }`;
  const body = (): string => block({ ...place, labels: [...labels, label] }).replace('{', `{ ${end};`);
  const update = (): string => (goal === 'x = 1' ? random.pick(['write(x)', 'x = 1', '']) : '');
  const header = (): string =>
    random.pick([
      () => `for _ in 0..(${nextBit()})`,
      () => `for ${nextBit()} till 1`,
      () => `for (${goal === 'x = 1' ? 'x' : 'val _'} : 0..(${nextBit()}))`,
      () => `for _ in 0..${optional(place)}?`,
      () => random.pick(['for', 'for _ in 0..']),
      () => `while ${conditions(place)}`,
      () => `for (; ${conditions(place).slice(1, -1)}; ${update()})`,
    ])();
  if (random.chance(0.15)) return `${label}: do ${body()} while ${conditions(place)}`;
  return `${label}: ${header()} ${body()}${otherwise()}`;
}
