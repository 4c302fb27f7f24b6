// Loads the built command with V8's code cache, which saves parsing and compiling it at every start.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from './main.ts';
import { builtPath } from './package-files.ts';

/** The bundle begins with a comment that holds its hash, and its cache with a copy: V8 compares only their lengths. */
const STAMP_LENGTH = 64;

interface Bundle {
  readonly main: typeof main;
  /** Covers the functions that have run so far. */
  createCache(): Buffer;
}

export function loadBundle(): Bundle {
  const filename = builtPath('main.cjs');
  const code = readFileSync(filename, 'utf8');
  const stamp = Buffer.from(code.slice(0, STAMP_LENGTH));
  // V8 ignores a cache that another version of it made.
  const script = new Script(`(function (module, require, __dirname) {${code}\n})`, {
    filename,
    cachedData: readCache(stamp),
  });
  const loaded = { exports: {} as Pick<Bundle, 'main'> };
  script.runInThisContext()(loaded, require, import.meta.dirname);
  return { main: loaded.exports.main, createCache: () => Buffer.concat([stamp, script.createCachedData()]) };
}

function readCache(stamp: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(builtPath('main.cache'));
    return stamp.equals(cache.subarray(0, STAMP_LENGTH)) ? cache.subarray(STAMP_LENGTH) : undefined;
  } catch {
    return undefined;
  }
}
