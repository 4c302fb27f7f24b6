// Hints for the arms of a `match`.
import type { Site } from '../site.ts';
import { isAny, isCapitalised, isName, openBracket, tokensBetween, itemsOf, textOf, type Hint } from './hint.ts';

export const MATCH = 'as in `match n { 0 | 1 => print("few"), _ => print("many") }`';
const ARROWS = ['=>', '->', ':'];

/** Whether the site is before the `=>` of an arm. */
function isInPattern(site: Site): boolean {
  return site.contents === 'arms' && !site.tokens.slice(0, site.index).some(isAny('=>'));
}

export const foreignArm: Hint = (site) => {
  if (site.contents !== 'arms') return undefined;
  const fallback = site.find([0, -1], 'else', 'default');
  if (fallback !== undefined && ARROWS.includes(site.at(fallback + 1))) {
    return site.error(
      fallback,
      'the pattern that fits anything is `_`',
      site.respell(fallback, fallback + 1, '_ =>', MATCH),
    );
  }
  if (site.at() === 'case' && isInPattern(site)) {
    const arrow = site.seek(0, 1, isAny(...ARROWS));
    return site.error(0, 'an arm has no `case`', site.respell(0, arrow, `${site.text(1, arrow - 1)} =>`, MATCH));
  }
  if (site.at(-1) === '=>' && site.find([0], 'val', 'var', 'mut') !== undefined) {
    return site.error(
      0,
      'a declaration cannot be an arm without braces',
      'put it in braces, or give the variable the value of the whole `match`',
    );
  }
  if (!isInPattern(site) || !site.accepts('=>')) return undefined;
  if (site.at() === ':' && site.at(1) === ':') {
    return site.error(
      [0, 1],
      'a variant follows a `.`',
      site.respell(-1, 2, `${site.text(-1)}.${site.text(2)}`, MATCH),
    );
  }
  if (site.find([0], ':', '->', '=') !== undefined) {
    const advice = site.respell(-1, 0, `${site.text(-1)} =>`, MATCH);
    return site.error(0, `expected \`=>\` after a pattern, found \`${site.at()}\``, advice);
  }
  if (site.find([0], ',', '||', 'or') === undefined || !site.token(1)) return undefined;
  return site.error(
    0,
    'patterns are joined with `|`',
    site.respell(-1, 1, `${site.text(-1)} | ${site.text(1)}`, MATCH),
  );
};

export const foreignPattern: Hint = (site) => {
  if (!isInPattern(site)) return undefined;
  const open = openBracket(site);
  if (site.index > 0 && !isCapitalised(site.tokens[0]) && isName(site.tokens[0]) && !site.tokens.some(isAny('=>'))) {
    return site.error(
      [site.first, site.last],
      'expected an arm, found a statement',
      'if it belongs to the arm above, put the statements of that arm in braces',
    );
  }
  if (site.find([0], 'if', 'when', 'where') !== undefined) {
    return site.error(
      0,
      'an arm has no guard',
      'test within its body, as in `match shape { Circle(r) => if r > 1 { print(r) }, _ => { } }`',
    );
  }
  if (site.at() === ')' && open === -1) {
    return site.error(
      [-1, 0],
      'a variant without fields has no parentheses',
      site.respell(-2, 0, site.text(-2), MATCH),
    );
  }
  if (open !== undefined && site.token() && site.find([0], '=>', ':') === undefined) {
    return site.error(
      0,
      'patterns do not nest',
      'give each field a name or `_`, and test it with an `if` or another `match` in the arm',
    );
  }
  const inner = site.token()?.inner;
  if (inner && isCapitalised(site.token(-1)) && site.at(1) === '=>') {
    const names = itemsOf(inner).map((item) => textOf(site, item));
    return site.error(
      [-1, 0],
      'the fields of a variant stand in parentheses, in their order',
      site.respell(-1, 0, `${site.text(-1)}(${names.join(', ')})`, MATCH),
    );
  }
  if (site.index > 0 && site.find([-1], '|', '-', '..', '..=') === undefined) return undefined;
  if (site.at() === '.' && isName(site.token(1)))
    return site.error(0, 'a variant has no `.` before it', site.drop('delete it', 0));
  if (site.at() === 'null' || site.at() === 'Null') {
    return site.error(
      0,
      '`null` is no pattern',
      'unwrap the value first, as in `if val n ?= maybe { print(n) } else { print("none") }`',
    );
  }
  const isList = site.find([0], '(', '[') !== undefined && tokensBetween(site, 0, site.seek(1, 1)).length > 0;
  const isOther =
    site.token()?.kind === 'number' ||
    site.token()?.kind === 'string' ||
    site.find([0], '<', '<=', '>', '>=') !== undefined;
  if (!isList && !isOther) return undefined;
  return site.error(
    0,
    'a pattern is a variant, an integer, a range of integers, a string, a bool or `_`',
    'for anything else, write a chain such as `if x < 0 { } else if x > 9 { } else { }`',
  );
};
