import test from 'ava';
import { copySlice, getElement, setElement } from '../../src/runtime/elements.ts';
import { assertionFailed, unassignedRead } from '../../src/runtime/panic.ts';
import { Range } from '../../src/runtime/ranges.ts';
import { DEFAULT_LIMITS, Runtime, stepsBetweenPollsOf } from '../../src/runtime/runtime.ts';
import { inPieces, work } from '../../src/runtime/work.ts';
import {
  array,
  arrayOf,
  BOOL,
  codeOf,
  elements,
  I32,
  map,
  mapOf,
  panicOf,
  pollsIn,
  runtime,
  STRING,
  times,
  tupleOf,
} from './support.ts';

const limited = (host, limits) => new Runtime(host, { ...DEFAULT_LIMITS, ...limits });
const thrown = (panic) =>
  panicOf(() => {
    throw panic;
  });

function step(own, count = 1) {
  while (count-- > 0) if (--own.fuel < 0) own.fuel = own.refuel();
}

test('steps are counted exactly, up to the limit', (t) => {
  for (const maxSteps of [0, 1, 4096, 5000]) {
    const own = limited({}, { maxSteps });
    step(own, maxSteps);
    t.is(own.steps, maxSteps);
    t.is(
      panicOf(() => step(own)),
      `step-limit: the program took more than ${maxSteps} steps | look for a loop that never ends, or raise the limit ` +
        'with `--max-steps` | a step is one iteration of a loop or one call of a function',
    );
    t.is(own.steps, maxSteps);
  }
});

test('the host is asked at the first step, and then at intervals', (t) => {
  for (const [stepsBetweenPolls, interval] of [
    [undefined, 4096],
    [3, 3],
  ]) {
    let asked = 0;
    const own = limited({ stepsBetweenPolls, shouldStop: () => ++asked === 3 });
    step(own, 2 * interval);
    t.is(
      panicOf(() => step(own)),
      'interrupted: the program was stopped',
    );
    t.is(own.steps, 2 * interval);
  }
});

test('the longer its longest function, the fewer steps a program takes between polls', (t) => {
  const ofLength = (length) => ({ body: { span: { start: 7, end: 7 + length } } });
  const programs = [[0], [2048, 5], [9, 2 ** 16, 9], [2 ** 24]].map((lengths) => lengths.map(ofLength));
  t.deepEqual(
    programs.map(([script, ...functions]) => stepsBetweenPollsOf({ script, functions })),
    [4096, 4096, 128, 1],
  );
  t.is(Object.assign(limited({}), { stepsBetweenPolls: 128 }).refuel(), 127);
});

test('a pause that is asked for during work takes back the fuel, and no step is lost', (t) => {
  let pauses = false;
  const own = limited({ shouldPause: () => pauses });
  step(own, 5);
  own.during(() => work(2 ** 16));
  t.deepEqual([own.pauseIsDue, own.fuel], [false, 4091]);
  pauses = true;
  own.during(() => work(2 ** 16));
  t.deepEqual([own.pauseIsDue, own.fuel, own.steps], [true, 0, 5]);
  step(own, 2);
  t.is(own.steps, 7);
});

test('work polls the innermost execution, each with a count of its own', (t) => {
  const asked = [];
  const [outer, inner] = ['outer', 'inner'].map((name) =>
    limited({ shouldStop: () => asked.push(name) && name === 'inner' }),
  );
  const result = outer.during(() => {
    work(2 ** 16 - 1);
    inner.during(() => work(2 ** 16 - 1));
    t.deepEqual(asked, []);
    t.is(
      codeOf(() => inner.during(() => work(2 ** 16))),
      'interrupted',
    );
    times(2, () => work(1));
    return 'done';
  });
  work(2 ** 20);
  t.deepEqual([result, asked], ['done', ['inner', 'outer']]);
});

test('pieces cover a length once, and are counted', (t) => {
  const pieces = [];
  t.is(
    pollsIn(() => [0, 2 ** 15, 2 ** 15 + 1].forEach((length) => inPieces(length, (...ends) => pieces.push(ends)))),
    1,
  );
  t.deepEqual(pieces, [
    [0, 32768],
    [0, 32768],
    [32768, 32769],
  ]);
});

test('a runtime has the memory of its limits, unless it is given one', (t) => {
  t.deepEqual(DEFAULT_LIMITS, { maxSteps: Infinity, maxDepth: 10_000, maxMemory: 512 });
  t.deepEqual(
    [{}, { keepsGlobals: true }].map((host) => limited(host, { maxMemory: 8 }).memory.allowance),
    [2 ** 23, 2 ** 20],
  );
  t.is(new Runtime({}, DEFAULT_LIMITS, runtime.memory).memory, runtime.memory);
});

test('a call that is too deep says which limit it met', (t) => {
  const own = limited({}, { maxDepth: 9 });
  t.is(thrown(own.tooDeep(9)), 'depth-limit: there is no room for more than 8 nested calls');
  t.is(
    thrown(own.tooDeep(10)),
    'depth-limit: calls are nested more than 9 deep | look for a recursion that never ends, or raise the limit with `--max-depth`',
  );
});

test('reads and assertions that fail say why', (t) => {
  t.is(
    thrown(unassignedRead({ name: 'x' }, 'unassigned')),
    'unassigned: `x` is read before it has been given a value | assign `x` before the call that leads here',
  );
  t.is(
    thrown(unassignedRead({ name: 'x' }, 'no-element')),
    'no-element: `x` has no value, because the body of its loop never ran | handle the empty case in an `else` of the loop',
  );
  t.deepEqual(
    [undefined, 'why'].map((why) => thrown(assertionFailed(why))),
    ['assertion: assertion failed', 'assertion: assertion failed: why'],
  );
});

test('elements are read, written and sliced by the type of their owner', (t) => {
  const [xs, ages] = [array(I32, [1, 2, 3]), map([['a', null]])];
  setElement(xs, 1, 9, arrayOf(I32), runtime);
  setElement(ages, 'b', 4, mapOf(STRING, I32), runtime);
  t.deepEqual([getElement(xs, 1, arrayOf(I32), runtime), getElement('ab', 1, STRING, runtime)], [9, 'b']);
  t.deepEqual(
    ['a', 'b'].map((key) => getElement(ages, key, mapOf(STRING, I32), runtime)),
    [null, 4],
  );
  t.is(
    panicOf(() => getElement(ages, 'c', mapOf(STRING, I32), runtime)),
    'missing-key: the map has no key "c" | write `m.get(key) ?: fallback` where a key may be missing',
  );
  t.is(
    codeOf(() => getElement(xs, 3, arrayOf(I32), runtime)),
    'out-of-bounds',
  );
  t.is(
    codeOf(() => setElement(xs, 3, 0, arrayOf(I32), runtime)),
    'out-of-bounds',
  );
  t.deepEqual(elements(copySlice(xs, new Range(1, 9, null, false), true, arrayOf(I32), runtime)), [9, 3]);
  t.is(copySlice('abc', new Range(null, null, -2, false), false, STRING, runtime), 'ca');
});

test('a missing key is shown as it prints, and a wide tuple is cut short', (t) => {
  const shown = (key, type) =>
    /has no key (.*) \|/.exec(panicOf(() => getElement(map([]), key, mapOf(type, I32), runtime)))[1];
  const suit = { kind: 'enum', definition: { variants: [{ name: 'Clubs' }, { name: 'Hearts' }] } };
  t.is(shown([-4, 'a', [1, true]], tupleOf(I32, STRING, tupleOf(suit, BOOL))), '(-4, "a", (Hearts, true))');
  t.is(
    shown(
      times(40, () => 1000),
      tupleOf(...times(40, () => I32)),
    ),
    `(${'1000, '.repeat(11)}…)`,
  );
});
