// Hints for declarations, functions and other statements.
import { ASSIGNMENT_OPERATORS, setOf } from '../../vocabulary.ts';
import { spelling } from '../tokens.ts';
import { forInParentheses } from './headers.ts';
import { entries, FUNCTION, headerKeyword, isAny, isBlock, isName, type Hint } from './hint.ts';

/** Words that begin a statement in other languages. */
const FOREIGN_STATEMENTS = new Map([
  ...entries('elif elsif elseif', 'write `else if`'),
  ...entries('def function fun', FUNCTION),
  ...entries('foreach', 'write `for x in xs { }`'),
  ...entries('loop', 'a loop without an end is `for { }`'),
  ...entries('unless', 'write `if !(condition) { }`'),
  ...entries('until repeat', 'write `while condition { }`, or `do { } while condition`'),
  ...entries('switch match case', 'write a chain of `if a { } else if b { } else { }`'),
  ...entries(
    'try catch throw raise',
    'a function that may fail returns `T?` or `conditional T`; `assert` stops the program',
  ),
  ...entries('class struct enum', 'keep values together in a tuple, `(1, "a")`, or a map, `["a" = 1]`'),
  ...entries('import export', 'a program is one file, and the library needs no import'),
  ...entries('yield', 'a block or a loop gives a value with `-> value`'),
]);

/** Their braces hold no statements. */
export const FOREIGN_BODIES = setOf('switch match class struct enum import export');

export const letOrConst: Hint = (site) => {
  const word = site.at();
  if ((word !== 'let' && word !== 'const') || (site.token(1)?.kind !== 'word' && site.at(1) !== '(')) return undefined;
  const isInForIn = site.at(-1) === '(' && site.at(-2) === 'for' && site.find([2], 'of', 'in') !== undefined;
  if (isInForIn) return forInParentheses(site.moved(2), -1);
  const nameAt = site.token(2)?.kind === 'word' ? 2 : 1;
  const name = isName(site.token(nameAt)) ? site.at(nameAt) : 'x';
  const willChange = site.at(1) === 'mut' || site.at(-2) === 'for';
  const either = word === 'let' && !willChange ? `, or \`var ${name} = …\` if it will change` : '';
  const help = `write \`${willChange ? 'var' : 'val'} ${name} = …\`${either}`;
  return site.error(0, `Loopi has no \`${word}\``, help);
};

export const foreignStatement: Hint = (site) => {
  const before = site.seek(-1, -1, (token) => isBlock(token) || isAny(';')(token));
  const offset = [0, -1, before + 1, -site.index].find((candidate) => {
    const previous = site.token(candidate - 1);
    const beginsStatement = !previous || previous.kind === 'block' || site.token(candidate)?.startsLine;
    const next = site.token(candidate + 1);
    const isVariable = !next || ASSIGNMENT_OPERATORS.has(next.text) || next.text === '.' || next.text === '[';
    const isCall = next?.text === '(' && site.seek(candidate + 2, 1) >= 0 && !site.tokens.some(isBlock);
    return FOREIGN_STATEMENTS.has(site.at(candidate)) && beginsStatement && !isVariable && !isCall;
  });
  if (offset === undefined) return undefined;
  return site.error(offset, `Loopi has no \`${site.at(offset)}\``, FOREIGN_STATEMENTS.get(site.at(offset)));
};

export const arrowResult: Hint = (site) => {
  if (site.at() !== '->' || site.at(-1) !== ')' || !site.accepts(':') || !site.accepts('=')) return undefined;
  const type = site.quote(1, site.seek(1, 1, isBlock) - 1, 'i32');
  return site.error(0, 'a result type follows `:`, not `->`', `write \`: ${type}\``);
};

export const untypedParameter: Hint = (site) => {
  const open = site.seek(-1, -1);
  const isAlone =
    isName(site.token(-1)) && site.find([-2], '(', ',') !== undefined && site.find([0], ',', ')') !== undefined;
  if (!isAlone || site.at(open) !== '(' || site.token(open - 2)?.kind !== 'word' || site.accepts('%')) return undefined;
  return site.error(-1, `the parameter \`${site.at(-1)}\` needs a type`, `write \`${site.at(-1)} : i32\`, for example`);
};

export const expressionAsBody: Hint = (site) => {
  if (site.at(-1) !== '=' || !site.token() || site.accepts('true') || !site.accepts('{')) return undefined;
  const value = site.quote(0, site.seek(0, 1, isAny(';')) - 1, '…');
  const hasBraces =
    site.tokens.some((token) => token.text === '}') || site.find([0], 'return', 'val', 'var', 'mut') !== undefined;
  return site.error(
    0,
    'expected `{`: the body of a function is a block',
    hasBraces ? undefined : `write \`= { return ${value} }\``,
  );
};

export const callWithoutParentheses: Hint = (site) => {
  if (site.at(-1) === 'f' && site.touches(-1) && site.token()?.kind === 'string') {
    return site.error(-1, 'a string with values in it begins with `$`', `write \`$${site.quote(0, 0, '"{x}"')}\``);
  }
  if (site.tokens[0].text !== 'print' || site.index > 2 || !site.token() || spelling(site.tokens[1]) === '(')
    return undefined;
  const values = site.quote(1 - site.index, site.seek(0, 1, isAny(';')) - 1, '…');
  return site.error(1 - site.index, 'expected `(` after `print`', `write \`print(${values})\``);
};

export const severalTargets: Hint = (site) => {
  if (site.at() === '(' && site.find([-1], 'val', 'var', 'mut') !== undefined && site.at(2) === ',') {
    return site.error(
      0,
      'each variable in a list has its own keyword',
      `write \`(${site.at(-1)} a, ${site.at(-1)} b) = …\``,
    );
  }
  if (site.at() !== ',' || site.token(site.seek(-1, -1, isAny('=')))) return undefined;
  if (site.at(site.seek(0, 1, isAny('='))) !== '=' || headerKeyword(site) !== undefined) return undefined;
  return site.error(0, 'several targets need parentheses, and so do their values', 'write `(a, b) = (1, 2)`');
};

export const lengthAfterName: Hint = (site) => {
  if (site.at() !== '[' || !isName(site.token(-1)) || site.token(-2)?.kind !== 'word' || !site.accepts('='))
    return undefined;
  return site.error(
    0,
    'the brackets belong to the type, not to the name',
    `write \`var ${site.at(-1)} : [_]i32\`, for example`,
  );
};

export const assignedSlice: Hint = (site) => {
  if (site.at() !== '=' || site.at(-1) !== ']' || site.at(site.seek(-2, -1, isAny(':'))) !== ':') return undefined;
  return site.error(0, 'a slice cannot be assigned', 'change the array with `splice` and `insert`');
};
