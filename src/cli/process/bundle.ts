// Loads the built command with V8's code cache, which saves parsing and compiling it at every start.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from '../main.ts';
import { builtPath } from './package-files.ts';

/** The bundle is a comment that holds its hash, and then one function. */
const HASH_LENGTH = 64;

/**
 * A cache begins with a line that says what code and what Node it is for. V8 itself compares only the length of the
 * code and its own version, and crashes on a cache from another release of Node that has the same V8.
 */
function stampOf(code: Buffer): Buffer {
  const { version, versions, platform, arch } = process;
  return Buffer.from(`${code.toString('latin1', 0, HASH_LENGTH)} ${version} ${versions.v8} ${platform} ${arch}\n`);
}

interface Bundle {
  readonly main: typeof main;
  /** Covers the functions that have run so far. */
  createCache(): Buffer;
}

/** `main` has every command. `eval` has only that one, in less than half the code. */
export function loadBundle(name: 'main' | 'eval'): Bundle {
  const filename = builtPath(`${name}.cjs`);
  const code = readFileSync(filename);
  const stamp = stampOf(code);
  const script = new Script(code.toString(), { filename, cachedData: readCache(name, stamp) });
  const loaded = { exports: {} as Pick<Bundle, 'main'> };
  script.runInThisContext()(loaded, require, import.meta.dirname);
  return { main: loaded.exports.main, createCache: () => Buffer.concat([stamp, script.createCachedData()]) };
}

function readCache(name: string, stamp: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(builtPath(`${name}.cache`));
    return stamp.equals(cache.subarray(0, stamp.length)) ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}
