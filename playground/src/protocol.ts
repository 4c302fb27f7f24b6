// What the page asks of a worker. The page itself never parses or runs a program, so no program can freeze it.
import type { Completions } from '../../src/editor/completion.ts';
import type { Diagnostic, TracedCall } from '../../src/syntax/diagnostic.ts';
import type { Span } from '../../src/syntax/source.ts';
import type { Layout } from '../../src/vm/bytecode.ts';

export interface Example {
  readonly title: string;
  readonly text: string;
}

export interface Services {
  analyse(text: string): Analysed;
  complete(text: string, offset: number): Completions;
  /** `null` if there is a syntax error. */
  format(text: string): string | null;
  /** This one and those below take only programs without errors. */
  translate(text: string, layout: Layout): string;
  run(text: string, engine: Engine, layout: Layout, seed: number): Ending;
  /** Begins to step through a program, and passes over this many instructions. */
  seek(text: string, layout: Layout, seed: number, instructions: number): Snapshot;
  advance(stride: Stride): Snapshot;
}

export interface Request {
  readonly service: keyof Services;
  readonly operands: readonly unknown[];
}

/** Requests are answered in order. Output may come before an answer. */
export type Reply = { readonly output: string } | { readonly result: unknown } | { readonly failure: string };

export type Engine = 'vm' | 'ast';

export interface Analysed {
  readonly highlights: readonly (Span & { readonly capture: string })[];
  readonly diagnostics: readonly Diagnostic[];
  /** `null` if there is an error. */
  readonly listings: Readonly<Record<Layout, readonly Instruction[]>> | null;
}

export interface Instruction {
  readonly pc: number;
  /** The name of the function that begins here. */
  readonly heading: string | null;
  readonly label: string | null;
  readonly name: string;
  readonly operands: string;
  /** What it does, in terms of its own operands. */
  readonly meaning: string;
  /** Where it may jump to. A call is no jump. */
  readonly target: number | null;
  readonly span: Span;
  readonly line: number;
}

export interface Ending {
  readonly status: number;
  readonly steps: number;
  readonly panic: PlainPanic | null;
}

/** Without the source, which the page has. */
export interface PlainPanic extends Omit<Diagnostic, 'trace'> {
  readonly calls: readonly Omit<TracedCall, 'source'>[];
}

/** An iteration ends with a jump back. */
export type Stride = 'instruction' | 'iteration' | 'end';

export interface Snapshot {
  /** The instruction that runs next; after the end, the one that ran last. */
  readonly pc: number;
  /** The instruction that has just jumped here, if one has. */
  readonly jumpedFrom: number | null;
  /** How often each instruction has run. */
  readonly counts: Float64Array;
  readonly instructions: number;
  readonly jumps: number;
  readonly depth: number;
  readonly variables: readonly { readonly name: string; readonly type: string; readonly value: string }[];
  readonly output: string;
  readonly ending: Ending | null;
  /** False if the stride was cut short, so that the page can show progress and decide whether to go on. */
  readonly hasArrived: boolean;
}
