// Which mutants there are. Nobody chooses them: every place where one of these rules applies is as likely as any other.
// Strings are left alone, since most are the wording of messages.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/typescript';
import { filesIn } from './files.ts';

export interface Mutant {
  /** It stays the same while the code of the mutant does. */
  readonly id: string;
  readonly file: string;
  readonly line: number;
  readonly range: readonly [start: number, end: number];
  readonly original: string;
  /** An expression, or `;` in place of a statement. */
  readonly replacement: string;
}

/** Of ESTree. A kind of node has only some of these. */
interface Node {
  readonly type: string;
  readonly range: [number, number];
  readonly loc: { readonly start: { readonly line: number } };
  readonly operator: string;
  readonly name?: string;
  readonly value: unknown;
  readonly left: Node;
  readonly right: Node;
  readonly test: Node;
  readonly consequent: Node;
  readonly alternate: Node;
  readonly argument: Node | null;
  readonly expression: Node;
  readonly callee?: Node;
  readonly property?: Node;
}

const OPERATORS: Readonly<Record<string, readonly string[] | undefined>> = {
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '%': ['*'],
  '&': ['|'],
  '|': ['&'],
  '^': ['|'],
  '<<': ['>>'],
  '>>': ['<<'],
  '>>>': ['<<'],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '===': ['!=='],
  '!==': ['==='],
  '&&': ['||'],
  '||': ['&&'],
  '+=': ['-='],
  '-=': ['+='],
  '*=': ['/='],
};

const OPPOSITE_METHODS = new Map(
  Object.entries({ min: 'max', max: 'min', some: 'every', every: 'some', floor: 'ceil', ceil: 'floor' }),
);

function replacementsOf(node: Node, source: string): readonly string[] {
  const code = (part: Node): string => source.slice(...part.range);
  switch (node.type) {
    case 'BinaryExpression':
      return OPERATORS[node.operator]?.map((other) => `(${code(node.left)}) ${other} (${code(node.right)})`) ?? [];
    case 'LogicalExpression': {
      const others = OPERATORS[node.operator]?.map((other) => `(${code(node.left)}) ${other} (${code(node.right)})`);
      return [...(others ?? []), code(node.left), code(node.right)];
    }
    case 'AssignmentExpression':
      return OPERATORS[node.operator]?.map((other) => `${code(node.left)} ${other} ${code(node.right)}`) ?? [];
    case 'UpdateExpression':
      return [code(node).replace(node.operator, node.operator === '++' ? '--' : '++')];
    case 'UnaryExpression':
      return ['!', '-', '~'].includes(node.operator) ? [code(node).slice(1)] : [];
    case 'ConditionalExpression':
      return [code(node.consequent), code(node.alternate)];
    case 'Literal':
      if (typeof node.value === 'boolean') return [String(!node.value)];
      if (typeof node.value === 'bigint') return [`${node.value + 1n}n`];
      return typeof node.value === 'number' ? [String(node.value + 1)] : [];
    case 'CallExpression': {
      const method = node.callee?.property;
      const opposite = OPPOSITE_METHODS.get(method?.name ?? '');
      if (!method || !opposite) return [];
      return [source.slice(node.range[0], method.range[0]) + opposite + source.slice(method.range[1], node.range[1])];
    }
    case 'ExpressionStatement':
      return node.expression.callee?.type === 'Super' ? [] : [';'];
    case 'BreakStatement':
    case 'ContinueStatement':
      return [';'];
    default:
      return [];
  }
}

/** Types, and the names of properties, hold literals that are no expressions. */
const NOT_RUN = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType', 'key', 'comments']);

function* changesIn(node: Node, source: string): Generator<[Node, string]> {
  if (node.type === 'TSInterfaceDeclaration') return;
  for (const replacement of replacementsOf(node, source)) yield [node, replacement];
  if (node.type === 'IfStatement') for (const always of ['true', 'false']) yield [node.test, always];
  for (const [name, value] of Object.entries(node)) {
    const children = NOT_RUN.has(name) ? [] : ([value].flat() as (Node | null)[]);
    for (const child of children) if (typeof child?.type === 'string') yield* changesIn(child, source);
  }
}

async function mutantsOf(root: string, file: string): Promise<Mutant[]> {
  const source = readFileSync(join(root, file), 'utf8');
  const tree = (await parsers.typescript.parse(source, { filepath: file } as ParserOptions)) as Node;
  const counts = new Map<string, number>();
  return Array.from(changesIn(tree, source), ([{ range, loc }, replacement]) => {
    const original = source.slice(...range);
    const change = `${file} ${original} ${replacement}`;
    counts.set(change, (counts.get(change) ?? 0) + 1);
    const id = hash(`${change} ${counts.get(change)}`).slice(0, 8);
    return { id, file, line: loc.start.line, range, original, replacement };
  });
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** The sample is in the order of the source. */
export async function sampleOfMutants(
  root: string,
  paths: readonly string[],
  seed: string,
  count: number,
  only?: readonly string[],
): Promise<{ all: number; sample: Mutant[] }> {
  const all = (await Promise.all(filesIn(root, paths, '.ts').map((file) => mutantsOf(root, file)))).flat();
  const shuffled = all.map(({ id }) => `${hash(`${seed} ${id}`)} ${id}`).sort();
  const drawn = new Set(only ?? shuffled.slice(0, count).map((ranked) => ranked.split(' ')[1]));
  return { all: all.length, sample: all.filter(({ id }) => drawn.has(id)) };
}

/** The source with each of its mutants behind a call of `isMutantOn`. */
export function withSwitches(source: string, mutants: readonly Mutant[]): string {
  const waiting = mutants.toSorted((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
  const rewrite = (start: number, end: number): string => {
    let code = '';
    while (waiting.length > 0 && waiting[0].range[0] < end) {
      const [{ id, range, replacement }] = waiting.splice(0, 1);
      const [isOn, original] = [`isMutantOn('${id}')`, rewrite(...range)];
      code += source.slice(start, range[0]);
      code += replacement === ';' ? `{ if (!${isOn}) ${original} }` : `(${isOn} ? (${replacement}) : (${original}))`;
      start = range[1];
    }
    return code + source.slice(start, end);
  };
  return rewrite(0, source.length);
}
