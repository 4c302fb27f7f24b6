import { field, type Concrete } from '../concrete.ts';
import type { Token } from './tokens.ts';

/** What a pair of braces holds. */
export type Contents = 'statements' | 'fields' | 'variants' | 'arms';

/** For each kind of contents: the node that holds them, the keyword before their braces, and a header to parse them in. */
const HOLDERS = [
  { contents: 'statements', type: 'block', keyword: '', header: '' },
  { contents: 'fields', type: 'field_list', keyword: 'struct', header: 'struct S {' },
  { contents: 'variants', type: 'variant_list', keyword: 'enum', header: 'enum E {' },
  { contents: 'arms', type: 'match_block', keyword: 'match', header: 'match x {' },
] as const;

export function contentsOf({ type }: Concrete): Contents | undefined {
  return HOLDERS.find((holder) => holder.type === type)?.contents;
}

export function contentsAfter(keyword: string): Contents | undefined {
  return keyword ? HOLDERS.find((holder) => holder.keyword === keyword)?.contents : undefined;
}

/** Some tokens as a text to be parsed by itself, without their comments and with their blocks empty. */
export class Piece {
  readonly tokens: readonly Token[];
  /** It ends with the last token, so more can follow. */
  readonly text: string;
  readonly #hasHeader: boolean;
  readonly #starts: number[] = [];

  constructor(tokens: readonly Token[], contents: Contents) {
    this.tokens = tokens;
    let text: string = HOLDERS.find((holder) => holder.contents === contents)?.header ?? '';
    this.#hasHeader = text !== '';
    for (const [index, token] of tokens.entries()) {
      if (index > 0 && token.start > tokens[index - 1].end) text += token.startsLine ? '\n' : ' ';
      this.#starts.push(text.length);
      text += token.text;
    }
    this.text = text;
  }

  get program(): string {
    return this.#hasHeader ? `${this.text}}` : this.text;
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

  /** The nodes of the tokens, out of the tree of `program`. */
  nodesIn(root: Concrete): Concrete[] {
    return this.#hasHeader ? field(root.children[0], 'body').children : root.children;
  }

  /** Moves the spans of the piece's nodes to the source. Returns their empty braces, each with its token. */
  relocate(nodes: readonly Concrete[]): [Concrete, Token][] {
    const blocks: [Concrete, Token][] = [];
    const pending = [...nodes];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const first = this.indexAt(node.start);
      const last = this.indexAt(node.end - 1);
      const { kind, start, end } = this.tokens[last];
      node.start += this.tokens[first].start - this.#starts[first];
      node.end = kind === 'block' ? end : node.end + start - this.#starts[last];
      if (contentsOf(node)) blocks.push([node, this.tokens[first]]);
      for (const child of node.children) pending.push(child);
    }
    return blocks;
  }
}
