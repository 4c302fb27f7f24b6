import { makeArray } from '../../src/runtime/arrays.ts';
import { LoopiMap } from '../../src/runtime/maps.ts';
import { Census, Memory } from '../../src/runtime/memory.ts';
import { Panic } from '../../src/runtime/panic.ts';
import { polling, work, WORK_BETWEEN_POLLS } from '../../src/runtime/work.ts';

export const memory = new Memory(2 ** 40);
export const runtime = { memory };

export const [I32, I64, F32, F64, BOOL, STRING] = ['i32', 'i64', 'f32', 'f64', 'bool', 'string'].map((kind) => ({
  kind,
}));
export const arrayOf = (element, length = null) => ({ kind: 'array', element, length });
export const mapOf = (key, value) => ({ kind: 'map', key, value });
export const tupleOf = (...elements) => ({ kind: 'tuple', elements });
export const optionalOf = (inner) => ({ kind: 'optional', inner });
export const iterableOf = (element) => ({ kind: 'iterable', element });
export const rangeOf = (element) => ({ kind: 'range', element });

/** `fields` is given the type itself, and gives the types of its fields. */
export function structOf(fields) {
  const type = { kind: 'struct', definition: { fields: [] } };
  type.definition.fields.push(...fields(type).map((field) => ({ type: field })));
  return type;
}

/** `variants` is given the type itself, and gives the types of each variant's fields. */
export function enumOf(variants) {
  const type = { kind: 'enum', definition: { variants: [] } };
  type.definition.variants.push(
    ...variants(type).map((fields) => ({ fields: fields.map((field) => ({ type: field })) })),
  );
  return type;
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
export const array = (element, values) => makeArray(element, values, memory);
export const elements = (list) => times(list.length, (at) => list.get(at));

export function map(entries) {
  const made = new LoopiMap(memory);
  for (const [key, value] of entries) made.set(key, value, memory);
  return made;
}

/** `random(n)` is below `n`, and `random.pick(xs)` one of them. */
export function seeded(seed) {
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  return Object.assign(random, { pick: (choices) => choices[random(choices.length)] });
}

/** The panic that `act` throws, as `code: message`, then its help and its notes, each after ` | `. */
export function panicOf(act) {
  try {
    act();
  } catch (thrown) {
    if (!(thrown instanceof Panic)) throw thrown;
    const { help, notes = [] } = thrown.advice;
    return [`${thrown.code}: ${thrown.message}`, ...(help === undefined ? [] : [help]), ...notes].join(' | ');
  }
  return 'no panic';
}

export const codeOf = (act) => panicOf(act).split(':')[0];

/** What a census finds from these roots. */
export function counted(...roots) {
  const census = new Census();
  for (const root of roots) census.add(root);
  return census.total();
}

/** What `act` charges to the memory that it is given. */
export function charged(act) {
  const own = new Memory(2 ** 40);
  act(own);
  return 2 ** 40 - own.allowance;
}

export function pollsIn(act) {
  let polls = 0;
  polling({ poll: () => polls++ }, act);
  return polls;
}

/** Runs `act`, and stops it once it has counted that many units of work. False if it ended before that. */
export function stoppedAfter(units, act) {
  let polls = Math.ceil(units / WORK_BETWEEN_POLLS);
  const head = polls * WORK_BETWEEN_POLLS - units;
  const poll = () => {
    if (--polls === 0) throw new Panic('interrupted', 'stopped');
  };
  return codeOf(() => polling({ poll }, () => (work(head), act()))) === 'interrupted';
}

export function entriesOf(loopiMap) {
  const entries = [];
  loopiMap.forEach((key, value) => entries.push([key, value]));
  return entries;
}
