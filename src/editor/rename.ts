// A rename is tried on a copy, and allowed only if every name in the copy means what it meant before.
import type * as ast from '../syntax/ast.ts';
import { RESERVED, wordAt } from '../syntax/vocabulary.ts';
import type { Analysis } from './analysis/analysis.ts';
import type { Definition } from './analysis/definitions.ts';
import { ownerOf } from './analysis/parts.ts';

/** Its message says why. */
export class RenameRefused extends Error {}

const MAIN_IS_SPECIAL = 'a function called `main` runs by itself, so this rename could change what the program does';

/** The name under the cursor, if it can be renamed. Like `placesToRename`, it throws the reason for a refusal. */
export function renameableAt(analysis: Analysis, cursor: number): { name: ast.Name; definition: Definition } {
  const name = analysis.nodeUnder(cursor);
  if (name.kind !== 'name') refuse('there is no name here');
  const definition = analysis.names.meaningOf(name);
  if (!definition) refuse(`\`${name.text}\` is not declared in this file`);
  if (definition.kind === 'function' && name.text === 'main') refuse(MAIN_IS_SPECIAL);
  return { name, definition };
}

export function placesToRename(analysis: Analysis, cursor: number, newName: string): ast.Name[] {
  const { name, definition } = renameableAt(analysis, cursor);
  if (RESERVED.has(newName)) refuse(`\`${newName}\` is a reserved word`);
  if (newName === '' || wordAt(newName, 0) !== newName) {
    refuse(`\`${newName}\` is not a name: use letters, digits and \`_\`, and no digit first`);
  }
  if (definition.kind === 'function' && newName === 'main') refuse(MAIN_IS_SPECIAL);
  refuseIfUnread(analysis, name.text);
  refuseIfUnread(analysis, newName);
  if (definition.kind === 'field' || definition.kind === 'variant') refuseIfOwnerUnknown(analysis, name.text);
  const places = analysis.names.occurrencesOf(definition);
  const renamed = analysis.withText(replaced(analysis.source.text, places, newName));
  refuseNewClash(analysis, renamed, newName);
  refuseChangeOfMeaning(analysis, renamed);
  refuseNewError(analysis, renamed);
  return places;
}

function refuse(reason: string): never {
  throw new RenameRefused(reason);
}

/** A word that is in no node, such as one in a string that is left open, could be neither renamed nor checked. */
function refuseIfUnread(analysis: Analysis, word: string): void {
  const { names, program, source, checked } = analysis;
  if (checked.program) return;
  const read = new Set(names.all.map(({ start }) => start));
  const mayBeSyntax = ['to', 'till', 'foreach', 'auto', '_'].includes(word);
  const unread = analysis
    .tokensIn(program)
    .find(({ kind, text, start }) =>
      kind === 'bad'
        ? text.split(/\P{XID_Continue}/u).includes(word)
        : kind === 'word' && text === word && !mayBeSyntax && !read.has(start),
    );
  if (unread) refuse(`mend the syntax first: it hides what \`${word}\` means in line ${source.lineAt(unread.start)}`);
}

/** Whether `x.name` is a use of a field depends on the type of `x`, which an error may hide. */
function refuseIfOwnerUnknown(analysis: Analysis, word: string): void {
  const { names, parents, source, checked } = analysis;
  if (checked.program) return;
  const doubtful = names.all.find((name) => {
    if (name.text !== word || names.meaningOf(name)) return false;
    const owner = ownerOf(analysis, name);
    return owner ? owner.kind === 'unknown' : parents.get(name)?.kind === 'invalid';
  });
  if (doubtful)
    refuse(`mend the errors first: they hide what \`${word}\` means in line ${source.lineAt(doubtful.start)}`);
}

function replaced(text: string, places: readonly ast.Name[], newName: string): string {
  const between = places.map(({ start }, at) => text.slice(at === 0 ? 0 : places[at - 1].end, start));
  return [...between, text.slice(places[places.length - 1].end)].join(newName);
}

function refuseNewClash(before: Analysis, after: Analysis, newName: string): void {
  const [old, now] = [before, after].map(({ names }) => clashesIn(names.definitions, newName));
  const clash = now.find((_, at) => at >= old.length);
  if (!clash) return;
  const lines = [...new Set(clash.map(({ name }) => after.source.lineAt(name.start)))];
  const where = lines.length === 1 ? `line ${lines[0]}` : `lines ${lines.join(' and ')}`;
  const what = clash[0].kind === 'label' ? 'would label two nested loops' : 'would be declared twice in one scope';
  refuse(`\`${newName}\` ${what}, in ${where}`);
}

function clashesIn(definitions: readonly Definition[], text: string): [Definition, Definition][] {
  const named = definitions.filter(({ name }) => name.text === text);
  const scopeOf = ({ owner }: Definition): ast.Node => (owner.kind === 'function' ? owner.body : owner);
  const clash = (first: Definition, second: Definition): boolean =>
    first.kind === 'label' || second.kind === 'label'
      ? first.kind === second.kind && second.name.start < first.scope.end
      : scopeOf(first) === scopeOf(second);
  return named.flatMap((second, at): [Definition, Definition][] => {
    const first = named.slice(0, at).findLast((earlier) => clash(earlier, second));
    return first ? [[first, second]] : [];
  });
}

function refuseChangeOfMeaning(before: Analysis, after: Analysis): void {
  const [old, now] = [meaningsIn(before), meaningsIn(after)];
  const [oldErrors, errors] = [before, after].map(({ checked }) =>
    checked.diagnostics.filter(({ code }) => code === 'syntax'),
  );
  if (old.length !== now.length || errors.length > oldErrors.length) refuse('the new name would be read as syntax');
  const changed = now.findIndex((meaning, at) => meaning !== old[at]);
  if (changed < 0) return;
  const { text, start } = after.names.all[changed];
  refuse(`the \`${text}\` in line ${after.source.lineAt(start)} would mean something else than it does now`);
}

function refuseNewError(before: Analysis, after: Analysis): void {
  const error = before.checked.program && after.checked.diagnostics.find(({ severity }) => severity === 'error');
  if (error) refuse(`line ${after.source.lineAt(error.span.start)} would have an error: ${error.message}`);
}

/** For each name, the number of its definition. */
function meaningsIn({ names }: Analysis): (number | undefined)[] {
  const numbers = new Map<Definition | undefined, number>(names.definitions.map((definition, at) => [definition, at]));
  return names.all.map((name) => numbers.get(names.meaningOf(name)));
}
