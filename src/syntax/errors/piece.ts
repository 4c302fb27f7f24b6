import type { Concrete } from '../concrete.ts';
import type { Token } from './tokens.ts';

/** Some tokens as a text to be parsed by itself, without their comments and with their blocks empty. */
export class Piece {
  readonly tokens: readonly Token[];
  readonly text: string;
  readonly #starts: number[] = [];

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    let text = '';
    for (const [index, token] of tokens.entries()) {
      if (index > 0 && token.start > tokens[index - 1].end) text += token.startsLine ? '\n' : ' ';
      this.#starts.push(text.length);
      text += token.text;
    }
    this.text = text;
  }

  /** The index of the first token that ends after an offset in the piece; past the last, their number. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.tokens.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#starts[middle] + this.tokens[middle].text.length > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Moves the spans of the piece's tree to the source. Returns its empty blocks, each with its token. */
  relocate(root: Concrete): [Concrete, Token][] {
    const blocks: [Concrete, Token][] = [];
    const pending = [...root.children];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const first = this.indexAt(node.start);
      const last = this.indexAt(node.end - 1);
      const { kind, start, end } = this.tokens[last];
      node.start += this.tokens[first].start - this.#starts[first];
      node.end = kind === 'block' ? end : node.end + start - this.#starts[last];
      if (node.type === 'block') blocks.push([node, this.tokens[first]]);
      for (const child of node.children) pending.push(child);
    }
    return blocks;
  }
}
