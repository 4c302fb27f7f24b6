import { CONSOLE } from '../../check/library.ts';
import type { Type } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Analysis } from './analysis.ts';
import { consoleMembers, labelVariablesFor, membersFor, type Member } from './describe.ts';
import { iterableOf } from './loops.ts';

/** What may follow `target.`. A variable and a label can share a name, and then it has the members of both. */
export function membersAfter(analysis: Analysis, target: ast.Node): Member[] {
  if (target.kind !== 'name') return membersOrNone(analysis.typeOf(target));
  const label = analysis.names.find('label', target.text, target.start);
  const value = analysis.names.find('value', target.text, target.start);
  if (!label && !value && target.text === CONSOLE) return consoleMembers();
  const over = label?.node.kind === 'loop' ? iterableOf(analysis, label.node) : undefined;
  return [
    ...(label ? labelVariablesFor(over) : []),
    ...membersOrNone(value?.binding?.kind === 'variable' ? value.binding.variable.type : undefined),
  ];
}

function membersOrNone(type: Type | undefined): Member[] {
  return !type || ['unknown', 'never', 'void', 'conditional'].includes(type.kind) ? [] : membersFor(type);
}
