// Puts a set of expected tokens into a few words.
import type { Token } from './token.ts';
import type { TokenSets } from './token-sets.ts';

/** Where all the tokens that can begin these phrases are expected, the words stand for them. Widest first. */
const PHRASES = [
  ['a statement', 'openStatement'],
  ['an expression', 'expression'],
  ['an expression', 'prefix'],
  ['a type', 'type'],
  ['a name', 'name'],
  ['a number type', 'numberType'],
  ['an assignment operator', 'assignmentOperator'],
] as const;

const OPERATORS = '|| && == != < <= > %joinedAngle ?: .. ..= | ^ & << + - * / % : ++ -- ? . [ ('.split(' ');

const KINDS = new Map([
  ['%word', 'a name'],
  ['%integer', 'an integer'],
  ['%float', 'a float'],
  ['%string', 'a string'],
  ['%templateStart', 'a string'],
  ['%text', 'text'],
  ['%templateEnd', '`"`'],
  ['%lineEnd', 'a line end'],
  ['%end', 'the end of the text'],
  ['%joinedAngle', '`>`'],
  ['%elseBeforeBrace', '`else`'],
  ['%semicolonBeforeElse', '`;`'],
  ['%finalComma', '`,`'],
  ['%quoted', 'a label'],
  ['%format', 'a format'],
]);

export function describeMismatch(expected: ReadonlySet<string>, found: Token, sets: TokenSets): string {
  const foundWords = found.type === '%word' ? `\`${found.text}\`` : describe(found.type);
  // The token fits a rule, but a lookahead in that rule forbids it.
  if (expected.has(found.type)) return `expected something other than ${foundWords} here`;

  const choices = summarise(expected, sets).filter((choice) => choice !== foundWords);
  const last = choices.pop();
  if (last === undefined) return `the grammar does not allow what comes before ${foundWords} in this place`;
  return `expected ${choices.length > 0 ? `${choices.join(', ')} or ` : ''}${last}, found ${foundWords}`;
}

function summarise(expected: ReadonlySet<string>, sets: TokenSets): string[] {
  const rest = new Set(expected);
  const groups: string[] = [];
  const standFor = (words: string, types: readonly string[]): void => {
    if (types.filter((type) => rest.delete(type)).length > 0) groups.push(words);
  };
  for (const [words, phrase] of PHRASES) {
    const types = [...sets.first(phrase)];
    if (types.every((type) => expected.has(type))) standFor(words, types);
  }
  if (expected.has('*') || expected.has('&&')) standFor('an operator', OPERATORS);
  return [...new Set([...groups, ...[...rest].map(describe).toSorted()])];
}

function describe(type: string): string {
  return KINDS.get(type) ?? `\`${type}\``;
}
