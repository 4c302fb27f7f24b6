import { existsSync, readFileSync } from 'node:fs';
import { loadParser, type LoopiParser } from '../syntax/parser.ts';
import { builtPath, packagePath } from './package-files.ts';

let loading: Promise<LoopiParser> | undefined;

/** Loads once in each thread. */
export function loadNodeParser(): Promise<LoopiParser> {
  return (loading ??= loadParser({
    runtime: readWasm('web-tree-sitter.wasm', 'node_modules/web-tree-sitter'),
    grammar: readWasm('tree-sitter-loopi.wasm', 'src'),
  }));
}

/** The build has copies that match its code. Tests and scripts run from the sources, and read the originals. */
function readWasm(name: string, origin: string): Uint8Array {
  return readFileSync(existsSync(builtPath(name)) ? builtPath(name) : packagePath(`${origin}/${name}`));
}
