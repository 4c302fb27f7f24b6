import test from 'ava';
import { CODES } from '../../src/syntax/diagnostic.ts';
import { loopi } from '../support/command.ts';

test('with no code it lists them', async (t) => {
  t.deepEqual((await loopi(['explain'])).stdout.trimEnd().split('\n'), [...CODES]);
});

test('an entry is plain text with its example, and ends before the next', async (t) => {
  for (const code of ['continue-outside-loop', 'overflow', 'zero-step', 'unreachable']) {
    const { status, stdout } = await loopi(['explain', code]);
    t.is(status, 0);
    t.regex(stdout, new RegExp(`^${code}\n\n[^]*\n {4}.*// \\w+: ${code}\n`));
    t.notRegex(stdout, /```|^#|\]\([#\w]/m);
  }
});

test('a code may be copied with its brackets, and a slip is told the code', async (t) => {
  t.deepEqual(await loopi(['explain', 'panic[overflow]:']), await loopi(['explain', 'overflow']));
  const { status, stderr } = await loopi(['explain', 'type-mismach']);
  t.deepEqual(
    [status, stderr],
    [2, 'error: there is no code `type-mismach`\n  = help: did you mean `type-mismatch`?\n'],
  );
});
