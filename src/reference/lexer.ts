// Text to tokens, by the sections "Tokens" and "Line ends" of grammar.ne.
import moo from 'moo';
import { MAX_TOKENS } from '../syntax/limits.ts';
import { findBadEscape } from './escapes.ts';
import { grammar } from './grammar.ts';
import { tokenOf, type Token } from './token.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const RESERVED = new Set(
  words(`
    assert break conditional continue do else enum fn for func if in log match mut return struct
    unvar val var while yield true True false False null Null i32 i64 f32 f64
    case catch class const export import let switch throw try`),
);
const KEYWORDS = new Set([...RESERVED, ...words('to till foreach _')]);

/** After these a line always goes on. */
const CONTINUING = words(`
  , ; -> => := ?= = += -= *= /= %= <<= >>= >>>= &= ^= |=
  + * / % << & ^ | ..= ?: == != <= >= && ||`);
const SYMBOLS = [...CONTINUING, ...words('( ) [ ] . .. : ? ! ~ - ++ -- < > >> >>>')];
const NO_LINE_END_AFTER = new Set([...CONTINUING, '{', 'do', 'else', '%lineEnd']);

const DIGITS = String.raw`[0-9]+(?:_[0-9]+)*`;
const EXPONENT = `[eE][+-]?${DIGITS}`;
/** A pattern that may not run on into a name or a number. */
const whole = (pattern: string): RegExp => new RegExp(String.raw`(?:${pattern})(?!\p{XID_Continue})`, 'u');

const CODE: moo.Rules = {
  space: /[ \t\f\u00A0\u2007\u202F]+/u,
  word: /[\p{XID_Start}_]\p{XID_Continue}*/u,
  quoted: /'[\p{XID_Start}_]\p{XID_Continue}*/u,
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
};

const lexer = moo.states({
  code: CODE,
  // Whether this is truly a format shows only when the hole is read as an expression.
  hole: { format: /:(?:[:/][<>^])?[^:/{}"\\\n]*(?=\})/u, ...CODE },
  template: {
    text: /(?:[^"\\{\n]+|\\u\{|\\[^\n])+/u,
    openHole: { match: '{', push: 'hole' },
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

/** The lexemes of a would-be format, read as code. */
function asCode({ text, offset }: moo.Token): moo.Token[] {
  // moo's type declarations leave out `clone`.
  const lexemes = [...(lexer as moo.Lexer & { clone(): moo.Lexer }).clone().reset(text)];
  for (const lexeme of lexemes) lexeme.offset += offset;
  return lexemes;
}

/** Whether the tokens from the `{` of a hole on are an expression. */
function isExpression(hole: readonly Token[]): boolean {
  // The templates in it have been read already, and any string will do for them.
  let depth = 0;
  const outline = hole.filter(({ type }) => {
    if (type === '%templateEnd') depth--;
    return type === '%templateStart' ? depth++ === 0 : depth === 0;
  });
  const closers = ['}', '%templateEnd', '%end'].map((type) => ({ type }));
  return grammar().read([{ type: '%templateStart' }, ...outline, ...closers]).kind !== 'none';
}

interface Bracket {
  readonly text: string;
  readonly index: number;
  /** The last `,` directly within it, unless a statement has ended since. */
  comma?: Token;
}

class TokenList {
  readonly #tokens: Token[] = [];
  readonly #openBrackets: Bracket[] = [];
  #openTemplates = 0;

  /** Returns what is wrong with the lexeme, if anything. */
  take(lexeme: moo.Token): string | undefined {
    const { type, text, offset } = lexeme;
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
      case 'quoted':
        if (RESERVED.has(text.slice(1))) return 'expected a name after the quote, found a reserved word';
        break;
      case 'format':
        return this.#addFormatOrCode(lexeme);
      case 'openHole':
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

  #addFormatOrCode(lexeme: moo.Token): string | undefined {
    const bracket = this.#openBrackets.at(-1);
    const [tokens, brackets] = [this.#tokens.length, this.#openBrackets.length];
    let fault: string | undefined;
    for (const part of asCode(lexeme)) fault ??= part.type === 'lineComment' ? UNCLOSED_STRING : this.take(part);
    if (bracket?.text !== '{' || (!fault && isExpression(this.#tokens.slice(bracket.index)))) return fault;

    this.#tokens.length = tokens;
    this.#openBrackets.length = brackets;
    this.#add('%format', lexeme.text, lexeme.offset);
    return undefined;
  }

  #addLineEnd(text: string, start: number): string | undefined {
    if (this.#openTemplates > 0) return UNCLOSED_STRING;
    const isBracketed = (this.#openBrackets.at(-1)?.text ?? '{') !== '{';
    if (!isBracketed && !NO_LINE_END_AFTER.has(this.#tokens.at(-1)?.type ?? ';')) this.#add('%lineEnd', text, start);
    return undefined;
  }

  #addSymbol(text: string, start: number): void {
    if (text === '(' || text === '[' || text === '{') this.#openBrackets.push({ text, index: this.#tokens.length });
    // A bracket in a would-be format must not close its hole.
    const isInBraces = this.#openBrackets.at(-1)?.text === '{';
    if (text === '}' || (!isInBraces && (text === ')' || text === ']'))) this.#openBrackets.pop();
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
    if (type === '}') this.#retypeLast(',', '%finalComma');
    const token = tokenOf(type, text, start);
    this.#trackComma(token);
    this.#tokens.push(token);
  }

  #trackComma(token: Token): void {
    const bracket = this.#openBrackets.at(-1);
    if (!bracket) return;
    if (token.type === '=>' && bracket.comma) bracket.comma.type = '%finalComma';
    if (token.type === ',') bracket.comma = token;
    else if (token.type === '=>' || token.type === ';' || token.type === '%lineEnd') bracket.comma = undefined;
  }

  #retypeLast(from: string, to: string): void {
    const last = this.#tokens.at(-1);
    if (last?.type === from) last.type = to;
  }
}
