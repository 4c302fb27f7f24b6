// The rules that tree-sitter cannot keep, since it only looks for the tokens that may come next: reserved words, the
// longest match, and where a line may end.
import type { Diagnostic } from './diagnostic.ts';
import { Refusal, refuse, syntaxError } from './refusal.ts';
import { CONTINUING, RESERVED, setOf, SYMBOL } from './vocabulary.ts';

const NAMES = setOf('identifier type_identifier member_identifier variant_identifier label');
const RAW_TEXT = setOf('string_content escape_sequence format_specifier');
const ITEM_LISTS = setOf('field_list variant_list match_block');
const RUNS_ON = /\w/;

/** Is told of every node and token of a tree, in order, and throws a `Refusal` at the first fault. */
export class TokenRules {
  readonly #text: string;
  /** For each open bracket, whether line ends are ignored in it. */
  readonly #brackets: boolean[] = [];
  #previous = '';
  #previousEnd = 0;
  #nextLineEnd = -1;
  #lineMayEnd = true;
  #mustTouch = false;

  constructor(text: string) {
    this.#text = text;
  }

  enter(type: string, field: string | undefined, parent: string): void {
    this.#lineMayEnd ||=
      (parent === 'block' && type !== '{') ||
      parent === 'source_file' ||
      (ITEM_LISTS.has(parent) && type !== '{' && !isSeparator(type)) ||
      field === 'statement' ||
      field === 'body' ||
      field === 'consequence' ||
      type === 'else' ||
      (type === 'while' && parent === 'do_loop') ||
      (this.#previous === '>' && (type === 'declarator' || (field === 'name' && parent === 'function_declaration')));
  }

  token(type: string, text: string, start: number, parent: string): void {
    const end = start + text.length;
    if (this.#nextLineEnd < start) this.#checkLineEnd(text, start);
    if (isSeparator(type) && isSeparator(this.#previous) && (ITEM_LISTS.has(parent) || parent === 'match_arm')) {
      refuse({ start, end }, `this \`${type}\` is one too many`);
    }
    if (this.#mustTouch && start > this.#previousEnd) {
      refuse({ start: this.#previousEnd, end: start }, 'no space or comment can stand here');
    }
    if (NAMES.has(type)) {
      if (RESERVED.has(text)) refuse({ start, end }, `\`${text}\` is a reserved word, so it cannot be a name`);
    } else if (!RAW_TEXT.has(type)) {
      this.#checkLongestMatch(type, start, end, parent);
      this.#trackBrackets(type);
    }
    this.#lineMayEnd = continuesLine(type, parent);
    this.#mustTouch = type === "'" || type === 'format_specifier' || (type === ':' && parent === 'interpolation');
    this.#previous = type;
    this.#previousEnd = end;
  }

  #checkLineEnd(next: string, start: number): void {
    const followsLineEnd = this.#nextLineEnd >= 0;
    const found = this.#text.indexOf('\n', start);
    this.#nextLineEnd = found < 0 ? this.#text.length : found;
    if (!followsLineEnd || this.#lineMayEnd || this.#brackets.at(-1) === true) return;
    throw new Refusal(lineEndsEarly(this.#previousEnd, next));
  }

  #checkLongestMatch(type: string, start: number, end: number, parent: string): void {
    const next = this.#text.charAt(end);
    if (next === ' ' || next === '\n') return;
    if (type === 'integer_literal' || type === 'float_literal' || type === 'implicit_variable') {
      if (RUNS_ON.test(next)) refuse({ start, end: end + 1 }, 'a number cannot run on into a letter or a digit');
    } else if (!standsAlone(type, parent)) {
      SYMBOL.lastIndex = start;
      if (SYMBOL.test(this.#text) && SYMBOL.lastIndex > end) {
        const longest = this.#text.slice(start, SYMBOL.lastIndex);
        refuse({ start, end: SYMBOL.lastIndex }, `\`${longest}\` is one symbol, which cannot stand here`, {
          help: `if two are meant, put a space after the \`${type}\``,
        });
      }
    }
  }

  #trackBrackets(type: string): void {
    if (type === '(' || type === '[' || type === '{') this.#brackets.push(type !== '{');
    else if (type === ')' || type === ']' || type === '}') this.#brackets.pop();
  }
}

function isSeparator(type: string): boolean {
  return type === ',' || type === ';';
}

/** The `>` of `A<B<C>>` and the `:` of `{x:=^9}`. */
function standsAlone(type: string, parent: string): boolean {
  return (type === '>' && parent === 'type_arguments') || (type === ':' && parent === 'interpolation');
}

function continuesLine(type: string, parent: string): boolean {
  if (type === ':') return parent === 'labeled_statement';
  if (parent === 'unary_expression' || parent === 'literal_pattern' || parent === 'type_arguments') return type === ',';
  return CONTINUING.has(type);
}

export function lineEndsEarly(offset: number, nextToken: string): Diagnostic {
  return syntaxError({ start: offset, end: offset }, 'the line ends in the middle of a statement', {
    help: `move \`${nextToken}\` up to this line`,
    notes: ['a statement goes on after an operator or a comma, within `( )` and `[ ]`, and before a body or an `else`'],
  });
}
