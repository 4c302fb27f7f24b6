// Runs a test of the API on each engine, and compares what they give. It uses the build, which the package's name leads to.
import test from 'ava';
import { load } from 'loopi';

export const loopi = await load();

export const ENGINES = [{ engine: 'ast' }, { engine: 'vm' }, { engine: 'vm', jit: true }];

/** Enough iterations for `jit` to translate a loop. */
export const HOT = 20_000;

export function compiled(source, options) {
  const { script, diagnostics } = loopi.compile(source, options);
  if (!script) throw new Error(diagnostics[0].rendered);
  return script;
}

export function started(source, runOptions, compileOptions) {
  const { instance, panic } = compiled(source, compileOptions).start(runOptions);
  if (panic) throw new Error(panic.rendered);
  return instance;
}

/** What the body returns, such as whole results with their steps and traces, must be the same on all. */
export function onEveryEngine(title, body) {
  test.serial(title, async (t) => {
    const [first, ...others] = ENGINES;
    const expected = await body(t, first);
    for (const engine of others) t.deepEqual(await body(t, engine), expected, JSON.stringify(engine));
  });
}
