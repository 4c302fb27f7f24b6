import { Counted, tooLong, weigh, type Census, type Memory } from './memory.ts';
import { stringOf, textOf, type Text } from './text.ts';
import type { Integer, Value } from './values.ts';

/** A key as the host compares it: a long string is a JavaScript string too. */
export type StoredKey = Integer | boolean | string;

const OVERHEAD = 256;
const ENTRY_BYTES = 32;
/** The host's own limit is a little higher. */
const MAX_ENTRIES = 16_000_000;

/** A JavaScript map already keeps insertion order, and its iterators skip removed entries and visit added ones. */
export class LoopiMap extends Counted {
  readonly entries = new Map<StoredKey, Value>();

  constructor(memory: Memory) {
    super();
    memory.charge(OVERHEAD);
  }

  get length(): number {
    return this.entries.size;
  }

  /** `undefined` if the key is missing. */
  get(key: Value): Value {
    return this.entries.get(storedKey(key));
  }

  set(key: Value, value: Value, memory: Memory): void {
    const stored = storedKey(key);
    const { entries } = this;
    if (entries.size === MAX_ENTRIES && !entries.has(stored)) throw tooLong('a map', MAX_ENTRIES);
    memory.charge(ENTRY_BYTES + weigh(stored) + weigh(value));
    try {
      entries.set(stored, value);
    } catch {
      // Removed entries take room too, until the host's table is rebuilt.
      throw tooLong('a map', entries.size);
    }
  }

  remove(key: Value): void {
    this.entries.delete(storedKey(key));
  }

  measure(census: Census): number {
    let bytes = OVERHEAD;
    this.entries.forEach((value, key) => {
      bytes += ENTRY_BYTES + weigh(key) + weigh(value);
      census.add(value);
    });
    return bytes;
  }
}

function storedKey(key: Value): StoredKey {
  return typeof key === 'object' ? stringOf(key as Text) : (key as StoredKey);
}

export function keyValue(stored: StoredKey, memory: Memory): Value {
  return typeof stored === 'string' ? textOf(stored, memory) : stored;
}
