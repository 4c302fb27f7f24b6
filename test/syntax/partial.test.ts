// What is left of a program with mistakes in it.
import test from 'ava';
import { mutate } from '../../src/conformance/mutate.ts';
import { Random } from '../../src/conformance/generate/random.ts';
import { childrenOf } from '../../src/syntax/ast.ts';
import { errorsIn, EXAMPLES, parse } from './support.ts';

const kindsOf = ({ statements }) => statements.map(({ kind }) => kind);
const linesOfErrors = (text) => errorsIn(text).map((error) => Number.parseInt(error));

test('a broken statement is invalid, and keeps its names and its blocks', (t) => {
  const { program, structureIsSound } = parse('a++\nfor x in in xs {\n  val y = x\n}\nb++');
  const { names, blocks } = program.statements[1];
  t.deepEqual(kindsOf(program), ['expressionStatement', 'invalid', 'expressionStatement']);
  t.deepEqual([names.map(({ text }) => text), blocks.map(kindsOf)], [['x', 'xs'], [['declaration']]]);
  t.true(structureIsSound);
});

test('a mistake in a body spoils nothing around it', (t) => {
  const [outer] = parse('func f() {\n  val a =\n  val b = 1 < 2 < 3\n  return\n}').program.statements;
  t.deepEqual(kindsOf(outer.body), ['invalid', 'invalid', 'return']);
});

test('a missing brace is placed by the indentation, and the structure is then in doubt', (t) => {
  const { program, diagnostics, structureIsSound } = parse('func f() {\n  if a {\n    b++\n  c++\n}\nfunc g() { }');
  t.deepEqual(kindsOf(program), ['function', 'function']);
  t.deepEqual(kindsOf(program.statements[0].body), ['if', 'expressionStatement']);
  t.deepEqual(diagnostics[0].related[0].span, { start: 26, end: 27 });
  t.false(structureIsSound);
});

test('independent mistakes each get an error, and nothing else does', (t) => {
  const lines = [
    'let a = 1',
    'print("a)',
    'print(a',
    'for (x of xs) {',
    '    b = 1 < 2 < 3',
    '    c = [1 2]',
    '}',
    'if a:',
    '    return 1',
    '    return 2',
    'else:',
    '    return 3',
    'val d =',
    'd = 1; d = = 2; d = = 3',
  ];
  t.deepEqual(linesOfErrors(lines.join('\n')), [1, 2, 3, 4, 5, 6, 8, 13, 14, 14]);
});

test('an error at the end leaves the rest of a program exactly as it was', (t) => {
  for (const text of EXAMPLES) {
    const { program, diagnostics } = parse(`${text}\nval 1`);
    t.is(diagnostics.length, 1);
    t.deepEqual(program.statements.slice(0, -1), parse(text).program.statements);
  }
});

test('whatever is done to a program, its errors and nodes lie where they should', (t) => {
  const random = new Random(1);
  const misplaced = (node) =>
    childrenOf(node).some((child) => child.start < node.start || child.end > node.end || misplaced(child));
  for (let round = 0; round < 200; round++) {
    const text = mutate(random.pick(EXAMPLES), random.next);
    const { program, diagnostics } = parse(text);
    t.false(misplaced(program), text);
    t.true(
      diagnostics.every(({ span }) => span.start <= span.end && span.end <= program.end),
      text,
    );
  }
});

test('a mistake in the body of an arm spoils only that body, and one in a field its whole struct', (t) => {
  const [match] = parse('match n {\n  A(x) => x.,\n  _ => 2\n}').program.statements;
  t.deepEqual(
    match.arms.map(({ body }) => body.kind),
    ['invalid', 'expressionStatement'],
  );
  const [struct] = parse('struct S {\n  a :\n}').program.statements;
  t.like(struct, { kind: 'invalid', names: [{ text: 'S' }] });
});
