// The rule for loop expressions whose elements are arrays.
import type { Collect } from '../program/tree.ts';
import { typeName, type ArrayType, type Type } from '../program/types.ts';
import type { LoopiArray } from './arrays.ts';
import { Panic } from './panic.ts';
import type { Runtime } from './runtime.ts';
import { Visits } from './visits.ts';

export function collectsRows(collect: Collect): boolean {
  return (collect.type as ArrayType).element.kind === 'array';
}

/** Skips an empty row, and holds the others to the shape of the first. */
export function appendRow(rows: LoopiArray, row: LoopiArray, collect: Collect, runtime: Runtime): void {
  if (row.length === 0) return;
  const model = rows.length === 0 ? row : (rows.get(0) as LoopiArray);
  const difference = findDifference(row, model, (collect.type as ArrayType).element, new Visits(runtime, 'check'));
  if (difference) throw ragged(difference, rows.length, collect);
  rows.push(row, runtime.memory);
}

interface Difference {
  /** The indices that lead from the row to the array that differs. */
  readonly path: number[];
  readonly expected: number;
  readonly found: number;
}

function findDifference(array: LoopiArray, model: LoopiArray, type: Type, visits: Visits): Difference | undefined {
  if (array.length !== model.length) return { path: [], expected: model.length, found: array.length };
  const { element } = type as ArrayType;
  if (element.kind !== 'array') return undefined;
  visits.enter(16 * array.length);
  for (let at = 0; at < array.length; at++) {
    const difference = findDifference(array.get(at) as LoopiArray, model.get(0) as LoopiArray, element, visits);
    if (difference) return { ...difference, path: [at, ...difference.path] };
  }
  return undefined;
}

function ragged({ path, expected, found }: Difference, row: number, collect: Collect): Panic {
  const name = (indices: number[]): string => (path.length === 0 ? `${indices[0]}` : `[${indices.join('][')}]`);
  const [first, other] = [name([0, ...path.map(() => 0)]), name([row, ...path])];
  return new Panic(
    'ragged-rows',
    `the rows differ in length: row ${first} has ${expected}, but row ${other} has ${found}`,
    {
      help: `pad the rows, or let them differ by building the array with \`push\`: \`${withPush(collect)}\``,
      notes: ['a loop expression skips empty rows, and the others must have one shape at every depth'],
    },
    collect.loop.header.span,
  );
}

const LONGEST_SHOWN = 200;

/** The same loop as a statement, or only its outline if it does not fit on one line. */
function withPush({ type, loop, yields, source: { text } }: Collect): string {
  const name = /\brows\b/.test(text) ? 'jagged_rows' : 'rows';
  const declaration = `val ${name} : ${typeName(type)} = []`;
  const outline = `${declaration}; for … { ${name}.push(…) }`;
  if (loop.span.end - loop.span.start > LONGEST_SHOWN) return outline;
  let rewritten = '';
  let done = loop.span.start;
  for (const { span } of yields.toSorted((a, b) => a.span.start - b.span.start)) {
    const row = text.slice(span.start + '->'.length, span.end).trim();
    rewritten += `${text.slice(done, span.start)}${name}.push(${row})`;
    done = span.end;
  }
  // A line end next to a brace means nothing. Any other may, and so may the one after a comment.
  const line = (rewritten + text.slice(done, loop.span.end))
    .replace(/\{[\r\n]\s*/g, '{ ')
    .replace(/[\r\n]\s*\}/g, ' }');
  return /[\r\n#]|\/\//.test(line) ? outline : `${declaration}; ${line}`;
}
