import { check } from '../../../src/check/check.ts';
import type { Program } from '../../../src/program/tree.ts';
import { Highlighter } from '../../../src/editor/highlight.ts';
import { interpret } from '../../../src/interpreter/interpret.ts';
import type { LoopiParser } from '../../../src/syntax/parser.ts';
import { Source } from '../../../src/syntax/source.ts';
import { compile } from '../../../src/vm/compile.ts';
import { execute } from '../../../src/vm/execute.ts';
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

  return {
    analyse(text) {
      const { program, diagnostics } = checked(text);
      highlighter ??= new Highlighter(parser, highlightQuery);
      return {
        highlights: highlighter.highlight(text),
        // A span may be a whole node, which is not worth sending.
        diagnostics: diagnostics.map(({ span: { start, end }, ...rest }) => ({ ...rest, span: { start, end } })),
        listings: program && { top: listingOf(compile(program, 'top')), bottom: listingOf(compile(program, 'bottom')) },
      };
    },

    run(text, engine, layout) {
      const program = checked(text).program as Program;
      const sandbox = new Sandbox(send);
      const { runtime } = sandbox;
      const outcome = engine === 'ast' ? interpret(program, runtime) : execute(compile(program, layout), runtime);
      sandbox.flush();
      return endingOf(outcome);
    },

    seek(text, layout, instructions) {
      walk = new Walk(compile(checked(text).program as Program, layout));
      return walk.skip(instructions);
    },

    advance: (stride) => walk.advance(stride),
  };
}
