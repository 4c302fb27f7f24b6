import type { Program } from '../../syntax/ast.ts';
import { hasErrors, type Diagnostic } from '../../syntax/diagnostic.ts';
import { printTree } from '../../syntax/print.ts';
import { placeOf } from '../../syntax/render.ts';
import type { Source } from '../../syntax/source.ts';
import { choice, defineCommand } from '../usage/command.ts';
import { Exit } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { report, reportDisagreement } from '../io/report.ts';
import { fileOrSource, onlyOperand } from '../sources/sources.ts';

export const command = defineCommand({
  usage: ['[OPTIONS] FILE|-|SOURCE'],
  description: 'Prints the syntax tree of a program, with the span of each node. Names and types are not checked.',
  options: {
    parser: choice(['tree-sitter', 'nearley', 'both'], 'the usual parser, the reference grammar, or both compared'),
  },

  async run({ parser }, operands) {
    const { source, diagnostic } = fileOrSource(onlyOperand(operands));
    if (diagnostic) return reject(source, [diagnostic]);
    return { 'tree-sitter': withTreeSitter, nearley: withNearley, both: withBoth }[parser](source);
  },
});

async function withTreeSitter(source: Source): Promise<number> {
  const { program, diagnostics } = (await loadNodeParser()).parse(source);
  return hasErrors(diagnostics) ? reject(source, diagnostics) : show(source, program);
}

async function withNearley(source: Source): Promise<number> {
  const { parseWithReference } = await import('../../reference/parser.ts');
  const result = parseWithReference(source);
  if (result.kind === 'accepted') return show(source, result.program);
  report(source, [result.diagnostic]);
  return result.kind === 'ambiguous' ? Exit.disagreement : Exit.rejected;
}

async function withBoth(source: Source): Promise<number> {
  const { compareParsers } = await import('../../conformance/ast-difference.ts');
  const { renderDifference } = await import('../../conformance/compare-runs.ts');
  const result = compareParsers(await loadNodeParser(), source);
  if (result.kind === 'same') return show(source, result.program);
  if (result.kind === 'rejected') return reject(source, result.diagnostics);
  const what = `${result.path}, at ${placeOf(result.span, source)}`;
  const difference = { what, left: result.treeSitter, right: result.nearley };
  return reportDisagreement('parsers', renderDifference(difference, 'tree-sitter', 'nearley'));
}

function show(source: Source, program: Program): number {
  for (const line of printTree(program, source)) stdout.write(`${line}\n`);
  return Exit.done;
}

function reject(source: Source, diagnostics: readonly Diagnostic[]): number {
  report(source, diagnostics);
  return Exit.rejected;
}
