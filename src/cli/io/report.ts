import type { Outcome } from '../../runtime/engine.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import { printable } from '../../syntax/printable.ts';
import { render } from '../../syntax/render.ts';
import type { Source } from '../../syntax/source.ts';
import { Exit, Failure } from './failure.ts';
import { stderr } from './output.ts';

let hasReported = false;

export function report(source: Source, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) reportText(render(diagnostic, source, { colour: stderr.hasColour }));
}

/** Reports the panic, if there was one, and returns the exit status. */
export function reportOutcome({ panic, status }: Outcome): number {
  if (panic) report(panic.source, [panic]);
  return status;
}

export function reportFailure({ message, help }: Pick<Failure, 'message' | 'help'>): void {
  const lead = stderr.hasColour ? '\x1b[1;31merror\x1b[0m' : 'error';
  reportText(`${lead}: ${printable(message)}\n${help === undefined ? '' : `  = help: ${printable(help)}\n`}`);
}

/** For the work on one of several files, whose failure does not keep the others from their turn. */
export function statusOrFailure(work: () => number): number {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    reportFailure(error);
    return Exit.rejected;
  }
}

/** Returns the exit status. */
export function reportDisagreement(between: 'engines' | 'parsers', difference: string): number {
  reportFailure({ message: `the ${between} disagree`, help: 'this is a fault in Loopi, not in your program' });
  reportText(`${difference}\n`);
  return Exit.disagreement;
}

/** Writes one report to standard error, with an empty line between it and the one before. */
function reportText(text: string): void {
  stderr.write(hasReported ? `\n${text}` : text);
  hasReported = true;
}
