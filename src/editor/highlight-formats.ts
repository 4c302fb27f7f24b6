// Highlighted text as ANSI, HTML or SVG. Each comes a line at a time: the whole may be too long for a string.
import { printable, widthOf } from '../syntax/printable.ts';
import { styleOf, type Style } from './highlight-styles.ts';
import type { Highlight } from './highlight.ts';

/** A part of one line. */
interface Piece {
  readonly text: string;
  readonly style: Style | undefined;
}

interface Run {
  readonly start: number;
  end: number;
  readonly style: Style;
}

/** No colour runs over a line end, so a pager can begin at any line. */
export function* toAnsi(text: string, highlights: readonly Highlight[]): Iterable<string> {
  yield* paint(linesOf(text, highlights), ({ text, style }) => (style ? `\x1b[${style.ansi}m${text}\x1b[0m` : text));
}

export function* toHtml(text: string, highlights: readonly Highlight[]): Iterable<string> {
  yield '<pre class="highlight highlight-source-loopi"><code>';
  yield* paint(linesOf(text, highlights), ({ text, style }) =>
    style ? `<span class="${style.classes}">${escapeMarkup(text)}</span>` : escapeMarkup(text),
  );
  yield '</code></pre>\n';
}

const FONT = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', 'DejaVu Sans Mono', monospace";
const FONT_SIZE = 14;
/** No less than a character takes in any of those fonts. */
const CELL_WIDTH = 0.61 * FONT_SIZE;
const LINE_HEIGHT = 20;
const PADDING = 16;
const TAB_WIDTH = 4;
const PAPER = { light: '#f6f8fa', dark: '#151b23' };
const INK = { light: '#1f2328', dark: '#f0f6fc' };

/** The light colours are attributes, which every viewer reads. A style sheet gives the dark ones. */
export function* toSvg(text: string, highlights: readonly Highlight[]): Iterable<string> {
  const lines = linesOf(text.replace(/\n$/, ''), highlights).map(expandTabs);
  const columns = lines.reduce((most, { columns }) => Math.max(most, columns), 0);
  const width = Math.ceil(columns * CELL_WIDTH) + 2 * PADDING;
  const height = lines.length * LINE_HEIGHT + 2 * PADDING;
  const size = `width="${width}" height="${height}"`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">\n`;
  yield `<style>text { white-space: pre } @media (prefers-color-scheme: dark) { ${darkRules(highlights)} }</style>\n`;
  yield `<rect ${size} rx="6" fill="${PAPER.light}"/>\n`;
  yield `<g font-family="${FONT}" font-size="${FONT_SIZE}" fill="${INK.light}">\n`;
  for (const [row, { pieces }] of lines.entries()) {
    const baseline = PADDING + row * LINE_HEIGHT + FONT_SIZE;
    yield `<text x="${PADDING}" y="${baseline}" xml:space="preserve">${pieces.map(toTspan).join('')}</text>\n`;
  }
  yield '</g>\n</svg>\n';
}

function toTspan({ text, style }: Piece): string {
  return style
    ? `<tspan fill="${style.light}" class="${style.classes}">${escapeMarkup(text)}</tspan>`
    : escapeMarkup(text);
}

function darkRules(highlights: readonly Highlight[]): string {
  const captures = new Set(highlights.map(({ capture }) => capture));
  const styles = new Set([...captures].flatMap((capture) => styleOf(capture) ?? []));
  const rules = [...styles].map(({ classes, dark }) => `.${classes.replaceAll(' ', '.')} { fill: ${dark} }`);
  return [`rect { fill: ${PAPER.dark} }`, `g { fill: ${INK.dark} }`, ...rules].join(' ');
}

/** SVG has no tab stops. */
function expandTabs(line: readonly Piece[]): { pieces: Piece[]; columns: number } {
  let columns = 0;
  const expand = (run: string): string => {
    const shown = run === '\t' ? ' '.repeat(TAB_WIDTH - (columns % TAB_WIDTH)) : run;
    columns += widthOf(shown);
    return shown;
  };
  const pieces = line.map(({ text, style }) => ({ text: text.replace(/\t|[^\t]+/g, expand), style }));
  return { pieces, columns };
}

function* paint(lines: readonly Piece[][], paintPiece: (piece: Piece) => string): Iterable<string> {
  for (const [row, line] of lines.entries()) yield (row > 0 ? '\n' : '') + line.map(paintPiece).join('');
}

/** Covers all of the text, with what a terminal would obey or hide spelled as an escape. Tabs stay. */
function linesOf(text: string, highlights: readonly Highlight[]): Piece[][] {
  const lines: Piece[][] = [[]];
  const add = (start: number, end: number, style?: Style): void => {
    for (const [index, part] of text.slice(start, end).split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (part !== '') lines[lines.length - 1].push({ text: part.replace(/[^\t]+/g, printable), style });
    }
  };
  let done = 0;
  for (const { start, end, style } of runsOf(highlights)) {
    add(done, start);
    add(start, end, style);
    done = end;
  }
  add(done, text.length);
  return lines;
}

/** Tokens that touch and look alike are one run, as a string and its quotes are. */
function runsOf(highlights: readonly Highlight[]): Run[] {
  const runs: Run[] = [];
  for (const { start, end, capture } of highlights) {
    const style = styleOf(capture);
    const last = runs.at(-1);
    if (last && last.style === style && last.end === start) last.end = end;
    else if (style) runs.push({ start, end, style });
  }
  return runs;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // XML has no way to hold these two.
  '\ufffe': '\\u{fffe}',
  '\uffff': '\\u{ffff}',
};

function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\ufffe\uffff]/g, (found) => ENTITIES[found]);
}
