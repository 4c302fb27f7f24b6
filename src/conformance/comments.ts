// Finds comments without parsing, since a program that is meant to be rejected has expectations too.
import type { Span } from '../syntax/source.ts';

/** The first alternative is the fill of a format, as in `{n:#>8}`. */
const IN_CODE = /:#[<>^]|\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|\$"|[{}\n]/g;
const IN_TEMPLATE = /\\u\{|\\.|["{\n]/g;

/** Of all three kinds. A `//` within a string or another comment starts none. */
export function commentsIn(written: string): Span[] {
  // To a regular expression these two end a line, but not to Loopi.
  const text = written.replace(/[\u2028\u2029]/g, ' ');
  const comments: Span[] = [];
  /** The templates that are open, and the braces that are open within them. */
  const open: string[] = [];
  for (let at = 0; ;) {
    const pattern = open.at(-1) === '$"' ? IN_TEMPLATE : IN_CODE;
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) return comments;
    const [found] = match;
    at = match.index + found.length;
    if (found.startsWith('/') || found.startsWith('#')) comments.push({ start: match.index, end: at });
    else if (found === '\n') open.length = 0;
    else if (found === '$"' || (found === '{' && open.length > 0)) open.push(found);
    else if (found === '}' || (found === '"' && pattern === IN_TEMPLATE)) open.pop();
  }
}
