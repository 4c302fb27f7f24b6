// Which field or variant a name stands for. That depends on a type, which in a statement that did not parse has to be
// followed along its tokens.
import type { Binding } from '../../check/names/scopes.ts';
import { withoutOptional, type EnumType, type FieldDefinition, type Type, type Variant } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { spelling, type Token } from '../../syntax/errors/tokens.ts';
import type { Analysis } from './analysis.ts';
import { openCallAfter, openerOf } from './brackets.ts';
import { isKnown } from './describe.ts';

export type Part = FieldDefinition | Variant;

/** What a part belongs to: a value, the name of an enum, or what a call makes. */
export type Owner =
  | { readonly kind: 'value'; readonly type: Type }
  | { readonly kind: 'enum'; readonly type: EnumType }
  | { readonly kind: 'call'; readonly fields: readonly FieldDefinition[] }
  | { readonly kind: 'unknown' };

const UNKNOWN_OWNER: Owner = { kind: 'unknown' };

export function partsIn(owner: Owner): readonly Part[] {
  if (owner.kind === 'enum') return owner.type.definition.variants;
  if (owner.kind === 'call') return owner.fields;
  return owner.kind === 'value' && owner.type.kind === 'struct' ? owner.type.definition.fields : [];
}

/** `undefined` unless the name follows a dot, names an argument or is a pattern. */
export function ownerOf(analysis: Analysis, name: ast.Name): Owner | undefined {
  const parent = analysis.parents.get(name) as ast.Node;
  if (parent.kind === 'invalid') return ownerInTokens(analysis, analysis.names.tokensAround(name));
  if (!('name' in parent) || parent.name !== name) return undefined;
  if (parent.kind === 'member') return ownerBeforeDot(analysis, parent.target);
  if (parent.kind === 'namedArgument') return madeBy(analysis, (analysis.parents.get(parent) as ast.Call).callee);
  if (parent.kind !== 'variantPattern') return undefined;
  if (parent.owner) return ownerBeforeDot(analysis, parent.owner);
  const match = analysis.ancestorsOf(parent).find((node) => node.kind === 'match');
  const type = match && analysis.typeOf(match.subject);
  return type?.kind === 'enum' ? { kind: 'enum', type } : UNKNOWN_OWNER;
}

export function ownerBeforeDot(analysis: Analysis, target: ast.Node): Owner {
  if (target.kind === 'name') return ownerFrom(analysis.names.bindingAt(target.text, target.start));
  return valueOf(analysis.typeOf(target));
}

/** The struct or the variant that a call of this makes. */
export function madeBy(analysis: Analysis, callee: ast.Name | ast.Member): Owner {
  return callee.kind === 'name'
    ? structNamed(analysis, callee)
    : variantIn(ownerBeforeDot(analysis, callee.target), callee.name.text);
}

function structNamed({ names }: Analysis, { text, start }: ast.Name | Token): Owner {
  const binding = names.bindingAt(text, start);
  const type = binding?.kind === 'type' ? binding.type : undefined;
  return type?.kind === 'struct' ? { kind: 'call', fields: type.definition.fields } : UNKNOWN_OWNER;
}

function variantIn(owner: Owner, text: string): Owner {
  const variant = partsIn(owner).find(({ name }) => name === text);
  return variant && 'fields' in variant ? { kind: 'call', fields: variant.fields } : UNKNOWN_OWNER;
}

function ownerFrom(binding: Binding | undefined): Owner {
  if (binding?.kind === 'type' && binding.type.kind === 'enum') return { kind: 'enum', type: binding.type };
  return valueOf(binding?.kind === 'variable' ? binding.variable.type : undefined);
}

function valueOf(type: Type | undefined): Owner {
  const hasMembers = type && isKnown(type) && type.kind !== 'void' && type.kind !== 'conditional';
  return hasMembers ? { kind: 'value', type } : UNKNOWN_OWNER;
}

/** The tokens of a statement, and the index of one of them. */
export interface TokenPlace {
  readonly tokens: readonly Token[];
  readonly at: number;
}

function ownerInTokens(analysis: Analysis, { tokens, at }: TokenPlace): Owner | undefined {
  if (spelling(tokens[at - 1]) === '.') return ownerEndingAt(analysis, tokens, at - 2);
  const call = spelling(tokens[at + 1]) === '=' ? openCallAfter(tokens.slice(0, at)) : undefined;
  if (call?.argumentStarts.at(-1) !== at) return undefined;
  const { callee } = call;
  if (spelling(tokens[callee - 1]) !== '.') return structNamed(analysis, tokens[callee]);
  return variantIn(ownerEndingAt(analysis, tokens, callee - 2), tokens[callee].text);
}

/** Follows a name with any number of fields, indexes and `?` after it. */
function ownerEndingAt(analysis: Analysis, tokens: readonly Token[], end: number): Owner {
  const steps: string[] = [];
  let at = end;
  for (; at >= 0; at--) {
    const text = spelling(tokens[at]);
    if (text === ']') at = openerOf(tokens, at);
    else if (spelling(tokens[at - 1]) === '.') at--;
    else if (text !== '?') break;
    steps.push(text);
  }
  if (tokens[at]?.kind !== 'word') return UNKNOWN_OWNER;
  return steps.reduceRight(afterStep, ownerFrom(analysis.names.bindingAt(tokens[at].text, tokens[at].start)));
}

function afterStep(owner: Owner, step: string): Owner {
  if (owner.kind !== 'value') return UNKNOWN_OWNER;
  const { type } = owner;
  if (step === '?') return valueOf(withoutOptional(type));
  if (step === ']') return valueOf(type.kind === 'array' ? type.element : type.kind === 'map' ? type.value : undefined);
  return valueOf(type.kind === 'struct' ? type.definition.fields.find(({ name }) => name === step)?.type : undefined);
}
