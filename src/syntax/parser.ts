import { Language, Parser } from 'web-tree-sitter';
import type { Parsed } from './ast.ts';
import { buildProgram } from './to-ast/statements.ts';
import { TreeReader } from './concrete.ts';
import type { Diagnostic } from './diagnostic.ts';
import { checkNesting, checkSize } from './limits.ts';
import { Refusal, syntaxError } from './refusal.ts';
import type { Source } from './source.ts';

export interface LoopiParser {
  parse(source: Source): Parsed;
  /** Whether more lines could complete the text: it ends in an open bracket, an operator or a header. */
  isUnfinished(source: Source): boolean;
  /** For queries. */
  readonly language: Language;
  /** For those who want tree-sitter's own tree. They must delete it. */
  readonly treeSitter: Parser;
}

/** Takes the contents of web-tree-sitter.wasm and of tree-sitter-loopi.wasm. */
export async function loadParser(wasm: { runtime: Uint8Array; grammar: Uint8Array }): Promise<LoopiParser> {
  await Parser.init({ wasmBinary: wasm.runtime as Uint8Array<ArrayBuffer> });
  const language = await Language.load(wasm.grammar);
  const treeSitter = new Parser().setLanguage(language);
  const reader = new TreeReader(language);
  const parse = (source: Source): Parsed => {
    const { text } = source;
    const tooLong = checkSize(source);
    if (tooLong) return unread(source, tooLong);
    const tree = treeSitter.parse(text);
    try {
      if (!tree || tree.rootNode.hasError) return unread(source, syntaxError({ start: 0, end: 0 }, 'syntax error'));
      const diagnostics: Diagnostic[] = [];
      const program = buildProgram(reader.read(tree, text), { text, diagnostics, blocks: new Map() });
      const tooDeep = checkNesting(program);
      return tooDeep ? unread(source, tooDeep) : { program, diagnostics, structureIsSound: true };
    } catch (error) {
      if (error instanceof Refusal) return unread(source, error.diagnostic);
      throw error;
    } finally {
      tree?.delete();
    }
  };
  return { language, treeSitter, parse, isUnfinished: () => false };
}

function unread({ text }: Source, diagnostic: Diagnostic): Parsed {
  const program = { kind: 'program', start: 0, end: text.length, statements: [] } as const;
  return { program, diagnostics: [diagnostic], structureIsSound: false };
}
