// Most code runs by short cuts. The generators, which take over round a recursive call, must do the same.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { check } from '../../src/check/check.ts';
import { childrenOf, walk } from '../../src/program/children.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { readExpectations } from '../../src/conformance/expectations.ts';
import { generate } from '../../src/conformance/generate/program.ts';
import { Random } from '../../src/conformance/generate/random.ts';
import { runOnAll } from '../../src/conformance/run-engines.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { prepare } from '../../src/interpreter/shortcuts/prepare.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

const programOf = (source) => check(source, parser.parse(source)).program;

/** Only the leaves have no generator. */
function withoutShortcuts(program) {
  prepare(program);
  for (const { body } of [program.script, ...program.functions]) {
    walk(body, (node) => {
      if (node.kind === 'call' || childrenOf(node).length > 0) node.shortcut = undefined;
    });
  }
  return program;
}

function compareBothWays(t, source) {
  const program = programOf(source);
  if (!program) return;
  const engines = [
    { name: 'short cuts', run: (runtime) => interpret(program, runtime) },
    { name: 'generators', run: (runtime) => interpret(withoutShortcuts(programOf(source)), runtime) },
  ];
  const setting = readExpectations(source);
  t.notThrows(
    () => runOnAll(engines, { ...setting, limits: { maxSteps: 200_000, ...setting.limits } }, 120),
    source.name,
  );
}

test('the generators alone agree with the short cuts on the suite', (t) => {
  const names = readdirSync('test/programs', { recursive: true }).filter((name) => name.endsWith('.loopi'));
  for (const name of names) compareBothWays(t, new Source(name, readFileSync(join('test/programs', name), 'utf8')));
});

test('and on generated programs', (t) => {
  for (let seed = 1; seed <= 200; seed++) {
    const { setting, text } = generate(new Random(seed), 'full');
    compareBothWays(t, new Source(`seed ${seed}`, setting + text));
  }
});

test('a call has a short cut unless its callee is recursive or large', (t) => {
  const program = programOf(
    new Source(
      'calls',
      `func small(n : i32) : i32 = { for i in 0..n { print(i) }; return n }
       func viaSmall(n : i32) : i32 = { return small(n) }
       func again(n : i32) : i32 = { if n == 0 { return 0 }; return again(n - 1) }
       func viaAgain(n : i32) : i32 = { return again(n) }
       func large(n : i32) : i32 = { return n${' + n'.repeat(400)} }
       small(1); viaSmall(1); again(1); viaAgain(1); large(1)`,
    ),
  );
  prepare(program);
  const haveOne = program.script.body.statements.map(({ shortcut }) => shortcut !== undefined);
  t.deepEqual(haveOne, [true, true, false, false, false]);
});
