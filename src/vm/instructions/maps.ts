// Maps, and sets, which are maps whose values are `true`. The hash is the runtime's.
import { NO_SLOT, type LoopiMap } from '../../runtime/maps.ts';
import { boxed, fail, high, low, memory, slowly } from './notation.ts';
import type { Any, Bool, Int, Long, Ref } from './notation.ts';

/** a = b.get(c) */
export function findEntry(map: LoopiMap, key: Any): Ref {
  slowly();
  return map.get(key);
}

/** a = b.get(c) */
export function findByInt(map: LoopiMap, key: Int): Ref {
  const slot = map.peek(key, key >> 31);
  if (slot >= 0) return map.values[slot];
  if (slot === NO_SLOT) return undefined;
  slowly();
  return map.get(key);
}

/** a = b.get(c) */
export function findByLong(map: LoopiMap, key: Long): Ref {
  const slot = map.peek(low(key), high(key));
  if (slot >= 0) return map.values[slot];
  if (slot === NO_SLOT) return undefined;
  slowly();
  return map.get(boxed(key));
}

/** b[c] = a, of a map */
export function setEntry(value: Any, map: LoopiMap, key: Any): void {
  slowly();
  map.set(key, value, memory);
}

function setByWords(value: Ref, map: LoopiMap, lowWord: Int, highWord: Int): void {
  const slot = map.recall(lowWord, highWord);
  if (slot >= 0 && map.values[slot] !== undefined) {
    map.values[slot] = value;
  } else {
    slowly();
    map.setPlain(lowWord, highWord, value, memory);
  }
}

/** b[c] = a, of a map, where a is a number or a bool */
export function setByInt(value: Ref, map: LoopiMap, key: Int): void {
  setByWords(value, map, key, key >> 31);
}

/** b[c] = a, of a map, where a is a number or a bool */
export function setByLong(value: Ref, map: LoopiMap, key: Long): void {
  setByWords(value, map, low(key), high(key));
}

/** a = b.add(c) */
export function addToSet(set: LoopiMap, key: Any): Bool {
  slowly();
  return set.add(key, memory) ? 1 : 0;
}

/** a = whether b is no failure */
export function isFound(found: Ref): Bool {
  return found === undefined ? 0 : 1;
}

/** panic if a is a failure, as the key b is missing */
export function expectFound(found: Ref, _key: Any): void {
  if (found === undefined) fail();
}
