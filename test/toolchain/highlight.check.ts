// The queries under the tree-sitter command, and the markup of `loopi highlight` under a real XML parser.
import test from 'ava';
import { findTreeSitter } from '../../scripts/tree-sitter.ts';
import { loopi, run } from '../support/command.ts';
import { assertionsIn, programsIn } from '../support/highlight.ts';
import { outputOf } from './support/tools.ts';

test('`tree-sitter test` checks every assertion in test/highlight and test/tags', async (t) => {
  const report = await outputOf(findTreeSitter(), ['test'], { env: { NO_COLOR: '1' } });
  for (const { name, text } of [...programsIn('test/highlight'), ...programsIn('test/tags')]) {
    t.true(report.includes(`✓ ${name} (${assertionsIn(text).length} assertions)`), `${name}\n${report}`);
  }
});

for (const [format, text] of Object.entries({ html: 'string(/pre)', svg: 'string(//*[local-name() = "text"])' })) {
  test(`the ${format} is well formed, and holds the source as text`, async (t) => {
    const source = '  log "</text><script>&lt;]]>" <!-- \x01 \uffff 😀';
    const { stdout: input } = await loopi(['highlight', '--format', format, '-'], { input: source });
    const { stdout, stderr } = await run('xmllint', ['--xpath', text, '-'], { input });
    t.is(stdout + stderr, '  log "</text><script>&lt;]]>" <!-- \\u{1} \\u{ffff} 😀\n');
  });
}
