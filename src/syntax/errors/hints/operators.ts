// Hints for the operators of other languages.
import type { Advice } from '../../diagnostic.ts';
import { ASSIGNMENT_OPERATORS } from '../../vocabulary.ts';
import type { Site } from '../site.ts';
import { entries, headerKeyword, isAny, isBlock, isCapitalised, operandEnd, operandStart, type Hint } from './hint.ts';

/** Two names in a row begin a declaration, so the parser may get two tokens past a foreign word. */
const NEARBY = [0, -1, -2];

const BEFORE_VALUE = [',', ';', '->', '=>', 'return', 'yield', 'log', ...ASSIGNMENT_OPERATORS];
const CHOICE = 'write an `if` that gives a value, as in `val larger = if x > y { -> x } else { -> y }`';

export const conditionalOperator: Hint = (site) => {
  const here = site.seek(0, -1, isAny('?', ',', ';', '=', '->'));
  const mark = site.at(here) === '?' ? here : site.seek(-1, -1, isAny('?', ',', ';', '=', '->'));
  if (site.at(mark) !== '?' || site.at(mark + 1) === '.' || site.at(mark + 1) === '?') return undefined;
  const colon = site.seek(mark + 1, 1, isAny(':', ',', ';', '='));
  if (site.at(colon) !== ':' || colon === mark + 1 || colon < -1) return undefined;

  const start = site.seek(mark - 1, -1, isAny(...BEFORE_VALUE)) + 1;
  const end = site.seek(colon + 1, 1, isAny(',', ';')) - 1;
  const text = choice(site.text(start, mark - 1), site.text(mark + 1, colon - 1), site.text(colon + 1, end));
  return site.error(mark, 'Loopi has no `c ? a : b`', site.respell(start, end, text, CHOICE));
};

/** Python's `a if c else b`. */
export const trailingIf: Hint = (site) => {
  const otherwise = site.seek(0, 1, (token) => isBlock(token) || isAny('else')(token));
  if (site.at() !== 'if' || site.at(otherwise) !== 'else' || !site.accepts('%')) return undefined;
  const start = site.seek(-1, -1, isAny(...BEFORE_VALUE)) + 1;
  const end = site.seek(otherwise, 1, isAny(',', ';', 'for')) - 1;
  const text = choice(site.text(1, otherwise - 1), site.text(start, -1), site.text(otherwise + 1, end));
  return site.error(0, 'Loopi has no `a if c else b`', site.respell(start, end, text, CHOICE));
};

function choice(condition: string, yes: string, no: string): string {
  return `if ${condition} { -> ${yes} } else { -> ${no} }`;
}

const NUMERIC_TYPES = new Set(['i32', 'i64', 'f32', 'f64', 'int', 'Int', 'int64', 'float', 'double']);

export const foreignCast: Hint = (site) => {
  const as = site.find([0, -1], 'as');
  const isPrefixed = site.at(-1) === ')' && site.at(-3) === '(' && site.moved(-3).accepts('true');
  // `(i32) x` is stuck a token earlier than `(int) x`.
  const open = isPrefixed ? -3 : site.at() === ')' && site.token(1)?.kind === 'word' ? site.find([-2], '(') : undefined;
  const type = as !== undefined ? as + 1 : open !== undefined ? open + 1 : site.at(-1) === ':' ? 0 : undefined;
  if (type === undefined || !NUMERIC_TYPES.has(site.at(type))) return undefined;
  const [from, to] = open === undefined ? [operandStart(site, type - 2), type] : [open, operandEnd(site, open + 3)];
  const operand = open === undefined ? site.text(from, type - 2) : site.text(open + 3, to);
  const advice = site.respell(from, to, `${site.at(type)}(${operand})`, 'write `f64(x)` or `x:f64`');
  return site.error(
    type,
    'a number is converted by a call, or by `:` and one of `i32`, `i64`, `f32` and `f64`',
    advice,
  );
};

const WORD_OPERATORS = new Map([
  ...entries('and', '&&'),
  ...entries('or', '||'),
  ...entries('not', '!'),
  ...entries('mod', '%'),
  ...entries('xor', '^'),
  ...entries('is instanceof', '=='),
]);

export const wordOperator: Hint = (site) => {
  // In `if (a) and (b) { }` the parser takes `and (b)` for the body.
  const beforeParentheses = site.token()?.kind === 'block' && site.at(-1) === ')' ? [site.seek(-2, -1) - 1] : [];
  const offset = [...beforeParentheses, ...NEARBY].findLast((candidate) => {
    const next = site.token(candidate + 1);
    const hasOperand = next !== undefined && (next.kind !== 'symbol' || ['(', '[', '!', '-'].includes(next.text));
    const isName = site.find([candidate - 1], 'val', 'var', 'mut', '.') !== undefined;
    return WORD_OPERATORS.has(site.at(candidate)) && hasOperand && !isName;
  });
  const operator = offset === undefined ? undefined : WORD_OPERATORS.get(site.at(offset));
  if (offset === undefined || !operator) return undefined;
  const message = `Loopi has no \`${site.at(offset)}\``;
  if (operator === '!') return site.error(offset, message, negation(site, offset));
  if (operator === '==' && site.at(offset + 1) === 'not')
    return site.error(offset, message, site.advise('write `!=`', offset, offset + 1, '!='));
  if (operator === '==' && isCapitalised(site.token(offset + 1)) && site.at(offset + 1) !== 'None') {
    return site.error(
      offset,
      message,
      'tell variants apart with a `match`, as in `match shape { Circle(r) => print(r), _ => { } }`',
    );
  }
  return site.error(offset, message, site.advise(`write \`${operator}\``, offset, offset, operator));
};

/** Python's `not` takes a whole comparison. */
function negation(site: Site, word: number): Advice {
  const end =
    site.seek(word + 1, 1, (token) => isBlock(token) || isAny(',', ';', ':', '&&', '||', 'and', 'or')(token)) - 1;
  const operand = site.text(word + 1, end);
  return site.respell(word, end, operandEnd(site, word + 1) === end ? `!${operand}` : `!(${operand})`, 'write `!`');
}

/** Each is one or two of Loopi's tokens. `operator` is what can take its place as it stands. */
const FOREIGN_OPERATORS = new Map<string, { readonly help: string; readonly operator?: string }>([
  ...entries('===', { help: 'write `==`, which compares contents', operator: '==' }),
  ...entries('!== <> ~=', { help: 'write `!=`', operator: '!=' }),
  ...entries('=<', { help: 'write `<=`', operator: '<=' }),
  ...entries('??', { help: 'write `?:`', operator: '?:' }),
  ...entries('??=', { help: 'write it out, as in `maybe = maybe ?: 1`' }),
  ...entries('&&= ||=', { help: 'write it out, as in `a = a && b`' }),
  ...entries('** **=', { help: 'write `pow(x, 2)`' }),
  ...entries('...', {
    help: 'a range is `0..9`, or `0..=9` to include its end; to join arrays, write `xs.extend(ys)`',
  }),
  ...entries('::', { help: 'a member or a variant follows a `.`, and a stepped slice is `xs[..:2]`' }),
]);

export const foreignOperator: Hint = (site) => {
  if (site.at() === '=>' && headerKeyword(site) !== undefined && site.accepts('>=')) {
    return site.error(0, '`=>` stands only in a `match`', site.advise('to compare, write `>=`', 0, 0, '>='));
  }
  if (site.at() === '->' && site.touches(-1) && site.touches(0) && site.accepts('.')) {
    return site.error(0, 'a field follows a `.`, not `->`', site.advise('write `.`', 0, 0, '.'));
  }
  for (const offset of NEARBY) {
    const written = site.at(offset) + site.at(offset + 1);
    const { help, operator } = (site.touches(offset) && FOREIGN_OPERATORS.get(written)) || {};
    if (!help) continue;
    if (written === '::' && isCapitalised(site.token(offset - 1)) && isCapitalised(site.token(offset + 2))) {
      const variant = site.respell(offset - 1, offset + 2, `${site.at(offset - 1)}.${site.at(offset + 2)}`, help);
      return site.error([offset, offset + 1], 'Loopi has no `::`', variant);
    }
    const advice = operator ? site.advise(help, offset, offset + 1, operator) : help;
    return site.error(
      [offset, offset + 1],
      `Loopi has no \`${written}\``,
      written === '**' ? power(site, offset, help) : advice,
    );
  }
  return undefined;
};

function power(site: Site, operator: number, example: string): Advice {
  const [from, to] = [operandStart(site, operator - 1), operandEnd(site, operator + 2)];
  const isChained = site.at(to + 1) === '*' && site.at(to + 2) === '*';
  const text = `pow(${site.text(from, operator - 1)}, ${site.text(operator + 2, to)})`;
  return site.respell(from, to, isChained ? undefined : text, example);
}

export const forcedUnwrap: Hint = (site) => {
  if (
    site.at() !== '!' ||
    !site.touches(-1) ||
    !site.accepts('%') ||
    site.token(site.seek(-1, -1))?.kind === 'template'
  )
    return undefined;
  if (site.at(1) === '(' || site.at(1) === '[')
    return site.error(0, 'Loopi has no macros', 'write `print($"x is {x}")`, or `[1, 2]` for an array');
  return site.error(
    0,
    'Loopi has no `!` after a value',
    'unwrap an optional with a fallback, as in `maybe ?: 0`, or with `if val n ?= maybe { print(n) }`',
  );
};

export const unaryPlus: Hint = (site) => {
  if (site.at() !== '+' || site.index === 0 || !site.touches(0) || !site.accepts('true')) return undefined;
  return site.error(0, 'a value has no `+` before it', site.drop('delete it', 0));
};

export const logAsValue: Hint = (site) => {
  if (site.at() !== 'log' || site.at(1) !== '(') return undefined;
  const [from, close] = [operandStart(site, 0), site.seek(2, 1)];
  const values = site.text(2, close - 1);
  if (site.at(from) === 'console') {
    return site.error(
      [from, 0],
      'Loopi has no `console.log`',
      site.respell(from, close, `print(${values})`, 'write `print(x)`'),
    );
  }
  if (from === 0 && !site.accepts('true')) return undefined;
  const isMethod = from < 0 && !/^math$/i.test(site.at(from));
  const advice = site.respell(
    from,
    close,
    isMethod ? undefined : `ln(${values})`,
    'the natural logarithm is `ln(2.0)`',
  );
  return site.error(0, '`log` is a statement that prints, not the logarithm', advice);
};
