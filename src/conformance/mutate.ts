// Seeded damage to a program's tokens and layout. Most edits are gentle, because a mutant that still parses lets two
// whole trees be compared, while one that does not only shows that both parsers refuse it.

/** A token, roughly, with the space that follows it. Any text splits into these, whether or not it is a program. */
interface Piece {
  text: string;
  space: string;
}

const ROUGH_TOKENS = [
  /\/\/.*|#.*/u,
  /"(?:[^"\\\n{}]|\\.)*"|\$"/u,
  /\d\w*\.\d\w*|[$']?\p{XID_Continue}+/u,
  /\.\.=?|[-=]>|\+\+|--|&&|\|\||\?:|(?:<<|>>>?|[-+*/%&|^<>=!:?])=?/u,
  /\S|^/u,
];
const PIECE = new RegExp(String.raw`(${ROUGH_TOKENS.map(({ source }) => source).join('|')})(\s*)`, 'gu');

const words = (text: string): string[] => text.split(' ');

const NAMES = words('a b to till _ é int String range Set auto foreach $0 $1');
const LITERALS = [
  ...words(
    '0 7 007 1_000 0xfF 0B1_0 1.5 2e9 1.5E-3 9223372036854775808 0x8000000000000000 true False null Null [] (1,2) ["k"=1] {} ..',
  ),
  ...words(String.raw`"" "\n\t\r\0\\\"\'\{\$" "\u{1F600}" "😀{" $"" $"{a}}" $"\{{$"{1}"}\u{e9}"`),
  ...words(String.raw`"\b\f" $"{a:>5}" $"{a:=^+08,.2f}" $"{a:f64}" $"{0..9:x}" $"{a?:5}" $"{a:}" $"{(a):#<3}"`),
];
const OPERATORS = words('+ - * / % << >> >>> & ^ | && || ?: == != < <= > >= .. ..=');

/** Tokens that can often stand in for each other. */
const FAMILIES = [
  OPERATORS,
  words('= += -= *= /= %= <<= >>= >>>= &= ^= |= := ?='),
  words('val var mut auto unvar int T? [_]T [2]T T[] List<T> Map<K,List<V>> range[T]'),
  words('i32 i64 f32 f64'),
  words('for foreach while if match'),
  words('break continue'),
  words('log assert return yield ->'),
  words('to till in'),
  words('func fn void'),
  words('struct enum'),
  words('++ -- ?'),
  words(', ; :'),
];

/** Text just beyond the lexical rules. */
const ODDITIES = [
  ...words(
    String.raw`1_ 1__0 0x 0b2 1e 1. .5 1x $2 $ @ ' \ " $" /* */ "\q" "\u{}" "\u{d800}" "\u{110000}" let class 'a ''a '1`,
  ),
  ...words('· \0 \v \u2003 \u2028 \u200B \uFEFF'),
];
const VOCABULARY = [...FAMILIES.flat(), ...NAMES, ...words('( ) [ ] { } . ! ~ => else do conditional 1 "s"')];
const SPACES = [' ', '  ', '\t', '\f', '\u00A0', '\u2007', '\u202F', '/**/', ' /* ; { " */ '];
const LINE_ENDS = ['\n', '\n', '\n\n', '\r\n', '\r', ' // }\n', ' # "\n', '/*\n*/', '\n/* */ '];
const PREFIXES = words("- ! ~ ++ -- .. a: a= '");
const SUFFIXES = words('? ++ :i64 :>5 (a=1) .a .$0 () [0] [:] [1:a] .. ..a:2');
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

class Mutant {
  readonly pieces: Piece[];
  readonly #random: () => number;

  constructor(text: string, random: () => number) {
    this.pieces = [...text.matchAll(PIECE)].map(([, token, space]) => ({ text: token, space }));
    this.#random = random;
  }

  chance(probability: number): boolean {
    return this.#random() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.#random() * items.length)];
  }

  /** A piece that passes the test or, if none does, any piece. */
  piece(test?: (piece: Piece) => boolean): Piece {
    const fitting = test ? this.pieces.filter(test) : [];
    return this.pick(fitting.length > 0 ? fitting : this.pieces);
  }

  /** The pieces from an opening bracket to its partner, or the piece alone if it opens nothing. */
  group(opening: Piece): Piece[] {
    const from = this.pieces.indexOf(opening);
    const closer = CLOSERS.get(opening.text);
    if (closer === undefined) return [opening];
    let depth = 0;
    for (let at = from; at < this.pieces.length; at++) {
      if (this.pieces[at].text === opening.text) depth++;
      if (this.pieces[at].text === closer && --depth === 0) return this.pieces.slice(from, at + 1);
    }
    return [opening];
  }
}

type Edit = (mutant: Mutant) => void;

const FAMILY_OF = new Map(FAMILIES.flatMap((family) => family.map((text) => [text, family])));
const hasFamily = ({ text }: Piece): boolean => FAMILY_OF.has(text);
const isOperand = (piece: Piece): boolean => /^(?:[\p{XID_Continue}"]|\$\d)/u.test(piece.text) && !hasFamily(piece);
const isOpening = ({ text }: Piece): boolean => CLOSERS.has(text);
const endsLine = ({ space }: Piece): boolean => space.includes('\n');
const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text, space }) => text + space).join('');

// Layout

function addSpace(mutant: Mutant): void {
  mutant.piece().space += mutant.pick(SPACES);
}

/** For the formatter, which must keep each, wherever it stands. */
function addComments(mutant: Mutant): void {
  for (const name of words('one two three')) {
    mutant.piece().space += `/* ${name} */`;
    const piece = mutant.piece((it) => endsLine(it) || ',([{'.includes(it.text));
    piece.space = mutant.pick([` // ${name}\n`, `\n# ${name}\n`, `\n\n/* ${name}\n */\n`]) + piece.space;
  }
}

function breakLine(mutant: Mutant): void {
  mutant.piece().space += mutant.pick(LINE_ENDS);
}

function joinLines(mutant: Mutant): void {
  mutant.piece(endsLine).space = mutant.pick([' ', '; ', '\n;']);
}

function addSemicolon(mutant: Mutant): void {
  mutant.piece((piece) => endsLine(piece) || piece.text === '}').text += ';';
}

function dropSemicolon(mutant: Mutant): void {
  mutant.piece(({ text }) => text === ';').text = mutant.pick(['', '\n']);
}

function dropSpace(mutant: Mutant): void {
  mutant.piece(({ space }) => space === ' ').space = '';
}

function split(mutant: Mutant): void {
  const piece = mutant.piece(({ text }) => text.length > 1);
  const characters = [...piece.text];
  const at = mutant.pick([...characters.keys()].slice(1));
  piece.text = characters.toSpliced(at, 0, mutant.pick([' ', ' ', '\n'])).join('');
}

// Brackets

function parenthesise(mutant: Mutant): void {
  const group = mutant.group(mutant.piece((piece) => isOperand(piece) || isOpening(piece)));
  group[0].text = `(${group[0].text}`;
  group[group.length - 1].text += ')';
}

function dropBrackets(mutant: Mutant): void {
  const group = mutant.group(mutant.piece(isOpening));
  group[0].text = group[group.length - 1].text = ' ';
}

/** Puts a copy of a bracketed group in the place of an operand, which nests constructs in ways that nobody writes. */
function copyGroup(mutant: Mutant): void {
  mutant.piece(isOperand).text = textOf(mutant.group(mutant.piece(isOpening))).trimEnd();
}

// Tokens

function replaceByRelative(mutant: Mutant): void {
  const piece = mutant.piece(hasFamily);
  piece.text = mutant.pick(FAMILY_OF.get(piece.text) ?? VOCABULARY);
}

function replaceOperand(mutant: Mutant): void {
  mutant.piece(isOperand).text = mutant.pick(mutant.chance(0.6) ? NAMES : LITERALS);
}

function addAffix(mutant: Mutant): void {
  const piece = mutant.piece(isOperand);
  piece.text = mutant.chance(0.4) ? mutant.pick(PREFIXES) + piece.text : piece.text + mutant.pick(SUFFIXES);
}

/** Sets one operator beside another, which tries their precedence. */
function addOperation(mutant: Mutant): void {
  const operator = mutant.piece(({ text }) => OPERATORS.includes(text));
  operator.text += ` ${mutant.pick(NAMES)} ${mutant.pick(OPERATORS)} `;
}

function addElse(mutant: Mutant): void {
  const branch = mutant.pick(['{}', '{}', 'a++', 'if a {}', 'break']);
  mutant.piece(({ text }) => text === '}' || text === ';').text += ` else ${branch}`;
}

function addLabel(mutant: Mutant): void {
  mutant.piece(endsLine).space += mutant.pick(['a: ', "'a "]);
}

function replace(mutant: Mutant): void {
  mutant.piece().text = mutant.pick(mutant.chance(0.3) ? ODDITIES : VOCABULARY);
}

function insert(mutant: Mutant): void {
  mutant.piece().text += ` ${mutant.pick(VOCABULARY)} `;
}

function remove(mutant: Mutant): void {
  mutant.piece().text = '';
}

function swap(mutant: Mutant): void {
  const piece = mutant.piece();
  const next = mutant.pieces[mutant.pieces.indexOf(piece) + 1] ?? piece;
  [piece.text, next.text] = [next.text, piece.text];
}

const WEIGHTS: readonly (readonly [Edit, number])[] = [
  [addSpace, 2],
  [addComments, 4],
  [breakLine, 5],
  [joinLines, 3],
  [addSemicolon, 2],
  [dropSemicolon, 1],
  [dropSpace, 3],
  [split, 1],
  [parenthesise, 2],
  [dropBrackets, 2],
  [copyGroup, 1],
  [replaceByRelative, 4],
  [replaceOperand, 3],
  [addAffix, 3],
  [addOperation, 3],
  [addElse, 1],
  [addLabel, 1],
  [replace, 1],
  [insert, 1],
  [remove, 2],
  [swap, 1],
];
const EDITS = WEIGHTS.flatMap(([edit, weight]) => Array.from({ length: weight }, () => edit));
const MAX_EDITS = 8;

/** Makes one edit or, less often, several. `random` gives numbers from 0 up to but not including 1. */
export function mutate(text: string, random: () => number): string {
  const mutant = new Mutant(text, random);
  for (let edits = 0; edits < MAX_EDITS; edits++) {
    mutant.pick(EDITS)(mutant);
    if (textOf(mutant.pieces) !== text && mutant.chance(0.7)) break;
  }
  return textOf(mutant.pieces);
}
