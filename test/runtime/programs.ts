import { check } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { Source } from '../../src/syntax/source.ts';
import { compile } from '../../src/vm/compile.ts';
import { execute } from '../../src/vm/execute.ts';

const parser = await loadNodeParser();

export function checked(text) {
  const source = new Source('test', text);
  const { program, diagnostics } = check(source, parser.parse(source), {});
  if (!program) throw new Error(`${diagnostics[0].message}\n${text.slice(0, 2000)}`);
  return program;
}

export const ENGINES = {
  interpreter: interpret,
  vm: (program, runtime) => execute(compile(program), runtime, { jit: 'off' }),
  translated: (program, runtime) => execute(compile(program), runtime, { jit: 'always' }),
};
