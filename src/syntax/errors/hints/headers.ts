// Hints for the headers of `if` and the loops.
import type { Diagnostic } from '../../diagnostic.ts';
import type { Site } from '../site.ts';
import { headerKeyword, isAny, isBlock, isName, type Hint } from './hint.ts';

export function forInParentheses(site: Site, firstVariable: number): Diagnostic {
  const variables = site.quote(firstVariable, -1, 'x');
  const iterable = site.quote(1, site.seek(1, 1) - 1, 'xs');
  const forEach = firstVariable === -1 ? `, or \`for (val ${variables} : ${iterable}) { }\`` : '';
  const message = site.at() === 'of' ? 'Loopi has no `for (x of xs)`' : 'a `for` with `in` has no parentheses';
  return site.error(0, message, `write \`for ${variables} in ${iterable} { }\`${forEach}`);
}

export const forIn: Hint = (site) => {
  const keyword = headerKeyword(site);
  const offset = site.find([0, -1], 'in', 'of');
  if (keyword === undefined || site.at(keyword) !== 'for' || offset === undefined) return undefined;
  const word = site.moved(offset);
  const isPair = word.at(-2) === ',' && isName(word.token(-3));
  if (!isName(word.token(-1)) && word.at(-1) !== ')') return undefined;
  if (site.at(keyword + 1) === '(' && word.at(-1) !== ')') return forInParentheses(word, isPair ? -3 : -1);

  const iterable = word.quote(1, word.seek(1, 1, isBlock) - 1, 'xs');
  const write = (variables: string): string => `write \`for ${variables} in ${iterable} { }\``;
  if (word.at(-1) === ')') {
    return site.error(
      keyword + 1,
      'the variables of a `for` with `in` have no parentheses',
      write(site.quote(keyword + 2, offset - 2, 'k, v')),
    );
  }
  if (word.at() === 'of')
    return word.error(0, 'expected `in`, found `of`', write(site.quote(keyword + 1, offset - 1, 'x')));
  if (offset !== 0 || keyword !== -3) return undefined;
  if (!isName(site.token(-2)) || /^(?:int|float|double|string|[A-Z].*)$/.test(site.at(-2))) {
    const type = ['val', 'var', 'mut'].includes(site.at(-2)) ? '' : ` : ${site.at(-2)}`;
    return site.error(
      -2,
      `\`${site.at(-2)}\` cannot stand before the variable of a \`for\` with \`in\``,
      write(site.at(-1) + type),
    );
  }
  return site.error(-1, 'expected `,` between the key and the value', write(`${site.at(-2)}, ${site.at(-1)}`));
};

export const forEachWithoutParentheses: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (keyword === undefined || site.at(keyword) !== 'for' || site.at(keyword + 1) === '(') return undefined;
  const colon = site.find([keyword + 2, keyword + 3], ':');
  const end = site.seek(keyword + 1, 1, (token) => isBlock(token) || isAny('in', '=', ';', 'to', 'till')(token));
  if (colon === undefined || colon > 0 || site.token(end)?.kind !== 'block' || !isName(site.token(colon - 1)))
    return undefined;
  const [name, iterable] = [site.at(colon - 1), site.quote(colon + 1, end - 1, 'xs')];
  const help = `write \`for ${name} in ${iterable} { }\`, or \`for (val ${name} : ${iterable}) { }\``;
  return site.error(colon, 'a `for` with `:` needs parentheses', help);
};

export const membership: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (site.at() !== 'in' || (keyword !== undefined && site.at(keyword) === 'for')) return undefined;
  if (!site.token(1) || site.at(1) === '=' || !site.accepts('%')) return undefined;
  return site.error(0, '`in` stands only in the header of a `for`', 'to test for an element, write `xs.contains(x)`');
};

export const walrus: Hint = (site) => {
  const keyword = headerKeyword(site);
  const offset = site.find(keyword === undefined ? [0] : [keyword + 2, keyword + 3], ':=');
  if (offset === undefined || (keyword !== undefined && site.at() !== ';')) return undefined;
  const name = isName(site.token(offset - 1)) ? site.at(offset - 1) : 'x';
  const value = site.quote(offset + 1, site.seek(offset + 1, 1, isAny(';')) - 1, '…');
  return site.error(
    offset,
    '`:=` stands only in a condition, before a conditional call',
    `declare a variable with \`var ${name} = ${value}\``,
  );
};

export const assignmentAsValue: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (site.at() !== '=' || keyword === undefined || site.at(keyword) === 'for' || !site.accepts('==')) return undefined;
  return site.error(0, 'an assignment cannot be a condition', 'to compare, write `==`');
};

export const colonBeforeBody: Hint = (site) => {
  // After a range, the parser takes the `:` and the next line for a step.
  const beforeLine = site.seek(-1, -1, (token) => token.startsLine) - 1;
  const offset = site.find([0, -1], ':', 'then', 'do') ?? site.find([beforeLine], ':');
  if (offset === undefined) return undefined;
  const isAfterHeader = headerKeyword(site.moved(offset)) !== undefined || site.at(offset - 1) === 'else';
  if (!isAfterHeader || site.token(site.seek(offset, 1, isBlock))) return undefined;
  return site.error(
    offset,
    `expected \`{\`, found \`${site.at(offset)}\``,
    'a body is written in braces: `if x > 0 { … }`',
  );
};
