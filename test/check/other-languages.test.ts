// Help is never wrong: every rewrite in the tables runs and does what its language does, and every hint compiles.
import test from 'ava';
import * as tables from '../../src/check/help/other-languages.ts';
import { checked, run, withFix } from './support.ts';

const GIVEN = `
struct Person { age : i32 }
val people = [Person(40), Person(7)]
val xs = [3, 1, 2]; val ys = [4, 5, 6]; val i = 1; val x = 2.5; val done = false
val m = ["a" = 1]; val key = "a"; val seen : Set<i32> = [1]; val other = seen.copy()
var s = " Ab c "; val maybe : i32? = null
`;

/** By the first name of a rewrite and its number of operands: a use of it, and what that prints in its own language. */
const USES = {
  'len 1': ['print(xs.NAME())', '3'],
  'isEmpty 1': ['print(m.NAME())', 'false'],
  'includes 2': ['print(m.NAME("a"))', 'true'],
  'clone 1': ['xs.NAME().pop(); print(xs)', '[3, 1, 2]'],
  'indexOf 2': ['print(10 + xs.NAME(7))', '9'],
  'charAt 2': ['print(s.NAME(i + 1))', 'b'],
  'get 2': ['print(xs.NAME(2))', '2'],
  'append 2': ['xs.NAME(4); print(xs)', '[3, 1, 2, 4]'],
  'unshift 2': ['xs.NAME(4); print(xs)', '[4, 3, 1, 2]'],
  'insertAt 3': ['xs.NAME(1, 9); print(xs)', '[3, 9, 1, 2]'],
  'push 3': ['xs.NAME(4, 5); print(xs)', '[3, 1, 2, 4, 5]'],
  'addAll 2': ['xs.NAME(ys); print(xs)', '[3, 1, 2, 4, 5, 6]'],
  'removeAt 2': ['print(xs.NAME(1), xs)', '1 [3, 2]'],
  'removeLast 1': ['xs.NAME(); print(xs)', '[3, 1]'],
  'shift 1': ['print(xs.NAME(), xs)', '3 [1, 2]'],
  'first 1': ['print(xs.NAME())', '3'],
  'last 1': ['print(xs.NAME())', '2'],
  'toReversed 1': ['print(xs.NAME(), xs)', '[2, 1, 3] [3, 1, 2]'],
  'join 2': ['print("-".NAME(xs))', '3-1-2'],
  'strip 1': ['print([s.NAME()])', '["Ab c"]'],
  'lstrip 1': ['print([s.NAME()])', '["Ab c "]'],
  'rstrip 1': ['print([s.NAME()])', '[" Ab c"]'],
  'toUpperCase 1': ['print([s.NAME()])', '[" AB C "]'],
  'toLowerCase 1': ['print([s.NAME()])', '[" ab c "]'],
  'startswith 2': ['print(s.NAME(" A"))', 'true'],
  'endswith 2': ['print(s.NAME("c "))', 'true'],
  'replaceAll 3': ['print(s.NAME(" ", "_"))', '_Ab_c_'],
  'rjust 2': ['print([key.NAME(2)])', '[" a"]'],
  'rjust 3': ['print(key.NAME(2, "0"))', '0a'],
  'ljust 2': ['print([key.NAME(2)])', '["a "]'],
  'ljust 3': ['print(key.NAME(2, "0"))', 'a0'],
  'splitlines 1': ['print("a\\nb\\n".NAME())', '["a", "b"]'],
  'split_whitespace 1': ['print(s.NAME())', '["Ab", "c"]'],
  'chars 1': ['print("ab".NAME())', '["a", "b"]'],
  'encode 1': ['print("é".NAME())', '[195, 169]'],
  'charCodeAt 2': ['print(s.NAME(1))', '65'],
  'reverse 1': ['print("ab".NAME())', 'ba'],
  'equals 2': ['print(!key.NAME("a"))', 'false'],
  'put 3': ['m.NAME("b", 1 + 1); print(m)', '["a" = 1, "b" = 2]'],
  'get 3': ['print(m.NAME("b", 5) * 2)', '10'],
  'delete 2': ['m.NAME("a"); print(m)', '[]'],
  'push 2': ['seen.NAME(2); print(seen)', '[1, 2]'],
  'unwrap_or 2': ['print(maybe.NAME(4) + 1)', '5'],
  'is_some 1': ['print(maybe.NAME())', 'false'],
  'is_none 1': ['print(!maybe.NAME())', 'false'],
  'powf 2': ['print(x.NAME(2))', '6.25'],
  'to_string 1': ['print(x.NAME().length)', '3'],

  'len(1)': ['print(NAME(s + s))', '12'],
  'range(1)': ['print(for n in NAME(3) { -> n })', '[0, 1, 2]'],
  'range(2)': ['print(for n in NAME(-1, i | 2) { -> n })', '[-1, 0, 1, 2]'],
  'range(3)': ['print(for n in NAME(4, 0, -2) { -> n })', '[4, 2]'],
  'randint(2)': ['print(NAME(4, 4))', '4'],
  'sum(1)': ['print(NAME(xs))', '6'],
  'min(1)': ['print(NAME(xs))', '1'],
  'max(1)': ['print(NAME(xs))', '3'],
  'sorted(1)': ['print(NAME(xs), xs)', '[1, 2, 3] [3, 1, 2]'],
  'reversed(1)': ['print(NAME(xs), xs)', '[2, 1, 3] [3, 1, 2]'],
  'list(1)': ['NAME(xs).pop(); print(xs)', '[3, 1, 2]'],
  'reversed(1) of a string': ['print(NAME("ab"))', 'ba'],
  'list(1) of a string': ['print(NAME("ab"))', '["a", "b"]'],
  'parseInt(1) of a string': ['print(NAME("12") + 1)', '13'],
  'parseInt(2) of a string': ['print(NAME("11", 2) + 1)', '4'],
  'parseFloat(1) of a string': ['print(NAME("1.5") + 1)', '2.5'],
  'fabs(1)': ['print(NAME(-x))', '2.5'],
  'trunc(1)': ['print(NAME(-x))', '-2'],
  'float64(1)': ['print(NAME(i) / 2)', '0.5'],
  'println(1)': ['NAME(x)', '2.5'],
};

function mended(t, program) {
  const { diagnostics } = checked(GIVEN + program);
  t.is(diagnostics.length, 1, program);
  const fixed = checked(withFix(GIVEN + program, diagnostics[0].fixes[0]));
  t.deepEqual(fixed.diagnostics, []);
  return run(fixed.program).join('\n');
}

const operandsOf = (spelling) => new Set(spelling.match(/\$\d/g)).size;
const rewrites = [
  ...tables.MEMBER_REWRITES.map(([, names, spelling]) => [names, ` ${operandsOf(spelling)}`]),
  ...tables.FUNCTION_REWRITES.map(([kinds, names, spelling]) => [
    names,
    `(${operandsOf(spelling)})${kinds === 'string' ? ' of a string' : ''}`,
  ]),
];

test('there is a use of each rewrite', (t) => t.is(rewrites.length, Object.keys(USES).length));

for (const [names, shape] of rewrites) {
  test(`the rewrite of ${names}${shape}`, (t) => {
    const [use, printed] = USES[names.split(' ')[0] + shape];
    for (const name of names.split(' ')) t.is(mended(t, use.replace('NAME', name)), printed, name);
  });
}

test('each value of another language has its spelling', (t) => {
  const printed = [...tables.VALUE_SPELLINGS.keys()].map((name) => mended(t, `print(${name})`));
  t.deepEqual([...new Set(printed)], ['null', '3.141592653589793', '2147483647', '-2147483648', 'inf']);
});

test('each type of another language has its spelling', (t) => {
  const parts = { Array: '<i32>', Set: '<i32>', Iterator: '<i32>', Map: '<i32, i32>', Tuple: '<i32, i32>' };
  for (const [name, spelling] of tables.TYPE_SPELLINGS) t.is(mended(t, `mut v : ${name}${parts[spelling] ?? ''}`), '');
});

const hintTables = [tables.TYPE_HINTS, tables.STATEMENT_HINTS, tables.NAME_HINTS, tables.PRINT_HINTS];
const hints = [...hintTables, ...Object.values(tables.MEMBER_HINTS)].flatMap((table) => [...table.values()]);
const pieces = new Set(hints.flatMap((hint) => [...hint.matchAll(/`([^`]+)`/g)].map(([, piece]) => piece)));

test('the hints hold pieces of Loopi', (t) => t.true(pieces.size > 50));

for (const piece of pieces.values()) {
  if (['func', 'match'].includes(piece)) continue;
  test(`the hint ${piece} compiles`, (t) => {
    const uses = [`${piece}`, `print(${piece})`, `mut v : ${piece}`].map((use) =>
      use.startsWith('func') ? use : `{ ${use} }`,
    );
    t.true(uses.some((use) => checked(GIVEN + use).diagnostics.length === 0));
  });
}
