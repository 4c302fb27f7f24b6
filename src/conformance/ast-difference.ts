// Gives one source to both parsers, and finds the first place where they part.
import { parseWithReference, type ReferenceResult } from '../reference/parser.ts';
import type { Node, Program } from '../syntax/ast.ts';
import type { Diagnostic } from '../syntax/diagnostic.ts';
import type { LoopiParser } from '../syntax/parser.ts';
import type { Source, Span } from '../syntax/source.ts';

export interface ParserDifference {
  readonly kind: 'different';
  /** The way from the root to the part that differs, such as `statements[0].body.end`; `program` for the root. */
  readonly path: string;
  readonly span: Span;
  /** What each parser made of that part, in a few short lines. */
  readonly treeSitter: string;
  readonly nearley: string;
}

export type ParserComparison =
  | { readonly kind: 'same'; readonly program: Program }
  /** Both reject the source. Their messages may differ; these are tree-sitter's. */
  | { readonly kind: 'rejected'; readonly diagnostics: readonly Diagnostic[] }
  | ParserDifference;

export function compareParsers(parser: LoopiParser, source: Source): ParserComparison {
  const { program, diagnostics } = parser.parse(source);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const reference = parseWithReference(source);

  if (error && reference.kind === 'rejected') return { kind: 'rejected', diagnostics };
  if (!error && reference.kind === 'accepted') {
    return treeDifference(program, reference.program, source) ?? { kind: 'same', program };
  }
  const own: ReferenceResult = error ? { kind: 'rejected', diagnostic: error } : { kind: 'accepted', program };
  const span = reference.kind === 'accepted' ? (error?.span ?? program) : reference.diagnostic.span;
  return { kind: 'different', path: 'program', span, treeSitter: verdictOf(own), nearley: verdictOf(reference) };
}

function verdictOf(result: ReferenceResult): string {
  if (result.kind === 'accepted') return 'accepted';
  return `${result.kind}\nerror[${result.diagnostic.code}]: ${result.diagnostic.message}`;
}

/** Two values that differ, and the keys that lead to them, innermost first. */
interface Mismatch {
  readonly left: unknown;
  readonly right: unknown;
  readonly keys: string[];
  /** The innermost nodes that hold the two values. */
  owners?: readonly [Node, Node];
}

/** The way to the first part in which two trees differ by more than their places, if there is one. */
export function pathToDifference(left: Program, right: Program): string | undefined {
  const mismatch = findMismatch(left, right, []);
  return mismatch && pathOf(mismatch);
}

function pathOf({ keys }: Mismatch): string {
  return keys
    .toReversed()
    .join('.')
    .replace(/\.(\d+)/g, '[$1]');
}

function treeDifference(left: Program, right: Program, source: Source): ParserDifference | undefined {
  const mismatch = findMismatch(left, right, ['start', 'end']);
  if (!mismatch) return undefined;
  const [leftOwner, rightOwner] = mismatch.owners ?? [left, right];
  const { start, end } = [mismatch.left, mismatch.right].find(isNode) ?? leftOwner;
  return {
    kind: 'different',
    path: pathOf(mismatch),
    span: { start, end },
    treeSitter: render(mismatch.left, leftOwner, source),
    nearley: render(mismatch.right, rightOwner, source),
  };
}

/** Recursion is safe: both parsers have bounded the depth of their trees. */
function findMismatch(left: unknown, right: unknown, extent: readonly string[]): Mismatch | undefined {
  if (Object.is(left, right)) return undefined;
  if (!isRecord(left) || !isRecord(right) || left.kind !== right.kind) return { left, right, keys: [] };

  // A node's extent comes last: when it is wrong, the cause is usually in one of its parts.
  const keys = Object.keys(left).filter((key) => key !== 'start' && key !== 'end');
  for (const key in right) if (!(key in left)) keys.push(key);
  keys.push(...extent);
  for (const key of keys) {
    const mismatch = findMismatch(left[key], right[key], extent);
    if (!mismatch) continue;
    mismatch.keys.push(key);
    if (isNode(left) && isNode(right)) mismatch.owners ??= [left, right];
    return mismatch;
  }
  return undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isNode(value: unknown): value is Node {
  return isRecord(value) && 'kind' in value;
}

const EXCERPT_LENGTH = 48;

function render(value: unknown, owner: Node, source: Source): string {
  if (isNode(value)) return renderNode(value, source);
  const shown = typeof value === 'string' ? quote(value) : String(value === undefined ? 'nothing' : value);
  return `${shown}\nin ${renderNode(owner, source)}`;
}

function renderNode(node: Node, source: Source): string {
  const [from, to] = [node.start, node.end].map((offset) => source.positionAt(offset));
  const text = source.slice(node);
  const half = EXCERPT_LENGTH / 2;
  const excerpt = text.length > EXCERPT_LENGTH ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
  return `${node.kind} ${from.line}:${from.column}-${to.line}:${to.column}\n${quote(excerpt)}`;
}

/** As JSON, with the control characters that JSON leaves raw escaped too. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
