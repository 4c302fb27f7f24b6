import { DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { Span } from '../../syntax/source.ts';
import { holds, type Analysis } from './analysis.ts';
import type { Definition } from './definitions.ts';
import { describeDefinition } from './describe.ts';
import { loopOf, openingOf } from './loops.ts';

export function definitionAt(analysis: Analysis, cursor: number): Span | undefined {
  const node = analysis.nodeUnder(cursor);
  const definition = analysis.names.meaningOf(node);
  if (definition) return definition.name;
  const loop = loopOf(analysis, node);
  return loop && (loop.label ?? openingOf(loop, analysis.source.text));
}

export function referencesAt(analysis: Analysis, cursor: number, withDeclaration: boolean): Span[] {
  const definition = analysis.names.meaningOf(analysis.nodeUnder(cursor));
  if (!definition) return [];
  return analysis.names.occurrencesOf(definition).filter((name) => withDeclaration || name !== definition.name);
}

/** The functions, the labelled loops, and the variables of the top level and of each function's own block. */
export function outlineOf(analysis: Analysis): DocumentSymbol[] {
  const outline: DocumentSymbol[] = [];
  const open: { node: Span; children: DocumentSymbol[] }[] = [];
  for (const definition of analysis.names.definitions.filter((each) => isInOutline(analysis, each))) {
    const { name, node } = definition;
    const children: DocumentSymbol[] = [];
    while (open.length > 0 && !holds(open[open.length - 1].node, name.start)) open.pop();
    const { code } = describeDefinition(analysis, definition);
    const [whole, own] = [analysis.rangeOf(node), analysis.rangeOf(name)];
    const symbol = DocumentSymbol.create(name.text, code, kindOf(definition), whole, own, children);
    (open.at(-1)?.children ?? outline).push(symbol);
    open.push({ node, children });
  }
  return outline;
}

function isInOutline({ parents }: Analysis, { kind, owner }: Definition): boolean {
  return kind !== 'variable' || owner.kind === 'program' || parents.get(owner)?.kind === 'function';
}

function kindOf({ kind, binding }: Definition): SymbolKind {
  if (kind === 'function') return SymbolKind.Function;
  if (kind === 'label') return SymbolKind.Key;
  return binding?.kind === 'variable' && binding.variable.origin === 'val' ? SymbolKind.Constant : SymbolKind.Variable;
}
