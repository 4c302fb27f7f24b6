// Hints for the headers of `if` and the loops.
import type { Site } from '../site.ts';
import {
  headerKeyword,
  isAny,
  isBlock,
  isName,
  itemsOf,
  looksLikeType,
  operandEnd,
  operandStart,
  textOf,
  tokensBetween,
  type Hint,
} from './hint.ts';
import type { Token } from '../tokens.ts';
import { MATCH } from './patterns.ts';

const FOR_IN = 'as in `for x in xs { }`, or `for i, x in xs { }` with the index';
const DECLARING = ['val', 'var', 'mut', 'let', 'const', 'auto', 'final', '&'];

/** Every way to go through a collection that is not one of Loopi's: `for (const x of xs)`, `foreach x in xs`, … */
export const foreignForIn: Hint = (site) => {
  const keyword = headerKeyword(site) ?? site.find([site.first], 'foreach');
  if (keyword === undefined || !site.at(keyword).startsWith('for')) return undefined;
  const close = site.at(keyword + 1) === '(' ? site.seek(keyword + 2, 1) : keyword;
  const isEnclosed = close > keyword && site.find([close + 1], 'in', 'of', ':', ',') === undefined;
  const from = keyword + (isEnclosed ? 2 : 1);
  const end = isEnclosed ? close : site.seek(from, 1, isBlock);
  const word = [
    ['in', 'of'],
    [':=', ':'],
  ]
    .map((words) => site.seek(from + 1, 1, isAny(...words)))
    .find((at) => at < end);
  if (word === undefined || word + 1 >= end || site.seek(from, 1, isAny(';', '=')) < end) return undefined;
  const isRange = site.at(word) === ':=';
  if ((isRange && site.at(word + 1) !== 'range') || !site.token(end)) return undefined;

  const variables = variablesOf(site, tokensBetween(site, from - 1, word), isRange);
  const header = variables && `${variables} in ${site.text(word + (isRange ? 2 : 1), end - 1)}`;
  const text = header && (isEnclosed && site.token(end + 1)?.kind !== 'block' ? `for (${header})` : `for ${header}`);
  const last = isEnclosed ? end : end - 1;
  // With the mistake in the collection or the body, the header may be spelt well.
  const isSpeltWell = site.at(keyword) === 'for' && site.at(word) === 'in' && word < 0;
  if (
    isSpeltWell ||
    (isEnclosed && site.at(word) === ':' && site.moved(word + 1).accepts('true') && site.at(keyword) === 'for')
  )
    return undefined;
  if (site.at(keyword) === 'foreach' && word < 0 && site.moved(word + 1).accepts('true')) return undefined;
  return site.error(
    [keyword, word],
    'this is not how Loopi writes a loop over a collection',
    site.respell(keyword, last, text, FOR_IN),
  );
};

/** Go gives only the index to a single variable. */
function variablesOf(site: Site, tokens: readonly Token[], isIndexFirst: boolean): string | undefined {
  const bare = tokens.filter((token) => !isAny(...DECLARING)(token));
  if (bare[0]?.text === '[') return `(${textOf(site, bare.slice(1, -1))})`;
  const items = itemsOf(bare).map((item) => {
    if (item.length !== 2 || item.some(({ kind }) => kind !== 'word')) return textOf(site, item);
    return looksLikeType(item[0]) ? `${item[1].text} : ${item[0].text}` : `${item[0].text}, ${item[1].text}`;
  });
  if (items.length > 2) return `(${items.join(', ')})`;
  if (isIndexFirst && items.length === 1) return `${items[0]}, _`;
  return (isIndexFirst && items[0] === '_' ? items[1] : items.join(', ')) || undefined;
}

const RANGE_WORDS = ['until', 'downTo', 'downto', 'step', 'by', 'to', 'through'];

export const foreignRange: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (!RANGE_WORDS.includes(site.at()) || keyword === undefined || site.at(keyword) !== 'for') return undefined;
  const help = 'a range is `0..9`, `0..=9` with its end, `0..9:2` with a step, or `9..=0:-1` downwards';
  return site.error(0, `a range has no \`${site.at()}\``, help);
};

export const membership: Hint = (site) => {
  const word = site.at() === 'not' && site.at(1) === 'in' ? 1 : site.find([0], 'in');
  const keyword = headerKeyword(site);
  if (word === undefined || (keyword !== undefined && site.at(keyword) === 'for')) return undefined;
  const isNegated = site.at(word - 1) === 'not';
  const elementEnd = word - (isNegated ? 2 : 1);
  if (!site.token(word + 1) || site.at(word + 1) === '=' || !site.moved(elementEnd + 1).accepts('%')) return undefined;
  const [from, to] = [operandStart(site, elementEnd), operandEnd(site, word + 1)];
  const isWhole = !site.moved(from - 1).accepts('%') || site.find([from - 1], '&&', '||', ',', '=', '(') !== undefined;
  const isFollowed =
    site.token(to + 1)?.kind === 'symbol' && site.find([to + 1], '&&', '||', ',', ')', ';') === undefined;
  const text = `${isNegated ? '!' : ''}${site.text(word + 1, to)}.contains(${site.text(from, elementEnd)})`;
  const advice = site.respell(
    from,
    to,
    isWhole && !isFollowed ? text : undefined,
    'to test for an element, write `xs.contains(x)`',
  );
  return site.error(word, '`in` stands only in the header of a `for`', advice);
};

export const walrus: Hint = (site) => {
  const keyword = headerKeyword(site);
  const offset = site.find(keyword === undefined ? [0] : [keyword + 2, keyword + 3], ':=');
  if (offset === undefined || (keyword !== undefined && site.at() !== ';')) return undefined;
  const text = isName(site.token(offset - 1)) ? `var ${site.at(offset - 1)} =` : undefined;
  const advice = site.respell(offset - 1, offset, text, 'declare a variable with `var n = 1`');
  return site.error(offset, '`:=` stands only in a condition, before a conditional call', advice);
};

export const assignmentAsCondition: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (site.at() !== '=' || keyword === undefined || site.at(keyword) === 'for') return undefined;
  if (site.accepts('=='))
    return site.error(0, 'an assignment cannot be a condition', site.advise('to compare, write `==`', 0, 0, '=='));
  if (!site.accepts('?=')) return undefined;
  const help = 'write `?=` before an optional, or `:=` before a conditional call';
  return site.error(0, 'a declaration in a condition has no `=`', {
    help,
    fixes: ['?=', ':='].flatMap((sign) => site.fix(0, 0, sign) ?? []),
  });
};

export const elseWithCondition: Hint = (site) => {
  const word = site.at(-1) === ')' ? site.seek(-2, -1) - 1 : site.seek(-1, -1, isAny('else'));
  if (site.token()?.kind !== 'block' || site.at(word) !== 'else' || word === -1) return undefined;
  const advice = site.advise('write `else if`', word, word, 'else if');
  return advice.fixes ? site.error(word, '`else` takes no condition', advice) : undefined;
};

export const unpackingInCondition: Hint = (site) => {
  const close = site.seek(1, 1);
  if (site.at() !== '(' || site.find([-1], 'val', 'var', 'mut') === undefined) return undefined;
  if (site.find([close + 1], ':=', '?=') === undefined) return undefined;
  const targets = itemsOf(tokensBetween(site, 0, close)).map((item) => `${site.at(-1)} ${textOf(site, item)}`);
  const advice = site.respell(-1, close, `(${targets.join(', ')})`, 'bind one name, and unpack it in the body');
  return site.error(0, 'in a condition, each variable of a list has its own keyword', advice);
};

export const colonBeforeBody: Hint = (site) => {
  // After a range, the parser takes the `:` and the next line for a step.
  const beforeLine = site.seek(-1, -1, (token) => token.startsLine) - 1;
  const offset = site.find([0, -1], ':', 'then', 'do') ?? site.find([beforeLine], ':');
  if (offset === undefined) return undefined;
  const isMatch = site.at(site.first) === 'match';
  const isAfterHeader = isMatch || headerKeyword(site.moved(offset)) !== undefined || site.at(offset - 1) === 'else';
  if (!isAfterHeader || site.token(site.seek(offset, 1, isBlock))) return undefined;
  const help = isMatch
    ? `the arms stand in braces, ${MATCH}`
    : 'a body is written in braces, as in `if x > 0 { print(x) }`';
  return site.error(offset, `expected \`{\`, found \`${site.at(offset)}\``, help);
};
