// Reads the definitions in src/vm/instructions: their signatures from the TypeScript, and their bodies without types.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, type FunctionDeclaration, type ImportSpecifier } from 'acorn';
import { transformSync } from 'esbuild';
import type { OperandKind } from '../../src/vm/operands.ts';

const FOLDER = join(import.meta.dirname, '../../src/vm/instructions');

/** In the order of their opcodes. */
const FILES = ['moves', 'ints', 'longs', 'floats', 'jumps', 'walks', 'arrays', 'maps', 'records', 'text', 'calls'];

const SIGNATURE = /\/\*\* (.*) \*\/\nexport function (\w+)(?:<Kind extends ([^>]*)>)?\(([^)]*)\): (\w+) \{/g;

const KINDS: Readonly<Record<string, OperandKind>> = {
  Int: 'int',
  Bool: 'int',
  Long: 'long',
  Float: 'float',
  Any: 'any',
  Index: 'index',
  Walk: 'walk',
  Cursor: 'cursor',
  List: 'list',
  Literal: 'number',
  Flag: 'flag',
  Count: 'count',
  Target: 'target',
  Slot: 'slot',
};

/** One file of definitions, as JavaScript. */
export interface Module {
  readonly code: string;
  readonly functions: ReadonlyMap<string, FunctionDeclaration>;
  /** By local name: what each name of the notation is called there. */
  readonly notation: ReadonlyMap<string, string>;
}

export interface Definition {
  readonly name: string;
  readonly meaning: string;
  readonly operands: readonly OperandKind[];
  readonly hasResult: boolean;
  /** For a member of a family, such as `Int`. */
  readonly member: string;
  readonly node: FunctionDeclaration;
  readonly module: Module;
}

/** Something that a definition imports from the rest of the project. */
export interface Helper {
  readonly local: string;
  readonly imported: string;
  readonly path: string;
}

export function readDefinitions(): { definitions: Definition[]; helpers: Helper[] } {
  const helpers = new Map<string, Helper>();
  const definitions = FILES.flatMap((file) => {
    const text = readFileSync(join(FOLDER, `${file}.ts`), 'utf8');
    const module = readModule(text, helpers);
    const signatures = [...text.matchAll(SIGNATURE)];
    if (signatures.length !== text.match(/^export /gm)?.length)
      throw new Error(`${file}.ts: each export must be a function, with its meaning on the line above`);
    return signatures.flatMap(([, meaning, name, members, parameters, result]) =>
      (members?.split(' | ') ?? ['']).map((member): Definition => {
        const types = parameters.split(',').flatMap((parameter) => parameter.split(':').slice(1));
        const hasResult = result !== 'void';
        return {
          name: name.replace(/_$/, '') + member,
          meaning,
          operands: [...(hasResult ? [`Var<${result}>`] : []), ...types].map((type) => kindOf(type.trim(), member)),
          hasResult,
          member,
          node: module.functions.get(name) as FunctionDeclaration,
          module,
        };
      }),
    );
  });
  return { definitions, helpers: [...helpers.values()] };
}

function readModule(text: string, helpers: Map<string, Helper>): Module {
  const { code } = transformSync(text, { loader: 'ts' });
  const functions = new Map<string, FunctionDeclaration>();
  const notation = new Map<string, string>();
  for (const item of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    const node = item.type === 'ExportNamedDeclaration' ? item.declaration : item;
    if (node?.type === 'FunctionDeclaration') functions.set(node.id.name, node);
    if (node?.type !== 'ImportDeclaration') continue;
    const path = node.source.value as string;
    for (const specifier of node.specifiers as ImportSpecifier[]) {
      const [local, imported] = [specifier.local.name, code.slice(specifier.imported.start, specifier.imported.end)];
      if (path === './notation.ts') notation.set(local, imported);
      else helpers.set(local, { local, imported, path });
    }
  }
  return { code, functions, notation };
}

function kindOf(type: string, member: string): OperandKind {
  const [, outer, inner] = /^(\w+)(?:<(.*)>)?/.exec(type) as RegExpExecArray;
  if (outer === 'Var') return `=${kindOf(inner, member)}` as OperandKind;
  if (outer === 'Registers') return kindOf(inner, member);
  return KINDS[outer === 'Kind' ? member : outer] ?? 'ref';
}
