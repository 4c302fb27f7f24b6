import test from 'ava';
import { compareParsers } from '../../src/conformance/ast-difference.ts';
import { parseWithReference } from '../../src/reference/parser.ts';
import { Source } from '../../src/syntax/source.ts';

/** Compares the reference parser on `text` with a faulty parser that takes it for `misread`. */
function compare(text, misread) {
  const { program, diagnostic } = parseWithReference(new Source('test', misread));
  const faulty = { parse: () => ({ program, diagnostics: diagnostic ? [diagnostic] : [] }) };
  return compareParsers(faulty, new Source('test', text));
}

test('equal trees agree, as do two rejections for different reasons', (t) => {
  t.is(compare('x = 1 + 2', 'x = 1 + 2').kind, 'same');
  t.is(compare('x = ', 'val').kind, 'rejected');
});

test('a difference has its path, its place and both sides', (t) => {
  t.deepEqual(compare('f()\nx = 1 + 2', 'f()\nx = 1 - 2'), {
    kind: 'different',
    path: 'statements[1].value.operator',
    span: { start: 8, end: 13 },
    treeSitter: '"-"\nin binary 2:5-2:10\n"1 + 2"',
    nearley: '"+"\nin binary 2:5-2:10\n"1 + 2"',
  });
});

for (const [what, text, misread, path] of [
  ['a kind', 'x = a', 'x = 1', 'statements[0].value'],
  ['an integer', 'x = 9007199254740993', 'x = 9007199254740992', 'statements[0].value.value'],
  ['a span', 'f( )', 'f() ', 'statements[0].expression.end'],
  ['an extra item', 'f(a   )', 'f(a, b)', 'statements[0].expression.arguments[1]'],
  ['a missing item', 'f(a, b)', 'f(a   )', 'statements[0].expression.arguments[1]'],
  ['an absent part', 'break a', 'break  ', 'statements[0].label'],
]) {
  test(`${what} is a difference`, (t) => {
    t.like(compare(text, misread), { kind: 'different', path });
  });
}

test('it is a difference when only one parser accepts', (t) => {
  const rejected = 'rejected\nerror[syntax]: expected a name or `(`, found `=`';
  const span = { start: 4, end: 5 };
  t.like(compare('val = 1', 'x = 1'), { path: 'program', span, treeSitter: 'accepted', nearley: rejected });
  t.like(compare('x = 1', 'val = 1'), { path: 'program', span, treeSitter: rejected, nearley: 'accepted' });
});
