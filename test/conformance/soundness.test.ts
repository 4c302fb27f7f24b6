// Each case spoils a checked program as a faulty checker would have, and the soundness check must notice.
import test from 'ava';
import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { Failed } from '../../src/conformance/failure.ts';
import { soundnessCheck } from '../../src/conformance/soundness/soundness.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { walk } from '../../src/program/children.ts';
import { Runtime } from '../../src/runtime/runtime.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

/** The title of the failure, if there is one. `spoil` is given the nodes of each kind, in the order of the source. */
function failureOf(text, spoil) {
  const source = new Source('test.loopi', text);
  const { program } = check(source, parser.parse(source));
  const nodes = [];
  for (const { body } of [program.script, ...program.functions]) walk(body, (node) => nodes.push(node));
  spoil((kind) => nodes.filter((node) => node.kind === kind).sort((a, b) => a.span.start - b.span.start));
  try {
    const runtime = new Runtime({ args: [], write() {}, readLine: () => null });
    interpret(program, runtime, { onValue: soundnessCheck(program) });
    return undefined;
  } catch (error) {
    if (!(error instanceof Failed)) throw error;
    return error.failure.title.replace('the checker is unsound: ', '');
  }
}

const TYPES = 'struct P { x : i32 }; struct Q { x : i32 }; enum E { A, B(n : i32) }; enum F { A, B(s : string) }';

for (const [type, value, otherType, other] of [
  ['i32', '1', 'i64', '5000000000'],
  ['i32', '1', 'f64', '1.5'],
  ['i32', '1', 'i32?', 'null'],
  ['f32', '1', 'f64', '0.1'],
  ['bool', 'true', 'i32', '1'],
  ['string', '"a"', 'i32', '1'],
  ['[_]i32', '[1]', '[_]string', '["a"]'],
  ['Set<i32>', '[1]', 'Set<string>', '["a"]'],
  ['Set<i32>', '[1]', '[_]i32', '[1]'],
  ['Map<i32, i32>', '[1 = 1]', 'Map<i32, bool>', '[1 = true]'],
  ['Tuple<i32, i32>', '(1, 2)', 'Tuple<i32, i32, i32>', '(1, 2, 3)'],
  ['range[i32]', '0..1', '[_]i32', '[0]'],
  ['Iterator<i32>', '[1].iterator()', '[_]i32', '[1]'],
  ['Iterable<i32>', '[1]', '[_]i32', '[1]'],
  ['P', 'P(1)', 'Q', 'Q(1)'],
  ['E', 'E.B(1)', 'F', 'F.B("a")'],
]) {
  test(`the \`${otherType}\` ${other} is no \`${type}\``, (t) => {
    const text = `${TYPES}\nmut a : ${otherType} = ${other}\nmut b : ${type} = ${value}`;
    t.is(
      failureOf(text, () => {}),
      undefined,
    );
    const retype = (all) => (all('declare')[0].variable.type = all('declare')[1].variable.type);
    t.is(failureOf(text, retype), 'a value does not fit its place');
  });
}

for (const [what, text, spoil, title] of [
  [
    'a read before any assignment',
    'mut n : i32\nn = 1\nprint(n)',
    (all) => all('block')[0].statements.splice(1, 1),
    'a value is missing',
  ],
  [
    'a read that only an earlier iteration assigned',
    'for i in 0..2 { mut n : i32; if i == 0 { n = 1 } else { n = 2 }; print(n) }',
    (all) => (all('if')[0].otherwise = null),
    'a value is missing',
  ],
  [
    'a function that ends without its result',
    'func f() : i32 { return 1 }\nprint(f())',
    (all) => all('call')[0].callee.body.statements.pop(),
    'a value is missing',
  ],
  [
    'a block that ends without its value',
    'print({ -> args() })',
    (all) => all('valueBlock')[0].body.statements.pop(),
    'a value is missing',
  ],
  [
    'an expression with the wrong type',
    'print(args())',
    (all) => (all('library')[1].type = { kind: 'bool' }),
    'a value is not of its type',
  ],
  [
    'a `match` that fits no arm',
    'match args().length { 1 => print(1), _ => print(2) }',
    (all) => all('match')[0].arms.pop(),
    'a `match` lacks a case',
  ],
]) {
  test(`${what} is a failure`, (t) => {
    t.is(
      failureOf(text, () => {}),
      undefined,
    );
    t.is(failureOf(text, spoil), title);
  });
}
