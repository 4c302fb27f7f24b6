// The instructions that work on boxed values, mostly by calling the runtime.
import { UNBOUNDED_LOOP_EXPRESSION, ZERO_STEP } from '../../check/faults.ts';
import type { Collect, Comparison, HostCall, LibraryCall, Read, Slice } from '../../check/tree.ts';
import type { ArrayType, Type } from '../../check/types.ts';
import { arithmetic } from '../../runtime/arithmetic.ts';
import { makeArray, type LoopiArray } from '../../runtime/arrays.ts';
import { compare } from '../../runtime/compare.ts';
import { convert } from '../../runtime/convert.ts';
import { copySlice, getElement, setElement } from '../../runtime/elements.ts';
import { toText } from '../../runtime/format.ts';
import { iterate, type LoopiIterator, type MapIterator, type SequenceIterator } from '../../runtime/iterators.ts';
import { LIBRARY } from '../../runtime/library/index.ts';
import { assertionFailed, panicOf, unassignedRead } from '../../runtime/panic.ts';
import { Range, select } from '../../runtime/ranges.ts';
import { appendRow } from '../../runtime/rows.ts';
import { concat, stringOf, textOf, type Text } from '../../runtime/text.ts';
import type { Integer, Tuple, Value } from '../../runtime/values.ts';
import type { Operation } from '../compiler/numbers.ts';
import type { Code } from '../opcodes.ts';
import { recover } from './recover.ts';
import type { Run } from './run.ts';
import { edgeOf, followEdits, lastValue, watch } from './walks.ts';

/** Carries out the instruction at `run.pc`, and tells which is next. */
export function general(run: Run): number {
  const { pc, core, runtime } = run;
  const { columns, ints, refs } = core;
  const origin = run.bytecode.origins[pc];
  const a = columns[1][pc];
  const b = columns[2][pc];
  const c = columns[3][pc];
  const d = columns[4][pc];
  const e = columns[5][pc];
  switch (columns[0][pc]) {
    case 113 satisfies Code<'transfer'>:
      run.write(a, run.read(b));
      break;
    case 114 satisfies Code<'convert'>:
      run.write(a, convert(run.read(b), origin.operandType as Type, origin.type as Type, runtime));
      break;
    case 115 satisfies Code<'arithmetic'>: {
      const { operator, type } = origin as Operation;
      run.write(a, arithmetic(operator, run.read(b) as Integer, run.read(c) as Integer, type));
      break;
    }
    case 116 satisfies Code<'compare'>: {
      const { operator, left } = origin as Comparison;
      ints[a] = Number(compare(operator, run.read(b), run.read(c), left.type, runtime));
      break;
    }
    case 117 satisfies Code<'length'>:
      ints[a] = (refs[b] as LoopiArray).length;
      break;
    case 118 satisfies Code<'getElement'>:
      run.write(a, getElement(refs[b], run.read(c), origin.operandType as Type, runtime));
      break;
    case 119 satisfies Code<'setElement'>:
      setElement(refs[b], run.read(c), run.read(a), origin.operandType as Type, runtime);
      break;
    case 120 satisfies Code<'pushRef'>:
      (refs[b] as LoopiArray).push(run.read(a), runtime.memory);
      break;
    case 121 satisfies Code<'pushRow'>:
      appendRow(refs[b] as LoopiArray, refs[a] as LoopiArray, origin.collect as Collect, runtime);
      break;
    case 122 satisfies Code<'field'>:
      run.write(a, (refs[b] as Tuple)[c]);
      break;
    case 123 satisfies Code<'tuple'>:
      refs[a] = readList(run, b);
      break;
    case 124 satisfies Code<'array'>:
      refs[a] = makeArray((origin.type as ArrayType).element, readList(run, b), runtime.memory);
      break;
    case 125 satisfies Code<'text'>:
      refs[a] = textOf(refs[b] as string, runtime.memory);
      break;
    case 126 satisfies Code<'append'>:
      refs[a] = concat(refs[b] as Text, toText(run.read(c), origin.operandType as Type, runtime), runtime.memory);
      break;
    case 127 satisfies Code<'range'>:
      refs[a] = new Range(run.read(b) as Integer, run.read(c) as Integer, run.read(d) as Integer, e === 1);
      break;
    case 128 satisfies Code<'slice'>: {
      const { clamped, target } = origin as Slice;
      refs[a] = copySlice(refs[b], refs[c] as Range, clamped, target.type, runtime);
      break;
    }
    case 129 satisfies Code<'library'>:
      run.write(a, LIBRARY[(origin as LibraryCall).name](readList(run, b), origin as LibraryCall, runtime));
      break;
    case 130 satisfies Code<'callHost'>:
      run.write(a, runtime.host.call?.((origin as HostCall).callee, readList(run, b), runtime));
      break;

    case 131 satisfies Code<'openRange'>: {
      const { first, to, step: written, inclusive } = refs[e] as Range;
      const step = written ?? 1;
      const last = lastValue(first, to ?? edgeOf(origin.type as Type, step), step, inclusive || to === null);
      if (last === null) return a;
      run.write(b, first);
      run.write(c, last);
      run.write(d, step);
      break;
    }
    case 132 satisfies Code<'isEndless'>:
      ints[a] = Number((refs[b] as Range).to === null);
      break;
    case 133 satisfies Code<'lastOfRange'>: {
      const step = run.read(d) as Integer;
      if (step === 0) throw panicOf(ZERO_STEP);
      const last = lastValue(run.read(c) as Integer, run.read(b) as Integer, step, e === 1);
      if (last === null) return a;
      run.write(b, last);
      break;
    }
    case 134 satisfies Code<'openArray'>:
      watch(core, a, refs[c] as LoopiArray);
      ints[b] = -1;
      break;
    case 135 satisfies Code<'openSlice'>: {
      const array = refs[c] as LoopiArray;
      const { first, count, step: written } = select(refs[d] as Range, array.length, (origin as Slice).clamped);
      // A step that is longer than any array is taken only once.
      const step = Math.abs(written) > array.length + 1 ? 2 : written;
      watch(core, a, array);
      ints[b] = first - step;
      ints[b + 1] = count;
      ints[b + 2] = step;
      ints[b + 3] = array.length;
      break;
    }
    case 136 satisfies Code<'openIterator'>: {
      const iterator = iterate(refs[b], origin.type as Type);
      if (c === 1 && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
      refs[a] = iterator;
      break;
    }
    case 137 satisfies Code<'nextValue'>: {
      const value = (refs[c] as LoopiIterator).next(runtime.memory);
      if (value === undefined) break;
      run.write(b, value);
      return a;
    }
    case 138 satisfies Code<'mapValue'>:
      run.write(a, (refs[b] as MapIterator).value);
      break;
    case 139 satisfies Code<'lastInArray'>:
      followEdits(core, b, c);
      ints[a] = Number(ints[c] + 1 >= (refs[b] as LoopiArray).length);
      break;
    case 140 satisfies Code<'lastInSlice'>:
      if (ints[c + 2] === 1) followEdits(core, b, c);
      ints[a] = Number(ints[c + 1] === 0 || (ints[c + 2] === 1 && ints[c] + 1 >= (refs[b] as LoopiArray).length));
      break;
    case 141 satisfies Code<'lastInIterator'>:
      ints[a] = Number(!(refs[b] as SequenceIterator).hasNext());
      break;

    case 142 satisfies Code<'failAssertion'>:
      throw assertionFailed(refs[a] === undefined ? undefined : stringOf(refs[a] as Text));
    case 143 satisfies Code<'failUnassigned'>:
      throw unassignedRead((origin as Read).variable, (origin as Read).guard ?? 'unassigned');
    case 144 satisfies Code<'failEndless'>:
      throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
    default:
      return recover(run);
  }
  return pc + 1;
}

function readList(run: Run, list: number): Value[] {
  return run.bytecode.lists[list].map((register) => run.read(register));
}
