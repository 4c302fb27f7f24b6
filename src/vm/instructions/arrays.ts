// Arrays. Each kind of element has instructions of its own, so that each of them meets one kind of storage.
import type { Collect, Slice } from '../../program/tree.ts';
import type { ArrayType } from '../../program/types.ts';
import { emptyArray, makeArray, type LoopiArray } from '../../runtime/arrays.ts';
import { copySlice } from '../../runtime/elements.ts';
import type { Range } from '../../runtime/ranges.ts';
import { appendRow } from '../../runtime/rows.ts';
import { fail, isWide, memory, origin, runtime, slowly } from './notation.ts';
import type { Any, ArrayOf, Bool, Float, Index, Int, List, Literal, Long, Ref } from './notation.ts';

/** a = an array of b */
export function array(elements: List): Ref {
  slowly();
  return makeArray((origin().type as ArrayType).element, elements, memory);
}

/** a = an array of b elements, which are numbers or bools and are set next */
export function blankArray(length: Literal): Ref {
  slowly();
  const made = emptyArray((origin().type as ArrayType).element, length, memory);
  made.length = length;
  return made;
}

/** a = b.length, of an array, a map or a set */
export function length(collection: LoopiArray): Int {
  return collection.length;
}

/** a = b[c] */
export function get<Kind extends Int | Bool | Long | Float | Ref>(array: ArrayOf<Kind>, index: Index): Kind {
  if (index >>> 0 >= array.length || isWide(index)) fail();
  return array.data[(array.start + index) | 0];
}

/** a = b[c][d] */
export function getCell<Kind extends Int | Bool | Long | Float>(
  rows: ArrayOf<ArrayOf<Kind>>,
  row: Int,
  index: Index,
): Kind {
  if (row >>> 0 >= rows.length) fail();
  const array = rows.data[(rows.start + row) | 0];
  return get(array, index);
}

/** b[c] = a */
export function set<Kind extends Int | Bool | Long | Float>(value: Kind, array: ArrayOf<Kind>, index: Index): void {
  if (index >>> 0 >= array.length || isWide(index)) fail();
  array.data[(array.start + index) | 0] = value;
}

/** b[c] = a */
export function setRef(value: Any, array: LoopiArray, index: Index): void {
  if (index >>> 0 >= array.length || isWide(index)) fail();
  slowly();
  array.set(index, value, memory);
}

/** append a to b */
export function push<Kind extends Int | Bool | Long | Float>(value: Kind, array: ArrayOf<Kind>): void {
  const count = array.length;
  if (array.start + count >= array.end || array.lengthIsChecked) {
    slowly();
    array.push(0, memory);
  }
  array.data[(array.start + count) | 0] = value;
  array.length = (count + 1) | 0;
}

/** append a to b */
export function pushRef(value: Any, array: LoopiArray): void {
  slowly();
  array.push(value, memory);
}

/** append the row a to b unless it is empty; it must have the shape of the others */
export function pushRow(row: LoopiArray, rows: LoopiArray): void {
  slowly();
  appendRow(rows, row, origin().collect as Collect, runtime);
}

/** a = b.pop() */
export function pop(array: LoopiArray): Any {
  slowly();
  return array.pop(memory);
}

/** a = a copy of the range c of b */
export function slice(whole: Ref, range: Range): Ref {
  slowly();
  return copySlice(whole, range, origin<Slice>().clamped, origin<Slice>().target.type, runtime);
}
