// What a host declares, in the API's options or in loopi.json. Loopi's own parser reads the names and the types.
import { resolveType, TYPE_NAMES } from '../check/annotations.ts';
import type { CheckOptions } from '../check/check.ts';
import { Reporter } from '../check/reporter.ts';
import type { HostFunction } from '../program/tree.ts';
import { hostStruct, NOWHERE, VOID, type StructType, type Type } from '../program/types.ts';
import type { Declaration } from '../syntax/ast.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import { Source } from '../syntax/source.ts';
import { CROSSING_KINDS, firstThatCannotCross } from './crossing.ts';
import { isRecord, mustBe } from './misuse.ts';

/** The only version of loopi.json so far. */
export const VERSION = 1;

/** The keys of loopi.json. */
export const DECLARATION_KEYS = ['$schema', 'version', 'types', 'inputs', 'functions', 'result'];

export type Declarations = Required<Pick<CheckOptions, 'types' | 'inputs' | 'hostFunctions'>> &
  Pick<CheckOptions, 'result'>;

/** The keys and indices that lead from the whole object to a part of it. */
export type Path = readonly (string | number)[];

export class BadDeclaration extends TypeError {
  readonly path: Path;
  /** Whether the last key of the path is wrong, or its value. */
  readonly part: 'key' | 'value';

  constructor(message: string, path: Path, part: 'key' | 'value' = 'value') {
    super(message);
    this.path = path;
    this.part = part;
  }
}

/** Throws a `BadDeclaration`. It looks only at the keys that it knows. */
export function readDeclarations(parser: LoopiParser, given: Readonly<Record<string, unknown>>): Declarations {
  checkVersion(given.version ?? VERSION);
  const reader = new Reader(parser);
  const structs = entriesOf(given.types, ['types']).map(([name, fields]) => [reader.struct(name), fields] as const);
  for (const [struct, fields] of structs) reader.fill(struct, fields);
  return {
    types: structs.map(([struct]) => struct),
    inputs: entriesOf(given.inputs, ['inputs']).map(([name, spelling]) => ({
      name: reader.declare(name, 'inputs'),
      type: reader.type(spelling, `the type of the input \`${name}\``, ['inputs', name]),
    })),
    hostFunctions: entriesOf(given.functions, ['functions']).map(([name, signature]) =>
      reader.signature(name, signature),
    ),
    result:
      given.result === undefined || given.result === 'void'
        ? undefined
        : reader.type(given.result, '`result`', ['result']),
  };
}

export function checkVersion(version: unknown): void {
  if (version === VERSION) return;
  const isLater = typeof version === 'number' && version > VERSION;
  const message = isLater
    ? `version ${version} needs a later release of Loopi; this one reads version ${VERSION}`
    : mustBe('`version`', `${VERSION}`, version);
  throw new BadDeclaration(message, ['version']);
}

class Reader {
  readonly #parser: LoopiParser;
  readonly #structs = new Map<string, StructType>();
  readonly #declared = new Map<string, string>();

  constructor(parser: LoopiParser) {
    this.#parser = parser;
  }

  /** It has no fields yet, since they may be of any struct's type. */
  struct(name: string): StructType {
    if (TYPE_NAMES.includes(name)) {
      throw new BadDeclaration(`\`${name}\` is already a type of Loopi`, ['types', name], 'key');
    }
    this.declare(name, 'types');
    const struct = hostStruct(name);
    this.#structs.set(name, struct);
    return struct;
  }

  fill({ definition }: StructType, fields: unknown): void {
    const path = ['types', definition.name];
    for (const [name, spelling] of entriesOf(fields ?? null, path)) {
      this.#checkName(name, [...path, name]);
      const type = this.type(spelling, `the type of \`${definition.name}.${name}\``, [...path, name]);
      definition.fields.push({ name, span: NOWHERE, type });
    }
  }

  signature(name: string, given: unknown): HostFunction {
    const path = ['functions', name];
    if (!isRecord(given) || !Array.isArray(given.parameters)) {
      const wanted = 'an object with the array `parameters` and a `result`, as made by `hostFunction`';
      throw new BadDeclaration(mustBe(`the function \`${name}\``, wanted, given), [...path, 'parameters']);
    }
    return {
      name: this.declare(name, 'functions'),
      parameters: Array.from(given.parameters, (spelling, at) =>
        this.type(spelling, `parameter ${at + 1} of \`${name}\``, [...path, 'parameters', at]),
      ),
      result:
        given.result === 'void' ? VOID : this.type(given.result, `the result of \`${name}\``, [...path, 'result']),
    };
  }

  declare(name: string, section: 'types' | 'inputs' | 'functions'): string {
    this.#checkName(name, [section, name]);
    const earlier = this.#declared.get(name);
    if (earlier) {
      throw new BadDeclaration(`\`${name}\` is in both \`${earlier}\` and \`${section}\``, [section, name], 'key');
    }
    this.#declared.set(name, section);
    return name;
  }

  type(spelling: unknown, subject: string, path: Path): Type {
    const text = typeof spelling === 'string' ? `mut x : ${spelling.trim()}` : '';
    const written = this.#parse(text)?.type;
    if (written?.end !== text.length) {
      throw new BadDeclaration(mustBe(subject, 'a Loopi type, such as "[_]i32"', spelling), path);
    }
    const report = new Reporter();
    const type = resolveType(written, report, this.#structs);
    for (const { message, help } of report.diagnostics) {
      throw new BadDeclaration(`${subject} is wrong: ${message}${help ? `; ${help}` : ''}`, path);
    }
    if (firstThatCannotCross(type, 'in')) {
      throw new BadDeclaration(mustBe(subject, `made of ${CROSSING_KINDS}`, spelling), path);
    }
    return type;
  }

  #checkName(name: string, path: Path): void {
    if (this.#parse(`mut ${name} : i32`)?.declarators[0].name.text === name) return;
    const why = /^[a-z]\w*$/i.test(name) ? ', which reserves the word' : '';
    throw new BadDeclaration(`\`${name}\` cannot be a name in Loopi${why}`, path, 'key');
  }

  #parse(text: string): Declaration | undefined {
    const { program, diagnostics } = this.#parser.parse(new Source('', text));
    const statement = program.statements.at(0);
    return diagnostics.length === 0 && statement?.kind === 'declaration' ? statement : undefined;
  }
}

/** Own properties only, so that a name such as `constructor` finds nothing by inheritance. */
function entriesOf(record: unknown, path: Path): [string, unknown][] {
  if (record === undefined) return [];
  if (!isRecord(record)) throw new BadDeclaration(mustBe(`\`${path.join('.')}\``, 'a plain object', record), path);
  return Object.entries(record);
}
