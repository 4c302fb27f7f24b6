// Help that shows the program's own text rewritten, and the same change as a fix for an editor.
import type { Advice, Fix } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';
import { code } from '../wording.ts';

const LONGEST_QUOTE = 60;

/** Stands for what is too long to show. A spelling that holds it makes no fix. */
export const OMITTED = '…';

export function quote(source: Source, span: Span): string {
  if (span.end - span.start > LONGEST_QUOTE) return OMITTED;
  const text = source.slice(span);
  return text.includes('\n') ? OMITTED : text;
}

/** In parentheses, unless it is a name or a literal with nothing but members, calls and indexes after it. */
export function asOperand(text: string): string {
  let outline = text.replaceAll(/"(?:[^"\\]|\\.)*"/g, 's');
  for (let before = ''; before !== outline;) {
    [before, outline] = [outline, outline.replaceAll(/[([][^()[\]]*[)\]]/g, '_')];
  }
  return /[\s!-#%&*+\-/:-?^|~]|\.\./.test(outline) ? `(${text})` : text;
}

/** The text as it must be written in place of the span: in parentheses if an operator next to it might take a part. */
export function fitted({ text: whole }: Source, { start, end }: Span, text: string): string {
  const opens = /(?:^|[([{,;\n]|[^.]=|[-=]>|\b(?:return|in|yield|log|assert|if|while))[ \t]*$/;
  const closes = /^[ \t]*(?:$|[)\]{},;\n#]|\/\/)/;
  const before = whole.slice(Math.max(0, start - LONGEST_QUOTE), start);
  return opens.test(before) && closes.test(whole.slice(end, end + LONGEST_QUOTE)) ? text : asOperand(text);
}

export function fix(title: string, edits: readonly (readonly [Span, string])[]): Fix[] {
  if (edits.some(([, text]) => text.includes(OMITTED))) return [];
  return [{ title, edits: edits.map(([{ start, end }, text]) => ({ span: { start, end }, text })) }];
}

export function replacing(span: Span, text: string): Fix[] {
  return fix(`Write ${code(text)}`, [[span, text]]);
}

export function inserting(offset: number, text: string): Fix[] {
  return fix(`Add ${code(text.trim())}`, [[{ start: offset, end: offset }, text]]);
}

/** "write `text`", or with other words before the text. */
export function instead(span: Span, text: string, lead = 'write'): Advice {
  return { help: `${lead} ${code(text)}`, fixes: replacing(span, text) };
}

export function varForVal({ start }: Span): Fix[] {
  return fix('Declare it with `var`', [[{ start, end: start + 'val'.length }, 'var']]);
}
