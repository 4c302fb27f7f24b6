import { existsSync, readFileSync } from 'node:fs';
import { loadParser, type LoopiParser } from '../../syntax/parser.ts';
import { builtPath, packagePath } from '../process/package-files.ts';
import { tuneV8 } from '../process/v8-flags.ts';

let loading: Promise<LoopiParser> | undefined;

/** So few characters are parsed before V8 thinks of optimising, which saves loading `node:v8` to hold it back. */
const TINY_SOURCE = 24;

/** Loads once in each thread. `sourceLength` is that of all there is to parse, if it is known. */
export function loadNodeParser(sourceLength = Infinity): Promise<LoopiParser> {
  if (!loading && sourceLength > TINY_SOURCE) tuneV8();
  return (loading ??= loadParser({
    runtime: readWasm('web-tree-sitter.wasm', 'node_modules/web-tree-sitter'),
    grammar: readWasm('tree-sitter-loopi.wasm', 'src'),
  }));
}

/** The build has copies that match its code. Tests and scripts run from the sources, and read the originals. */
function readWasm(name: string, origin: string): Uint8Array {
  return readFileSync(existsSync(builtPath(name)) ? builtPath(name) : packagePath(`${origin}/${name}`));
}
