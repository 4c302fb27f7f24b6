import { check } from '../check/check.ts';
import { DECLARATION_KEYS, readDeclarations, type Declarations } from '../host/declarations.ts';
import { isRecord, misuse, rejectUnknownOptions } from '../host/misuse.ts';
import { decode, type Decoded } from '../syntax/decode.ts';
import { locate } from '../syntax/located.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { scriptOf } from './script.ts';
import type { Implementations } from './state.ts';
import type { Compilation, CompileOptions } from './types.ts';

const OPTIONS = ['name', ...DECLARATION_KEYS, 'implementations'];

export function compileScript(parser: LoopiParser, given: unknown, options: CompileOptions = {}): Compilation {
  rejectUnknownOptions(options, OPTIONS);
  const declarations = readDeclarations(parser, options as Record<string, unknown>);
  const implementations = readImplementations(declarations, options);
  const { source, diagnostic } = sourceOf(given, options.name ?? '<script>');
  if (diagnostic) return { script: null, diagnostics: [locate(diagnostic, source)] };

  const { program, diagnostics } = check(source, parser.parse(source), declarations);
  return {
    script: program && scriptOf(program, declarations, implementations),
    diagnostics: diagnostics.map((found) => locate(found, source)),
  };
}

function sourceOf(given: unknown, name: unknown): Decoded {
  if (typeof name !== 'string') throw misuse('`name`', 'a string', name);
  if (typeof given === 'string') return { source: new Source(name, given.toWellFormed()) };
  if (given instanceof Uint8Array) return decode(name, given);
  throw misuse('the source', 'a string or a Uint8Array', given);
}

/** JSON can hold no functions, so the contents of a loopi.json, which has a `version`, need not come with any. */
function readImplementations({ hostFunctions }: Declarations, options: CompileOptions): Implementations {
  const { functions = {}, implementations = {}, version } = options;
  if (!isRecord(implementations)) throw misuse('`implementations`', 'a plain object', implementations);
  const given = new Map(Object.entries(implementations));
  for (const name of given.keys()) {
    if (!Object.hasOwn(functions, name))
      throw new TypeError(`\`${name}\` is in \`implementations\`, but not in \`functions\``);
  }
  return new Map(
    hostFunctions.flatMap((signature) => {
      const { name } = signature;
      const call = given.has(name) ? given.get(name) : functions[name].call;
      if (typeof call === 'function') return [[signature, call as (...values: unknown[]) => unknown]];
      if (given.has(name)) throw misuse(`the implementation of \`${name}\``, 'a function', call);
      if (call === undefined && version !== undefined) return [];
      throw misuse(`the function \`${name}\``, 'made by `hostFunction(parameters, result, call)`', functions[name]);
    }),
  );
}
