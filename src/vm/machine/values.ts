// The instructions that work on boxed values, mostly by calling the runtime.
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import type { Collect, Comparison, HostCall, Read, Slice } from '../../program/tree.ts';
import type { ArrayType, Type } from '../../program/types.ts';
import { makeArray, type LoopiArray, type ReferenceArray } from '../../runtime/arrays.ts';
import { compare } from '../../runtime/compare.ts';
import { convert } from '../../runtime/convert.ts';
import { copySlice } from '../../runtime/elements.ts';
import { toText } from '../../runtime/format.ts';
import type { LoopiMap } from '../../runtime/maps.ts';
import { assertionFailed, panicOf, unassignedRead } from '../../runtime/panic.ts';
import { Range } from '../../runtime/ranges.ts';
import { appendRow } from '../../runtime/rows.ts';
import { characterAt, concat, stringOf, textOf, type Text } from '../../runtime/text.ts';
import type { Integer, Tuple, Value } from '../../runtime/values.ts';
import type { LibraryOrigin } from '../bytecode.ts';
import type { Handlers } from './handlers.ts';
import type { Run } from './run.ts';

export const VALUE_HANDLERS: Handlers = {
  convert(run, to, from) {
    const { operandType, type } = run.origin;
    run.write(to, convert(run.read(from), operandType as Type, type as Type, run.runtime));
  },
  compare(run, result, a, b) {
    const { operator, left } = run.origin as Comparison;
    run.ints[result] = compare(operator, run.read(a), run.read(b), left.type, run.runtime) ? 1 : 0;
  },

  array(run, result, list) {
    run.refs[result] = makeArray((run.origin.type as ArrayType).element, readList(run, list), run.runtime.memory);
  },
  setRef(run, value, owner) {
    const array = run.refs[owner] as ReferenceArray;
    array.set(array.checkIndex(run.read(run.operand(2)) as Integer), run.read(value), run.runtime.memory);
  },
  pushRef: (run, value, array) => (run.refs[array] as ReferenceArray).push(run.read(value), run.runtime.memory),
  pushRow({ refs, origin, runtime }, row, rows) {
    appendRow(refs[rows] as LoopiArray, refs[row] as LoopiArray, origin.collect as Collect, runtime);
  },
  pop: (run, result, array) => run.write(result, (run.refs[array] as LoopiArray).pop(run.runtime.memory)),
  slice({ refs, origin, runtime }, result, owner, range) {
    const { clamped, target } = origin as Slice;
    refs[result] = copySlice(refs[owner], refs[range] as Range, clamped, target.type, runtime);
  },
  range(run, result, from, to) {
    const step = run.read(run.operand(3)) as Integer;
    run.refs[result] = new Range(run.read(from) as Integer, run.read(to) as Integer, step, run.operand(4) === 1);
  },
  tuple(run, result, list) {
    // V8 stores arrays of numbers in ways of their own. Starting from nulls keeps all tuples alike for `fieldInt`.
    const registers = run.bytecode.lists[list];
    const parts: Value[] = registers.length === 3 ? [null, null, null] : [null, null];
    for (let at = 0; at < registers.length; at++) parts[at] = run.read(registers[at]);
    run.refs[result] = parts;
  },
  field: (run, result, tuple, position) => run.write(result, (run.refs[tuple] as Tuple)[position]),

  setEntry: (run, value, map, key) =>
    (run.refs[map] as LoopiMap).set(run.read(key), run.read(value), run.runtime.memory),
  findEntry(run, result, map, key) {
    run.refs[result] = (run.refs[map] as LoopiMap).get(run.read(key));
  },

  text({ refs, runtime }, result, literal) {
    refs[result] = textOf(refs[literal] as string, runtime.memory);
  },
  toText(run, result, value) {
    run.refs[result] = toText(run.read(value), run.origin.operandType as Type, run.runtime);
  },
  append(run, result, left, right) {
    const { refs, runtime } = run;
    const text = toText(run.read(right), run.origin.operandType as Type, runtime);
    refs[result] = concat(refs[left] as Text, text, runtime.memory);
  },
  textLength({ ints, refs }, result, text) {
    ints[result] = (refs[text] as Text).length;
  },
  getCharacter(run, result, text, index) {
    run.refs[result] = characterAt(run.refs[text] as Text, run.read(index) as Integer, run.runtime.memory);
  },

  library(run, result, list) {
    const { call, implementation } = run.origin as LibraryOrigin;
    run.write(result, implementation(readList(run, list), call, run.runtime));
  },
  callHost(run, result, list) {
    const { runtime } = run;
    run.write(result, runtime.host.call?.((run.origin as HostCall).callee, readList(run, list), runtime));
  },

  failAssertion({ refs }, message) {
    throw assertionFailed(refs[message] === undefined ? undefined : stringOf(refs[message] as Text));
  },
  failUnassigned({ origin }) {
    throw unassignedRead((origin as Read).variable, (origin as Read).guard ?? 'unassigned');
  },
  failEndless() {
    throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
  },
};

function readList(run: Run, list: number): Value[] {
  const registers = run.bytecode.lists[list];
  // A literal is much quicker to make than an array that is filled.
  if (registers.length === 1) return [run.read(registers[0])];
  if (registers.length === 2) return [run.read(registers[0]), run.read(registers[1])];
  const values: Value[] = registers.slice();
  for (let at = 0; at < registers.length; at++) values[at] = run.read(registers[at]);
  return values;
}
