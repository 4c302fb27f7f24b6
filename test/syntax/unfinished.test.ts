import test from 'ava';
import { Source } from '../../src/syntax/source.ts';
import { parser } from './support.ts';

const isUnfinished = (text) => parser.isUnfinished(new Source('', text));

test('a text is unfinished if more lines could complete it', (t) => {
  const texts = ['f(', '[1,\n', 'if a {\nb++', 'x = 1 + // more\n', 'val x =', 'log a,', '/* a', 'l:', 'do { }'];
  for (const text of [...texts, 'if (a)', 'for x in xs', 'func f() : i32', 'if a { } else'])
    t.true(isUnfinished(text), text);
});

test('a whole text is not unfinished, nor is one that nothing could mend', (t) => {
  const texts = [
    '',
    '// a',
    'x = 1',
    '5..',
    'do { } while (a, b)',
    'do { } while (a[for { }], $1, $1)',
    'if a { }',
    'f(]',
    'x = = (',
    'print("a',
    '$"{a',
    'val',
    'for x in',
    'a.',
    '}',
  ];
  for (const text of texts) t.false(isUnfinished(text), text);
});
