// Runs the files in `cases`, one for each part of the language. A case is a program and then, after `|`, all that the
// checker says of it, what each fix makes of it, and what it prints. Blank lines part the cases.
//
// `# …` heads the cases of one rule. Beneath it, `+ …` is a line that each of them begins with, and `@ …` is one of MODES.
// To take what is found as what is expected, run with UPDATE_CASES=1, and read the difference.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import test from 'ava';
import { arrayOf, BOOL, F64, hostStruct, I32, NOWHERE } from '../../src/program/types.ts';
import { checked, describeDiagnostics, describeProgram, describeSession } from './support.ts';
import { outline } from './tree-outline.ts';

const FOLDER = 'test/check/cases';

const order = hostStruct('Order');
order.definition.fields.push({ name: 'total', span: NOWHERE, type: F64 });
const HOST = {
  types: [order],
  inputs: [{ name: 'order', type: order }],
  hostFunctions: [{ name: 'ask', parameters: [I32], result: I32 }],
};

function describeTree(text, options) {
  const result = checked(text, options);
  return [...describeDiagnostics(result, options), ...(result.program ? outline(result.program) : [])];
}

const MODES = {
  program: describeProgram,
  echo: (text) => describeProgram(text, { echo: true }),
  'quoted echo': (text) => describeProgram(text, { echo: 'quoted' }),
  session: describeSession,
  tree: (text) => describeTree(text, {}),
  host: (text) => describeTree(text, HOST),
  'result i32': (text) => describeProgram(text, { result: I32 }),
  'result bool': (text) => describeTree(text, { result: BOOL }),
  'result array': (text) => describeTree(text, { result: arrayOf(I32) }),
  'result iterator': (text) => describeTree(text, { result: { kind: 'iterator', element: I32 } }),
};

function linesAfter(mark, lines) {
  return lines.filter((line) => line.startsWith(mark)).map((line) => line.slice(2));
}

for (const file of readdirSync(FOLDER)) {
  const path = `${FOLDER}/${file}`;
  const paragraphs = readFileSync(path, 'utf8').trimEnd().split('\n\n');
  let section;
  for (const [at, paragraph] of paragraphs.entries()) {
    const lines = paragraph.split('\n');
    if (paragraph.startsWith('# ')) {
      section = {
        rule: lines[0].slice(2),
        start: linesAfter('+', lines),
        mode: linesAfter('@', lines)[0] ?? 'program',
      };
      continue;
    }
    const { rule, start, mode } = section;
    const program = lines.filter((line) => !line.startsWith('|'));
    const describe = () => MODES[mode]([...start, ...program].join('\n')).map((line) => line.trimEnd());
    if (process.env.UPDATE_CASES) {
      paragraphs[at] = [...program, ...describe().map((line) => `| ${line}`.trimEnd())].join('\n');
    }
    test(`${file}: ${rule}: ${program.join(' ⏎ ')}`, (t) => {
      const found = describe();
      t.deepEqual(found, linesAfter('|', paragraphs[at].split('\n')));
      t.false(found.some((line) => line.includes('DOES NOT MEND IT')));
    });
  }
  if (process.env.UPDATE_CASES) writeFileSync(path, `${paragraphs.join('\n\n')}\n`);
}
