// Hints for types as other languages write them.
import type { Advice } from '../../diagnostic.ts';
import type { Site } from '../site.ts';
import { NO_FUNCTION_VALUES } from './closures.ts';
import { respellType } from './foreign-types.ts';
import { isAny, isName, looksLikeType, openBracket, type Hint } from './hint.ts';

/** The parser gets no further than this into a type that it cannot read. */
const FURTHEST = 12;

/** The type that begins at a token, as Loopi writes it, and the offset of its last token. */
function typeAt(site: Site, start: number): { text: string; end: number } | undefined {
  const from = site.span(start).start;
  const type = respellType(site.source.text.slice(from, Math.min(from + 200, site.span(site.last).end)));
  if (!type) return undefined;
  let end = start;
  while (site.token(end) && site.span(end).end < from + type.length) end++;
  return site.token(end)?.end === from + type.length ? { text: type.text, end } : undefined;
}

export const foreignType: Hint = (site) => {
  for (let colon = -1; colon >= -FURTHEST; colon--) {
    if (site.at(colon) !== ':' || !(isName(site.token(colon - 1)) || site.at(colon - 1) === ')')) continue;
    const isFunction =
      site.find([colon + 1], 'func', 'fn', 'Fn') !== undefined ||
      (site.at(colon + 1) === '(' && site.find([site.seek(colon + 2, 1) + 1], '->', '=>') !== undefined);
    if (isFunction && site.moved(colon + 1).accepts('[_]i32'))
      return site.error(colon + 1, 'Loopi has no function types', NO_FUNCTION_VALUES);

    const type = typeAt(site, colon + 1);
    if (!type || type.end < -1 || type.text === site.text(colon + 1, type.end)) continue;
    const advice = site.respell(
      colon + 1,
      type.end,
      type.text,
      'types look like `[_]i32`, `Tuple<i32, string>` and `i32?`',
    );
    if (advice.fixes) return site.error([colon + 1, type.end], 'this is not how Loopi writes a type', advice);
  }
  return undefined;
};

/** `(i32, i32) pair` and `Set<(i32, i32)> seen` */
export const leadingTuple: Hint = (site) => {
  const type = site.tokens.slice(0, site.index + 1).some(isAny('(')) ? typeAt(site, site.first) : undefined;
  if (!type?.text.includes('Tuple<') || type.end < -1 || !isName(site.token(type.end + 1))) return undefined;
  const advice = site.respell(site.first, type.end, type.text, 'as in `Tuple<i32, string>`');
  return advice.fixes ? site.error([site.first, type.end], 'this is not how Loopi writes a type', advice) : undefined;
};

/** Rust's `-> i32` and Go's bare `i32` after the parameters. */
export const resultWithoutColon: Hint = (site) => {
  if (site.at(-1) !== ')' || !site.token() || !site.accepts(':') || !site.accepts('=') || site.accepts('%'))
    return undefined;
  const isArrow = site.at() === '->';
  const type = typeAt(site, Number(isArrow));
  const example = 'as in `func half(n : i32) : i32 = { return n / 2 }`';
  const advice: Advice = type ? site.respell(0, type.end, `: ${type.text}`, example) : { help: example };
  if (isArrow) return site.error(0, 'a result type follows `:`, not `->`', advice);
  return advice.fixes && site.token((type?.end ?? 0) + 1)
    ? site.error(0, 'a result type follows `:`', advice)
    : undefined;
};

/** `var int n` */
export const keywordAndType: Hint = (site) => {
  const keyword = site.find([-1, -2], 'val', 'var', 'mut');
  if (keyword === undefined || !looksLikeType(site.token(keyword + 1))) return undefined;
  const type = typeAt(site, keyword + 1);
  if (!type || !isName(site.token(type.end + 1)) || looksLikeType(site.token(type.end + 1))) return undefined;
  const text = `${site.at(keyword)} ${site.at(type.end + 1)} : ${type.text}`;
  const advice = site.respell(keyword, type.end + 1, text, 'as in `var n : i32`');
  return site.error([keyword + 1, type.end], `after \`${site.at(keyword)}\`, the type follows the name`, advice);
};

/** Go's `a i32`. */
export const typeWithoutColon: Hint = (site) => {
  const isDeclared = site.find([-2], 'val', 'var', 'mut') !== undefined;
  const name = isDeclared ? -1 : site.seek(-1, -1, isAny(',', ';')) + 1;
  const isParameter = site.at(openBracket(site) ?? 0) === '(' && site.tokens.some(isAny('func', 'fn'));
  if (!(isDeclared || isParameter || site.contents === 'fields' || site.contents === 'variants')) return undefined;
  const type = name < 0 && isName(site.token(name)) && !site.touches(name) ? typeAt(site, name + 1) : undefined;
  if (!type || type.end < 0 || (!isDeclared && looksLikeType(site.token(name)))) return undefined;
  const advice = site.respell(name, type.end, `${site.at(name)} : ${type.text}`, 'as in `var n : i32`');
  return advice.fixes ? site.error(name + 1, 'expected `:` between a name and its type', advice) : undefined;
};

export const lengthAfterName: Hint = (site) => {
  if (site.at() !== '[' || !isName(site.token(-1)) || site.token(-2)?.kind !== 'word' || site.accepts('%'))
    return undefined;
  const close = site.seek(1, 1);
  const isTyped =
    site.find([-2], 'val', 'var', 'mut', 'func', 'fn') === undefined && close <= 2 && site.at(close + 1) !== '[';
  const text = isTyped ? `[${site.text(1, close - 1) || '_'}]${site.text(-2, -1)}` : undefined;
  const isLiteral = close === 1 || site.token(1)?.kind === 'number';
  const advice = site.respell(-2, close, isLiteral ? text : undefined, 'as in `val counts : [_]i32 = filled(n, 0)`');
  return site.error(0, 'the brackets belong to the type, not to the name', advice);
};
