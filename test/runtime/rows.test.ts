import test from 'ava';
import { Memory } from '../../src/runtime/memory.ts';
import { appendRow, collectsRows } from '../../src/runtime/rows.ts';
import { Runtime } from '../../src/runtime/runtime.ts';
import { checked, ENGINES } from './programs.ts';
import { array, arrayOf, codeOf, I32, panicOf, runtime, STRING, times } from './support.ts';

const HEADER = { start: 3, end: 9 };
const typeOf = (depth) => (depth === 0 ? I32 : arrayOf(typeOf(depth - 1)));
const valueOf = (shape) =>
  typeof shape === 'number'
    ? array(
        I32,
        times(shape, () => 0),
      )
    : array(STRING, shape.map(valueOf));

/** A shape is a length, or a list of shapes. */
function collect(depth, shapes, own = runtime) {
  const rows = array(STRING, []);
  for (const shape of shapes)
    appendRow(
      rows,
      valueOf(shape),
      { type: typeOf(depth), loop: { header: { span: HEADER }, span: { start: 0, end: 201 } }, source: { text: '' } },
      own,
    );
  return rows.length;
}

test('empty rows are skipped, and the others must have the shape of the first', (t) => {
  t.deepEqual(
    [1, 2].map((depth) => collectsRows({ type: typeOf(depth) })),
    [false, true],
  );
  t.deepEqual([collect(2, [0, 2, 0, 2]), collect(3, [[1, 1], [], [1, 1]])], [2, 2]);
  t.is(
    panicOf(() => collect(2, [2, 2, 3])),
    'ragged-rows: the rows differ in length: row 0 has 2, but row 2 has 3 | pad the rows, or let them differ by building ' +
      'the array with `push`: `val rows : [_][_]i32 = []; for … { rows.push(…) }` | a loop expression skips empty rows, and the others must have one shape at every depth',
  );
  t.regex(
    panicOf(() => collect(3, [[1, 2]])),
    /row \[0\]\[0\] has 1, but row \[0\]\[1\] has 2/,
  );
  t.regex(
    panicOf(() => collect(4, [[[1, 1]], [[1, 3]]])),
    /row \[0\]\[0\]\[0\] has 1, but row \[1\]\[0\]\[1\] has 3/,
  );
  t.is(t.throws(() => collect(2, [1, 2]), { any: true }).span, HEADER);
});

test('the check of a row is bounded by the memory limit', (t) => {
  t.regex(
    panicOf(() => collect(3, [[1, 1]], { memory: new Memory(47) })),
    /too large to check/,
  );
  t.is(
    codeOf(() => collect(3, [[1, 1]], { memory: new Memory(48) })),
    'no panic',
  );
});

test('the help shows the same loop with push, and that runs', (t) => {
  const run = (text) => {
    let output = '';
    const { panic } = ENGINES.interpreter(checked(text), new Runtime({ write: (part) => (output += part) }));
    return panic ? panic.help.split('`')[3] : output;
  };
  const loops = {
    'for n in 1..3 { -> filled(n, 0) }': 'for n in 1..3 { rows.push(filled(n, 0)) }',
    'for n in 1..3 {\n  -> (filled(n, 0));\n}': 'for n in 1..3 { rows.push((filled(n, 0))); }',
    'for n in 1..3 { if n == 1 { ->[0] } else { -> for k in 0..n { -> 0 } } }':
      'for n in 1..3 { if n == 1 { rows.push([0]) } else { rows.push(for k in 0..n { -> 0 }) } }',
  };
  for (const [loop, statement] of Object.entries(loops)) {
    const shown = run(`val grid : [_][_]i32 = ${loop}`);
    t.is(shown, `val rows : [_][_]i32 = []; ${statement}`);
    t.is(run(`${shown}; print(rows)`), '[[0], [0, 0]]\n');
  }
  for (const body of ['print(n)\n-> filled(n, 0)', '-> filled(n, 0) // why\n', '-> filled(n, 0) # why\n']) {
    t.is(
      run(`val rows : [_][_]i32 = for n in 1..3 { ${body} }`),
      'val jagged_rows : [_][_]i32 = []; for … { jagged_rows.push(…) }',
    );
  }
});
