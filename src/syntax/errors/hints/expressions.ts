// Hints for operators and literals.
import { syntaxError } from '../../refusal.ts';
import { ASSIGNMENT_OPERATORS, RESERVED } from '../../vocabulary.ts';
import { spelling } from '../tokens.ts';
import { entries, FUNCTION, isAny, isName, type Hint } from './hint.ts';

/** Two names in a row begin a declaration, so the parser may get two tokens past a foreign word. */
const NEARBY = [0, -1, -2];

const MAP = 'a map is written `["a" = 1, "b" = 2]`';

export const logAsValue: Hint = (site) => {
  if (site.at() !== 'log' || site.at(1) !== '(') return undefined;
  const values = site.quote(2, site.seek(2, 1) - 1, 'x');
  if (site.at(-1) === '.' && site.at(-2) === 'console') {
    return syntaxError(site.span(-2, 0), 'Loopi has no `console.log`', { help: `write \`print(${values})\`` });
  }
  if (site.at(-1) !== '.' && !site.accepts('true')) return undefined;
  return site.error(
    0,
    '`log` is a statement that prints, and has no value',
    `the natural logarithm is \`ln(${values})\``,
  );
};

export const conditionalOperator: Hint = (site) => {
  const here = site.seek(0, -1, isAny('?', ',', ';', '=', '->'));
  const mark = site.at(here) === '?' ? here : site.seek(-1, -1, isAny('?', ',', ';', '=', '->'));
  if (site.at(mark) !== '?' || site.at(mark + 1) === '.' || site.at(mark + 1) === '?') return undefined;
  const colon = site.seek(mark + 1, 1, isAny(':', ',', ';', '='));
  if (site.at(colon) !== ':' || colon === mark + 1 || colon < -1) return undefined;

  const start = site.seek(mark - 1, -1, isAny(',', ';', '->', 'return', 'log', ...ASSIGNMENT_OPERATORS)) + 1;
  const end = site.seek(colon + 1, 1, isAny(',', ';')) - 1;
  const [condition, yes, no] = [
    site.quote(start, mark - 1, 'c'),
    site.quote(mark + 1, colon - 1, 'a'),
    site.quote(colon + 1, end, 'b'),
  ];
  return site.error(mark, 'Loopi has no `c ? a : b`', `write \`if ${condition} { -> ${yes} } else { -> ${no} }\``);
};

const NUMERIC_ALIASES = new Map([
  ...entries('int', 'i32'),
  ...entries('Int int64', 'i64'),
  ...entries('float', 'f32'),
  ...entries('double', 'f64'),
]);

export const foreignCast: Hint = (site) => {
  const as = site.find([0, -1], 'as');
  const isPrefixed = site.at(-1) === ')' && site.at(-3) === '(' && !isName(site.token(-4));
  const offset = as !== undefined ? as + 1 : site.at(-1) === ':' ? 0 : isPrefixed ? -2 : undefined;
  if (offset === undefined) return undefined;
  const written = site.at(offset);
  const type =
    NUMERIC_ALIASES.get(written) ??
    (offset !== 0 || as !== undefined ? /^[if](?:32|64)$/.exec(written)?.[0] : undefined);
  if (!type) return undefined;
  const operandAt = isPrefixed && offset === -2 ? 0 : offset - 2;
  const operand =
    isName(site.token(operandAt)) || site.token(operandAt)?.kind === 'number'
      ? site.quote(operandAt, operandAt, 'x')
      : 'x';
  return site.error(
    offset,
    'a cast is `:` and one of `i32`, `i64`, `f32` and `f64`',
    `write \`${operand}:${type}\` or \`${written}(${operand})\``,
  );
};

const WORD_OPERATORS = new Map([
  ...entries('and', '&&'),
  ...entries('or', '||'),
  ...entries('not', '!'),
  ...entries('mod', '%'),
  ...entries('xor', '^'),
  ...entries('is', '=='),
]);

export const wordOperator: Hint = (site) => {
  const offset = NEARBY.findLast((candidate) => {
    const next = site.token(candidate + 1);
    const hasOperand = next !== undefined && (next.kind !== 'symbol' || ['(', '[', '!', '-'].includes(next.text));
    return (
      WORD_OPERATORS.has(site.at(candidate)) &&
      hasOperand &&
      !['val', 'var', 'mut', '.'].includes(site.at(candidate - 1))
    );
  });
  if (offset === undefined) return undefined;
  return site.error(offset, `Loopi has no \`${site.at(offset)}\``, `write \`${WORD_OPERATORS.get(site.at(offset))}\``);
};

/** Each is two of Loopi's tokens. */
const FOREIGN_OPERATORS = new Map([
  ...entries('===', 'write `==`, which compares contents'),
  ...entries('!== <> ~=', 'write `!=`'),
  ...entries('** **=', 'write `pow(a, b)`'),
  ...entries('?? ??=', 'write `a ?: b`'),
  ...entries('...', 'a range is `a..b`, or `a..=b` to include `b`'),
  ...entries('>>>', 'write `>>`, which keeps the sign'),
  ...entries('&&= ||=', 'write it out, as in `a = a && b`'),
  ...entries('=<', 'write `<=`'),
  ...entries('=>', `a comparison is \`>=\`, and ${FUNCTION}`),
  ...entries('::', 'a member follows a `.`, and a stepped slice is `xs[a..b:step]`'),
]);

export const foreignOperator: Hint = (site) => {
  for (const offset of NEARBY) {
    const written = site.at(offset) + site.at(offset + 1);
    const help = site.touches(offset) ? FOREIGN_OPERATORS.get(written) : undefined;
    if (help) return syntaxError(site.span(offset, offset + 1), `Loopi has no \`${written}\``, { help });
  }
  return undefined;
};

export const bracesAsLiteral: Hint = (site) => {
  if (!site.fillsBlock || site.token(site.seek(-1, -1)) || RESERVED.has(site.tokens[0].text)) return undefined;
  const isMap = spelling(site.tokens[1]) === ':' && site.index <= 3;
  if (isMap && (site.tokens[0].kind !== 'word' || site.at() === ',')) {
    return site.error(1 - site.index, 'braces make a block, not a map', MAP);
  }
  if (site.at() !== ',' || site.tokens.some(isAny('='))) return undefined;
  const elements = site.quote(-site.index, site.tokens.length - site.index - 1, '1, 2');
  return site.error(0, 'braces make a block, not an array', `write \`[${elements}]\``);
};

export const colonInMap: Hint = (site) => {
  const colon = site.find([0, -1], ':');
  if (colon === undefined) return undefined;
  const open = site.seek(colon, -1);
  const isLiteral = site.at(open) === '[' && site.moved(open).accepts('true');
  return isLiteral ? site.error(colon, 'expected `=` between a key and its value', MAP) : undefined;
};

export const pointWithoutDigit: Hint = (site) => {
  const point = site.find([0, -1], '.');
  if (point === undefined) return undefined;
  const [before, after] = [site.token(point - 1), site.token(point + 1)];
  if (after?.kind === 'number' && site.touches(point)) {
    if (point === 0) return site.error(0, 'a number begins with a digit', `write \`0.${after.text}\``);
    if (before?.kind !== 'number')
      return site.error(0, 'expected a name after `.`', `for an element, write \`[${after.text}]\``);
  }
  if (!/^\d+$/.test(before?.text ?? '') || after?.kind === 'word') return undefined;
  return site.error(point, 'expected a digit after the point', `write \`${before?.text}.0\``);
};

export const formatSpecifier: Hint = (site) => {
  const colon = site.find([0, -1], ':');
  if (colon === undefined || site.token(site.seek(colon, -1))?.kind !== 'template') return undefined;
  return site.error(colon, 'a value in a string takes no format', 'only an expression stands between the braces');
};
