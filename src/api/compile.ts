import { check } from '../check/check.ts';
import type { Program } from '../program/tree.ts';
import { interpret } from '../interpreter/interpret.ts';
import { decode, type Decoded } from '../syntax/decode.ts';
import { locate } from '../syntax/located.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { compile } from '../vm/compile.ts';
import { execute } from '../vm/execute.ts';
import { readDeclarations, type Declarations } from './declarations.ts';
import { misuse, rejectUnknownOptions } from './misuse.ts';
import { Run, type Engine } from './run.ts';
import { readRunOptions } from './run-options.ts';
import type { Compilation, CompileOptions, Script } from './types.ts';

export function compileScript(parser: LoopiParser, given: unknown, options: CompileOptions = {}): Compilation {
  rejectUnknownOptions(options, ['name', 'inputs', 'functions']);
  const declarations = readDeclarations(parser, options);
  const { source, diagnostic } = sourceOf(given, options.name ?? '<script>');
  if (diagnostic) return { script: null, diagnostics: [locate(diagnostic, source)] };

  const { inputs, functions } = declarations;
  const { program, diagnostics } = check(source, parser.parse(source), {
    inputs,
    hostFunctions: [...functions.keys()],
  });
  return {
    script: program && scriptOf(program, declarations),
    diagnostics: diagnostics.map((found) => locate(found, source)),
  };
}

function sourceOf(given: unknown, name: unknown): Decoded {
  if (typeof name !== 'string') throw misuse('`name`', 'a string', name);
  if (typeof given === 'string') return { source: new Source(name, given.toWellFormed()) };
  if (given instanceof Uint8Array) return decode(name, given);
  throw misuse('the source', 'a string or a Uint8Array', given);
}

function scriptOf(program: Program, declarations: Declarations): Script {
  let bytecode: ReturnType<typeof compile> | undefined;
  const engines: Record<'vm' | 'ast', Engine> = {
    vm: (runtime) => execute((bytecode ??= compile(program)), runtime),
    ast: (runtime) => interpret(program, runtime),
  };
  return {
    run(options: unknown = {}) {
      const settings = readRunOptions(options);
      return new Run(program, declarations, settings).on(engines[settings.engine]);
    },
  };
}
