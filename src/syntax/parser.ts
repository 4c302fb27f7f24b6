import { Language, Parser } from 'web-tree-sitter';
import type { Parsed } from './ast.ts';
import { checkDepth, TreeReader, type Concrete } from './concrete.ts';
import type { Diagnostic } from './diagnostic.ts';
import { findDeadEnd } from './errors/dead-end.ts';
import { findExcess } from './errors/excess.ts';
import { recover } from './errors/recover.ts';
import { isUnfinished } from './errors/unfinished.ts';
import { checkNesting, checkSize } from './limits.ts';
import { Refusal, syntaxError } from './refusal.ts';
import type { Source } from './source.ts';
import { buildProgram } from './to-ast/statements.ts';

export interface LoopiParser {
  parse(source: Source): Parsed;
  /** Whether more lines could complete the text: it ends in an open bracket or comment, an operator or a header. */
  isUnfinished(source: Source): boolean;
  /** For queries. */
  readonly language: Language;
  /** For those who want tree-sitter's own tree. They must delete it. */
  readonly treeSitter: Parser;
}

/** A shorter text is parsed in a moment, however it is nested. */
const LONG_TEXT = 50_000;

/** Takes the contents of web-tree-sitter.wasm and of tree-sitter-loopi.wasm. */
export async function loadParser(wasm: { runtime: Uint8Array; grammar: Uint8Array }): Promise<LoopiParser> {
  await Parser.init({ wasmBinary: wasm.runtime as Uint8Array<ArrayBuffer> });
  const language = await Language.load(wasm.grammar);
  const treeSitter = new Parser().setLanguage(language);
  const reader = new TreeReader(treeSitter, language);
  return {
    language,
    treeSitter,
    parse: (source) => parse(reader, source),
    isUnfinished: ({ text }) => isUnfinished(reader, text),
  };
}

function parse(reader: TreeReader, source: Source): Parsed {
  const { text } = source;
  const pastLimit = checkSize(source) ?? (text.length > LONG_TEXT ? findExcess(text) : undefined);
  if (pastLimit) return unread(source, pastLimit);

  const whole = reader.read(text);
  if (whole && !(whole instanceof Refusal)) return build(source, whole, [], true);

  const tooDeep = findExcess(text);
  if (tooDeep) return unread(source, tooDeep);
  const { root, diagnostics, structureIsSound } = recover(reader, source);
  if (diagnostics.length > 0) return build(source, root, diagnostics, structureIsSound);

  // Each statement parses by itself, and yet the whole does not.
  const start = findDeadEnd(reader.parser, text) ?? 0;
  return unread(source, whole?.diagnostic ?? syntaxError({ start, end: start }, 'the program cannot go on like this'));
}

function build(source: Source, root: Concrete, diagnostics: Diagnostic[], structureIsSound: boolean): Parsed {
  const tooDeepToBuild = checkDepth(root);
  if (tooDeepToBuild) return unread(source, tooDeepToBuild);
  const program = buildProgram(root, { text: source.text, diagnostics, blocks: new Map() });
  const tooDeep = checkNesting(program);
  if (tooDeep) return unread(source, tooDeep);
  return { program, diagnostics: diagnostics.toSorted((a, b) => a.span.start - b.span.start), structureIsSound };
}

function unread({ text }: Source, diagnostic: Diagnostic): Parsed {
  const span = { start: 0, end: text.length };
  const statements = [{ kind: 'invalid', ...span, names: [], blocks: [] }] as const;
  return { program: { kind: 'program', ...span, statements }, diagnostics: [diagnostic], structureIsSound: false };
}
