// Hints for declarations, and for the statements that other languages have.
import { replacement } from '../../refusal.ts';
import { ASSIGNMENT_OPERATORS, RESERVED_FOR_LATER, setOf } from '../../vocabulary.ts';
import type { Site } from '../site.ts';
import { METHOD, STRUCT } from './data.ts';
import { FUNCTION } from './functions.ts';
import { entries, headerKeyword, isAny, isBlock, isName, itemsOf, tokensBetween, type Hint } from './hint.ts';
import { MATCH } from './patterns.ts';

/** Words that begin a statement in other languages. `word` is what can take their place as it stands. */
const FOREIGN_STATEMENTS = new Map<string, { readonly help: string; readonly word?: string }>([
  ...entries('elif elsif elseif', { help: 'write `else if`', word: 'else if' }),
  ...entries('def function fun', { help: FUNCTION }),
  ...entries('loop', { help: 'a loop without an end is `for { }`', word: 'for' }),
  ...entries('unless', { help: 'negate the condition, as in `if !(a && b) { }`' }),
  ...entries('guard', { help: 'leave early, as in `val n = maybe ?: { return }`' }),
  ...entries('until repeat', { help: 'write `while x < 9 { x++ }`, or `do { x++ } while x < 9`' }),
  ...entries('switch when case', { help: `write a \`match\`, ${MATCH}` }),
  ...entries('try catch except finally', {
    help: 'a function that may fail gives an optional or is conditional, as in `if val n := text.parse_int() { print(n) } else { print("no number") }`',
  }),
  ...entries('throw raise', {
    help: 'stop the program with `assert false, "why"`, or let the caller decide: give the function a type such as `i32?` and return `null`',
  }),
  ...entries('class record', { help: STRUCT }),
  ...entries('interface trait protocol', {
    help: 'for a value of several kinds, write an enum, as `enum Pet { Cat, Dog(name : string) }`, and a `match` on it',
  }),
  ...entries('impl extension', { help: METHOD }),
  ...entries('template', { help: 'write a function for each type that you need' }),
  ...entries('import export from use using namespace module', {
    help: 'a program is one file, and the library needs no import',
  }),
]);

/** Their braces hold no statements. */
export const FOREIGN_BODIES = setOf('switch when class record interface trait protocol impl extension import use');

export const foreignStatement: Hint = (site) => {
  if (site.contents === 'fields' || site.contents === 'variants') return undefined;
  const afterPrevious = site.seek(-1, -1, (token) => isBlock(token) || isAny(';')(token)) + 1;
  const beforeParentheses = site.at(-1) === ')' ? site.seek(-2, -1) - 1 : 0;
  const offset = [0, -1, afterPrevious, site.first, beforeParentheses].find((candidate) => isForeign(site, candidate));
  const foreign = offset === undefined ? undefined : FOREIGN_STATEMENTS.get(site.at(offset));
  if (offset === undefined || !foreign) return undefined;
  const { help, word } = foreign;
  const message = `Loopi has no \`${site.at(offset) === 'from' ? 'import' : site.at(offset)}\``;
  return site.error(offset, message, word ? { help, fixes: [replacement(site.span(offset), word)] } : help);
};

/** Most of the words can also be names. */
function isForeign(site: Site, offset: number): boolean {
  const [previous, word, next] = [site.token(offset - 1), site.at(offset), site.token(offset + 1)];
  if (!FOREIGN_STATEMENTS.has(word) || !next || site.at(site.first) === 'match') return false;
  if (RESERVED_FOR_LATER.has(word) && next.text === ':') return offset === site.first;
  if (ASSIGNMENT_OPERATORS.has(next.text) || ['.', '[', ':', ',', 'in'].includes(next.text)) return false;
  const isCall = next.text === '(' && site.seek(offset + 2, 1) >= 0 && !site.tokens.some(isBlock);
  if (isCall && !RESERVED_FOR_LATER.has(word)) return false;
  if (['switch', 'when', 'throw', 'try'].includes(word))
    return previous?.kind !== 'word' || previous.text === 'return' || previous.text === 'else';
  return (
    !previous || previous.kind === 'block' || MODIFIERS.has(previous.text) || site.token(offset)?.startsLine === true
  );
}

const MODIFIERS = setOf('pub public private protected static inline export async final local unsigned');

export const modifier: Hint = (site) => {
  let end = site.first;
  while (MODIFIERS.has(site.at(end)) && site.token(end + 1)?.kind === 'word') end++;
  if (end === site.first || site.contents !== 'statements') return undefined;
  const advice = site.drop(end - site.first > 1 ? 'delete these words' : 'delete it', site.first, end - 1);
  return advice.fixes
    ? site.error([site.first, end - 1], `Loopi has no \`${site.at(site.first)}\``, advice)
    : undefined;
};

export const letOrConst: Hint = (site) => {
  const word = site.at();
  if ((word !== 'let' && word !== 'const') || site.find([1], '=', '.') !== undefined || !site.token(1))
    return undefined;
  const message = `Loopi has no \`${word}\``;
  if (site.find([-1], 'if', 'while') !== undefined) {
    return site.error(
      0,
      message,
      `unwrap an optional with \`${site.at(-1)} val n ?= maybe { print(n) }\`, and take an enum apart with a \`match\``,
    );
  }
  const example = 'declare with `val n = 1`, or with `var n = 1` if it will change';
  if (site.find([1], '(', '[') !== undefined) {
    const close = site.seek(2, 1);
    return site.error(0, message, site.respell(0, close, `val (${site.text(2, close - 1)})`, example));
  }
  const isMutable = site.at(1) === 'mut';
  const name = site.token(2)?.kind === 'word' ? 2 : 1;
  const keyword = isMutable || (word === 'let' && isAssignedLater(site, name)) ? 'var' : 'val';
  const type = name === 2 && !isMutable ? ` : ${site.at(1)}` : '';
  return site.error(0, message, site.respell(0, name, `${keyword} ${site.text(name)}${type}`, example));
};

function isAssignedLater(site: Site, name: number): boolean {
  if (!isName(site.token(name))) return false;
  const word = String.raw`(?<![\w.])${site.at(name)}\b`;
  const assignment = new RegExp(
    String.raw`${word} *(?:\+\+|--|(?:[-+*/%&|^]|<<|>>>?)?=(?![=>]))|(?:\+\+|--)${word}`,
    'g',
  );
  assignment.lastIndex = site.span(name).end;
  return assignment.test(site.source.text);
}

export const severalTargets: Hint = (site) => {
  const keyword = site.find([site.first], 'val', 'var', 'mut');
  if (keyword === -1 && site.at() === '[') {
    const close = site.seek(1, 1);
    const advice = site.respell(0, close, `(${site.text(1, close - 1)})`, 'as in `val (first, second) = pair`');
    return site.error(0, 'the names for the parts of a tuple stand in parentheses', advice);
  }
  const list = site.seek(-1, -1);
  if (
    site.at(list) === '(' &&
    site.find([list - 1], 'val', 'var', 'mut') !== undefined &&
    site.find([0], '(', ':') !== undefined
  ) {
    return site.error(
      0,
      'a list of names holds only names and `_`',
      'unpack a part with another line such as `val (first, second) = pair`',
    );
  }
  if (site.at() !== ',' || site.contents !== 'statements' || headerKeyword(site) !== undefined) return undefined;
  const sign = site.seek(0, 1, isAny('='));
  const earlierSign = site.seek(-1, -1, isAny('='));
  if (site.at(sign) !== '=' || (site.token(earlierSign) && (keyword === undefined || site.at(earlierSign) !== '=')))
    return undefined;
  if (site.token(earlierSign)) {
    return site.error(
      0,
      `\`${site.at(site.first)}\` declares one variable`,
      site.advise(
        `write \`${site.at(site.first)}\` before each, on a line of its own or after a \`;\``,
        0,
        0,
        `; ${site.at(site.first)}`,
      ),
    );
  }
  const [from, end] = [site.first + Number(keyword !== undefined), site.seek(sign, 1, isAny(';'))];
  const values = site.text(sign + 1, end - 1);
  const isList = itemsOf(tokensBetween(site, sign, end)).length > 1;
  const text = `${keyword === undefined ? '' : `${site.at(keyword)} `}(${site.text(from, sign - 1)}) = ${isList ? `(${values})` : values}`;
  return site.error(
    0,
    'several targets need parentheses, and so do several values',
    site.respell(site.first, end - 1, text, 'as in `(x, y) = (y, x)`'),
  );
};

export const assignedSlice: Hint = (site) => {
  if (site.at() !== '=' || site.at(-1) !== ']' || site.at(site.seek(-2, -1, isAny(':'))) !== ':') return undefined;
  return site.error(0, 'a slice cannot be assigned', 'change the array with `splice` and `insert`');
};
