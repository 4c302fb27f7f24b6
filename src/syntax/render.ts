// Diagnostics as text. The work for each is bounded, however long its line or its span.
import type { Diagnostic, Severity, TracedCall } from './diagnostic.ts';
import { printable, widthOf } from './printable.ts';
import type { Source, Span } from './source.ts';

export interface RenderOptions {
  /** Whether to use ANSI colours. */
  readonly colour?: boolean;
}

type Style = Severity | 'margin' | 'strong';
type Paint = (style: Style, text: string) => string;

const ANSI: Readonly<Record<Style, string>> = {
  error: '1;31',
  panic: '1;31',
  warning: '1;33',
  margin: '1;34',
  strong: '1',
};

const TAB_WIDTH = 4;
/** A line longer than this, in UTF-16 units, is shown through a window that opens `LEAD_IN` units before the span. */
const WINDOW = 140;
const LEAD_IN = 40;
/** A span of more lines than this shows its first two and its last. */
const MOST_LINES = 4;
/** Messages quote names and values, which can be of any length. */
const LONGEST_MESSAGE = 1000;
const CUT = '...';

/** Ends with a line end. */
export function render(diagnostic: Diagnostic, source: Source, { colour = false }: RenderOptions = {}): string {
  const { severity, code, message, span, help, notes = [], related = [], trace = [] } = diagnostic;
  const paint: Paint = (style, text) => (colour ? `\x1b[${ANSI[style]}m${text}\x1b[0m` : text);
  const lastLine = Math.max(...[diagnostic, ...related].map((place) => linesOf(place.span, source).last));
  const indent = ' '.repeat(String(lastLine).length);
  const margin = (line: number | '' = ''): string => paint('margin', `${String(line).padStart(indent.length)} |`);
  const arrow = (at: Span): string => ` ${paint('margin', '-->')} ${placeOf(at, source)}`;

  const excerpt = (at: Span, style: Style, mark: string): string[] =>
    shownLines(at, source).flatMap((line) => {
      if (line === null) return [paint('margin', CUT)];
      const { text, from, width } = quote(line, at, source);
      const quoted = `${margin(line)} ${text}`.trimEnd();
      return width === 0 ? [quoted] : [quoted, `${margin()} ${' '.repeat(from)}${paint(style, mark.repeat(width))}`];
    });

  const list = (kind: string, lines: readonly string[]): string => {
    const lead = `${indent} ${paint('margin', '=')} ${paint('strong', `${kind}:`)} `;
    return lead + lines.map(printable).join(`\n${indent}${' '.repeat(kind.length + 5)}`);
  };
  const remark = (kind: string, text: string): string => list(kind, shortened(text).split('\n'));

  return [
    paint(severity, `${severity}[${code}]`) + paint('strong', `: ${printable(shortened(message))}`),
    arrow(span),
    ...(source.text === '' ? [] : [margin(), ...excerpt(span, severity, '^')]),
    ...related.flatMap((place) => [remark('note', place.message), ...excerpt(place.span, 'margin', '-')]),
    ...(help === undefined ? [] : [remark('help', help)]),
    ...notes.map((note) => remark('note', note)),
    ...(trace.length === 0 ? [] : [list('trace', trace.flatMap(linesOfCall))]),
    '',
  ].join('\n');
}

function linesOfCall({ name, source, span, isFromOutside, omitted }: TracedCall): string[] {
  const call = `in \`${shortened(name)}\`, ${isFromOutside ? 'defined' : 'called'} at ${placeOf(span, source)}`;
  return omitted === 0 ? [call] : [call, `${CUT} ${omitted} more ${omitted === 1 ? 'call' : 'calls'}`];
}

/** `name:line:column` */
export function placeOf({ start }: Span, source: Source): string {
  const { line, column } = source.positionAt(start);
  return `${printable(source.name)}:${line}:${column}`;
}

function shortened(text: string): string {
  if (text.length <= LONGEST_MESSAGE) return text;
  const kept = LONGEST_MESSAGE / 2;
  return text.slice(0, boundary(text, kept)) + CUT + text.slice(boundary(text, text.length - kept));
}

function linesOf({ start, end }: Span, source: Source): { first: number; last: number } {
  return { first: source.lineAt(start), last: source.lineAt(Math.max(start, end - 1)) };
}

/** `null` stands for the lines left out. */
function shownLines(span: Span, source: Source): (number | null)[] {
  const { first, last } = linesOf(span, source);
  if (last - first >= MOST_LINES) return [first, first + 1, null, last];
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** One line as it is shown, and the cells of it that the span covers. */
function quote(line: number, span: Span, source: Source): { text: string; from: number; width: number } {
  const text = source.lineText(line);
  const offset = source.lineStarts[line - 1];
  const startsHere = span.start >= offset;
  const start = startsHere ? Math.min(span.start - offset, text.length) : text.slice(0, WINDOW).search(/\S|$/);

  const left = text.length <= WINDOW || start <= 2 * LEAD_IN ? 0 : boundary(text, start - LEAD_IN);
  const right = boundary(text, Math.min(text.length, left + WINDOW));
  const end = Math.max(start, Math.min(span.end - offset, right));

  const before = append(left > 0 ? CUT : '', text.slice(left, start));
  const through = append(before, text.slice(start, end));
  const from = widthOf(before);
  return {
    text: append(through, text.slice(end, right)) + (right < text.length ? CUT : ''),
    from,
    width: Math.max(widthOf(through) - from, startsHere ? 1 : 0),
  };
}

/** Adds source text to a line that is being shown, with spaces for its tabs. */
function append(shown: string, text: string): string {
  const [first, ...afterTabs] = text.split('\t').map(printable);
  let line = shown + first;
  for (const part of afterTabs) line += ' '.repeat(TAB_WIDTH - (widthOf(line) % TAB_WIDTH)) + part;
  return line;
}

/** The offset, moved back if it would split a surrogate pair. */
function boundary(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
