// The message for a mistake that has no hint of its own: what could have come, found by trying it.
import type { Advice, Diagnostic } from '../diagnostic.ts';
import { syntaxError } from '../refusal.ts';
import { ASSIGNMENT_OPERATORS, CONTINUING, RESERVED, RESERVED_FOR_LATER, setOf } from '../vocabulary.ts';
import { openBracket } from './hints/hint.ts';
import type { Site } from './site.ts';
import { isLeadingOperator } from './statements.ts';
import { closesBracket, spelling, type Token } from './tokens.ts';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const ITEMS = {
  fields: { noun: 'field', beginning: 'a field' },
  variants: { noun: 'variant', beginning: 'a variant' },
  arms: { noun: 'arm', beginning: 'a pattern' },
};
const HEADER_KEYWORDS = setOf('if match for while');

export function explainPlainly(site: Site): Diagnostic {
  return (
    leadingOperator(site) ??
    reservedWord(site) ??
    strayElse(site) ??
    wrongBracket(site) ??
    bodyTakenForValue(site) ??
    notAssignable(site) ??
    expectation(unguessed(site))
  );
}

function leadingOperator(site: Site): Diagnostic | undefined {
  const token = site.token();
  if (!token?.startsLine || !isLeadingOperator(token) || site.index === 0 || openBracket(site) !== undefined)
    return undefined;
  if (!site.accepts(token.text)) return undefined;
  const help =
    token.text === '.' || token.text === '?' || token.text === ':'
      ? 'join it to the line before, or put the whole expression in parentheses'
      : 'move it to the end of the line before';
  const { end } = site.span(-1);
  const edits = [
    { span: { start: end, end }, text: ` ${token.text}` },
    { span: { start: token.start, end: site.span(1).start }, text: '' },
  ];
  return site.error(0, `a line cannot begin with \`${token.text}\``, {
    help,
    fixes: CONTINUING.has(token.text) ? [{ title: 'Move it to the line before', edits }] : undefined,
    notes: ['the line before is complete, so its statement ends there'],
  });
}

function reservedWord(site: Site): Diagnostic | undefined {
  const looksAssigned = site.at() === '=' || site.at() === '.' || site.at() === '+=';
  const offset = RESERVED.has(site.at(-1)) && looksAssigned && site.moved(-1).accepts('name') ? -1 : 0;
  const word = site.at(offset);
  if (!RESERVED.has(word) || (offset === 0 && !site.accepts('name'))) return undefined;
  if (offset < 0 && /^[if](?:32|64)$/.test(word) && site.index > 1) return undefined;

  const isForLater = RESERVED_FOR_LATER.has(word);
  const next = site.token(offset + 1);
  const isUsedAsName =
    !next || closesBracket(next) || isLeadingOperator(next) || next.text === '(' || next.text === 'in';
  if (!isForLater && (!isUsedAsName || word === 'else' || (word === 'in' && !next))) return undefined;
  if (isForLater && !isUsedAsName && site.accepts('return')) return site.error(0, `Loopi has no \`${word}\``);
  return site.error(
    offset,
    `\`${word}\` is a reserved word, so it cannot be a name`,
    `choose another, such as \`${word}_\``,
  );
}

function strayElse(site: Site): Diagnostic | undefined {
  if (site.at() !== 'else' || !(site.index === 0 || site.accepts(';'))) return undefined;
  const keywords = new Set(site.tokens.slice(0, site.index).map(spelling));
  let help: string | Advice = 'it must come directly after the body of an `if`, or after the braces of a loop';
  if (site.at(-1) === ';' && site.token(-2)?.kind === 'block')
    help = site.advise('delete the `;` before it', -1, -1, '');
  else if (keywords.has('do')) help = 'a `do` loop takes no `else`, since its body always runs';
  else if (keywords.has('for') || keywords.has('while')) help = 'a loop takes an `else` only if both have braces';
  return site.error(0, 'this `else` belongs to no `if` or loop', help);
}

function wrongBracket(site: Site): Diagnostic | undefined {
  const token = site.token();
  const offset = site.seek(-1, -1);
  const opener = site.token(offset);
  if (!opener) {
    if (!token || !closesBracket(token)) return undefined;
    return site.error(0, `this \`${token.text}\` closes nothing`, 'delete it, or add the bracket that it belongs to');
  }
  const closer = CLOSERS[opener.text];
  const isNeverClosed = !site.token(site.seek(0, 1));
  if (isNeverClosed && (!token || ((token.kind === 'block' || token.text === ';') && site.accepts(closer)))) {
    const related =
      offset < -1 ? [{ message: `expected \`${closer}\` after this`, span: lastCharacter(site) }] : undefined;
    const advice = site.advise(`close it with \`${closer}\``, -1, -1, site.text(-1) + closer);
    return site.error(offset, `this \`${opener.text}\` is never closed`, { ...advice, related });
  }
  if (!token || !closesBracket(token) || token.text === closer || !site.accepts(closer)) return undefined;
  const related = [{ message: `to close this \`${opener.text}\``, span: site.span(offset) }];
  return site.error(0, `expected \`${closer}\`, found \`${token.text}\``, { related });
}

function lastCharacter(site: Site): { start: number; end: number } {
  const { end } = site.span(-1);
  return { start: end - 1, end };
}

/** In `for x in { }` the parser takes the body for the iterable, and then misses a body. */
function bodyTakenForValue(site: Site): Diagnostic | undefined {
  if (site.token(-1)?.kind !== 'block' || !site.accepts('%') || site.accepts('return') || !site.accepts('{'))
    return undefined;
  const { start } = site.span(-1);
  const brace = { start, end: start + 1 };
  if (site.at(-2) && site.moved(-1).accepts('true') && !site.moved(-1).accepts('%')) {
    return syntaxError(brace, `expected an expression after \`${site.at(-2)}\`, found the body`);
  }
  return syntaxError(brace, 'this block belongs to an `if` or a loop within the header, so the body is missing');
}

function notAssignable(site: Site): Diagnostic | undefined {
  const changes = (offset: number): Diagnostic =>
    site.error(offset, `\`${site.at(offset)}\` changes only a variable, an element or a member`);
  // After `++1` the parser still hopes for `++1[i]`.
  const prefix = site.seek(-1, -1, (token) => token.text === '++' || token.text === '--');
  if (prefix < -1 && site.token(prefix)?.kind === 'symbol' && site.accepts('.') && !site.accepts('%'))
    return changes(prefix);

  const operator = site.at();
  const isIncrement = operator === '++' || operator === '--';
  if (!(isIncrement || ASSIGNMENT_OPERATORS.has(operator)) || !site.accepts('%')) return undefined;
  if (isIncrement && site.token(1)?.startsLine === false && site.at(1) !== ';' && site.at(1) !== ')') return undefined;
  const before = site.seek(-1, -1, (token) => token.text === ';' || ASSIGNMENT_OPERATORS.has(spelling(token)));
  if (isIncrement || !site.token(before) || site.at(before) === ';') return changes(0);
  if (site.at(before - 1) === 'for') return undefined;
  return site.error(
    0,
    'an assignment is a statement, and has no value',
    'put it on a line of its own; to compare, write `==`',
  );
}

/** The parser takes `if a b` for the start of `if T x := f()`, which is seldom what was meant. */
function unguessed(site: Site): Site {
  const isBindingOnly =
    site.token(-1)?.kind === 'word' && site.accepts(':=') && !site.accepts(';') && !site.accepts('%');
  return isBindingOnly && site.moved(-1).accepts('%') ? site.moved(-1) : site;
}

function expectation(site: Site): Diagnostic {
  const found = describe(site.token());
  if (!site.canProbe) return site.error(0, `did not expect ${found} here`);
  if (site.contents !== 'statements' && site.index === 0) {
    return site.error(0, `expected ${ITEMS[site.contents].beginning}, found ${found}`);
  }
  if (site.index === 0 || (site.accepts('func') && site.accepts(';'))) {
    return site.error(0, `expected a statement, found ${found}`);
  }

  const isInBrackets = openBracket(site) !== undefined;
  if (site.contents !== 'statements' && !isInBrackets && site.accepts(';')) {
    return site.error(0, `expected \`,\` or a line end after the ${ITEMS[site.contents].noun}, found ${found}`);
  }
  const isInHeader = HEADER_KEYWORDS.has(site.at(site.seek(-1, -1, endsOrBeginsHeader)));
  if (!isInBrackets && (!isInHeader || site.tokens[0].text === 'do') && site.accepts(';') && site.token()) {
    const help = 'put `;` or a line end between two statements, or an operator between two values';
    const couldBeNext = site.token()?.kind !== 'symbol' || site.at() === '->';
    return site.error(0, `expected the end of the statement, found ${found}`, couldBeNext ? help : undefined);
  }

  const expected = alternatives(site);
  if (expected.length === 0) return site.error(0, `did not expect ${found} here`);
  const list = expected.length > 1 ? `${expected.slice(0, -1).join(', ')} or ${expected.at(-1)}` : expected[0];
  const after = site.token(-1)?.kind === 'block' ? 'the block' : `\`${site.quote(-1, -1, '…')}\``;
  const help =
    isInHeader && expected.includes('`{`') && !site.tokens.some(({ text }) => text === 'match')
      ? 'a body needs braces, unless the header is in parentheses'
      : undefined;
  const message = `expected ${list} after ${after}, found ${found}`;
  // What is missing at the end of a line is missing there, not in the next.
  if (site.token()?.startsLine)
    return { ...site.error(0, message, help), span: { ...site.span(-1), start: site.span(-1).end } };
  return site.error(0, message, help);
}

function endsOrBeginsHeader(token: Token): boolean {
  return token.kind === 'block' || HEADER_KEYWORDS.has(spelling(token));
}

function alternatives(site: Site): string[] {
  const accepted = (...candidates: string[]): string[] =>
    candidates.filter((candidate) => site.accepts(candidate)).map((candidate) => `\`${candidate}\``);

  if (site.contents === 'arms' && site.accepts('=>')) return ['`=>`'];
  if (site.accepts('%')) {
    if (site.tokens[0].text === 'do' && site.accepts('while')) return ['`while`'];
    if (site.accepts('{')) return site.accepts('in') ? ['`in`', '`{`'] : ['`{`'];
    const closers = accepted(',', ';', ')', ']', '}');
    return closers.length > 0 ? closers : accepted('=');
  }
  if (site.accepts('return')) return [site.at(-1) === ':' ? 'a type or a loop' : 'a body'];
  if (site.accepts('true')) return [site.accepts('(') ? 'an expression' : 'a pattern'];
  if (site.accepts('{')) return site.at(-1) === 'else' ? ['`{`', '`if`'] : ['`{`'];
  const punctuation = accepted(',', ')', ']', '>', ';', '(', ':', '=', 'in', 'while');
  if (site.accepts('i32')) return [site.at(-1) === '(' || site.at(-1) === ',' ? 'a name or a type' : 'a type'];
  if (site.at(-1) === '[' && site.accepts('0')) return ['a length', '`_`'];
  if (site.accepts('name')) return punctuation.length > 1 ? punctuation : ['a name', ...punctuation];
  return punctuation.length > 0 ? punctuation : accepted(':=', '?=', 'to', 'till');
}

function describe(token: Token | undefined): string {
  if (!token) return 'the end of the statement';
  if (token.kind === 'block') return '`{`';
  if (token.kind === 'string' || token.text === '$"') return 'a string';
  return RESERVED.has(token.text) ? `the keyword \`${token.text}\`` : `\`${token.text.slice(0, 40)}\``;
}
