// What may follow a dot, and what a name that has no definition in the text is.
import { arrayOf, isPlainEnum } from '../../program/types.ts';
import { CONSOLE } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Analysis } from './analysis.ts';
import { describeBinding, describeDefinition, describeField, describeVariant, type Named } from './describe.ts';
import { consoleMembers, labelVariables, libraryFunctions, libraryMembers, property } from './library.ts';
import { iterableOf } from './loops.ts';
import { ownerOf, partsIn, type Owner } from './parts.ts';

/** `undefined` for the name of a type that is no function as well, and for a name that means nothing. */
export function describeName(analysis: Analysis, name: ast.Name): Named | undefined {
  const definition = analysis.names.meaningOf(name);
  if (definition) return describeDefinition(analysis, definition);
  const choices = choicesFor(analysis, name);
  const binding = choices ? undefined : analysis.outerBindings.get(name.text);
  if (binding) return describeBinding(name.text, binding);
  return (choices ?? libraryFunctions()).find((choice) => choice.name === name.text);
}

/**
 * What could stand in place of a name that follows a dot, names an argument or is a pattern. A variable and a label
 * can share a name, and then it has the members of both.
 */
export function choicesFor(analysis: Analysis, name: ast.Name): Named[] | undefined {
  const owner = ownerOf(analysis, name);
  if (!owner) return undefined;
  const { names } = analysis;
  const target = nameBeforeDot(analysis, name);
  const label = target && names.find('label', target.text, target.start);
  if (target?.text === CONSOLE && !label && !names.bindingAt(CONSOLE, target.start)) return consoleMembers();
  const over = label?.node.kind === 'loop' ? iterableOf(analysis, label.node) : undefined;
  const isPattern = analysis.parents.get(name)?.kind === 'variantPattern';
  return [
    ...(label ? labelVariables(over) : []),
    ...describeParts(analysis, owner),
    ...(isPattern ? [] : builtInMembers(owner)),
  ];
}

export function nameBeforeDot(analysis: Analysis, name: ast.Name): ast.Name | undefined {
  const parent = analysis.parents.get(name);
  const { text } = analysis.source;
  const isBroken = parent?.kind === 'invalid' && text[name.start - 1] === '.';
  const target = isBroken ? analysis.nodeAt(name.start - 2) : parent?.kind === 'member' ? parent.target : undefined;
  return target?.kind === 'name' && text[target.start - 1] !== '.' ? target : undefined;
}

export function describeParts(analysis: Analysis, owner: Owner): Named[] {
  return partsIn(owner).flatMap((part) => {
    const definition = analysis.names.declaredAt(part.span);
    if (definition) return describeDefinition(analysis, definition);
    if ('type' in part) return describeField(part);
    return owner.kind === 'enum' ? describeVariant(owner.type, part) : [];
  });
}

function builtInMembers(owner: Owner): Named[] {
  if (owner.kind === 'value') return libraryMembers(owner.type);
  if (owner.kind !== 'enum' || !isPlainEnum(owner.type)) return [];
  return [property('values', arrayOf(owner.type), 'A new array of the variants, in the order of their declaration.')];
}
