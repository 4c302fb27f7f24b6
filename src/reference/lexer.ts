// Text to tokens, by the sections "Tokens" and "Line ends" of grammar.ne.
import moo from 'moo';
import { MAX_TOKENS } from '../syntax/limits.ts';
import type { Span } from '../syntax/source.ts';
import { findBadEscape } from './escapes.ts';

export interface Token extends Span {
  /** As the grammar writes it: the spelling, or `%` and a kind. No rule takes `%invalid` or `%excess`. */
  type: string;
  readonly text: string;
  /** What is wrong with an invalid token. */
  readonly fault?: string;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

const KEYWORDS = new Set(
  words(`
    assert break conditional continue do else fn for func if in log mut return unvar val var while
    true True false False null Null i32 i64 f32 f64
    case catch class const enum export import let match struct switch throw try yield
    to till _`),
);

/** After these a line always goes on. */
const CONTINUING = words(`
  , ; -> := ?= = += -= *= /= %= <<= >>= &= ^= |=
  + * / % << & ^ | ..= ?: == != <= >= && ||`);
const SYMBOLS = [...CONTINUING, ...words('( ) [ ] . .. : ? ! ~ - ++ -- < > >>')];
const NO_LINE_END_AFTER = new Set([...CONTINUING, '{', 'do', 'else', '%lineEnd']);

const DIGITS = String.raw`[0-9]+(?:_[0-9]+)*`;
const EXPONENT = `[eE][+-]?${DIGITS}`;
/** A pattern that may not run on into a name or a number. */
const whole = (pattern: string): RegExp => new RegExp(String.raw`(?:${pattern})(?!\p{XID_Continue})`, 'u');

const lexer = moo.states({
  code: {
    space: /[ \t\f\u00A0\u2007\u202F]+/u,
    word: /[\p{XID_Start}_]\p{XID_Continue}*/u,
    lineEnd: { match: /\n/u, lineBreaks: true },
    lineComment: /(?:\/\/|#)[^\n]*/u,
    blockComment: { match: /\/\*[^]*?\*\//u, lineBreaks: true },
    unclosedComment: /\/\*/u,
    float: whole(String.raw`${DIGITS}(?:\.${DIGITS}(?:${EXPONENT})?|${EXPONENT})`),
    integer: whole(`0[xX][0-9a-fA-F]+(?:_[0-9a-fA-F]+)*|0[bB][01]+(?:_[01]+)*|${DIGITS}`),
    badNumber: /[0-9]\p{XID_Continue}*/u,
    string: /"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/u,
    unclosedString: /"/u,
    templateStart: { match: '$"', push: 'template' },
    openBrace: { match: '{', push: 'code' },
    closeBrace: { match: '}', pop: 1 },
    implicitName: whole(String.raw`\$[01]`),
    symbol: SYMBOLS,
    stray: /[^\n]/u,
  },
  template: {
    text: /(?:[^"\\{\n]+|\\u\{|\\[^\n])+/u,
    openBrace: { match: '{', push: 'code' },
    templateEnd: { match: '"', pop: 1 },
    unclosedString: { match: /[\\\n]/u, lineBreaks: true },
  },
});

const LAYOUT = new Set<string | undefined>(['space', 'lineEnd', 'lineComment', 'blockComment']);
const UNCLOSED_STRING = 'expected the string to end on its line';

/** The last token is `%end`, `%invalid` at the first text that is no token, or `%excess` at the limit. */
export function tokenise(text: string, limit = MAX_TOKENS): Token[] {
  const tokens = new TokenList();
  let tokensAndLines = 0;
  let line = 0;
  lexer.reset(text);
  for (let lexeme = lexer.next(); lexeme; lexeme = lexer.next()) {
    if (!LAYOUT.has(lexeme.type)) {
      tokensAndLines += lexeme.line === line ? 1 : 2;
      line = lexeme.line;
      if (tokensAndLines > limit) return tokens.endWith(tokenOf('%excess', lexeme.text, lexeme.offset));
    }
    const fault = tokens.take(lexeme);
    if (fault !== undefined) return tokens.endWith({ ...tokenOf('%invalid', lexeme.text, lexeme.offset), fault });
  }
  return tokens.endWith(tokenOf('%end', '', text.length));
}

function tokenOf(type: string, text: string, start: number): Token {
  return { type, text, start, end: start + text.length };
}

class TokenList {
  readonly #tokens: Token[] = [];
  readonly #openBrackets: string[] = [];
  #openTemplates = 0;

  /** Returns what is wrong with the lexeme, if anything. */
  take({ type, text, offset }: moo.Token): string | undefined {
    switch (type) {
      case 'space':
      case 'lineComment':
        return undefined;
      case 'lineEnd':
      case 'blockComment':
        return text.includes('\n') ? this.#addLineEnd(text, offset) : undefined;
      case 'word':
        this.#add(KEYWORDS.has(text) ? text : '%word', text, offset);
        return undefined;
      case 'implicitName':
      case 'symbol':
      case 'openBrace':
      case 'closeBrace':
        this.#addSymbol(text, offset);
        return undefined;
      case 'string':
      case 'text': {
        const escape = findBadEscape(text);
        if (escape !== undefined) return `expected an escape such as \`\\n\` or \`\\u{e9}\`, found \`${escape}\``;
        break;
      }
      case 'templateStart':
        this.#openTemplates++;
        break;
      case 'templateEnd':
        this.#openTemplates--;
        break;
      case 'unclosedString':
        return UNCLOSED_STRING;
      case 'unclosedComment':
        return 'expected `*/` to end this comment';
      case 'badNumber':
        return 'expected a number such as `1_000`, `0xff`, `0b101` or `1.5e3`';
      case 'stray':
        return `expected a token, found U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
    }
    this.#add(`%${type}`, text, offset);
    return undefined;
  }

  endWith(last: Token): Token[] {
    this.#tokens.push(last);
    return this.#tokens;
  }

  #addLineEnd(text: string, start: number): string | undefined {
    if (this.#openTemplates > 0) return UNCLOSED_STRING;
    const isBracketed = (this.#openBrackets.at(-1) ?? '{') !== '{';
    if (!isBracketed && !NO_LINE_END_AFTER.has(this.#tokens.at(-1)?.type ?? ';')) this.#add('%lineEnd', text, start);
    return undefined;
  }

  #addSymbol(text: string, start: number): void {
    if (text === '(' || text === '[' || text === '{') this.#openBrackets.push(text);
    if (text === ')' || text === ']' || text === '}') this.#openBrackets.pop();
    if (text.length > 1 && text.startsWith('>')) {
      this.#add('%joinedAngle', '>', start);
      this.#addSymbol(text.slice(1), start + 1);
    } else {
      this.#add(text, text, start);
    }
  }

  #add(type: string, text: string, start: number): void {
    if (type === 'else') {
      if (this.#tokens.at(-1)?.type === '%lineEnd') this.#tokens.pop();
      this.#retypeLast(';', '%semicolonBeforeElse');
    }
    if (type === '{') this.#retypeLast('else', '%elseBeforeBrace');
    this.#tokens.push(tokenOf(type, text, start));
  }

  #retypeLast(from: string, to: string): void {
    const last = this.#tokens.at(-1);
    if (last?.type === from) last.type = to;
  }
}
