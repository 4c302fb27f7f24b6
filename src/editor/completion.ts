// What could be written at the cursor. The language server, the REPL and the playground all ask this.
import { TYPE_NAMES } from '../check/annotations.ts';
import type { CheckOptions } from '../check/check.ts';
import { CONSOLE } from '../runtime/library/index.ts';
import type * as ast from '../syntax/ast.ts';
import type { Token } from '../syntax/errors/tokens.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import type { Span } from '../syntax/source.ts';
import { matchAt, RESERVED, RESERVED_FOR_LATER } from '../syntax/vocabulary.ts';
import { Analysis } from './analysis/analysis.ts';
import { beginsUnpacking, DECLARING_WORDS } from './analysis/definitions.ts';
import { describeBinding, describeDefinition, type Kind, type Named } from './analysis/describe.ts';
import { libraryFunctions } from './analysis/library.ts';
import { implicitLoopAt } from './analysis/loops.ts';
import { choicesFor, describeParts, nameBeforeDot } from './analysis/members.ts';
import { madeBy } from './analysis/parts.ts';
import { leadTo, probe } from './analysis/probe.ts';

export interface Completion {
  readonly label: string;
  readonly kind: Kind;
  /** What to write, if that is more than the label. */
  readonly insert?: string;
  readonly detail?: string;
  readonly summary?: string;
}

export interface Completions {
  /** An item replaces the text from here to the cursor. */
  readonly start: number;
  /** All that fit the place, whatever is typed of the word. The likeliest come first. */
  readonly items: readonly Completion[];
}

const LONGEST_WORD = 200;

const KEYWORDS = [...RESERVED, 'foreach', 'to', 'till'].filter(
  (word) => !RESERVED_FOR_LATER.has(word) && !/^[A-Z]|\d/.test(word),
);

/** The text must have LF for its line ends. */
export function complete(parser: LoopiParser, text: string, offset: number, options?: CheckOptions): Completions {
  return completionsAt(new Analysis(parser, text, options), offset, false);
}

/** `afterDot` says that the editor asks only because a dot was typed, which may be part of a range or a number. */
export function completionsAt(analysis: Analysis, cursor: number, afterDot: boolean): Completions {
  const word = wordAround(analysis.source.text, cursor);
  const { line, isCode } = leadTo(analysis, word.start);
  const isName = isCode && !/\d/.test(analysis.source.slice(word).charAt(0));
  if (!isName || (afterDot && line.at(-1)?.text !== '.')) return { start: word.start, items: [] };

  const seen = new Set<string>();
  const isNew = ({ label, insert = label }: Completion): boolean => !seen.has(insert) && !!seen.add(insert);
  return { start: word.start, items: candidates(analysis, word, line).filter(isNew) };
}

function wordAround(text: string, cursor: number): Span {
  const left = /\$?\p{XID_Continue}*$/u.exec(text.slice(Math.max(0, cursor - LONGEST_WORD), cursor))?.[0] ?? '';
  return { start: cursor - left.length, end: cursor + matchAt(/\p{XID_Continue}*/uy, text, cursor).length };
}

/** `line` holds the tokens of the line up to the word. */
function candidates(original: Analysis, word: Span, line: readonly Token[]): Completion[] {
  const before = line.map(({ text }) => text).reverse();
  const [previous = '', second = ''] = before;
  if (DECLARING_WORDS.includes(previous) || (previous === '.' && /^\d/.test(second))) return [];
  if (beginsUnpacking(line.map(({ text }) => text).join(' '))) return [];
  const { analysis, name } = probe(original, word, line);
  if (name.kind === 'format') return [];
  const parent = analysis.parents.get(name);
  const isArgumentName = parent?.kind === 'namedArgument' && parent.name === name;
  if (isArgumentName) return argumentNames(analysis, name, !/^\s*=/.test(original.source.text.slice(word.end)));
  const choices = name.kind === 'name' ? choicesAt(analysis, name) : undefined;
  if (choices || previous === '.') return choices ?? [];
  if (['break', 'continue'].includes(previous === "'" ? second : previous)) return defined(analysis, 'label', word);
  if (parent?.kind === 'namedType' || wantsType(before)) return types(analysis, word);
  if (parent?.kind !== 'invalid' && analysis.names.meaningOf(name)?.name === name) return [];
  return [
    ...argumentNames(analysis, name, true),
    ...defined(analysis, 'value', word),
    ...implicitNames(implicitLoopAt(analysis, name, null)),
    ...defined(analysis, 'label', word),
    ...definedOutside(analysis),
    ...KEYWORDS.map((label): Completion => ({ label, kind: 'keyword' })),
    ...types(analysis, word),
    ...libraryFunctions().map(fromNamed),
    { label: CONSOLE, kind: 'module' },
  ];
}

/** After a dot, and in a pattern. */
function choicesAt(analysis: Analysis, name: ast.Name): Completion[] | undefined {
  const choices = choicesFor(analysis, name)?.map(fromNamed);
  const [parent, , match] = analysis.ancestorsOf(name);
  if (choices && parent.kind === 'variantPattern' && match.kind === 'match') {
    const patterns = match.arms.flatMap((arm) => arm.patterns);
    const taken = new Set(patterns.map((pattern) => pattern.kind === 'variantPattern' && pattern.name.text));
    return choices.toSorted((a, b) => Number(taken.has(a.label)) - Number(taken.has(b.label)));
  }
  const target = nameBeforeDot(analysis, name);
  return choices && [...choices, ...(target ? implicitNames(implicitLoopAt(analysis, name, target)) : [])];
}

/** After the colon of a declaration or of a function's header, however unfinished the rest is. The nearest is first. */
function wantsType(before: readonly string[]): boolean {
  const colon = before.indexOf(':');
  if (colon < 0 || before.slice(0, colon).some((text) => ['=', '{', ';', ')', ':=', '?='].includes(text))) return false;
  const isForEach = before[colon + 3] === '(' && before[colon + 4] === 'for';
  if (['val', 'var', 'mut'].includes(before[colon + 2])) return !isForEach;
  const header = before.findIndex((text) => text === 'func' || text === 'fn');
  return header > colon && !before.slice(0, header).includes('{') && before[0] !== ',';
}

/** The fields that a struct or a variant has not been given yet, where an argument begins. */
function argumentNames(analysis: Analysis, name: ast.Node, needsSign: boolean): Completion[] {
  const [parent, grandparent] = analysis.ancestorsOf(name);
  const call = parent?.kind === 'namedArgument' && parent.name === name ? grandparent : parent;
  if (call?.kind !== 'call' || call.callee === name) return [];
  const given = call.namedArguments.map((argument) => argument.name.text);
  return describeParts(analysis, madeBy(analysis, call.callee))
    .slice(call.arguments.filter(({ end }) => end <= name.start).length)
    .filter((field) => !given.includes(field.name))
    .map((field) => ({ ...fromNamed(field), insert: needsSign ? `${field.name} = ` : undefined }));
}

/** The innermost first. */
function defined(analysis: Analysis, space: 'value' | 'type' | 'label', { start }: Span): Completion[] {
  return analysis.names
    .visibleAt(space, start)
    .sort((a, b) => b.owner.start - a.owner.start || b.name.start - a.name.start)
    .map((definition) => fromNamed(describeDefinition(analysis, definition)));
}

function definedOutside({ outerBindings }: Analysis): Completion[] {
  // A REPL also keeps `xs.$0` under that name.
  const named = [...outerBindings].filter(([name]) => !name.includes('.'));
  return named.map(([name, binding]) => fromNamed(describeBinding(name, binding))).reverse();
}

function implicitNames(loop: ast.Loop | undefined): Completion[] {
  const value: Completion = { label: '$0', kind: 'variable', detail: 'the current value' };
  if (!loop) return [];
  return loop.header.kind === 'counted' ? [value] : [value, { ...value, label: '$1', detail: 'the current key' }];
}

function types(analysis: Analysis, word: Span): Completion[] {
  return [
    ...defined(analysis, 'type', word),
    ...definedOutside(analysis).filter(({ kind }) => kind === 'struct' || kind === 'enum'),
    ...TYPE_NAMES.map((label): Completion => ({ label, kind: 'type' })),
  ];
}

function fromNamed({ name, kind, code, summary }: Named): Completion {
  return { label: name, kind, detail: code, summary };
}
