// Parses only the statements that an edit touches, since parsing is most of what a keystroke costs. They are parsed
// together with an untouched statement on either side. If those two come out as before, the edit has not reached
// beyond them, and the rest of the old tree is kept. If not, the same is tried in the block around them.
import { childrenOf, type Block, type Node, type Parsed, type Program, type Statement } from '../../syntax/ast.ts';
import { MAX_TOKENS } from '../../syntax/limits.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Source, type Span } from '../../syntax/source.ts';

export interface ParsedText {
  readonly text: string;
  readonly parsed: Parsed;
}

/** The stretch of the old text that was replaced, and by how much the text grew. */
interface Edit extends Span {
  readonly growth: number;
}

/** The limit on nesting is checked only within what is parsed, so that must not lie deep. */
const DEEPEST_BLOCK = 20;

/**
 * The structure of `earlier` must be sound. The result is that of a fresh parse, unless the edit leaves a brace
 * unpaired: then the fault is looked for near the edit, where a fresh parse has to guess from all the indentation.
 */
export function reparse(parser: LoopiParser, source: Source, earlier: ParsedText): Parsed {
  if (source.text === earlier.text) return earlier.parsed;
  if (source.text.length > MAX_TOKENS) return parser.parse(source);
  const edit = editBetween(earlier.text, source.text);
  for (const holder of holdersOf(edit, earlier.parsed.program).reverse()) {
    const parsed = reparseIn(holder, edit, earlier, source.text, parser);
    if (parsed) return parsed;
  }
  return parser.parse(source);
}

function editBetween(old: string, now: string): Edit {
  const shorter = Math.min(old.length, now.length);
  let start = 0;
  while (start < shorter && old.charCodeAt(start) === now.charCodeAt(start)) start++;
  const growth = now.length - old.length;
  let end = old.length;
  while (old.length - end < shorter - start && old.charCodeAt(end - 1) === now.charCodeAt(end - 1 + growth)) end--;
  return { start, end, growth };
}

/** The program and the blocks around a span, the outermost first. */
function holdersOf({ start, end }: Span, program: Program): (Program | Block)[] {
  const holders: (Program | Block)[] = [program];
  let node: Node | undefined = program;
  for (let depth = 0; node && node.kind !== 'invalid' && depth < DEEPEST_BLOCK; depth++) {
    if (node.kind === 'block') holders.push(node);
    node = childrenOf(node).find((child) => child.start < start && end < child.end);
  }
  return holders;
}

function reparseIn(
  holder: Program | Block,
  edit: Edit,
  { text: oldText, parsed: old }: ParsedText,
  text: string,
  parser: LoopiParser,
): Parsed | undefined {
  const lineStart = ({ start }: Span): number => oldText.lastIndexOf('\n', start) + 1;
  const isLandmark = (statement: Statement): boolean =>
    statement.kind !== 'invalid' && oldText.slice(lineStart(statement), statement.start).trim() === '';
  const first = holder.statements.findLast((statement) => statement.end < edit.start && isLandmark(statement));
  const last = holder.statements.find((statement) => edit.end < statement.start && isLandmark(statement));
  // The two ends of the text serve as well.
  if (holder.kind === 'block' && !(first && last)) return undefined;

  const start = first ? lineStart(first) : 0;
  const end = last ? last.end : oldText.length;
  // The line end keeps a byte-order mark from being first, where it would be dropped.
  const piece = moved(parser.parse(new Source('', `\n${text.slice(start, end + edit.growth)}`)), start - 1);
  const { statements } = piece.program;
  if (piece.diagnostics.some(({ code }) => code === 'limit')) return undefined;
  if (first && !isSame(statements.at(0), first, 0)) return undefined;
  if (last && !isSame(statements.at(-1), last, edit.growth)) return undefined;

  const before = <Item extends Span>(items: readonly Item[]): Item[] => items.filter((item) => item.end <= start);
  const after = <Item extends Span>(items: readonly Item[]): Item[] => items.filter((item) => item.start >= end);
  const whole = [...before(holder.statements), ...statements, ...moved(after(holder.statements), edit.growth)];
  return {
    program: replaced(old.program, holder, { ...holder, end: holder.end + edit.growth, statements: whole }),
    diagnostics: [
      ...old.diagnostics.filter(({ span }) => span.start < start),
      ...piece.diagnostics,
      ...moved(
        old.diagnostics.filter(({ span }) => last && span.start >= end),
        edit.growth,
      ),
    ],
    structureIsSound: piece.structureIsSound,
  };
}

function isSame(now: Statement | undefined, old: Statement, growth: number): boolean {
  return now?.kind === old.kind && now.start === old.start + growth && now.end === old.end + growth;
}

/** A copy of plain data in which every span lies further on. */
function moved<Data>(data: Data, distance: number): Data {
  if (typeof data !== 'object' || data === null || distance === 0) return data;
  if (Array.isArray(data)) return data.map((item: unknown) => moved(item, distance)) as Data;
  const copy = { ...data } as Record<string, unknown>;
  for (const key in copy) {
    const part = copy[key];
    if (typeof part === 'object') copy[key] = moved(part, distance);
    else if (key === 'start' || key === 'end') copy[key] = (part as number) + distance;
  }
  return copy as Data;
}

/** The tree with one node exchanged for a longer or shorter one. What stands before that node is shared. */
function replaced<Part>(part: Part, old: Node, now: Node): Part {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map((item: unknown) => replaced(item, old, now)) as Part;
  const node = part as unknown as Node;
  if (node === old) return now as Part;
  if (node.end <= old.start) return part;
  if (node.start >= old.end) return moved(part, now.end - old.end);
  const parts = Object.entries(node).map(([key, inner]) => [key, replaced(inner, old, now)]);
  return { ...Object.fromEntries(parts), end: node.end + now.end - old.end } as Part;
}
