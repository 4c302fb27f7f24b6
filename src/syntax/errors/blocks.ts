// Pairs the braces. Where some are missing or to spare, the indentation says which.
import type { Diagnostic } from '../diagnostic.ts';
import { syntaxError } from '../refusal.ts';
import { setOf } from '../vocabulary.ts';
import { closesBracket, opensBracket, spelling, type Token } from './tokens.ts';

const HEADER_WORDS = setOf('if else match for foreach while do func fn struct enum');

interface OpenBlock {
  readonly brace: Token;
  /** That of the line where its header begins. */
  readonly indent: number;
  readonly inner: Token[];
  /** Those that are open in it. */
  readonly brackets: { readonly text: string; readonly indent: number }[];
}

/** Makes one `block` token of each pair of braces and its contents. */
export function nestBlocks(tokens: readonly Token[]): Token[] {
  return new Nester(tokens).nest();
}

class Nester {
  readonly #tokens: readonly Token[];
  readonly #outer: OpenBlock[] = [];
  #block: OpenBlock;
  /** The `{` less the `}` that are still to be accounted for. While it is zero, indentation does not count. */
  #unpaired = 0;
  /** The indentation of this line or, after a closing bracket, of the line that opened it. */
  #indent = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
    this.#block = { brace: tokens[0], indent: 0, inner: [], brackets: [] };
    for (const token of tokens) this.#unpaired += Number(spelling(token) === '{') - Number(spelling(token) === '}');
  }

  nest(): Token[] {
    for (const [index, token] of this.#tokens.entries()) {
      while (token.startsLine && this.#unpaired > 0 && this.#isOutdented(token)) this.#abandon(token);
      if (spelling(token) === '{') {
        this.#open(token);
        continue;
      }
      if (token.startsLine) this.#indent = token.indent;
      if (spelling(token) === '}') this.#closeOrRefuse(token);
      else if (this.#standsForBrace(token, this.#tokens.at(index + 1))) this.#closeWrongly(token);
      else this.#add(token);
    }
    const isSwallowed = this.#tokens.at(-1)?.swallowsRest;
    while (this.#outer.length > 0) {
      if (isSwallowed) this.#close(this.#last().end);
      else this.#abandon(undefined);
    }
    return this.#block.inner;
  }

  #add(token: Token): void {
    if (opensBracket(token)) this.#block.brackets.push({ text: token.text, indent: this.#indent });
    else if (closesBracket(token)) this.#indent = this.#block.brackets.pop()?.indent ?? this.#indent;
    this.#block.inner.push(token);
  }

  #open(brace: Token): void {
    if (brace.startsLine)
      this.#indent = this.#block.inner.length > 0 ? Math.min(this.#indent, brace.indent) : brace.indent;
    this.#outer.push(this.#block);
    this.#block = { brace, indent: this.#indent, inner: [], brackets: [] };
  }

  #close(end: number, fault?: Diagnostic): void {
    const { brace, inner, indent } = this.#block;
    this.#block = this.#outer.pop() ?? this.#block;
    this.#block.inner.push({ ...brace, kind: 'block', text: '{}', end, inner, fault });
    this.#indent = indent;
  }

  #last(): Token {
    return this.#block.inner.at(-1) ?? this.#block.brace;
  }

  /** The indentation of the `}` that closes the innermost block, if it has a line of its own. */
  #closingIndent(): number {
    const { brace, indent } = this.#block;
    return brace.startsLine ? brace.indent : indent;
  }

  #isOutdented(token: Token): boolean {
    if (this.#outer.length === 0) return false;
    if (spelling(token) === '}' || closesBracket(token)) return token.indent < this.#closingIndent();
    const { inner, indent } = this.#block;
    const isIndentedAtAll = inner.length > 0 && (!inner[0].startsLine || inner[0].indent > indent);
    return isIndentedAtAll && token.indent <= indent;
  }

  #abandon(next: Token | undefined): void {
    const { end } = this.#last();
    const message = next ? 'by the indentation, the `}` belongs after this' : 'the text ends after this';
    const related = this.#block.inner.length > 0 ? [{ message, span: { start: end - 1, end } }] : undefined;
    this.#close(
      end,
      syntaxError(this.#block.brace, 'this `{` is never closed', { help: 'close it with `}`', related }),
    );
    this.#unpaired--;
  }

  #standsForBrace(token: Token, next: Token | undefined): boolean {
    if (this.#unpaired <= 0 || this.#outer.length === 0 || this.#block.brackets.length > 0) return false;
    const endsLine = !next || next.startsLine || spelling(next) === 'else';
    return (
      closesBracket(token) && endsLine && (token.startsLine || !this.#block.inner.some((inner) => inner.startsLine))
    );
  }

  #closeWrongly(token: Token): void {
    const related = [{ message: 'to close this `{`', span: spanOf(this.#block.brace) }];
    this.#close(token.end, syntaxError(token, `expected \`}\`, found \`${token.text}\``, { related }));
    this.#unpaired--;
  }

  #closeOrRefuse(brace: Token): void {
    const isOut = brace.startsLine ? brace.indent > this.#closingIndent() : this.#block.inner.at(0)?.startsLine;
    if (this.#outer.length > 0 && !(this.#unpaired < 0 && isOut)) return this.#close(brace.end);
    this.#unpaired++;
    if (brace.startsLine && this.#supplyOpeningBrace(brace)) return;
    this.#block.inner.push({ ...brace, kind: 'bad', fault: this.#strayError(brace) });
  }

  #strayError(brace: Token): Diagnostic {
    const bracket = this.#block.brackets.at(-1);
    if (!bracket)
      return syntaxError(brace, 'this `}` closes nothing', { help: 'delete it, or add the `{` that it belongs to' });
    return syntaxError(brace, `expected \`${bracket.text === '(' ? ')' : ']'}\`, found \`}\``);
  }

  /** Makes a block of the lines above a `}`, if they are indented under a header that has no `{`. */
  #supplyOpeningBrace(brace: Token): boolean {
    const { inner } = this.#block;
    let headerStart = inner.length - 1;
    let bodyStart: number | undefined;
    for (; headerStart >= 0; headerStart--) {
      const { kind, text, startsLine, indent } = inner[headerStart];
      if (kind === 'bad' && text === '}') return false;
      if (startsLine && indent <= brace.indent) break;
      if (startsLine) bodyStart = headerStart;
    }
    if (headerStart < 0) return false;
    const header = inner.slice(headerStart, bodyStart);
    const last = header[header.length - 1];
    const isHeader =
      header.some((token) => HEADER_WORDS.has(spelling(token))) ||
      (bodyStart !== undefined && (last.text === ')' || last.text === '='));
    if (!isHeader || last.kind === 'block') return false;

    const body = inner.splice(headerStart + header.length);
    const fault = syntaxError({ start: last.end, end: last.end }, 'expected `{` at the end of this line', {
      related: [{ message: 'this `}` has no `{`', span: spanOf(brace) }],
    });
    const place = { start: last.end, end: brace.end, startsLine: false, indent: last.indent };
    inner.push({ kind: 'block', text: '{}', ...place, inner: body, fault });
    return true;
  }
}

function spanOf({ start, end }: Token): { start: number; end: number } {
  return { start, end };
}
