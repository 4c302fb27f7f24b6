import { check } from '../../../src/check/check.ts';
import type { Program } from '../../../src/program/tree.ts';
import { complete } from '../../../src/editor/completion.ts';
import { Highlighter } from '../../../src/editor/highlight.ts';
import { format } from '../../../src/formatter/format.ts';
import { interpret } from '../../../src/interpreter/interpret.ts';
import type { LoopiParser } from '../../../src/syntax/parser.ts';
import { Source } from '../../../src/syntax/source.ts';
import type { Bytecode, Layout } from '../../../src/vm/bytecode.ts';
import { compile } from '../../../src/vm/compile.ts';
import { execute } from '../../../src/vm/execute.ts';
import { listTranslation } from '../../../src/vm/translator/listing.ts';
import type { Services } from '../protocol.ts';
import { listingOf } from './listing.ts';
import { endingOf, Sandbox } from './sandbox.ts';
import { Walk } from './walk.ts';

export function servicesOf(parser: LoopiParser, highlightQuery: string, send: (output: string) => void): Services {
  let highlighter: Highlighter | undefined;
  let walk: Walk;
  const checked = (text: string): ReturnType<typeof check> => {
    const source = new Source('playground', text);
    return check(source, parser.parse(source));
  };
  const compiled = (text: string, layout: Layout): Bytecode => compile(checked(text).program as Program, layout);

  return {
    analyse(text) {
      const { program, diagnostics } = checked(text);
      highlighter ??= new Highlighter(parser, highlightQuery);
      return {
        highlights: highlighter.highlight(text),
        // A span may be a whole node, which is not worth sending. Nor are the fixes, which the page does not use.
        diagnostics: diagnostics.map((found) => ({
          ...found,
          span: { start: found.span.start, end: found.span.end },
          fixes: [],
        })),
        listings: program && { top: listingOf(compile(program, 'top')), bottom: listingOf(compile(program, 'bottom')) },
      };
    },

    complete: (text, offset) => complete(parser, text, offset),

    format(text) {
      const formatted = format(text, parser);
      return formatted.ok ? formatted.text : null;
    },

    translate: (text, layout) => listTranslation(compiled(text, layout)),

    run(text, engine, layout, seed) {
      const sandbox = new Sandbox(send, seed);
      const outcome =
        engine === 'ast'
          ? interpret(checked(text).program as Program, sandbox.runtime)
          : execute(compiled(text, layout), sandbox.runtime, { jit: 'auto' });
      sandbox.flush();
      return endingOf(outcome);
    },

    seek(text, layout, seed, instructions) {
      walk = new Walk(compiled(text, layout), seed);
      return walk.skip(instructions);
    },

    advance: (stride) => walk.advance(stride),
  };
}
