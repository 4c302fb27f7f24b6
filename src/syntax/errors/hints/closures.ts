// Hints for closures and comprehensions, whose work loops do.
import type { Advice } from '../../diagnostic.ts';
import { isFitToShow, type Site } from '../site.ts';
import {
  entries,
  headerKeyword,
  isAny,
  isBlock,
  isName,
  openBracket,
  operandStart,
  textOf,
  tokensBetween,
  type Hint,
} from './hint.ts';

export const NO_FUNCTION_VALUES =
  'a function is no value: define it at the top level, as `func twice(n : i32) : i32 = { return n * 2 }`, and call it by name';

interface Closure {
  readonly start: number;
  /** The offset of its last token before the body. */
  readonly headEnd: number;
  readonly end: number;
  /** If it has exactly one. */
  readonly parameter?: string;
  /** If it is one expression. */
  readonly body?: string;
}

interface Use {
  readonly help: string;
  readonly loop?: (element: string, elements: string, body: string) => string;
  /** Whether the loop gives an array. */
  readonly isValue?: boolean;
}

const MAPPING = 'write a loop expression, as in `val doubled : [_]i32 = for x in xs { -> x * 2 }`';
const SORTING = 'sort by one key for each element, as in `words.sort_by(for word in words { -> word.length })`';

/** By the name of the function that is given the closure. */
const USES = new Map<string, Use>([
  ...entries('Select flatMap flat_map', { help: MAPPING }),
  ['map', { help: MAPPING, loop: (x, xs, body) => `for ${x} in ${xs} { -> ${body} }`, isValue: true }],
  ...entries<Use>('filter Where where', {
    help: 'write a loop expression, as in `val positive : [_]i32 = for x in xs { if x > 0 { -> x } }`',
    loop: (x, xs, body) => `for ${x} in ${xs} { if ${body} { -> ${x} } }`,
    isValue: true,
  }),
  ...entries<Use>('forEach for_each each', {
    help: 'write a loop, as in `for x in xs { print(x) }`',
    loop: (x, xs, body) => `for ${x} in ${xs} { ${body} }`,
  }),
  ...entries<Use>('sort sort_by sortBy sort_by_key', {
    help: SORTING,
    loop: (x, xs, body) => `${xs}.sort_by(for ${x} in ${xs} { -> ${body} })`,
  }),
  ...entries('sorted sortedBy toSorted OrderBy', { help: SORTING }),
  ...entries('reduce fold sum', { help: 'write a loop, as in `var product = 1; for x in xs { product *= x }`' }),
  ...entries('any some all every find findIndex position first count', {
    help: 'write a loop, as in `var found = false; for x in xs { if x > 0 { found = true; break } }`',
  }),
]);

export const closure: Hint = (site) => {
  const found =
    arrowClosure(site) ?? barClosure(site) ?? lambda(site) ?? anonymousFunction(site) ?? trailingBlock(site);
  if (!found) return undefined;
  return site.error([found.start, found.headEnd], 'Loopi has no closures', adviseOn(found, site));
};

function closureAt(site: Site, start: number, headEnd: number, parameters: readonly [number, number]): Closure {
  const end = site.seek(headEnd + 1, 1, isAny(',', ';')) - 1;
  const [parameter, ...others] = tokensBetween(site, ...parameters);
  return {
    start,
    headEnd,
    end,
    parameter: isName(parameter) && others.length === 0 ? parameter.text : undefined,
    body: site.token(headEnd + 1)?.kind === 'block' ? undefined : site.text(headEnd + 1, end),
  };
}

function arrowClosure(site: Site): Closure | undefined {
  const arrow = site.find([0, site.seek(0, 1) + 1], '=>', '->');
  if (arrow === undefined || (site.at(arrow) === '->' && site.touches(arrow - 1))) return undefined;
  const hasParentheses = site.at(arrow - 1) === ')';
  const start = hasParentheses ? site.seek(arrow - 2, -1) : arrow - 1;
  if (!hasParentheses && !isName(site.token(start))) return undefined;
  // `if (a => b)` means a comparison.
  if (site.find([start - 1], '(', ',', '=', 'return') === undefined || headerKeyword(site.moved(start)) !== undefined) {
    return undefined;
  }
  return closureAt(site, start, arrow, hasParentheses ? [start, arrow - 1] : [start - 1, arrow]);
}

function barClosure(site: Site): Closure | undefined {
  if (site.find([0], '|', '||') === undefined || site.find([-1], '(', ',', '=') === undefined) return undefined;
  const close = site.at() === '|' ? site.seek(1, 1, isAny('|')) : 0;
  return site.at(close) === site.at() ? closureAt(site, 0, close, [0, close]) : undefined;
}

function lambda(site: Site): Closure | undefined {
  const start = site.find([-1, -2], 'lambda');
  const colon = start === undefined ? 0 : site.seek(start, 1, isAny(':'));
  return start !== undefined && site.at(colon) === ':' ? closureAt(site, start, colon, [start, colon]) : undefined;
}

function anonymousFunction(site: Site): Closure | undefined {
  const open = site.at(-1) === ')' ? site.seek(-2, -1) : site.seek(-1, -1);
  const start = site.find([0], 'func', 'fn') ?? site.find([open - 1], 'function', 'fun');
  if (start === undefined || site.at(start + 1) !== '(' || start === site.first) return undefined;
  const end = site.seek(start, 1, isBlock);
  return site.token(end)?.kind === 'block' ? { start, headEnd: site.seek(start + 2, 1), end } : undefined;
}

/** Kotlin's `xs.map { it * 2 }`. */
function trailingBlock(site: Site): Closure | undefined {
  const inner = site.token()?.inner;
  if (!inner || site.at(-2) !== '.' || !USES.has(site.at(-1))) return undefined;
  const isNamed = inner[1]?.text === '->' && isName(inner[0]);
  const body = textOf(site, inner.slice(isNamed ? 2 : 0));
  return { start: -1, headEnd: 0, end: 0, parameter: isNamed ? inner[0].text : 'it', body };
}

function adviseOn({ start, end, parameter, body }: Closure, site: Site): Advice {
  const isTrailing = site.at(start - 1) === '.';
  const callee = isTrailing ? start : site.seek(start - 1, -1) - 1;
  const use = USES.get(site.at(callee));
  if (!use) return { help: NO_FUNCTION_VALUES };

  const [from, to] = [operandStart(site, callee), isTrailing ? end : end + 1];
  const elements = site.text(from, callee - 2);
  const isAlone = isTrailing || (start === callee + 2 && site.at(to) === ')');
  // A call in a chain is seldom one that Loopi has.
  const isPlain = isAlone && elements && !elements.includes('(') && site.at(to + 1) !== '.';
  const loop = isPlain && parameter && body ? use.loop?.(parameter, elements, body) : undefined;
  return use.isValue ? adviseOnLoopValue(site, from, to, loop, use.help) : site.respell(from, to, loop, use.help);
}

/** A variable that takes a loop expression needs a type, which only the checker can work out. */
function adviseOnLoopValue(site: Site, from: number, to: number, loop: string | undefined, otherwise: string): Advice {
  const advice = site.respell(from, to, loop, otherwise);
  const isUntyped = site.at(from - 1) === '=' && site.find([from - 3], 'val', 'var', 'mut') !== undefined;
  if (!advice.fixes || !isUntyped) return advice;
  const declaration = `${site.text(from - 3, from - 2)} : [_]T = ${loop}`;
  const help = isFitToShow(declaration) ? `write \`${declaration}\`, with the type of an element for T` : otherwise;
  return { ...advice, help };
}

export const comprehension: Hint = (site) => {
  const open = openBracket(site);
  if (site.at() !== 'for' || open === undefined || !site.accepts('%')) return undefined;
  const close = site.seek(0, 1);
  const keyword = site.seek(1, 1, isAny('in'));
  if (site.at(keyword) !== 'in' || !site.token(close) || site.token(site.seek(1, 1, isBlock))?.kind === 'block')
    return undefined;

  const filter = site.seek(keyword, 1, isAny('if'));
  const iterable = asIterable(site.text(keyword + 1, filter - 1));
  const variables = site.at(2) === ',' ? `(${site.text(1, keyword - 1)})` : site.text(1, keyword - 1);
  const element = `-> ${site.text(open + 1, -1).replace(/^\[([^\]]+)\] *\* *(\w+)$/, 'filled($2, $1)')}`;
  const body = filter < close ? `if ${site.text(filter + 1, close - 1)} { ${element} }` : element;
  const loop = iterable && `for ${variables} in ${iterable} { ${body} }`;
  const message = 'Loopi has no comprehensions';
  if (site.at(open) === '[') return site.error(0, message, adviseOnLoopValue(site, open, close, loop, MAPPING));
  const isTotal = site.find([open - 1], 'sum', 'min', 'max') !== undefined && site.at(open - 2) !== '.';
  const total = loop && isTotal ? `(${loop}).${site.at(open - 1)}()` : undefined;
  return site.error(0, message, site.respell(open - 1, close, total, MAPPING));
};

export const comprehensionInBraces: Hint = (site) => {
  if (site.at() !== 'for' || !site.braces || site.tokens.some(isBlock) || !site.tokens.some(isAny('in')))
    return undefined;
  const help = 'fill a map or a set in a loop, as in `for word in words { m[word] = word.length }`';
  return site.error(0, 'Loopi has no comprehensions', help);
};

/** Python's `range` is respelt. Any other function is seldom one that Loopi has. */
function asIterable(text: string): string | undefined {
  const [, first, second] = /^range\(([\w.]+)(?:, *([\w.]+))?\)$/.exec(text) ?? [];
  if (first) return second ? `${first}..${second}` : `0..${first}`;
  return /^\w+\(/.test(text) ? undefined : text;
}
