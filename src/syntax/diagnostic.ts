import type { Source, Span } from './source.ts';

/** Every diagnostic code. They are stable: add to this list, never rename. */
export const CODES = [
  'ambiguous-else',
  'assertion',
  'break-outside-loop',
  'condition-not-bool',
  'continue-outside-loop',
  'conversion',
  'depth-limit',
  'dimension-mismatch',
  'division-by-zero',
  'duplicate-label',
  'empty-range',
  'empty-row',
  'encoding',
  'format',
  'generator-running',
  'host-error',
  'immutable',
  'interrupted',
  'label-not-on-loop',
  'label-variable',
  'length-mismatch',
  'limit',
  'loop-needs-type',
  'loop-not-expression',
  'memory-limit',
  'missing-case',
  'missing-key',
  'missing-return',
  'missing-value',
  'modified-during-iteration',
  'negative-index',
  'nested-implicit-loop',
  'no-effect',
  'no-element',
  'not-iterable',
  'out-of-bounds',
  'overflow',
  'plain-braces',
  'ragged-rows',
  'range-without-start',
  'redeclared',
  'return-outside-function',
  'reverse-slice-end',
  'shadowed-in-list',
  'short-circuit',
  'step-limit',
  'step-required',
  'syntax',
  'type-mismatch',
  'unassigned',
  'unbounded-loop-expression',
  'undefined-name',
  'unknown-label',
  'unreachable',
  'unused-value',
  'yield-outside-value',
  'zero-step',
] as const;

export type Code = (typeof CODES)[number];
export type Severity = 'error' | 'warning' | 'panic';

/** What a diagnostic says beyond its message. */
export interface Advice {
  /** How to mend the program. */
  readonly help?: string;
  /** Why the rule exists, or facts that led to it. */
  readonly notes?: readonly string[];
  /** Other places that take part, such as an earlier declaration. */
  readonly related?: readonly { readonly message: string; readonly span: Span }[];
  /** The spellings that `help` names, as changes that an editor can make. The likeliest is first. */
  readonly fixes?: readonly Fix[];
}

/** A change of the source that mends a diagnostic. Its edits do not overlap. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly { readonly span: Span; readonly text: string }[];
}

export interface Diagnostic extends Advice {
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  /** Of a panic: the calls in progress, innermost first. */
  readonly trace?: readonly TracedCall[];
}

export interface TracedCall {
  /** Of the function that was called. */
  readonly name: string;
  /** The call is in this source, which in a REPL need not be the panic's. */
  readonly source: Source;
  readonly span: Span;
  /** Whether no part of the program made the call, as for a `main` that runs by itself. Then `span` is the function's name. */
  readonly isFromOutside: boolean;
  /** How many calls are left out between this one and the next in the list. */
  readonly omitted: number;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}
