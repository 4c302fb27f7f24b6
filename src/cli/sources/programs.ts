// From a source to a checked program, with the diagnostics reported on the way.
import { check, type CheckOptions } from '../../check/check.ts';
import type { Program } from '../../program/tree.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { report } from '../io/report.ts';
import type { Given } from './sources.ts';

interface Analysis {
  readonly program: Program | null;
  readonly diagnostics: readonly Diagnostic[];
}

export function analyse(
  parser: LoopiParser,
  { source, diagnostic, isArgument }: Given,
  host: CheckOptions = {},
): Analysis {
  if (diagnostic) return { program: null, diagnostics: [diagnostic] };
  return check(source, parser.parse(source), { ...host, echo: isArgument });
}

/** `null` if the source has errors. */
export function checkedProgram(parser: LoopiParser, given: Given): Program | null {
  const { program, diagnostics } = analyse(parser, given);
  report(given.source, diagnostics);
  return program;
}
