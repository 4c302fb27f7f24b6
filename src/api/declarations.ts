// The inputs and functions that a host declares, with their names and type spellings read by Loopi's own parser.
import { resolveType } from '../check/annotations.ts';
import { Reporter } from '../check/reporter.ts';
import type { HostFunction as Signature } from '../program/tree.ts';
import { mentions, VOID, type Type } from '../program/types.ts';
import type { Declaration } from '../syntax/ast.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { canCross } from './host-values.ts';
import { entriesOf, misuse } from './misuse.ts';
import type { CompileOptions, HostFunction } from './types.ts';

export interface Declarations {
  readonly inputs: readonly { readonly name: string; readonly type: Type }[];
  readonly functions: ReadonlyMap<Signature, (...values: unknown[]) => unknown>;
}

export function readDeclarations(parser: LoopiParser, options: CompileOptions): Declarations {
  const names = new Set<string>();
  const declare = (name: string): string => {
    const declared = parseDeclaration(parser, `mut ${name} : i32`)?.declarators[0].name.text;
    if (declared !== name) throw new TypeError(`\`${name}\` cannot be a name in Loopi`);
    if (names.has(name)) throw new TypeError(`\`${name}\` names both an input and a function`);
    names.add(name);
    return name;
  };

  const inputs = entriesOf('`inputs`', options.inputs).map(([name, spelling]) => ({
    name: declare(name),
    type: readType(parser, spelling, `the type of the input \`${name}\``),
  }));
  const functions = entriesOf('`functions`', options.functions).map(([name, given]) => {
    const { parameters, result, call } = (given ?? {}) as Partial<HostFunction>;
    if (!Array.isArray(parameters) || typeof call !== 'function') {
      throw misuse(`the function \`${name}\``, 'made by `hostFunction(parameters, result, call)`', given);
    }
    const signature: Signature = {
      name: declare(name),
      parameters: parameters.map((spelling, at) => readType(parser, spelling, `parameter ${at + 1} of \`${name}\``)),
      result: result === 'void' ? VOID : readType(parser, result, `the result of \`${name}\``),
    };
    return [signature, call as (...values: unknown[]) => unknown] as const;
  });
  return { inputs, functions: new Map(functions) };
}

function readType(parser: LoopiParser, spelling: unknown, subject: string): Type {
  const text = typeof spelling === 'string' ? `mut x : ${spelling.trim()}` : '';
  const written = parseDeclaration(parser, text)?.type;
  if (written?.end !== text.length) throw misuse(subject, 'a Loopi type, such as "[_]i32"', spelling);
  const report = new Reporter();
  const type = resolveType(written, report);
  if (report.diagnostics.length > 0) throw new TypeError(`${subject} is wrong: ${report.diagnostics[0].message}`);
  if (mentions(type, (part) => !canCross(part))) {
    throw misuse(subject, 'made of numbers, bools, strings, optionals, arrays, maps and tuples', spelling);
  }
  return type;
}

function parseDeclaration(parser: LoopiParser, text: string): Declaration | undefined {
  const { program, diagnostics } = parser.parse(new Source('', text));
  const statement = program.statements.at(0);
  return diagnostics.length === 0 && statement?.kind === 'declaration' ? statement : undefined;
}
