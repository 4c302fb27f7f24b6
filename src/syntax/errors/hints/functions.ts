// Hints for functions, calls and generators.
import { spelling } from '../tokens.ts';
import { isAny, isName, openBracket, type Hint } from './hint.ts';
import type { Site } from '../site.ts';

export const FUNCTION = 'a function is written `func half(n : i32) : i32 = { return n / 2 }`';

/** The offset of the `(` of the parameters that the site is in. */
function parameterList(site: Site): number | undefined {
  const open = openBracket(site);
  if (open === undefined || site.at(open) !== '(' || !isName(site.token(open - 1))) return undefined;
  return site.token(open - 2) && !site.moved(open + 1).accepts('true') ? open : undefined;
}

export const foreignParameter: Hint = (site) => {
  const open = parameterList(site);
  if (open === undefined || site.contents === 'variants') return undefined;
  if (site.at(-1) === 'void' && open === -2 && site.at() === ')') {
    const advice = site.respell(-3, 0, `${site.at(-3)}()`, FUNCTION);
    return site.error(-1, 'a function without parameters has nothing in its parentheses', advice);
  }
  const isAlone = isName(site.token(-1)) && site.find([-2], '(', ',') !== undefined;
  if (isAlone && site.find([0], ',', ')', '=') !== undefined) {
    return site.error(
      -1,
      `the parameter \`${site.at(-1)}\` needs a type`,
      `write \`${site.at(-1)} : i32\`, for example`,
    );
  }
  if (site.at() === '=') {
    const help = 'pass it in every call, or give it a type such as `i32?` and fall back with `maybe ?: 1`';
    return site.error(0, 'a parameter has no default value', help);
  }
  if (site.at() === '..' || (site.at() === '*' && site.find([-1], '(', ',') !== undefined)) {
    return site.error(0, 'a function takes a fixed number of arguments', 'take an array, such as `[_]i32`');
  }
  if (site.at() === '&' && isName(site.token(-1))) {
    const help =
      'arrays, maps, sets and structs are shared with the caller anyway; return any other value that changes';
    return site.error(0, 'a parameter cannot be a reference', help);
  }
  if (site.find([0], 'val', 'var', 'mut', 'const') === undefined || site.token(1)?.kind !== 'word') return undefined;
  return site.error(0, `a parameter has no \`${site.at()}\``, site.drop('delete it', 0));
};

export const expressionAsBody: Hint = (site) => {
  const isArrow = site.at() === '=>' && site.accepts('{') && !site.accepts('%');
  if (!isArrow && (site.at(-1) !== '=' || !site.token() || site.accepts('true') || !site.accepts('{')))
    return undefined;
  const sign = isArrow ? 0 : -1;
  const end = site.seek(0, 1, isAny(';')) - 1;
  const isStatement =
    site.find([sign + 1], 'return', 'val', 'var', 'mut') !== undefined || site.token(sign + 1)?.kind === 'block';
  const hasKeyword = site.find([site.first], 'func', 'fn') !== undefined;
  const hasResult = hasKeyword ? site.find([sign - 1], ')', 'void') === undefined : site.at(site.first) !== 'void';
  const text = isStatement
    ? undefined
    : `${hasKeyword ? '= ' : ''}{ ${hasResult ? 'return ' : ''}${site.text(sign + 1, end)} }`;
  return site.error(0, 'expected `{`: the body of a function is a block', site.respell(sign, end, text, FUNCTION));
};

export const callWithoutParentheses: Hint = (site) => {
  if (site.tokens[0].text !== 'print' || site.index > 2 || !site.token() || spelling(site.tokens[1]) === '(')
    return undefined;
  const end = site.seek(0, 1, isAny(';')) - 1;
  const advice = site.respell(site.first, end, `print(${site.text(site.first + 1, end)})`, 'as in `print(x)`');
  return site.error(site.first + 1, 'expected `(` after `print`', advice);
};

export const foreignYield: Hint = (site) => {
  if (site.at() === '*' && site.find([-1], 'func', 'fn') !== undefined) {
    const help =
      'a generator is a function that gives an iterator: `func ones() : Iterator<i32> = { for { yield 1 } }`';
    return site.error(0, 'Loopi has no `func*`', help);
  }
  if (site.at() === 'return' && site.at(-1) === 'yield')
    return site.error(0, 'Loopi has no `yield return`', site.drop('delete `return`', 0));
  const keyword = site.find([-1, -2], 'yield');
  if (keyword === undefined || site.find([keyword + 1], 'from', '*') === undefined) return undefined;
  const end = site.seek(0, 1, isAny(';')) - 1;
  const loop = `for element in ${site.text(keyword + 2, end)} { yield element }`;
  const advice = site.respell(keyword, end, loop, 'loop over the others, and yield each');
  return site.error([keyword, keyword + 1], '`yield` gives one element', advice);
};

export const severalResults: Hint = (site) => {
  const keyword = site.seek(-1, -1, isAny('return', 'yield', '->'));
  if (
    site.at() !== ',' ||
    site.find([keyword], 'return', 'yield', '->') === undefined ||
    site.contents !== 'statements'
  )
    return undefined;
  const end = site.seek(0, 1, isAny(';')) - 1;
  const advice = site.respell(keyword + 1, end, `(${site.text(keyword + 1, end)})`, 'a tuple is written `(1, 2, 3)`');
  return site.error(0, 'several values need parentheses, which make a tuple', advice);
};
