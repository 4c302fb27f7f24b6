import type { Span } from '../syntax/source.ts';
import { holds, type Analysis } from './analysis/analysis.ts';
import type { Definition } from './analysis/definitions.ts';
import { describeDefinition } from './analysis/describe.ts';
import { loopOf, openingOf } from './analysis/loops.ts';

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

export interface OutlineEntry {
  readonly definition: Definition;
  readonly detail: string;
  readonly children: OutlineEntry[];
}

/** All definitions but variables, and the variables of the top level and of each function's own block. */
export function outlineOf(analysis: Analysis): OutlineEntry[] {
  const outline: OutlineEntry[] = [];
  const open: OutlineEntry[] = [];
  for (const definition of analysis.names.definitions.filter((each) => isInOutline(analysis, each))) {
    while (open.length > 0 && !holds(open[open.length - 1].definition.node, definition.name.start)) open.pop();
    const entry = { definition, detail: describeDefinition(analysis, definition).code, children: [] };
    (open.at(-1)?.children ?? outline).push(entry);
    if (definition.node.kind !== 'nameList') open.push(entry);
  }
  return outline;
}

function isInOutline({ parents }: Analysis, { kind, owner }: Definition): boolean {
  return kind !== 'variable' || owner.kind === 'program' || parents.get(owner)?.kind === 'function';
}
