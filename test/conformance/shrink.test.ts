import test from 'ava';
import { shrink } from '../../src/conformance/shrink.ts';

const isBalanced = (text) => text.split('{').length === text.split('}').length;

test('statements go, and so do the blocks around what matters', (t) => {
  const text = 'val a = 1\nfor i in 0..3 {\n  if i > 1 {\n    print(i)\n    boom\n  } else { skip() }\n}\nprint(a)\n';
  t.is(
    shrink(text, (candidate) => isBalanced(candidate) && candidate.includes('boom')),
    'boom\n',
  );
});

test('operands and items of lists go', (t) => {
  t.is(
    shrink('f(1 + 2, [3, boom * (4 - 5)], "six")\n', (candidate) => /^f\(.*boom.*\)/.test(candidate)).replaceAll(
      ' ',
      '',
    ),
    'f(boom)\n',
  );
});

test('text with brackets that do not match still shrinks', (t) => {
  t.is(
    shrink('a ) b\nc ( d { boom\ne\n', (candidate) => candidate.includes('boom')),
    'boom\n',
  );
});

test('what cannot be cut is left as it was', (t) => {
  const text = 'a  b\n\nc';
  t.is(
    shrink(text, (candidate) => candidate === text),
    text,
  );
});
