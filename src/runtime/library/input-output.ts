import type { LibraryCall } from '../../program/tree.ts';
import { ReferenceArray } from '../arrays.ts';
import { display } from '../format.ts';
import type { Runtime } from '../runtime.ts';
import { textOfPart } from '../text.ts';
import type { Value } from '../values.ts';
import type { Library } from './index.ts';

export const INPUT_OUTPUT = {
  print: (values, call, runtime) => output(values, '\n', call, runtime),
  write: (values, call, runtime) => output(values, '', call, runtime),
  readline(_values, _call, { host, memory }) {
    const line = host.readLine();
    return line === null ? null : textOfPart(line, memory);
  },
  args(_values, _call, { host, memory }) {
    const texts = host.args.map((argument) => textOfPart(argument, memory));
    return new ReferenceArray(texts, memory);
  },
} satisfies Library;

/** Beyond this a line goes out in parts, since together they might not fit in one string. */
const LONG_LINE = 1 << 16;

function output(values: readonly Value[], end: string, { operands }: LibraryCall, runtime: Runtime): undefined {
  let line = '';
  for (let at = 0; at < values.length; at++) {
    line += (at > 0 ? ' ' : '') + display(values[at], operands[at].type, runtime);
    if (line.length < LONG_LINE) continue;
    runtime.host.write(line);
    runtime.work(line.length);
    line = '';
  }
  runtime.host.write(line + end);
  return undefined;
}
