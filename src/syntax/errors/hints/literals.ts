// Hints for literals and for the values in a string.
import { replacement } from '../../refusal.ts';
import { RESERVED } from '../../vocabulary.ts';
import type { Advice } from '../../diagnostic.ts';
import { isFitToShow, type Site } from '../site.ts';
import { spelling } from '../tokens.ts';
import {
  isAny,
  isBlock,
  isName,
  itemsOf,
  openBracket,
  textOf,
  tokensBetween,
  withEqualsSigns,
  type Hint,
} from './hint.ts';

const MAP = 'a map is written `["a" = 1, "b" = 2]`';

export const bracesAsLiteral: Hint = (site) => {
  const { tokens } = site;
  if (!site.braces || openBracket(site) !== undefined || RESERVED.has(tokens[0].text)) return undefined;
  const isPair = spelling(tokens[1]) === ':' && site.index <= 3;
  if (isPair && isName(tokens[0]) && site.at() === ',') {
    const help =
      'for fields with names, make a struct, as `Point(x = 1, y = 2)`; a map is written `["x" = 1, "y" = 2]`';
    return site.error(site.first + 1, 'braces make a block, not an object', help);
  }
  if (isPair && tokens[0].kind !== 'word') {
    const text = tokens.some(isAny('for', '*')) || tokens.some(isBlock) ? undefined : withEqualsSigns(site, tokens);
    return site.error(site.first + 1, 'braces make a block, not a map', inBrackets(site, text, MAP));
  }
  if (site.at() !== ',' || tokens.some(isAny('='))) return undefined;
  const text = tokens.some(isBlock)
    ? undefined
    : itemsOf(tokens)
        .map((item) => textOf(site, item))
        .join(', ');
  return site.error(0, 'braces make a block, not an array', inBrackets(site, text, 'an array is written `[1, 2]`'));
};

/** Puts a list in square brackets in place of the braces that the statement fills. */
function inBrackets(site: Site, list: string | undefined, example: string): Advice {
  const text = `[${list}]`;
  if (list === undefined || !site.braces || !site.fix(site.first, site.last, text)) return { help: example };
  return { help: isFitToShow(text) ? `write \`${text}\`` : example, fixes: [replacement(site.braces, text)] };
}

export const foreignBrackets: Hint = (site) => {
  const open = openBracket(site);
  if (open === undefined || site.at(open) !== '[' || !site.moved(open).accepts('true')) return undefined;
  const close = site.seek(0, 1);
  if (site.at() === ';' && site.at(close) === ']') {
    const advice = site.respell(
      open,
      close,
      `filled(${site.text(1, close - 1)}, ${site.text(open + 1, -1)})`,
      'as in `filled(9, 0)`',
    );
    return site.error(0, 'an array of copies is made by `filled`', advice);
  }
  const colon = site.find([0, -1], ':');
  if (colon === undefined) return undefined;
  const text = close === open + 2 ? '[]' : `[${withEqualsSigns(site, tokensBetween(site, open, close))}]`;
  return site.error(colon, 'expected `=` between a key and its value', site.respell(open, close, text, MAP));
};

export const pointWithoutDigit: Hint = (site) => {
  const point = site.find([0, -1], '.');
  if (point === undefined) return undefined;
  const [before, after] = [site.token(point - 1), site.token(point + 1)];
  if (after?.kind === 'number' && site.touches(point)) {
    if (point === 0)
      return site.error(0, 'a number begins with a digit', site.respell(0, 1, `0.${after.text}`, 'as in `0.5`'));
    if (before?.kind !== 'number') {
      const index = `[${after.text.replace('.', '][')}]`;
      return site.error(
        0,
        'expected a name after `.`',
        site.advise(`for an element, write \`${index}\``, -1, 0, index),
      );
    }
  }
  if (!/^\d+$/.test(before?.text ?? '') || after?.kind === 'word') return undefined;
  return site.error(
    point,
    'expected a digit after the point',
    site.respell(point - 1, point, `${before?.text}.0`, 'as in `5.0`'),
  );
};

export const stringPrefix: Hint = (site) => {
  if (site.at(-1) !== 'f' || !site.touches(-1) || site.token()?.kind !== 'string') return undefined;
  const text = site.text(0).includes('{{') ? undefined : `$${site.text(0)}`;
  return site.error(-1, 'a string with values in it begins with `$`', site.respell(-1, 0, text, 'as in `$"x is {x}"`'));
};

export const foreignFormat: Hint = (site) => {
  const open = openBracket(site);
  if (open === undefined || site.token(open)?.kind !== 'template') return undefined;
  const mark = site.seek(open + 1, 1, isAny(':', ':=', '?:', ',', '=', '!'));
  const close = site.seek(0, 1);
  if (mark > 0 || mark === open + 1) return undefined;
  if (site.at(mark) === '?:') {
    if (!/^(?:.?[<>^]|[+.,])/u.test(site.text(mark + 1, close - 1))) return undefined;
    return site.error(
      mark,
      '`?:` is one symbol, the fallback',
      site.advise('for a format after `?`, put a space between them', mark, mark, '? :'),
    );
  }
  if (site.at(mark).startsWith(':') && tokensBetween(site, mark, close).some(isBlock)) {
    return site.error(
      mark,
      'a format is fixed text, with no value in it',
      'for a width that varies, write `text.pad_start(n)` or `text.pad_end(n)`',
    );
  }
  if (site.at(mark) === '=' && mark + 1 !== close) return undefined;
  return site.error(
    mark,
    'only a value and its format stand between the braces',
    'a format follows a `:`, as in `$"{1.5:>8.2f}"`',
  );
};
