// Results that are kept for as long as their arguments live.
import type { Type } from './types.ts';

export function memoised<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

export function memoisedForPairs<Key extends object, Result>(
  compute: (a: Key, b: Key) => Result,
): (a: Key, b: Key) => Result {
  const startingWith = memoised((a: Key) => memoised((b: Key) => compute(a, b)));
  return (a, b) => startingWith(a)(b);
}

/**
 * For a function that walks a type. Only a tuple makes a type wide, and its depth is limited, so with this a type is
 * walked once however often a program uses it.
 */
export function walkOfType<Result>(compute: (type: Type) => Result): (type: Type) => Result {
  const kept = memoised(compute);
  return (type) => (type.kind === 'tuple' ? kept(type) : compute(type));
}

/** The same for a function that walks two types side by side. */
export function walkOfTypes<Result>(compute: (a: Type, b: Type) => Result): (a: Type, b: Type) => Result {
  const kept = memoisedForPairs(compute);
  return (a, b) => (a.kind === 'tuple' ? kept(a, b) : compute(a, b));
}
