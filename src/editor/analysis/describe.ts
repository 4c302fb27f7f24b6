// How hover, completion and signature help put things: a line that reads like Loopi, and a sentence about it.
import type { Binding } from '../../check/names/scopes.ts';
import {
  briefTypeName,
  VOID,
  type DefinedType,
  type EnumType,
  type FieldDefinition,
  type Type,
  type Variant,
} from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Source, Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { commentAbove } from './comments.ts';
import type { Definition } from './definitions.ts';
import { openingOf } from './loops.ts';

export interface Description {
  readonly code: string;
  readonly summary?: string;
  /** Of what can be called. */
  readonly parameters?: readonly Parameter[];
}

/** The span is of the description's `code`. */
export interface Parameter extends Span {
  readonly name: string;
  readonly repeats: boolean;
}

export type Kind =
  | 'variable'
  | 'function'
  | 'label'
  | 'keyword'
  | 'type'
  | 'struct'
  | 'enum'
  | 'method'
  | 'property'
  | 'field'
  | 'variant'
  | 'module';

export interface Named extends Description {
  readonly name: string;
  readonly kind: Kind;
}

const LONGEST_QUOTE = 100;

export function describeDefinition(analysis: Analysis, definition: Definition): Named {
  const { source } = analysis;
  const { name, kind, node, binding } = definition;
  const summary = commentAbove(analysis, definition);
  if (node.kind === 'struct') {
    const fields = node.fields.map((field) => writtenField(field, source));
    return { name: name.text, kind, summary, ...describeStruct(name.text, fields) };
  }
  if (binding) return { ...describeBinding(name.text, binding), summary };
  if (node.kind === 'field' || node.kind === 'parameter' || node.kind === 'variant') {
    return { name: name.text, kind, summary, ...describeWritten(analysis, definition) };
  }
  const quoted =
    node.kind === 'loop' ? source.slice(openingOf(node, source.text)) : source.lineText(source.lineAt(name.start));
  return { name: name.text, kind, code: shortened(quoted), summary };
}

/** A field or a variant as it is written, which shows the defaults and needs nothing of the checker. */
function describeWritten({ source }: Analysis, { name, node, owner }: Definition): Description {
  if (node.kind !== 'variant') return { code: writtenField(node as ast.Field | ast.Parameter, source).text };
  const whole = `${(owner as ast.EnumDeclaration).name.text}.${name.text}`;
  const fields = node.fields.map((field) => writtenField(field, source));
  return fields.length > 0 ? callable(whole, fields, VOID) : { code: whole };
}

function writtenField(field: ast.Field | ast.Parameter, source: Source): ParameterText {
  const value = field.kind === 'field' && field.defaultValue ? ` = ${source.slice(field.defaultValue)}` : '';
  const name = field.name.text;
  return { name, text: shortened(`${name} : ${source.slice(field.type)}${value}`) };
}

export function describeBinding(name: string, binding: Binding): Named {
  switch (binding.kind) {
    case 'variable': {
      const { origin, type } = binding.variable;
      const declared = `${origin === 'mutable' ? 'mut' : 'val'} ${name}`;
      return { name, kind: 'variable', code: isKnown(type) ? typed(declared, type) : declared };
    }
    case 'function':
    case 'host': {
      const { parameters, result } = binding.kind === 'host' ? binding.callee : binding.definition;
      const written = parameters.map((parameter) =>
        'name' in parameter ? fieldText(parameter) : { name: '', text: briefTypeName(parameter) },
      );
      return { name, kind: 'function', ...callable(`func ${name}`, written, result) };
    }
    case 'type':
      return { name, kind: binding.type.kind, ...describeType(binding.type) };
  }
}

function describeType(type: DefinedType): Description {
  if (type.kind === 'enum') {
    const variants = type.definition.variants.map(({ name, fields }) => withFields(name, fields).code);
    return { code: `enum ${type.definition.name} { ${variants.join(', ')} }` };
  }
  return describeStruct(type.definition.name, type.definition.fields.map(fieldText));
}

function describeStruct(name: string, fields: readonly ParameterText[]): Description {
  return callable(`struct ${name}`, fields, VOID, [' { ', ' }']);
}

export function describeField(field: FieldDefinition): Named {
  return { name: field.name, kind: 'field', code: fieldText(field).text };
}

export function describeVariant(owner: EnumType, { name, fields }: Variant): Named {
  return { name, kind: 'variant', ...withFields(`${owner.definition.name}.${name}`, fields) };
}

function withFields(name: string, fields: readonly FieldDefinition[]): Description {
  return fields.length > 0 ? callable(name, fields.map(fieldText), VOID) : { code: name };
}

interface ParameterText {
  readonly name: string;
  readonly text: string;
  readonly repeats?: boolean;
}

function fieldText({ name, type }: { readonly name: string; readonly type: Type }): ParameterText {
  return { name, text: typed(name, type) };
}

export function callable(
  head: string,
  written: readonly ParameterText[],
  result: Type,
  [open, close] = ['(', ')'],
): Description {
  let end = head.length + open.length - ', '.length;
  const parameters = written.map(({ name, text, repeats = false }) => {
    const start = end + ', '.length;
    end = start + text.length;
    return { name, repeats, start, end };
  });
  return { code: typed(`${head}${open}${written.map(({ text }) => text).join(', ')}${close}`, result), parameters };
}

export function typed(text: string, type: Type): string {
  return type.kind === 'void' ? text : `${text} : ${briefTypeName(type)}`;
}

/** A variable has no type if an error hides it, or if it is never given a value. */
export function isKnown({ kind }: Type): boolean {
  return kind !== 'unknown' && kind !== 'never';
}

export function shortened(quoted: string): string {
  const characters = [
    ...quoted
      .slice(0, 4 * LONGEST_QUOTE)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE).join('')}…` : characters.join('');
}
