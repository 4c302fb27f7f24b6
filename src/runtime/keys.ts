// The keys of maps and sets: integers, bools, strings, and tuples of keys. A plain enum is an integer.
import { wordOf } from './longs.ts';
import { codeAt, textsEqual, type Text } from './text.ts';
import type { Tuple, Value } from './values.ts';
import { work } from './work.ts';

/** An `i32`. */
export function hashOf(key: Value): number {
  if (typeof key === 'string') return hashOfString(key);
  if (typeof key === 'number') return (key | 0) === key ? key | 0 : (mix(1, key / 2 ** 32) + (key | 0)) | 0;
  if (typeof key === 'boolean') return Number(key);
  if (typeof key === 'bigint') return mix(mix(1, wordOf(key, 0)), wordOf(key, 1));
  return Array.isArray(key) ? hashOfTuple(key) : hashOfLongText(key as Exclude<Text, string>);
}

function hashOfString(key: string): number {
  let hash = 1;
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 0x01000193) + key.charCodeAt(at)) | 0;
  return mix(hash, 0);
}

function hashOfLongText(key: Exclude<Text, string>): number {
  if (key.hash !== 0) return key.hash;
  let hash = 1;
  for (let at = 0; at < key.length; at++) hash = mix(hash, codeAt(key, at));
  return (key.hash = hash);
}

function hashOfTuple(key: Tuple): number {
  work(key.length);
  let hash = 1;
  for (let at = 0; at < key.length; at++) hash = mix(hash, hashOf(key[at]));
  return hash;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x85ebca6b);
  return product ^ (product >>> 15);
}

/** `stored` may be the `undefined` of a hole. */
export function sameKey(stored: Value, key: Value): boolean {
  return stored === key || (typeof stored === 'object' && typeof key === 'object' && sameTupleOrText(stored, key));
}

/** Apart from `sameKey`, as V8 inlines no function that calls itself. */
function sameTupleOrText(stored: Value, key: Value): boolean {
  if (!Array.isArray(key)) return textsEqual(stored as Text, key as Text);
  work(key.length);
  for (let at = 0; at < key.length; at++) if (!sameKey((stored as Tuple)[at], key[at] as Value)) return false;
  return true;
}
