// Loads the built command with V8's code cache, which saves parsing and compiling it at every start.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from '../main.ts';
import { builtPath } from './package-files.ts';

/**
 * The bundle is a comment that holds its hash, and then one function. Its cache begins with a copy of that comment,
 * because V8 itself compares only the length of the code.
 */
const STAMP_LENGTH = 64;

interface Bundle {
  readonly main: typeof main;
  /** Covers the functions that have run so far. */
  createCache(): Buffer;
}

/** `main` has every command. `eval` has only that one, in less than half the code. */
export function loadBundle(name: 'main' | 'eval'): Bundle {
  const filename = builtPath(`${name}.cjs`);
  const code = readFileSync(filename);
  const stamp = code.subarray(0, STAMP_LENGTH);
  // V8 ignores a cache that another version of it made.
  const script = new Script(code.toString(), { filename, cachedData: readCache(name, stamp) });
  const loaded = { exports: {} as Pick<Bundle, 'main'> };
  script.runInThisContext()(loaded, require, import.meta.dirname);
  return { main: loaded.exports.main, createCache: () => Buffer.concat([stamp, script.createCachedData()]) };
}

function readCache(name: string, stamp: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(builtPath(`${name}.cache`));
    return stamp.equals(cache.subarray(0, STAMP_LENGTH)) ? cache.subarray(STAMP_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}
