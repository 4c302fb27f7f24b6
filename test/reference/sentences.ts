// Random sentences of the reference grammar. They ignore its lookaheads and restrictions, so they fall on both sides of
// each, and they use few names, so that whatever can be confused is.
import { RULES } from '../../src/reference/grammar.generated.ts';

const SPELLINGS = {
  '%word': ['a', 'b', 'c', 'a', 'b', 'auto'],
  '%integer': ['1', '0x2', '3'],
  '%float': ['1.5', '2e3'],
  '%string': ['"s"', '"\\n"'],
  '%templateStart': ['$"'],
  '%text': ['t', '}', '\\{'],
  '%templateEnd': ['"'],
  '%lineEnd': ['\n'],
  '%end': [''],
  '%joinedAngle': ['>'],
  '%elseBeforeBrace': ['else'],
  '%semicolonBeforeElse': [';'],
  '%finalComma': [','],
  '%quoted': ["'a", "'b"],
  '%format': [':>5', ':f64', ':2', ':=^9', '::<3', ':#>2', ':a)', ':'],
};

/** The fewest tokens that each phrase can have. */
const shortest = new Map();
const lengthOf = (rule) =>
  rule.symbols.reduce((sum, symbol) => sum + (typeof symbol === 'string' ? (shortest.get(symbol) ?? Infinity) : 1), 0);
for (let changed = true; changed;) {
  changed = false;
  for (const rule of RULES) {
    if (lengthOf(rule) >= (shortest.get(rule.name) ?? Infinity)) continue;
    shortest.set(rule.name, lengthOf(rule));
    changed = true;
  }
}

/** Each phrase's rules, with the tokens that each needs beyond the fewest. */
const choices = new Map([...shortest.keys()].map((name) => [name, []]));
for (const rule of RULES) choices.get(rule.name).push({ rule, cost: lengthOf(rule) - shortest.get(rule.name) });

/** Operators have many levels, and would use up every sentence if each were as likely as another rule. */
const LADDER = /^(expression|and|comparison|elvis|range|bit(Or|Xor|And)|shift|sum|product|prefix|cast|postfix)$/;

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** A program of a statement or two, with at most about `size` tokens more than the shortest. */
export function sentence(random, size) {
  const pick = (items) => items[Math.floor(random() * items.length)];

  function expand(symbol, spare) {
    if (typeof symbol !== 'string') return [symbol.type];
    const affordable = choices.get(symbol).filter(({ cost }) => cost <= spare);
    const passesThrough = LADDER.test(symbol) && random() < 0.9;
    const isWord = symbol.startsWith('name$') && symbol.includes('subexpression') && random() < 0.7;
    const { rule, cost } = pick(
      passesThrough || isWord
        ? affordable.filter(({ rule: { symbols } }) => symbols.length === 1 && (!isWord || symbols[0].type === '%word'))
        : affordable,
    );
    let left = spare - cost;
    const parts = [];
    const order = rule.symbols.map((_, at) => [random(), at]).toSorted(([a], [b]) => a - b);
    for (const [, at] of order) {
      parts[at] = expand(rule.symbols[at], left);
      left = Math.max(0, left - parts[at].length + (shortest.get(rule.symbols[at]) ?? 1));
    }
    return parts.flat();
  }

  const starts = [
    'closedStatement',
    'openStatement',
    'openStatement',
    'closedLoop',
    'openLoop',
    'openIf',
    'match',
    'doLoop',
  ];
  const types = expand(pick(starts), size);
  if (random() < 0.3) types.push(pick(['%lineEnd', ';', '%end']), ...expand(pick(starts), size / 3));
  return spell(types, pick);
}

function spell(types, pick) {
  const open = [];
  let text = '';
  for (const type of types) {
    if (type === '%templateStart' || type === '{') open.push(type);
    if (type === '%templateEnd' || type === '}') open.pop();
    const isGlued = type === '%joinedAngle' || type === '%format' || open.at(-1) === '%templateStart';
    text += pick(SPELLINGS[type] ?? [type]) + (isGlued ? '' : ' ');
  }
  return text;
}
