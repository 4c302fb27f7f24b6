// The members of strings, worked out on arrays of characters with plain loops.
import type { Random } from '../random.ts';
import type { Scope } from '../scope.ts';
import { prints, quoted, type Check } from './check.ts';

type Characters = readonly string[];

const WHITE_SPACE = [' ', '\t', '\n'];
const UTF8: Readonly<Record<string, readonly number[]>> = {
  é: [195, 169],
  日: [230, 151, 165],
  '😀': [240, 159, 152, 128],
};

const quote = (text: Characters): string => quoted(text.join(''));
const quoteAll = (texts: readonly Characters[]): string => `[${texts.map(quote).join(', ')}]`;

function standsAt(text: Characters, part: Characters, at: number): boolean {
  return (
    at >= 0 && at + part.length <= text.length && part.every((character, offset) => text[at + offset] === character)
  );
}

function find(text: Characters, part: Characters, from = 0): number {
  for (let at = from; at <= text.length; at++) if (standsAt(text, part, at)) return at;
  return -1;
}

function split(text: Characters, separator: Characters): Characters[] {
  const at = find(text, separator);
  return at < 0 ? [text] : [text.slice(0, at), ...split(text.slice(at + separator.length), separator)];
}

function trimStart(text: Characters): Characters {
  return WHITE_SPACE.includes(text[0]) ? trimStart(text.slice(1)) : text;
}

function trimEnd(text: Characters): Characters {
  return trimStart(text.toReversed()).toReversed();
}

export function stringMembers({ random }: Scope): Check {
  const alphabet = [
    'a',
    'a',
    'b',
    ...random.several(1, 2, () => random.pick([...WHITE_SPACE, ...Object.keys(UTF8), '"'])),
  ];
  const some = (least: number, most: number): Characters => random.several(least, most, () => random.pick(alphabet));
  const [s, t, u] = [random.chance(0.25) ? some(60, 80) : some(0, 8), some(1, 2), some(0, 2)];
  const [from, to] = [random.between(0, s.length), random.between(0, s.length + 3)];
  const padding = Array.from({ length: Math.max(0, to - s.length) }, () => t[0]);
  const spaced = s.map((character) => (WHITE_SPACE.includes(character) ? ' ' : character));
  const lines = split(s, ['\n']);
  const results = random.shuffled<[string, unknown]>([
    ['s.length', s.length],
    ['s.contains(t)', find(s, t) >= 0],
    ['s.find(u) ?: -1', find(s, u)],
    [`s.find(t, ${from}) ?: -1`, find(s, t, from)],
    ['s.starts_with(u)', standsAt(s, u, 0)],
    ['s.ends_with(u)', standsAt(s, u, s.length - u.length)],
    ['s.split(t)', quoteAll(split(s, t))],
    ['s.split()', quoteAll(split(spaced, [' ']).filter((word) => word.length > 0))],
    ['s.split("")', quoteAll(s.map((character) => [character]))],
    ['s.lines()', quoteAll(lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines)],
    ['s.replace(t, u)', quote(split(s, t).flatMap((part, at) => (at > 0 ? [...u, ...part] : part)))],
    ['t.repeat(3)', quote([...t, ...t, ...t])],
    [`s.pad_start(${to}, t[0])`, quote([...padding, ...s])],
    [`s.pad_end(${to})`, quote([...s, ...padding.map(() => ' ')])],
    ['s.trim_start()', quote(trimStart(s))],
    ['s.trim_end()', quote(trimEnd(s))],
    ['s.trim()', quote(trimStart(trimEnd(s)))],
    [
      '(t + u).bytes()',
      `[${[...t, ...u].flatMap((character) => UTF8[character] ?? character.charCodeAt(0)).join(', ')}]`,
    ],
    [`s[${from}:${to}]`, quote(s.slice(from, to))],
    ['s[..:-2]', quote(s.toReversed().filter((_, at) => at % 2 === 0))],
  ]);
  const built = random.chance(0.3) ? ['s = ""', `for c in ${quote(s)} { s += c }`] : [];
  const checks = results.slice(0, 6).map(([written, shown]) => prints(`[${written}]`, `[${shown as string}]`));
  return { lines: [`string s = ${quote(s)}, t = ${quote(t)}, u = ${quote(u)}`, ...built, ...checks] };
}

/** An integer is spelled in some radix, and perhaps spoiled, and must be read back or refused. */
export function parsedIntegers({ random }: Scope): Check {
  return { lines: random.several(2, 3, () => parsedInteger(random)) };
}

function parsedInteger(random: Random): string {
  const [member, bits] = random.pick([
    ['parse_int', 31n],
    ['parse_i64', 63n],
  ]);
  const value = random.pick([-(2n ** bits), 2n ** bits, 2n ** 53n, 0n, 1000n]) + BigInt(random.between(-1, 1));
  const radix = random.pick([10, 10, 2, 16, 36]);
  const flaw = random.chance(0.2) ? random.pick([' ', '_', '.0', '-']) : '';
  const text = `${value >= 0n ? random.pick(['', '+', '00']) : ''}${value.toString(radix)}${flaw}`;
  const fits = flaw === '' && value >= -(2n ** bits) && value < 2n ** bits;
  return prints(`("${text}".${member}(${radix === 10 ? '' : radix}) ?: 7)`, `${fits ? value : 7}`);
}

/** Two strings grow from one, which may be long enough to share its storage with them. */
export function grownStrings({ random }: Scope): Check {
  const piece = random.several(1, 3, () => random.pick(['a', 'b', 'é', '日', '😀']));
  const times = random.pick([1, 3, 22, 33, 70]);
  const characters = [...Array.from({ length: times }, () => piece).flat(), '🦊'];
  const at = random.between(0, characters.length - 1);
  return {
    lines: [
      'var s = ""',
      `for 0 till ${times} { s += "${piece.join('')}" }`,
      'string fox = s + "🦊", other = s + "!"',
      `assert fox.length == ${characters.length} && fox[${at}] == "${characters[at]}" && other[s.length] == "!"`,
      `assert fox[${at}:${at + 3}] == "${characters.slice(at, at + 3).join('')}" && (fox.find("🦊") ?: -1) == s.length`,
      'assert s < other && s + "\\u{FFFD}" < fox',
    ],
  };
}
