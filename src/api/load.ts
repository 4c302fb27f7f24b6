import runtime from 'web-tree-sitter/web-tree-sitter.wasm' with { type: 'bytes' };
import { loadParser } from '../syntax/parser.ts';
import grammar from '../tree-sitter-loopi.wasm' with { type: 'bytes' };
import { compileScript } from './compile.ts';
import type { Loopi } from './types.ts';

let loading: Promise<Loopi> | undefined;

/** Starts the parser, which is WebAssembly held in this module: no file is read and nothing is fetched. */
export function load(): Promise<Loopi> {
  return (loading ??= loadParser({ runtime, grammar }).then((parser) =>
    Object.freeze<Loopi>({
      check: (source, options) => compileScript(parser, source, options).diagnostics,
      // The inputs are checked at each run, whatever TypeScript knows of them.
      compile: ((source, options) => compileScript(parser, source, options)) as Loopi['compile'],
    }),
  ));
}
