// Every function, member and operator is given long operands. It must ask the host whether to stop, and must hand no
// long value to the host's own functions, which cannot be stopped. A new one fails until it does, or is listed here.
import test from 'ava';
import { ReferenceArray } from '../../src/runtime/arrays.ts';
import { compare } from '../../src/runtime/compare.ts';
import { convert } from '../../src/runtime/convert.ts';
import { copySlice, getElement } from '../../src/runtime/elements.ts';
import { ArrayIterator } from '../../src/runtime/iterators.ts';
import { signatureOf } from '../../src/runtime/library/builtin.ts';
import { BUILTINS, OPERATIONS } from '../../src/runtime/library/index.ts';
import { Range } from '../../src/runtime/ranges.ts';
import { appendRow } from '../../src/runtime/rows.ts';
import { makeStruct } from '../../src/runtime/structs.ts';
import { concat, textOf } from '../../src/runtime/text.ts';
import {
  array,
  arrayOf,
  counted,
  F64,
  I32,
  map,
  mapOf,
  memory,
  optionalOf,
  stoppedAfter,
  STRING,
  structOf,
  times,
  tupleOf,
} from './support.ts';

const LENGTH = 140_000;
const LONGEST_NATIVE = 2 ** 17;
const runtime = { memory, host: { args: [], write() {}, writeError() {}, readLine: () => ' '.repeat(LENGTH) } };

/** These take constant time, amortised, or time for the size of a type. */
const QUICK = new Set(
  `length is_empty iterator next push pop args ord chr random range.contains struct.copy map.clear set.clear`.split(
    ' ',
  ),
);
const isQuick = ({ key, name, generic }) => QUICK.has(key) || QUICK.has(name) || (generic && generic !== 'element');

const flat = (character) => textOf(character.repeat(LENGTH), memory);
const buffered = (character) => concat(flat(character), character, memory);
const TEXTS = [flat, buffered].map((make) => [make(' '), make('0'), make('\u2003')]);

const filled = (value) =>
  new ReferenceArray(
    times(LENGTH, () => value),
    memory,
  );
const NUMBERS = array(
  I32,
  times(LENGTH, (at) => at),
);
const numbers = () => NUMBERS.copy(0, LENGTH, 1, memory);
const ENTRIES = map(times(LENGTH, (at) => [at, true]));

/** For each form of an owner: its type, and ways to make one, of which one must be long work. */
const OWNERS = {
  array: [
    [arrayOf(I32), [numbers]],
    [arrayOf(STRING), [() => filled('a')]],
  ],
  string: TEXTS.map((texts) => [STRING, texts.map((text) => () => text)]),
  map: [[mapOf(STRING, I32), [() => map(times(9, (at) => [`${at}`, 0])), () => ENTRIES]]],
  set: [[{ kind: 'set', element: STRING }, [() => map(times(9, (at) => [`${at}`, true])), () => ENTRIES]]],
  any: [[arrayOf(I32), [numbers]]],
};

/** Ways to make an argument, with its type. */
function argumentsFor(type) {
  if (type === 'integer') return [LENGTH / 4, LENGTH / 2, 3 * LENGTH, 10].map((count) => [I32, () => count]);
  if (type.kind === 'i32') return [[I32, () => -1]];
  if (type.kind === 'string') return [() => 'x', () => flat(' '), () => flat('0')].map((make) => [STRING, make]);
  if (type.kind === 'array' && type.element.kind === 'string') return [[type, () => filled('a')]];
  return [[arrayOf(I32), numbers]];
}

/** Runs `act`, and gives the names of the host's functions that it called on something long. */
function longNativeCalls(act) {
  const typedArray = Object.getPrototypeOf(Int32Array.prototype);
  const watched = [
    [
      String.prototype,
      'indexOf lastIndexOf includes split replace replaceAll trim trimStart trimEnd toUpperCase toLowerCase',
    ],
    [RegExp.prototype, 'test exec'],
    [Array.prototype, 'sort reverse toSorted toReversed indexOf includes'],
    [typedArray, 'sort reverse indexOf includes'],
  ].flatMap(([owner, names]) => names.split(' ').map((name) => [owner, name, owner[name]]));
  const found = new Set();
  for (const [owner, name, native] of watched) {
    owner[name] = function (...operands) {
      if ((this instanceof RegExp ? operands[0] : this).length > LONGEST_NATIVE) found.add(name);
      return native.apply(this, operands);
    };
  }
  try {
    act();
  } finally {
    for (const [owner, name, native] of watched) owner[name] = native;
  }
  return [...found];
}

/** Whether it was still at work after counting a fifth of `LENGTH`. */
function isStopped(t, act) {
  let stopped;
  t.deepEqual(
    longNativeCalls(() => (stopped = stoppedAfter(LENGTH / 5, act))),
    [],
  );
  return stopped;
}

const SLOW = BUILTINS.filter((builtin) => !isQuick(builtin));

for (const builtin of SLOW) {
  test(`${builtin.key} can be stopped`, (t) => {
    for (const [subject, makers] of builtin.owner ? OWNERS[builtin.owner] : [[I32]]) {
      if (builtin.needs === 'numbers' && subject.element !== I32) continue;
      const { parameters, result } = signatureOf(builtin, subject);
      const choices = (parameters ?? []).map(({ type }) => argumentsFor(type));
      if (makers) choices.unshift(makers.map((make) => [subject, make]));
      const calls = choices.reduce((rows, choice) => rows.flatMap((row) => choice.map((one) => [...row, one])), [[]]);
      const stops = calls.some((given) => {
        const [operands, call] = [
          given.map(([, make]) => make()),
          { type: result, operands: given.map(([type]) => ({ type })) },
        ];
        return isStopped(t, () => builtin.run(operands, call, runtime));
      });
      t.true(stops, `on ${JSON.stringify(subject)}`);
    }
  });
}

test('the lists above are of things that exist', (t) => {
  t.deepEqual(
    [...QUICK].filter((entry) => !BUILTINS.some(({ key, name }) => entry === key || entry === name)),
    [],
  );
  t.true(SLOW.length > 45);
  const unnamed = Object.keys(OPERATIONS).filter((key) => !BUILTINS.some((builtin) => builtin.key === key));
  // The others are literals, which are as long as their source.
  t.deepEqual(unnamed.sort(), ['array', 'enum.values', 'format', 'map', 'parse', 'set', 'show', 'tuple']);
});

const NODE = structOf((self) => [optionalOf(self)]);
const list = () => times(LENGTH, () => 0).reduce((next) => makeStruct(NODE.definition, [next], memory), null);
const comparing = (operator, type, make) => () =>
  (
    (a, b) => () =>
      compare(operator, a, b, type, runtime)
  )(make(), make());
const operating =
  (name, type, ...typed) =>
  () =>
  () =>
    OPERATIONS[name].run(
      typed.map(([, value]) => value),
      { type, operands: typed.map(([given, value]) => ({ type: given, value })) },
      runtime,
    );
const slicing = (type, value, step) => () => () =>
  copySlice(value, new Range(0, LENGTH / 2, step, false), false, type, runtime);

/** Each prepares its operands, and gives the operation. */
const OPERATORS = {
  '< on strings': comparing('<', STRING, () => flat('a')),
  '< on built strings': comparing('<', STRING, () => buffered('a')),
  '< on tuples': comparing('<', tupleOf(STRING, I32), () => [flat('a'), 1]),
  '== on strings': comparing('==', STRING, () => flat('a')),
  '== on arrays': comparing('==', arrayOf(I32), numbers),
  '== on maps': comparing('==', mapOf(I32, I32), () => ENTRIES),
  '== on structs': comparing('==', NODE, list),
  '+ on strings': () => () => concat('a', TEXTS[0][0], memory),
  '+ on built strings': () => () => concat(TEXTS[1][0], TEXTS[1][1], memory),
  'a slice of numbers': slicing(arrayOf(I32), NUMBERS, 1),
  'a stepped slice of numbers': slicing(arrayOf(I32), NUMBERS, 2),
  'a slice of strings': slicing(arrayOf(STRING), filled('a'), 1),
  'a slice of a string': slicing(STRING, TEXTS[0][0], 1),
  'a stepped slice of a string': slicing(STRING, TEXTS[1][0], 2),
  'a long key': () =>
    (
      (key) => () =>
        getElement(map(times(9, (at) => [`${at}`, 0])), key, mapOf(STRING, I32), runtime)
    )(flat('a')),
  'a push that grows an array': () =>
    (
      (xs) => () =>
        xs.push(0, memory)
    )(numbers()),
  'a key that grows a map': () =>
    (
      (entries) => () =>
        entries.set(-1, true, memory)
    )(ENTRIES.copy(memory)),
  'a check of lengths': () =>
    (
      (rows) => () =>
        convert(rows, arrayOf(arrayOf(I32)), arrayOf(arrayOf(I32, 0)))
    )(filled(array(I32, []))),
  'a row of a loop expression': () =>
    (
      (row) => () =>
        appendRow(array(STRING, []), row, { type: arrayOf(arrayOf(arrayOf(I32))) }, runtime)
    )(filled(NUMBERS)),
  'a loop that catches up with edits': () => {
    const xs = numbers();
    const loop = new ArrayIterator(xs);
    times(LENGTH / 2, () => xs.remove(0, 1, memory));
    return () => loop.next();
  },
  'a census': () =>
    (
      (xs) => () =>
        counted(xs)
    )(filled(null)),
  'reading an integer': operating('parse', I32, [STRING, TEXTS[0][1]]),
  'reading a float': operating('parse', F64, [STRING, TEXTS[1][1]]),
  'a format': operating('format', STRING, [STRING, 'a'], [STRING, `>${LENGTH}`]),
  "a REPL's echo": operating('show', STRING, [arrayOf(I32), NUMBERS]),
};

for (const [title, prepare] of Object.entries(OPERATORS)) {
  test(`${title} can be stopped`, (t) => t.true(isStopped(t, prepare())));
}
