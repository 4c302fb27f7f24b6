// The spellings of other languages, each with Loopi's own. A hint is only sought where the parser got stuck.
import type { Diagnostic } from '../diagnostic.ts';
import { syntaxError } from '../refusal.ts';
import { ASSIGNMENT_OPERATORS, RESERVED, setOf } from '../vocabulary.ts';
import type { Site } from './site.ts';
import { spelling, type Token } from './tokens.ts';

type Hint = (site: Site) => Diagnostic | undefined;

/** Two names in a row begin a declaration, so the parser may get two tokens past a foreign word. */
const NEARBY = [0, -1, -2];

const NO_SWITCH = 'write a chain of `if a { } else if b { } else { }`';
const NO_EXCEPTIONS = 'a function that may fail returns `T?` or `conditional T`; `assert` stops the program';
const NO_CLASSES = 'keep values together in a tuple, `(1, "a")`, or a map, `["a" = 1]`';
const FUNCTION = 'a function is written `func name(a : i32) : i32 = { }`';
const ELSE_IF = 'write `else if`';
const FOR_IN = 'write `for x in xs { }`';

/** Words that begin a statement in other languages. */
const FOREIGN_STATEMENTS = new Map([
  ...entries('elif elsif elseif', ELSE_IF),
  ...entries('def function fun', FUNCTION),
  ...entries('foreach', FOR_IN),
  ...entries('loop', 'a loop without an end is `for { }`'),
  ...entries('unless', 'write `if !(condition) { }`'),
  ...entries('until repeat', 'write `while condition { }`, or `do { } while condition`'),
  ...entries('switch match case', NO_SWITCH),
  ...entries('try catch throw raise', NO_EXCEPTIONS),
  ...entries('class struct enum', NO_CLASSES),
  ...entries('import export', 'a program is one file, and the library needs no import'),
  ...entries('yield', 'a block or a loop gives a value with `-> value`'),
]);

/** Their braces hold no statements. */
export const FOREIGN_BODIES = setOf('switch match class struct enum import export');

function entries(words: string, help: string): [string, string][] {
  return words.split(' ').map((word) => [word, help]);
}

export function findHint(site: Site): Diagnostic | undefined {
  for (const hint of HINTS) {
    const diagnostic = hint(site);
    if (diagnostic) return diagnostic;
  }
  return undefined;
}

function isName(token: Token | undefined): boolean {
  return token?.kind === 'word' && !RESERVED.has(token.text);
}

function isAny(...spellings: string[]): (token: Token) => boolean {
  return (token) => spellings.includes(spelling(token));
}

/** The offset of the `if`, `for` or `while` in whose header the site is, directly or within one pair of parentheses. */
function headerKeyword(site: Site): number | undefined {
  const stop = site.seek(-1, -1, (token) => token.kind === 'block' || isAny('if', 'for', 'while')(token));
  return site.find(site.at(stop) === '(' ? [stop - 1] : [stop], 'if', 'for', 'while');
}

const letOrConst: Hint = (site) => {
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

const foreignStatement: Hint = (site) => {
  const before = site.seek(-1, -1, (token) => token.kind === 'block' || isAny(';')(token));
  const offset = [0, -1, before + 1, -site.index].find((candidate) => {
    const previous = site.token(candidate - 1);
    const beginsStatement = !previous || previous.kind === 'block' || site.token(candidate)?.startsLine;
    const next = site.token(candidate + 1);
    const isVariable = !next || ASSIGNMENT_OPERATORS.has(next.text) || next.text === '.' || next.text === '[';
    const isCall =
      next?.text === '(' && site.seek(candidate + 2, 1) >= 0 && !site.tokens.some(({ kind }) => kind === 'block');
    return FOREIGN_STATEMENTS.has(site.at(candidate)) && beginsStatement && !isVariable && !isCall;
  });
  if (offset === undefined) return undefined;
  return site.error(offset, `Loopi has no \`${site.at(offset)}\``, FOREIGN_STATEMENTS.get(site.at(offset)));
};

const logAsValue: Hint = (site) => {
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

const conditionalOperator: Hint = (site) => {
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

function forInParentheses(site: Site, firstVariable: number): Diagnostic {
  const variables = site.quote(firstVariable, -1, 'x');
  const iterable = site.quote(1, site.seek(1, 1) - 1, 'xs');
  const forEach = firstVariable === -1 ? `, or \`for (val ${variables} : ${iterable}) { }\`` : '';
  const message = site.at() === 'of' ? 'Loopi has no `for (x of xs)`' : 'a `for` with `in` has no parentheses';
  return site.error(0, message, `write \`for ${variables} in ${iterable} { }\`${forEach}`);
}

const forIn: Hint = (site) => {
  const keyword = headerKeyword(site);
  const offset = site.find([0, -1], 'in', 'of');
  if (keyword === undefined || site.at(keyword) !== 'for' || offset === undefined) return undefined;
  const word = site.moved(offset);
  const isPair = word.at(-2) === ',' && isName(word.token(-3));
  if (!isName(word.token(-1)) && word.at(-1) !== ')') return undefined;
  if (site.at(keyword + 1) === '(' && word.at(-1) !== ')') return forInParentheses(word, isPair ? -3 : -1);

  const iterable = word.quote(1, word.seek(1, 1, ({ kind }) => kind === 'block') - 1, 'xs');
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

const membership: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (site.at() !== 'in' || (keyword !== undefined && site.at(keyword) === 'for')) return undefined;
  if (!site.token(1) || site.at(1) === '=' || !site.accepts('%')) return undefined;
  return site.error(0, '`in` stands only in the header of a `for`', 'to test for an element, write `xs.contains(x)`');
};

const walrus: Hint = (site) => {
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

const assignmentAsValue: Hint = (site) => {
  const keyword = headerKeyword(site);
  if (site.at() !== '=' || keyword === undefined || site.at(keyword) === 'for' || !site.accepts('==')) return undefined;
  return site.error(0, 'an assignment cannot be a condition', 'to compare, write `==`');
};

const NUMERIC_ALIASES = new Map([
  ...entries('int', 'i32'),
  ...entries('Int int64', 'i64'),
  ...entries('float', 'f32'),
  ...entries('double', 'f64'),
]);

const foreignCast: Hint = (site) => {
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

const wordOperator: Hint = (site) => {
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

const foreignOperator: Hint = (site) => {
  for (const offset of NEARBY) {
    const written = site.at(offset) + site.at(offset + 1);
    const help = site.touches(offset) ? FOREIGN_OPERATORS.get(written) : undefined;
    if (help) return syntaxError(site.span(offset, offset + 1), `Loopi has no \`${written}\``, { help });
  }
  return undefined;
};

const arrowResult: Hint = (site) => {
  if (site.at() !== '->' || site.at(-1) !== ')' || !site.accepts(':') || !site.accepts('=')) return undefined;
  const type = site.quote(1, site.seek(1, 1, ({ kind }) => kind === 'block') - 1, 'i32');
  return site.error(0, 'a result type follows `:`, not `->`', `write \`: ${type}\``);
};

const untypedParameter: Hint = (site) => {
  const open = site.seek(-1, -1);
  const isAlone =
    isName(site.token(-1)) && site.find([-2], '(', ',') !== undefined && site.find([0], ',', ')') !== undefined;
  if (!isAlone || site.at(open) !== '(' || site.token(open - 2)?.kind !== 'word' || site.accepts('%')) return undefined;
  return site.error(-1, `the parameter \`${site.at(-1)}\` needs a type`, `write \`${site.at(-1)} : i32\`, for example`);
};

const colonBeforeBody: Hint = (site) => {
  const offset = site.find([0, -1], ':', 'then', 'do');
  if (offset === undefined) return undefined;
  const word = site.at(offset);
  const isAfterHeader = headerKeyword(site.moved(offset)) !== undefined || site.at(offset - 1) === 'else';
  if (!isAfterHeader || site.token(site.seek(offset, 1, ({ kind }) => kind === 'block'))) return undefined;
  return site.error(offset, `expected \`{\`, found \`${word}\``, 'a body is written in braces: `if x > 0 { … }`');
};

const bracesAsLiteral: Hint = (site) => {
  if (!site.fillsBlock || site.token(site.seek(-1, -1)) || RESERVED.has(site.tokens[0].text)) return undefined;
  const isMap = spelling(site.tokens[1]) === ':' && site.index <= 3;
  if (isMap && (site.tokens[0].kind !== 'word' || site.at() === ',')) {
    return site.error(1 - site.index, 'braces make a block, not a map', 'a map is written `["a" = 1, "b" = 2]`');
  }
  if (site.at() !== ',' || site.tokens.some(isAny('='))) return undefined;
  const elements = site.quote(-site.index, site.tokens.length - site.index - 1, '1, 2');
  return site.error(0, 'braces make a block, not an array', `write \`[${elements}]\``);
};

const pointWithoutDigit: Hint = (site) => {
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

const callWithoutParentheses: Hint = (site) => {
  if (site.at(-1) === 'f' && site.touches(-1) && site.token()?.kind === 'string') {
    return site.error(-1, 'a string with values in it begins with `$`', `write \`$${site.quote(0, 0, '"{x}"')}\``);
  }
  if (site.tokens[0].text !== 'print' || site.index > 2 || !site.token() || spelling(site.tokens[1]) === '(')
    return undefined;
  const values = site.quote(1 - site.index, site.seek(0, 1, isAny(';')) - 1, '…');
  return site.error(1 - site.index, 'expected `(` after `print`', `write \`print(${values})\``);
};

const formatSpecifier: Hint = (site) => {
  const colon = site.find([0, -1], ':');
  if (colon === undefined || site.token(site.seek(colon, -1))?.kind !== 'template') return undefined;
  return site.error(colon, 'a value in a string takes no format', 'only an expression stands between the braces');
};

const severalTargets: Hint = (site) => {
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

const lengthAfterName: Hint = (site) => {
  if (site.at() !== '[' || !isName(site.token(-1)) || site.token(-2)?.kind !== 'word' || !site.accepts('='))
    return undefined;
  return site.error(
    0,
    'the brackets belong to the type, not to the name',
    `write \`var ${site.at(-1)} : [_]i32\`, for example`,
  );
};

const HINTS: readonly Hint[] = [
  letOrConst,
  foreignStatement,
  logAsValue,
  foreignOperator,
  conditionalOperator,
  forIn,
  wordOperator,
  membership,
  walrus,
  assignmentAsValue,
  foreignCast,
  arrowResult,
  untypedParameter,
  colonBeforeBody,
  formatSpecifier,
  bracesAsLiteral,
  pointWithoutDigit,
  callWithoutParentheses,
  severalTargets,
  lengthAfterName,
];
