// Hints for structs and enums, and for what other languages have in their place.
import { setOf } from '../../vocabulary.ts';
import {
  isAny,
  isBlock,
  isCapitalised,
  isName,
  itemsOf,
  openBracket,
  textOf,
  tokensBetween,
  withEqualsSigns,
  type Hint,
} from './hint.ts';

export const STRUCT =
  'keep data in a struct, as `struct Size { width : i32, height : i32 }`, and write functions that take it';
export const METHOD =
  'write a function at the top level that takes the value, as `func norm(p : Point) : i32 = { return abs(p.x) + abs(p.y) }`';
const MAKING = 'a struct is made like a call: `Point(x = 1, y = 2)`';

export const method: Hint = (site) => {
  const isInType = site.contents === 'fields' || site.contents === 'variants';
  const hasBody = site.token(site.last)?.kind === 'block' && site.tokens.some(isAny('('));
  if (isInType && hasBody) return site.error(site.first, 'Loopi has no methods', METHOD);
  // `func Point.norm()`, and Go's `func (p Point) norm()`.
  const isQualified = site.find([0], '.', ':') !== undefined && site.find([-2], 'func', 'fn') !== undefined && hasBody;
  const close = site.seek(1, 1);
  const hasReceiver =
    site.at() === '(' && site.at(-1) === 'func' && isName(site.token(close + 1)) && site.at(close + 2) === '(';
  const hasSelf = site.at(-1) === 'self' || (site.at() === '&' && site.find([1, 2], 'self') !== undefined);
  return isQualified || hasReceiver || (hasSelf && hasBody) ? site.error(0, 'Loopi has no methods', METHOD) : undefined;
};

export const generics: Hint = (site) => {
  const keyword = site.find([-1, -2], 'func', 'fn', 'struct', 'enum');
  if (site.find([0], '<', '[') === undefined || keyword === undefined) return undefined;
  return site.error(
    0,
    `a ${site.at(keyword).startsWith('f') ? 'function' : 'type'} of your own cannot be generic`,
    'write one for each type that you need; only the types of the library, such as `Map<string, i32>`, take arguments',
  );
};

const BEFORE_MEMBER = setOf('val var mut let const pub public private readonly case');

export const wordBeforeMember: Hint = (site) => {
  if (site.contents !== 'fields' && site.contents !== 'variants') return undefined;
  const word = [0, -1, -2].find(
    (offset) => BEFORE_MEMBER.has(site.at(offset)) && site.token(offset + 1)?.kind === 'word',
  );
  if (word === undefined) return undefined;
  const noun = site.contents === 'fields' ? 'a field' : 'a variant';
  return site.error(word, `${noun} has no \`${site.at(word)}\``, site.drop('delete it', word));
};

export const untypedField: Hint = (site) => {
  const isAlone = isName(site.token(-1)) && (site.index === 1 || site.find([-2], ',', ';') !== undefined);
  if (site.contents !== 'fields' || !isAlone || (site.token() && site.find([0], ',', ';', '=') === undefined))
    return undefined;
  return site.error(-1, `the field \`${site.at(-1)}\` needs a type`, `write \`${site.at(-1)} : i32\`, for example`);
};

export const foreignVariant: Hint = (site) => {
  if (site.contents !== 'variants') return undefined;
  const open = openBracket(site);
  const inner = site.token()?.inner;
  if (inner && open === undefined) {
    const text = `${site.text(-1)}(${itemsOf(inner)
      .map((item) => textOf(site, item))
      .join(', ')})`;
    return site.error(
      [-1, 0],
      'the fields of a variant stand in parentheses',
      site.respell(-1, 0, text, 'as in `enum Money { Coin(cents : i32) }`'),
    );
  }
  if (site.at() === '=' && open === undefined) {
    return site.error(
      0,
      'a variant has no number or other value',
      'get one with a `match`, as in `match suit { Clubs => 1, Hearts => 2 }`',
    );
  }
  if (open === undefined || site.find([0], ',', ')') === undefined || site.at(-1) === ':') return undefined;
  const start = site.seek(-1, -1, isAny(',')) + 1;
  const name =
    start === open + 1 && site.at() === ')' ? 'value' : `value${itemsOf(tokensBetween(site, open, 0)).length}`;
  const advice = site.respell(
    start,
    -1,
    `${name} : ${site.text(start, -1)}`,
    'as in `enum Money { Coin(cents : i32) }`',
  );
  return site.error([start, -1], 'each field of a variant has a name and a type', advice);
};

export const structLiteral: Hint = (site) => {
  const inner = site.token()?.inner;
  if (!inner || !isCapitalised(site.token(-1)) || site.contents === 'fields') return undefined;
  if (site.at(-2) !== '.' && !site.moved(-1).accepts('(')) return undefined;
  // Rust's `Point { x, y }` names its fields, and C's `Point{1, 2}` does not. Either reads well by position.
  const advice = site.respell(-1, 0, `${site.text(-1)}(${withEqualsSigns(site, inner)})`, MAKING);
  return site.error([-1, 0], 'a struct is made with parentheses, not braces', advice);
};

export const colonInArguments: Hint = (site) => {
  const colon = site.find([0, -1], ':');
  const open = openBracket(site);
  if (colon === undefined || open === undefined || site.at(open) !== '(' || !isCapitalised(site.token(open - 1)))
    return undefined;
  if (!isName(site.token(colon - 1)) || !site.moved(colon - 1).accepts('true')) return undefined;
  const close = site.seek(0, 1);
  const text = `${site.text(open - 1)}(${withEqualsSigns(site, tokensBetween(site, open, close))})`;
  return site.error(
    colon,
    'expected `=` between the name of a field and its value',
    site.respell(open - 1, close, text, MAKING),
  );
};

export const newKeyword: Hint = (site) => {
  const offset = site.find([-1, -2], 'new');
  if (offset === undefined || site.token(offset + 1)?.kind !== 'word') return undefined;
  const name = site.at(offset + 1);
  const help =
    site.at(offset + 2) === '['
      ? 'make an array with `filled(9, 0)`, or write out its elements'
      : `${MAKING}; an empty array, map or set is \`[]\``;
  const isStruct = site.at(offset + 2) === '(' && site.source.text.includes(`struct ${name}`);
  return site.error(offset, 'Loopi has no `new`', isStruct ? site.drop('delete it', offset) : help);
};

/** Go's `type Point struct { }`, and C's `typedef struct { } Point` and `struct Point p`. */
export const misplacedStruct: Hint = (site) => {
  if (site.at() === 'class' && site.at(-1) === 'enum')
    return site.error(0, 'Loopi has no `enum class`', site.drop('delete `class`', 0));
  if (site.at() === '(' && site.at(-2) === 'struct') {
    const close = site.seek(1, 1);
    const advice = site.respell(-1, close, `${site.text(-1)} { ${site.text(1, close - 1)} }`, STRUCT);
    return site.error(0, 'the fields of a struct stand in braces', advice);
  }
  if (site.at() === 'struct' && site.find([-1, -2], 'type', 'typedef') !== undefined) {
    const text = site.at(-2) === 'type' ? `struct ${site.at(-1)}` : undefined;
    return site.error(0, 'a struct begins with `struct` and its name', site.respell(site.first, 0, text, STRUCT));
  }
  const keyword = site.find([0, -2], 'struct', 'enum');
  if (keyword === undefined || !isName(site.token(keyword + 1)) || !isName(site.token(keyword + 2))) return undefined;
  if (site.token(site.seek(keyword, 1, (token) => isBlock(token) || isAny('=', '(')(token)))?.kind === 'block')
    return undefined;
  return site.error(keyword, `a type is used without \`${site.at(keyword)}\``, site.drop('delete it', keyword));
};
