import test from 'ava';
import { mutate } from '../../src/conformance/mutate.ts';
import { Earley } from '../../src/reference/earley.ts';
import { RULES } from '../../src/reference/grammar.generated.ts';
import { tokenise } from '../../src/reference/lexer.ts';
import { parseWithReference } from '../../src/reference/parser.ts';
import { Source } from '../../src/syntax/source.ts';
import { seeded, sentence } from './sentences.ts';

test('random sentences and their mutants have at most one reading', (t) => {
  const random = seeded(1);
  const texts = Array.from({ length: 1500 }, () => sentence(random, 16)).flatMap((text) => [
    text,
    mutate(text, random),
  ]);
  const kinds = texts.map((text) => parseWithReference(new Source('test', text)).kind);
  t.deepEqual(
    texts.filter((_, at) => kinds[at] === 'ambiguous'),
    [],
  );
  t.true(kinds.filter((kind) => kind === 'accepted').length > texts.length / 3);
});

// Without this lookahead, the grammar has the dangling `else`.
const dangling = new Earley(RULES.map((rule) => (rule.name === 'noElse' ? { ...rule, action: undefined } : rule)));

test('a second reading is reported, with the smallest phrase that has two', (t) => {
  t.is(dangling.read(tokenise('if (a) b() else c()')).kind, 'one');
  t.deepEqual(dangling.read(tokenise('x; if (a) if (b) c else d')), {
    kind: 'several',
    phrase: 'openIf',
    from: 2,
    to: 13,
  });
});

test('many ambiguities are reported before their readings multiply out of reach', (t) => {
  t.is(dangling.read(tokenise('if (a) if (b) c else d\n'.repeat(100))).kind, 'several');
});
