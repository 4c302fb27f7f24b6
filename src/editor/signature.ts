// The call that the cursor is in.
import { spelling, type Token } from '../syntax/errors/tokens.ts';
import type { Analysis } from './analysis/analysis.ts';
import { openCallAfter } from './analysis/brackets.ts';
import type { Description, Named, Parameter } from './analysis/describe.ts';
import { libraryFunctions } from './analysis/library.ts';
import { choicesFor, describeName } from './analysis/members.ts';
import { leadTo, probe } from './analysis/probe.ts';

export interface Signature extends Description {
  readonly parameters: readonly Parameter[];
  /** The index of the parameter at the cursor. It is past the last if there is none for that argument. */
  readonly active: number;
}

export function signatureAt(analysis: Analysis, cursor: number): Signature | undefined {
  const { tokens } = leadTo(analysis, cursor);
  const call = openCallAfter(tokens);
  const callee = call && describeCallee(analysis, tokens[call.callee], spelling(tokens[call.callee - 1]) === '.');
  const parameters = callee?.parameters;
  if (!call || !parameters) return undefined;

  const position = call.argumentStarts.length - 1;
  const [first, second] = tokens.slice(call.argumentStarts[position]);
  const named = spelling(second) === '=' ? parameters.findIndex(({ name }) => name === first.text) : -1;
  const last = parameters.at(-1)?.repeats ? parameters.length - 1 : parameters.length;
  return { ...callee, parameters, active: named < 0 ? Math.min(position, last) : named };
}

function describeCallee(analysis: Analysis, token: Token, isMember: boolean): Named | undefined {
  const isIt = ({ name }: Named): boolean => name === token.text;
  const name = analysis.nodeAt(token.start);
  // The parentheses of a declaration hold no arguments.
  if (analysis.names.declaredAt(name)) return undefined;
  const described = name.kind === 'name' ? describeName(analysis, name) : libraryFunctions().find(isIt);
  if (described || !isMember) return described;
  // Only the checker knows the type of an owner such as `text.trim()`, so the statement has to be made to parse.
  const repaired = probe(analysis, token, leadTo(analysis, token.start).line);
  const members = repaired.name.kind === 'name' ? choicesFor(repaired.analysis, repaired.name) : undefined;
  return members?.find(isIt);
}
