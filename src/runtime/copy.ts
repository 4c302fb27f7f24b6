// Deep copies. Every array, map, set and struct in a value is copied, with the value's own sharing and cycles, and so is
// whatever holds one. Iterators and strings are shared.
import { LoopiArray, ReferenceArray } from './arrays.ts';
import { LoopiMap } from './maps.ts';
import { Counted, type Memory } from './memory.ts';
import { Numbering } from './numbering.ts';
import { fieldsOf, Struct } from './structs.ts';
import type { IterableValue, Tuple, Value } from './values.ts';
import { makeVariant, VariantValue } from './variants.ts';
import { work } from './work.ts';

type Shared = LoopiArray | LoopiMap | Struct | VariantValue;
type Holder = Shared | Tuple | IterableValue;

/** Gives a function that makes a new deep copy each time. The value must not change meanwhile. */
export function copier(value: Value): (memory: Memory) => Value {
  if (!isCopied(value)) return () => value;
  const { originals, links } = plan(value);
  return (memory) => {
    const copies: Holder[] = [];
    memory.building(copies, () => {
      for (const original of originals) copies.push(shallowCopy(original, memory));
    });
    for (let at = 0; at < links.length; at += 3) {
      work(1);
      replacePart(copies[links[at]], links[at + 1], copies[links[at + 2]]);
    }
    return copies[0];
  };
}

/** What is to be copied, the value first. A link is three numbers: a holder, a position in it, and what it holds there. */
function plan(value: Holder): { originals: Holder[]; links: number[] } {
  const originals: Holder[] = [];
  const links: number[] = [];
  const shared = new Numbering<Shared>();
  const indices: number[] = [];
  const indexOf = (part: Holder): number =>
    part instanceof Counted ? (indices[shared.numberOf(part)] ??= originals.push(part) - 1) : originals.push(part) - 1;
  indexOf(value);
  for (let holder = 0; holder < originals.length; holder++) {
    let position = 0;
    forEachPart(originals[holder], (part) => {
      if (isCopied(part)) links.push(holder, position, indexOf(part));
      position++;
    });
  }
  return { originals, links };
}

/** An immutable value that plainly holds nothing mutable is not. */
function isCopied(value: Value): value is Holder {
  work(1);
  if (typeof value !== 'object' || value === null) return false;
  if (value instanceof VariantValue)
    return fieldsOf(value).some((field) => field instanceof VariantValue || isCopied(field));
  if (Array.isArray(value)) return value.some(isCopied);
  if ('source' in value) return isCopied(value.source);
  return value instanceof LoopiArray || value instanceof LoopiMap || value instanceof Struct;
}

function forEachPart(holder: Holder, visit: (part: Value) => void): void {
  if (holder instanceof ReferenceArray || holder instanceof LoopiMap) holder.forEachValue(visit);
  else if (holder instanceof Struct || holder instanceof VariantValue)
    for (let at = 0; at < holder.size; at++) visit(holder.get(at));
  else if ('source' in holder) visit(holder.source);
  else if (Array.isArray(holder)) holder.forEach(visit);
}

function shallowCopy(original: Holder, memory: Memory): Holder {
  work(1);
  if (original instanceof LoopiArray) return original.copy(0, original.length, 1, memory);
  if (original instanceof LoopiMap || original instanceof Struct) return original.copy(memory);
  if (original instanceof VariantValue) return makeVariant(original.index, fieldsOf(original), memory);
  return 'source' in original ? { ...original } : original.slice();
}

/** The copy is new, so it has no holes and no room at its front, and may be changed even if it is immutable. */
function replacePart(copy: Holder, position: number, part: Value): void {
  if (copy instanceof ReferenceArray) copy.data[position] = part;
  else if (copy instanceof LoopiMap) copy.values[position] = part;
  else if (copy instanceof Struct || copy instanceof VariantValue) copy.store(position, part);
  else if ('source' in copy) Object.assign(copy, { source: part });
  else (copy as Value[])[position] = part;
}
