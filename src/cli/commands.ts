import type { Command } from './command.ts';

interface Entry {
  readonly summary: string;
  /** A command's code is initialised only when it is used. */
  load(): Promise<{ readonly command: Command }>;
}

export const COMMANDS: ReadonlyMap<string, Entry> = new Map<string, Entry>([
  ['eval', { summary: 'run a program', load: () => import('./eval.ts') }],
  ['repl', { summary: 'run entries as they are typed', load: () => import('./repl.ts') }],
  ['check', { summary: 'report errors and warnings without running', load: () => import('./check.ts') }],
  ['parse', { summary: 'print the syntax tree', load: () => import('./parse.ts') }],
  ['disasm', { summary: 'print the bytecode beside the source', load: () => import('./disasm.ts') }],
  ['highlight', { summary: 'print a program in colour', load: () => import('./highlight.ts') }],
  ['lsp', { summary: 'serve an editor as its language server', load: () => import('./lsp.ts') }],
  ['conform', { summary: 'check that the parsers and the engines agree', load: () => import('./conform.ts') }],
  ['fuzz', { summary: 'check the same on generated programs', load: () => import('./fuzz.ts') }],
]);
