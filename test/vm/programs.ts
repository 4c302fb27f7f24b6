import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { examine } from '../../src/conformance/examine.ts';
import { DEFAULT_LIMITS, Runtime } from '../../src/runtime/runtime.ts';
import { Source } from '../../src/syntax/source.ts';
import { compile } from '../../src/vm/compile.ts';
import { execute } from '../../src/vm/execute.ts';

const parser = await loadNodeParser();

/** The program, and the session that a REPL would go on with. */
export function entry(text, options = {}) {
  const source = new Source('test', text);
  const { program, session, diagnostics } = check(source, parser.parse(source), options);
  if (!program) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return { program, session };
}

export function checked(text, options = {}) {
  return entry(text, options).program;
}

export function compiled(text, layout = undefined, options = {}) {
  return compile(checked(text, options), layout);
}

/** A runtime, and the lines that are printed on it. */
export function recording(host = {}, limits = {}) {
  const lines = [];
  const write = (text) => lines.push(text.trimEnd());
  return {
    lines,
    runtime: new Runtime({ args: [], readLine: () => null, write, ...host }, { ...DEFAULT_LIMITS, ...limits }),
  };
}

export function printed(bytecode, host = {}, limits = {}, options = {}) {
  const { lines, runtime } = recording(host, limits);
  const { panic } = execute(bytecode, runtime, options);
  return panic ? [...lines, panic.code] : lines;
}

/** The run on which the interpreter, both layouts and the translation agree. */
export function agreed(t, text, limits = {}) {
  const { failure, run, diagnostics } = examine(parser, new Source('test', text), { limits, seconds: 120 });
  if (failure) t.fail(`${failure.title}\n${failure.details}\n${text}`);
  if (!run) t.fail(`${diagnostics[0].message}\n${text}`);
  return run;
}

/** Ways to run the VM. The last enters and leaves translated code at places that its seed picks. */
export function modes(seed = 1) {
  const switches = () => (seed = (seed * 48271) % 2147483647) % 3 !== 0;
  return [{ jit: 'off' }, { jit: 'auto' }, { jit: 'always' }, { jit: 'always', switches }];
}

/** The JavaScript that is made from strings meanwhile. */
export function codeMadeBy(work) {
  const [original, made] = [globalThis.Function, []];
  globalThis.Function = function (...parts) {
    made.push(parts.join('\n'));
    return original(...parts);
  };
  try {
    work();
  } finally {
    globalThis.Function = original;
  }
  return made.filter((code) => code.includes('function '));
}
