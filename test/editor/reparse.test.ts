// Parsing only what an edit touched must give what parsing everything does.
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { reparse } from '../../src/editor/analysis/reparse.ts';
import { Source } from '../../src/syntax/source.ts';
import { programsIn } from '../support/highlight.ts';

const parser = await loadNodeParser();
const INSERTIONS = ['', '', ...'x 1 . , ; : = + ( ) [ ] { } " # /* */ else if val $"{ \n \n\n \uFEFF'.split(' '), ' '];

function counting() {
  const counted = { ...parser, length: 0 };
  counted.parse = (source) => ((counted.length += source.text.length), parser.parse(source));
  return counted;
}

const essenceOf = ({ program, diagnostics }) => ({
  program,
  diagnostics: diagnostics.map(({ message, help, span, fixes }) => [message, help, span.start, span.end, fixes]),
});

test('after each of a chain of random edits, the tree and the diagnostics are those of a fresh parse', (t) => {
  let seed = 1;
  const below = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  const differing = [];
  let compared = 0;
  for (const { text: original } of [...programsIn('test/editor'), ...programsIn('examples')]) {
    let earlier;
    for (let step = 0; step < 30; step++) {
      if (step % 3 === 0) earlier = { text: original, parsed: parser.parse(new Source('', original)) };
      const at = 1 + below(earlier.text.length);
      const text = earlier.text.slice(0, at) + INSERTIONS[below(INSERTIONS.length)] + earlier.text.slice(at + below(4));
      const source = new Source('', text);
      const [fresh, parsed] = [parser.parse(source), reparse(parser, source, earlier)];
      if (fresh.structureIsSound !== parsed.structureIsSound) differing.push(text);
      if (!fresh.structureIsSound) continue;
      compared++;
      if (!isDeepStrictEqual(essenceOf(parsed), essenceOf(fresh))) differing.push(text);
      earlier = { text, parsed };
    }
  }
  t.true(compared > 150, `${compared}`);
  t.deepEqual(differing, []);
});

const LINES = 'print(1)\n'.repeat(200);

for (const [where, before, after] of [
  ['at the top level', LINES, LINES],
  ['at the start', '', LINES],
  ['at the end', LINES, ''],
  ['in a long function', `func main() {\n${LINES}`, `${LINES}}`],
]) {
  test(`an edit ${where} is parsed with little else`, (t) => {
    const earlier = { text: before + after, parsed: parser.parse(new Source('', before + after)) };
    for (const typed of ['val a = 1\n', 'xs.\n']) {
      const counted = counting();
      const source = new Source('', before + typed + after);
      t.deepEqual(essenceOf(reparse(counted, source, earlier)), essenceOf(parser.parse(source)));
      t.true(counted.length < 100, `${counted.length}`);
    }
  });
}
