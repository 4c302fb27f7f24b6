import type { LibraryCall } from '../../program/tree.ts';
import { arrayOf, optionalOf, STRING, VOID } from '../../program/types.ts';
import { ReferenceArray } from '../arrays.ts';
import { printedPieces } from '../printing.ts';
import type { Runtime } from '../runtime.ts';
import { textOfPart } from '../text.ts';
import type { Value } from '../values.ts';
import { work } from '../work.ts';
import type { Builtins } from './builtin.ts';

export const INPUT_OUTPUT = {
  print: {
    takes: { 'values…': 'any' },
    gives: VOID,
    effect: 'uses-host',
    summary: 'Writes the values with a space between them, and ends the line.',
    run: (values, call, runtime) => output('write', values, '\n', call, runtime),
  },
  write: {
    takes: { 'values…': 'any' },
    gives: VOID,
    effect: 'uses-host',
    summary: 'Writes the values with a space between them, and leaves the line open.',
    run: (values, call, runtime) => output('write', values, '', call, runtime),
  },
  eprint: {
    takes: { 'values…': 'any' },
    gives: VOID,
    effect: 'uses-host',
    summary: 'Writes as `print` does, but to standard error.',
    run: (values, call, runtime) => output('writeError', values, '\n', call, runtime),
  },
  readline: {
    takes: {},
    gives: optionalOf(STRING),
    effect: 'uses-host',
    summary: 'The next line of standard input without its line end, or `null` after the last.',
    run(_values, _call, { host, memory }) {
      const line = host.readLine();
      return line === null ? null : textOfPart(line, memory);
    },
  },
  args: {
    takes: {},
    gives: arrayOf(STRING),
    summary: 'A new array of the arguments that follow the program on the command line.',
    run(_values, _call, { host, memory }) {
      const texts = host.args.map((argument) => textOfPart(argument, memory));
      return new ReferenceArray(texts, memory);
    },
  },
} satisfies Builtins;

/** A longer line goes out in parts. */
const LONG_LINE = 1 << 16;

function output(
  channel: 'write' | 'writeError',
  values: readonly Value[],
  end: string,
  { operands }: LibraryCall,
  runtime: Runtime,
): void {
  const { host } = runtime;
  let line = '';
  for (let at = 0; at < values.length; at++) {
    if (at > 0) line += ' ';
    for (const piece of printedPieces(values[at], operands[at].type, runtime)) {
      line += piece;
      if (line.length < LONG_LINE) continue;
      host[channel]?.(line);
      work(line.length);
      line = '';
    }
  }
  host[channel]?.(line + end);
}
