import test from 'ava';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { failureOfFormatter } from '../../src/conformance/formatting.ts';
import { format } from '../../src/formatter/format.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();
const TEXT = 'for (x in [1,2]) { print(x+1, "a b") } // twice\n';

function failureWith(spoil, text = TEXT) {
  const faulty = (given) => ({ ok: true, text: spoil(format(given, parser).text) });
  return failureOfFormatter(parser, text, parser.parse(new Source('test.loopi', text)), faulty)?.title;
}

test('a sound formatter passes, and text with a syntax error is not given to it', (t) => {
  t.is(
    failureWith((text) => text),
    undefined,
  );
  t.is(
    failureWith(() => t.fail(), 'print('),
    undefined,
  );
});

for (const [title, spoil] of [
  ['the formatter crashed', () => null.text],
  ['the formatter makes a syntax error', (text) => text.replace('}', '')],
  ['the formatter changes the tree', (text) => text.replace('a b', 'a  b')],
  ['the formatter changes a comment', (text) => text.replace('// twice', '')],
  ['the formatter changes a spelling', (text) => text.replace('(x in [1, 2])', 'x in [1, 2]')],
  [
    'the formatter changes its own output',
    (
      (passes = 0) =>
      (text) =>
        text + '\n'.repeat(passes++)
    )(),
  ],
]) {
  test(`it is a failure if ${title}`, (t) => t.is(failureWith(spoil), title));
}
