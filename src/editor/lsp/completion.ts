import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { TYPE_NAMES } from '../../check/annotations.ts';
import { CONSOLE } from '../../check/library.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Token } from '../../syntax/errors/tokens.ts';
import type { Span } from '../../syntax/source.ts';
import { matchAt, RESERVED, RESERVED_FOR_LATER } from '../../syntax/vocabulary.ts';
import type { Analysis } from './analysis.ts';
import { DECLARING_WORDS, type Definition } from './definitions.ts';
import { describeDefinition, libraryFunctions, type Member } from './describe.ts';
import { implicitLoopAt } from './loops.ts';
import { membersAfter } from './members.ts';
import { probe, tokensBefore, type Probe } from './probe.ts';

const LONGEST_WORD = 200;

const KEYWORDS = [...RESERVED, 'to', 'till'].filter((word) => !RESERVED_FOR_LATER.has(word) && !/^[A-Z]|\d/.test(word));

/** `afterDot` says that the editor asks only because a dot was typed, which may be part of a range or a number. */
export function completionsAt(analysis: Analysis, cursor: number, afterDot: boolean): CompletionItem[] {
  const word = wordAround(analysis.source.text, cursor);
  const before = /\d/.test(analysis.source.slice(word).charAt(0)) ? undefined : tokensBefore(analysis, word);
  if (!before || (afterDot && before.at(-1)?.text !== '.')) return [];

  const range = analysis.rangeOf({ start: word.start, end: cursor });
  const labels = new Set<string>();
  return candidates(analysis, word, before.toReversed())
    .filter(({ label }) => !labels.has(label) && labels.add(label))
    .map((item, at) => ({ ...item, sortText: `${at}`.padStart(6, '0'), textEdit: { range, newText: item.label } }));
}

function wordAround(text: string, cursor: number): Span {
  const left = /\$?\p{XID_Continue}*$/u.exec(text.slice(Math.max(0, cursor - LONGEST_WORD), cursor))?.[0] ?? '';
  return { start: cursor - left.length, end: cursor + matchAt(/\p{XID_Continue}*/uy, text, cursor).length };
}

/** `before` holds the tokens of the line up to the word, the nearest first. The best candidates come first. */
function candidates(original: Analysis, word: Span, before: readonly Token[]): CompletionItem[] {
  const previous = before.at(0)?.text ?? '';
  if (DECLARING_WORDS.includes(previous) || (previous === '.' && /^\d/.test(before.at(1)?.text ?? ''))) return [];
  const found = probe(original, word, before.toReversed());
  const { analysis, name } = found;
  const parent = analysis.parents.get(name);
  if (previous === '.') return before.length > 1 ? members(found, before[1]) : [];
  if (previous === 'break' || previous === 'continue') return defined(analysis, analysis.names.labelsAt(word.start));
  if (parent?.kind === 'namedType' || wantsType(before)) return types();
  if (parent?.kind !== 'invalid' && analysis.names.meaningOf(name)?.name === name) return [];
  return [
    ...defined(analysis, analysis.names.valuesAt(word.start)),
    ...implicitNames(implicitLoopAt(analysis, name, null)),
    ...defined(analysis, analysis.names.labelsAt(word.start)),
    ...KEYWORDS.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
    ...types(),
    ...libraryFunctions().map((member) => ({ ...fromMember(member), kind: CompletionItemKind.Function })),
    { label: CONSOLE, kind: CompletionItemKind.Module },
  ];
}

/** After the colon of a declaration or of a function's header, however unfinished the rest is. */
function wantsType(before: readonly Token[]): boolean {
  const texts = before.map(({ text }) => text);
  const colon = texts.indexOf(':');
  if (colon < 0 || texts.slice(0, colon).some((text) => ['=', '{', ';', ')', ':=', '?='].includes(text))) return false;
  const isForEach = texts[colon + 3] === '(' && texts[colon + 4] === 'for';
  if (['val', 'var', 'mut'].includes(texts[colon + 2])) return !isForEach;
  const header = texts.findIndex((text) => text === 'func' || text === 'fn');
  return header > colon && !texts.slice(0, header).includes('{') && texts[0] !== ',';
}

function members({ analysis, name }: Probe, beforeDot: Token): CompletionItem[] {
  const parent = analysis.parents.get(name);
  const target = parent?.kind === 'member' ? parent.target : analysis.nodeAt(beforeDot.start);
  const pair = target.kind === 'name' ? implicitNames(implicitLoopAt(analysis, name, target)) : [];
  return [...membersAfter(analysis, target).map(fromMember), ...pair];
}

function fromMember({ name, code, summary, isCalled }: Member): CompletionItem {
  const kind = isCalled ? CompletionItemKind.Method : CompletionItemKind.Property;
  return { label: name, kind, detail: code, documentation: summary };
}

const KINDS = {
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  label: CompletionItemKind.Reference,
} as const;

/** The innermost first. */
function defined(analysis: Analysis, definitions: readonly Definition[]): CompletionItem[] {
  return definitions
    .toSorted((a, b) => b.owner.start - a.owner.start || b.name.start - a.name.start)
    .map((definition) => ({
      label: definition.name.text,
      kind: KINDS[definition.kind],
      detail: describeDefinition(analysis, definition).code,
    }));
}

function implicitNames(loop: ast.Loop | undefined): CompletionItem[] {
  const kind = CompletionItemKind.Variable;
  const value = { label: '$0', kind, detail: 'the current value' };
  if (!loop) return [];
  return loop.header.kind === 'counted' ? [value] : [value, { label: '$1', kind, detail: 'the current key' }];
}

function types(): CompletionItem[] {
  return TYPE_NAMES.map((label) => ({ label, kind: CompletionItemKind.Class }));
}
