// tree-sitter's tree as plain objects. Each question to the wasm is dear, so they are all asked here, in one walk.
import type { Language, Parser, TreeCursor } from 'web-tree-sitter';
import type { Diagnostic } from './diagnostic.ts';
import { MAX_CHAIN, nestedTooDeeply } from './limits.ts';
import { Refusal } from './refusal.ts';
import { TokenRules } from './token-rules.ts';
import { setOf, wordAt } from './vocabulary.ts';

/** A node of grammar.js. Like an AST node, it spans from its first token to its last, without its terminator. */
export interface Concrete {
  readonly type: string;
  readonly field: string | undefined;
  start: number;
  end: number;
  /** Empty but in a token. */
  readonly text: string;
  /** Without comments and without most punctuation. */
  children: Concrete[];
}

export function field(node: Concrete, name: string): Concrete {
  const child = optionalField(node, name);
  if (!child) throw new Error(`the grammar gave ${node.type} no ${name}`);
  return child;
}

export function optionalField(node: Concrete, name: string): Concrete | undefined {
  for (const child of node.children) if (child.field === name) return child;
  return undefined;
}

export function mapField<T>(node: Concrete, name: string, build: (child: Concrete) => T): T | null {
  const child = optionalField(node, name);
  return child ? build(child) : null;
}

const NAMED_TOKENS = new Set([
  'identifier',
  'type_identifier',
  'member_identifier',
  'variant_identifier',
  'label',
  'any_length',
  'implicit_variable',
  'primitive_type',
  'integer_literal',
  'float_literal',
  'boolean_literal',
  'null_literal',
  'string_content',
  'escape_sequence',
  'format_specifier',
]);

/** The tokens that say no more than the type of their parent does. */
const PUNCTUATION = new Set([
  ...setOf(`( ) [ ] { } , . : ; ? " $" ' -> =>`),
  ...setOf('if else match for foreach do in func fn struct enum unvar break continue return yield log assert'),
]);

type Role = 'branch' | 'comment' | 'named token' | 'fixed token' | 'punctuation';

const NO_CHILDREN: Concrete[] = [];

export class TreeReader {
  readonly parser: Parser;
  readonly #types: readonly string[];
  readonly #fields: readonly (string | undefined)[];
  readonly #roles: readonly Role[];

  constructor(parser: Parser, language: Language) {
    this.parser = parser;
    this.#types = language.types;
    this.#fields = language.fields.map((name) => name ?? undefined);
    this.#roles = language.types.map((type) => roleOf(type));
  }

  /** Returns `undefined` if the grammar does not take the text, and a `Refusal` if its tokens break a rule. */
  read(text: string): Concrete | Refusal | undefined {
    const tree = this.parser.parse(forTreeSitter(text), null, { progressCallback: ({ hasError }) => hasError });
    if (!tree) {
      this.parser.reset();
      return undefined;
    }
    const cursor = tree.walk();
    try {
      return tree.rootNode.hasError ? undefined : this.#walk(cursor, text);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  #walk(cursor: TreeCursor, text: string): Concrete {
    const rules = new TokenRules(text);
    const root: Concrete = {
      type: 'source_file',
      field: undefined,
      start: 0,
      end: text.length,
      text: '',
      children: [],
    };
    if (!cursor.gotoFirstChild()) return root;

    const ancestors: Concrete[] = [];
    let parent = root;
    for (;;) {
      const id = cursor.nodeTypeId;
      const type = this.#types[id];
      const role = this.#roles[id];
      if (role !== 'comment') {
        const name = role === 'punctuation' ? undefined : this.#fields[cursor.currentFieldId];
        rules.enter(type, name, parent.type);
        if (role === 'branch') {
          ancestors.push(parent);
          parent = { type, field: name, start: -1, end: -1, text: '', children: [] };
          cursor.gotoFirstChild();
          continue;
        }
        const start = cursor.startIndex;
        const end = role === 'named token' ? cursor.endIndex : start + type.length;
        const spelling = role === 'named token' ? text.slice(start, end) : type;
        rules.token(type, spelling, start, parent.type);
        if (parent.start < 0) parent.start = start;
        if (type !== ';' || parent.type === 'three_part_clause') parent.end = end;
        if (role !== 'punctuation') {
          parent.children.push({ type, field: name, start, end, text: spelling, children: NO_CHILDREN });
        }
      }

      while (!cursor.gotoNextSibling()) {
        const finished = parent;
        if (finished === root) return root;
        cursor.gotoParent();
        parent = ancestors.pop() ?? root;
        parent.children.push(finished);
        if (parent.start < 0) parent.start = finished.start;
        parent.end = finished.end;
      }
    }
  }
}

function roleOf(type: string): Role {
  if (type === 'comment') return 'comment';
  if (NAMED_TOKENS.has(type)) return 'named token';
  if (PUNCTUATION.has(type)) return 'punctuation';
  return /^(?:\W+|while|val|var|mut|conditional|to|till)$/.test(type) ? 'fixed token' : 'branch';
}

/**
 * A text of the same length that parses alike. tree-sitter stops at a NUL, passes over a byte-order mark and may know
 * another version of Unicode than the host, so it is shown a well-known stand-in for every unusual character.
 */
export function forTreeSitter(text: string): string {
  if (!/[^\t\n -~]/.test(text)) return text;
  return text.replaceAll(/[^\t\n\f -~\u00A0\u2007\u202F]/gu, (character) => {
    if (wordAt(character, 0)) return 'é'.repeat(character.length);
    return (wordAt(`a${character}`, 0).length > 1 ? '\u0301' : '¤').repeat(character.length);
  });
}

/** Refuses a tree so deep that building its AST could overflow the stack. `checkNesting` then applies the true limit. */
export function checkDepth(root: Concrete): Diagnostic | undefined {
  const nodes = [root];
  const depths = [0];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = depths.pop() ?? 0;
    if (depth > MAX_CHAIN) return nestedTooDeeply(node);
    for (const child of node.children) {
      if (child.children.length === 0) continue;
      nodes.push(child);
      depths.push(depth + leastCostOf(child, node));
    }
  }
  return undefined;
}

/** A level of the AST costs three, or one in a chain of operators, and stands for at most two levels here. */
function leastCostOf({ type }: Concrete, parent: Concrete): number {
  if (type === 'else_clause' || (type === 'if_expression' && parent.type === 'else_clause')) return 0;
  return parent.type === 'binary_expression' ? 1 : 1.5;
}
