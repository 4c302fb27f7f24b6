import type { Command } from './usage/command.ts';

interface Entry {
  readonly summary: string;
  /** A command's code is initialised only when it is used. */
  load(): Promise<{ readonly command: Command }>;
}

export const COMMANDS: ReadonlyMap<string, Entry> = new Map<string, Entry>([
  ['eval', { summary: 'run a program', load: () => import('./eval/eval.ts') }],
  ['repl', { summary: 'run entries as they are typed', load: () => import('./repl/repl.ts') }],
  ['check', { summary: 'report errors and warnings without running', load: () => import('./commands/check.ts') }],
  ['fmt', { summary: 'lay out programs', load: () => import('./commands/fmt.ts') }],
  ['explain', { summary: 'say what a diagnostic code means', load: () => import('./commands/explain.ts') }],
  ['parse', { summary: 'print the syntax tree', load: () => import('./commands/parse.ts') }],
  ['disasm', { summary: 'print the bytecode beside the source', load: () => import('./commands/disasm.ts') }],
  ['highlight', { summary: 'print a program in colour', load: () => import('./commands/highlight.ts') }],
  ['lsp', { summary: 'serve an editor as its language server', load: () => import('./commands/lsp.ts') }],
  [
    'conform',
    { summary: 'check that the parsers and the engines agree', load: () => import('./conformance/conform.ts') },
  ],
  ['fuzz', { summary: 'check the same on generated programs', load: () => import('./conformance/fuzz.ts') }],
]);
