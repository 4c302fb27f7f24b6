// Structs, enums and the signatures of functions: all that can be used before its definition.
import type { FunctionDefinition } from '../../program/tree.ts';
import {
  conditionalOf,
  fieldsOf,
  partsOf,
  UNKNOWN,
  VOID,
  type DefinedType,
  type FieldDefinition,
  type Type,
} from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Source, Span } from '../../syntax/source.ts';
import { isVoid, resolveType, SCALAR_TYPES, TYPE_NAMES } from '../annotations.ts';
import { TYPE_SPELLINGS } from '../help/other-languages.ts';
import { fix } from '../help/spelling.ts';
import { related, type Reporter } from '../reporter.ts';
import { code } from '../wording.ts';
import type { Resolution } from './resolution.ts';
import { newVariable } from './scopes.ts';

export type TypeDeclaration = ast.StructDeclaration | ast.EnumDeclaration;

export function isDefinition(node: ast.Statement): node is ast.FunctionDeclaration | TypeDeclaration {
  return node.kind === 'function' || node.kind === 'struct' || node.kind === 'enum';
}

interface TypedName {
  readonly name: ast.Name;
  readonly type: Type;
}

export class Definitions {
  readonly #source: Source;
  readonly #report: Reporter;
  readonly #resolution: Resolution;

  constructor(source: Source, report: Reporter, resolution: Resolution) {
    this.#source = source;
    this.#report = report;
    this.#resolution = resolution;
  }

  /** The type gets its fields from `complete`, once every type that they may name is known. */
  begin(node: TypeDeclaration): DefinedType {
    const named = { name: node.name.text, span: node.name, source: this.#source };
    if (node.kind === 'struct') return { kind: 'struct', definition: { ...named, fields: [] } };
    const isPlain = node.variants.every(({ fields }) => fields.length === 0);
    return { kind: 'enum', definition: { ...named, variants: [], isPlain } };
  }

  complete(node: TypeDeclaration, type: DefinedType): void {
    if (node.kind === 'struct' && type.kind === 'struct') {
      for (const field of this.#fields(node.fields)) type.definition.fields.push(field);
    } else if (node.kind === 'enum' && type.kind === 'enum') {
      const { variants } = type.definition;
      const isFirst = this.#duplicateFinder('variant');
      for (const { name, fields } of node.variants) {
        const variant = { name: name.text, span: name, index: variants.length, fields: this.#fields(fields) };
        if (isFirst(name)) variants.push(variant);
      }
    }
  }

  function(node: ast.FunctionDeclaration): FunctionDefinition {
    const parameters = this.#typedNames(node.parameters).map(({ name, type }, slot) =>
      newVariable(name.text, name, 'mutable', type, slot),
    );
    const { result, conditional } = node;
    const given = !result || (isVoid(result) && !conditional) ? VOID : this.#resolve(result);
    return {
      name: node.name.text,
      source: this.#source,
      span: node.name,
      parameters,
      result: conditional && given !== UNKNOWN ? conditionalOf(given) : given,
      isGenerator: false,
      body: { kind: 'block', span: node.body, variables: [], statements: [] },
      slotCount: parameters.length,
    };
  }

  #fields(nodes: readonly (ast.Field | ast.Parameter)[]): FieldDefinition[] {
    const isFirst = this.#duplicateFinder('field');
    return this.#typedNames(nodes).flatMap(({ name, type }, at) => {
      const field: FieldDefinition = { name: name.text, span: name, type };
      const node = nodes[at];
      if (node.kind === 'field' && node.defaultValue) this.#default(field, node.defaultValue);
      return isFirst(name) ? [field] : [];
    });
  }

  #default(field: FieldDefinition, value: ast.Expression): void {
    if (this.#isLiteral(value)) return void this.#resolution.defaults.set(field, value);
    field.defaultValue = { kind: 'invalid', span: value, type: UNKNOWN, operands: [] };
    this.#report.error('syntax', value, 'the default of a field must be a literal', {
      help: 'give the value wherever the struct is made, or write a function that makes it',
      notes: ['literals are numbers, strings, bools, `null` and variants, and ranges and collections of those'],
    });
  }

  #isLiteral(node: ast.Expression): boolean {
    const all = (parts: readonly (ast.Expression | null)[]): boolean =>
      parts.every((part) => !part || this.#isLiteral(part));
    if (node.kind === 'parenthesised') return this.#isLiteral(node.inner);
    if (node.kind === 'unary') return node.operator === '-' && ['integer', 'float'].includes(node.operand.kind);
    if (node.kind === 'array' || node.kind === 'tuple') return all(node.elements);
    if (node.kind === 'map') return node.entries.every(({ key, value }) => all([key, value]));
    if (node.kind === 'range') return all([node.from, node.to, node.step]);
    if (node.kind === 'call')
      return all([node.callee, ...node.arguments, ...node.namedArguments.map(({ value }) => value)]);
    if (node.kind === 'member')
      return node.target.kind === 'name' && this.#resolution.types.get(node.target.text)?.kind === 'enum';
    return ['integer', 'float', 'string', 'bool', 'null'].includes(node.kind);
  }

  #duplicateFinder(what: string): (name: ast.Name) => boolean {
    const seen = new Map<string, Span>();
    return (name) => {
      const first = seen.get(name.text);
      if (!first) return !!seen.set(name.text, name);
      this.#report.error('redeclared', name, `there is already a ${what} ${code(name.text)}`, {
        ...related('first declared here', first),
        help: 'choose another name',
      });
      return false;
    };
  }

  /** Go's `a int` reads as an `int` of the type `a`. It is reported once for the list, and taken as it was meant. */
  #typedNames(nodes: readonly (ast.Field | ast.Parameter)[]): TypedName[] {
    const edits: [Span, string][] = [];
    const typedNames = nodes.map(({ name, type }): TypedName => {
      const own = this.#resolution.types.get(name.text);
      const spelling = own ? name.text : (TYPE_SPELLINGS.get(name.text) ?? name.text);
      const meant = own ?? SCALAR_TYPES.get(spelling);
      if (!meant || type.kind !== 'namedType' || type.start > name.start || this.#isTypeName(type.name.text)) {
        return { name, type: this.#resolve(type) };
      }
      edits.push([{ start: type.start, end: name.end }, `${type.name.text} : ${spelling}`]);
      return { name: type.name, type: meant };
    });
    if (edits.length > 0) {
      const [[span, text]] = edits;
      this.#report.error('syntax', span, 'a colon goes between a name and its type', {
        help: `write ${code(text)}`,
        fixes: fix('Add the colons', edits),
      });
    }
    return typedNames;
  }

  #isTypeName(name: string): boolean {
    return this.#resolution.types.has(name) || TYPE_NAMES.includes(name) || TYPE_SPELLINGS.has(name);
  }

  #resolve(node: ast.Type): Type {
    return resolveType(node, this.#report, this.#resolution.types, this.#resolution.bindings);
  }
}

/** Sets `holdsIterator` on each of the types from whose fields an iterator or an iterable can be reached. */
export function markIteratorHolders(types: Iterable<DefinedType>): void {
  type Definition = DefinedType['definition'];
  const holders = new Set<Definition>();
  const users = new Map<Definition, Definition[]>();
  for (const type of types) {
    const { definition } = type;
    const visit = (part: Type): void => {
      if (part.kind === 'iterator' || part.kind === 'iterable') holders.add(definition);
      if (!('definition' in part)) return partsOf(part).forEach(visit);
      if (part.definition.holdsIterator) holders.add(definition);
      if (!users.get(part.definition)?.push(definition)) users.set(part.definition, [definition]);
    };
    for (const field of fieldsOf(type)) visit(field.type);
  }
  for (const holder of holders) {
    holder.holdsIterator = true;
    for (const user of users.get(holder) ?? []) holders.add(user);
  }
}
