// The grammar under the tree-sitter command, which compiles the C parser natively.
import test from 'ava';
import { appendFileSync, cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findTreeSitter } from '../../scripts/tree-sitter.ts';
import { folderWith, ROOT, run } from '../support/command.ts';

const TREE_SITTER = findTreeSitter();
const TIMEOUT = 600_000;

function checkGenerated(root) {
  return run(process.execPath, ['--import=tsx', 'scripts/generate-parser.ts', '--check'], {
    cwd: root,
    timeout: TIMEOUT,
  });
}

test.serial('the generated files match grammar.js', async (t) => {
  const { status, stderr } = await checkGenerated(ROOT);
  t.is(status, 0, stderr);
});

test.serial('a change to the scanner makes the wasm out of date', async (t) => {
  const copy = folderWith(t);
  for (const path of ['grammar.js', 'package.json', 'tree-sitter.json', 'scripts', 'src']) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  appendFileSync(join(copy, 'src/scanner.c'), '\n');
  const { status, stderr } = await checkGenerated(copy);
  t.is(status, 1);
  t.regex(stderr, /out of date: src\/tree-sitter-loopi\.wasm;/);
});

test.serial('the corpus parses as it says', async (t) => {
  const { status, stdout, stderr } = await run(TREE_SITTER, ['test'], { timeout: TIMEOUT });
  t.is(status, 0, stdout + stderr);
  t.regex(stdout, /successful parses: [1-9]\d*; failed parses: 0;/);
});

test.serial('the scanner stands up to random edits of the corpus', async (t) => {
  const options = { env: { TREE_SITTER_SEED: '1' }, timeout: TIMEOUT };
  const { status, stdout, stderr } = await run(TREE_SITTER, ['fuzz', '--iterations', '100', '--edits', '5'], options);
  t.is(status, 0, stdout + stderr);
  // It exits with 0 whatever it finds.
  t.notRegex(stdout + stderr, /Incorrect|Unexpected|failed|leak/i);
  t.regex(stdout, /For-each/);
});
