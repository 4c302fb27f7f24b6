// The instruction set. This table drives the loader, the verifier and the disassembler.
// An instruction's operands are called a, b, c, d and e, in order. Integer arithmetic panics on overflow.
import type { Kind } from './registers.ts';

/** `int` takes a `bool` too. `any` is a register of any kind, boxed or unboxed as needed. */
type RegisterOperand = 'int' | 'long' | 'float' | 'ref' | 'any';

export type OperandKind =
  | RegisterOperand
  /** A register that is written. */
  | `=${RegisterOperand}`
  /** An int or a long, as the last operand. */
  | 'index'
  /** Two refs in a row: an array that a loop walks, and the last of its edits that the loop has seen. */
  | 'walk'
  /** Four ints in a row, for a walk over a slice: the index, how many are left, the step, the array's first length. */
  | 'cursor'
  /** How many registers there are, from the one before it on. */
  | 'count'
  /** An index into the lists of registers. */
  | 'list'
  | 'number'
  | 'target';

export interface Opcode<Code extends number = number> {
  readonly code: Code;
  readonly operands: readonly OperandKind[];
  readonly meaning: string;
}

function op<Code extends number>(code: Code, operands: readonly OperandKind[], meaning: string): Opcode<Code> {
  return { code, operands, meaning };
}

// prettier-ignore
export const OPCODES = {
  moveInt: op(0, ['=int', 'int'], 'a = b'),
  moveLong: op(1, ['=long', 'long'], 'a = b'),
  moveFloat: op(2, ['=float', 'float'], 'a = b'),
  moveRef: op(3, ['=ref', 'ref'], 'a = b'),
  takeRef: op(4, ['=ref', '=ref'], 'a = b, and release b'),
  release: op(5, ['=ref', 'count'], 'drop the b references from a on'),

  boxInt: op(6, ['=ref', 'int'], 'a = b'),
  unboxInt: op(7, ['=int', 'ref'], 'a = b'),
  boxLong: op(8, ['=ref', 'long'], 'a = b'),
  unboxLong: op(9, ['=long', 'ref'], 'a = b'),
  boxFloat: op(10, ['=ref', 'float'], 'a = b'),
  unboxFloat: op(11, ['=float', 'ref'], 'a = b'),
  boxBool: op(12, ['=ref', 'int'], 'a = b'),
  unboxBool: op(13, ['=int', 'ref'], 'a = b'),
  unboxOrInt: op(14, ['=int', 'ref', 'int'], 'a = b ?: c'),
  intToLong: op(15, ['=long', 'int'], 'a = b'),
  longToInt: op(16, ['=int', 'long'], 'a = b, which must fit'),
  intToFloat: op(17, ['=float', 'int'], 'a = b'),
  longToFloat: op(18, ['=float', 'long'], 'a = b, rounded'),
  floatToInt: op(19, ['=int', 'float'], 'a = b, truncated, which must fit'),
  roundToSingle: op(20, ['=float', 'float'], 'a = the f32 nearest to b'),

  addInt: op(21, ['=int', 'int', 'int'], 'a = b + c'),
  subInt: op(22, ['=int', 'int', 'int'], 'a = b - c'),
  mulInt: op(23, ['=int', 'int', 'int'], 'a = b * c'),
  divInt: op(24, ['=int', 'int', 'int'], 'a = b / c'),
  remInt: op(25, ['=int', 'int', 'int'], 'a = b % c'),
  andInt: op(26, ['=int', 'int', 'int'], 'a = b & c'),
  orInt: op(27, ['=int', 'int', 'int'], 'a = b | c'),
  xorInt: op(28, ['=int', 'int', 'int'], 'a = b ^ c'),
  shlInt: op(29, ['=int', 'int', 'index'], 'a = b << c'),
  shrInt: op(30, ['=int', 'int', 'index'], 'a = b >> c'),
  negInt: op(31, ['=int', 'int'], 'a = -b'),
  absInt: op(32, ['=int', 'int'], 'a = abs(b)'),
  minInt: op(33, ['=int', 'int', 'int'], 'a = min(b, c)'),
  maxInt: op(34, ['=int', 'int', 'int'], 'a = max(b, c)'),

  addLong: op(35, ['=long', 'long', 'long'], 'a = b + c'),
  subLong: op(36, ['=long', 'long', 'long'], 'a = b - c'),
  mulLong: op(37, ['=long', 'long', 'long'], 'a = b * c'),
  divLong: op(38, ['=long', 'long', 'long'], 'a = b / c'),
  remLong: op(39, ['=long', 'long', 'long'], 'a = b % c'),
  andLong: op(40, ['=long', 'long', 'long'], 'a = b & c'),
  orLong: op(41, ['=long', 'long', 'long'], 'a = b | c'),
  xorLong: op(42, ['=long', 'long', 'long'], 'a = b ^ c'),
  shlLong: op(43, ['=long', 'long', 'index'], 'a = b << c'),
  shrLong: op(44, ['=long', 'long', 'index'], 'a = b >> c'),
  negLong: op(45, ['=long', 'long'], 'a = -b'),
  absLong: op(46, ['=long', 'long'], 'a = abs(b)'),
  minLong: op(47, ['=long', 'long', 'long'], 'a = min(b, c)'),
  maxLong: op(48, ['=long', 'long', 'long'], 'a = max(b, c)'),

  addFloat: op(49, ['=float', 'float', 'float'], 'a = b + c'),
  subFloat: op(50, ['=float', 'float', 'float'], 'a = b - c'),
  mulFloat: op(51, ['=float', 'float', 'float'], 'a = b * c'),
  divFloat: op(52, ['=float', 'float', 'float'], 'a = b / c'),
  remFloat: op(53, ['=float', 'float', 'float'], 'a = b % c'),
  negFloat: op(54, ['=float', 'float'], 'a = -b'),
  absFloat: op(55, ['=float', 'float'], 'a = abs(b)'),
  minFloat: op(56, ['=float', 'float', 'float'], 'a = min(b, c)'),
  maxFloat: op(57, ['=float', 'float', 'float'], 'a = max(b, c)'),
  sqrt: op(58, ['=float', 'float'], 'a = sqrt(b)'),
  floor: op(59, ['=float', 'float'], 'a = floor(b)'),
  ceil: op(60, ['=float', 'float'], 'a = ceil(b)'),
  sin: op(61, ['=float', 'float'], 'a = sin(b)'),
  cos: op(62, ['=float', 'float'], 'a = cos(b)'),
  exp: op(63, ['=float', 'float'], 'a = exp(b)'),
  ln: op(64, ['=float', 'float'], 'a = ln(b)'),

  mulAddInt: op(65, ['=int', 'int', 'int', 'int'], 'a = b * c + d'),
  mulAddLong: op(66, ['=long', 'long', 'long', 'long'], 'a = b * c + d'),
  mulAddFloat: op(67, ['=float', 'float', 'float', 'float'], 'a = b * c + d, rounded twice'),
  mulRemLong: op(68, ['=long', 'long', 'long', 'long'], 'a = b * c % d'),
  addRemInt: op(69, ['=int', 'int', 'int', 'int'], 'a = (b + c) % d'),
  addRemLong: op(70, ['=long', 'long', 'long', 'long'], 'a = (b + c) % d'),
  addIntToLong: op(71, ['=long', 'long', 'int'], 'a = b + c'),
  mulIntsToLong: op(72, ['=long', 'int', 'int'], 'a = b * c'),

  jump: op(73, ['target'], 'go to a'),
  jumpIfEqualInt: op(74, ['target', 'int', 'int'], 'go to a if b == c'),
  jumpIfUnequalInt: op(75, ['target', 'int', 'int'], 'go to a if b != c'),
  jumpIfLessInt: op(76, ['target', 'int', 'int'], 'go to a if b < c'),
  jumpIfAtMostInt: op(77, ['target', 'int', 'int'], 'go to a if b <= c'),
  jumpIfEqualLong: op(78, ['target', 'long', 'long'], 'go to a if b == c'),
  jumpIfUnequalLong: op(79, ['target', 'long', 'long'], 'go to a if b != c'),
  jumpIfLessLong: op(80, ['target', 'long', 'long'], 'go to a if b < c'),
  jumpIfAtMostLong: op(81, ['target', 'long', 'long'], 'go to a if b <= c'),
  jumpIfEqualFloat: op(82, ['target', 'float', 'float'], 'go to a if b == c'),
  jumpIfUnequalFloat: op(83, ['target', 'float', 'float'], 'go to a if b != c'),
  jumpIfLessFloat: op(84, ['target', 'float', 'float'], 'go to a if b < c'),
  jumpIfAtMostFloat: op(85, ['target', 'float', 'float'], 'go to a if b <= c'),
  jumpUnlessLessFloat: op(86, ['target', 'float', 'float'], 'go to a unless b < c'),
  jumpUnlessAtMostFloat: op(87, ['target', 'float', 'float'], 'go to a unless b <= c'),
  jumpOnRemInt: op(88, ['target', 'int', 'int', 'int', 'number'], 'go to a if b % c == d is e, where 1 is true'),
  jumpOnRemLong: op(89, ['target', 'long', 'long', 'long', 'number'], 'the same for longs'),
  jumpIfNull: op(90, ['target', 'ref'], 'go to a if b is null'),
  jumpUnlessNull: op(91, ['target', 'ref'], 'go to a unless b is null'),
  jumpIfFailed: op(92, ['target', 'ref'], 'go to a if b is the failure of a conditional call'),
  jumpOnEqualText: op(93, ['target', 'ref', 'ref', 'number'], 'go to a if b == c is d, where 1 is true'),

  step: op(94, [], 'count a step'),
  loop: op(95, ['target'], 'count a step and go to a'),
  loopIfLessInt: op(96, ['target', 'int', 'int'], 'loop to a if b < c'),
  loopIfAtMostInt: op(97, ['target', 'int', 'int'], 'loop to a if b <= c'),
  loopIfUnequalInt: op(98, ['target', 'int', 'int'], 'loop to a if b != c'),
  loopIfLessLong: op(99, ['target', 'long', 'long'], 'loop to a if b < c'),
  loopIfAtMostLong: op(100, ['target', 'long', 'long'], 'loop to a if b <= c'),
  loopIfUnequalLong: op(101, ['target', 'long', 'long'], 'loop to a if b != c'),
  addLoopIfLessInt: op(102, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostInt: op(103, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b <= c'),
  addLoopIfLessLong: op(104, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostLong: op(105, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b <= c'),
  strideInt: op(106, ['target', '=int', 'int', 'int'], 'unless b == c: b += d, and loop to a'),
  strideLong: op(107, ['target', '=long', 'long', 'long'], 'unless b == c: b += d, and loop to a'),
  openArray: op(108, ['walk', '=int', 'ref'], 'start the walk a over the array c, with b before its first index'),
  nextInt: op(109, ['target', '=int', 'walk', '=int', 'number'], 'if c has more: b = c[++d], count e steps, go to a'),
  nextBool: op(110, ['target', '=int', 'walk', '=int', 'number'], 'the same for an array of bools'),
  nextLong: op(111, ['target', '=long', 'walk', '=int', 'number'], 'the same for an array of i64'),
  nextFloat: op(112, ['target', '=float', 'walk', '=int', 'number'], 'the same for an array of floats'),
  nextRef: op(113, ['target', '=ref', 'walk', '=int', 'number'], 'the same for any other array'),
  nextInSliceInt: op(114, ['target', '=int', 'walk', 'cursor', 'number'], 'if the slice has more: move d on, b = c[d], count e steps, go to a'),
  nextInSliceBool: op(115, ['target', '=int', 'walk', 'cursor', 'number'], 'the same for an array of bools'),
  nextInSliceLong: op(116, ['target', '=long', 'walk', 'cursor', 'number'], 'the same for an array of i64'),
  nextInSliceFloat: op(117, ['target', '=float', 'walk', 'cursor', 'number'], 'the same for an array of floats'),
  nextInSliceRef: op(118, ['target', '=ref', 'walk', 'cursor', 'number'], 'the same for any other array'),

  call: op(119, ['target', 'number'], 'count a step, and call the function at a, whose frame weighs b'),
  return: op(120, ['=ref', 'count', 'number', 'int'], 'release b references from a on, and leave a frame that weighs c, with d as the int result'),
  saveInts: op(121, ['int', 'count'], 'push the b registers from a on, before a recursive call'),
  saveLongs: op(122, ['long', 'count'], 'the same for longs'),
  saveFloats: op(123, ['float', 'count'], 'the same for floats'),
  saveRefs: op(124, ['ref', 'count'], 'the same for references'),
  restoreInts: op(125, ['=int', 'count'], 'pop the b registers from a on, after a recursive call'),
  restoreLongs: op(126, ['=long', 'count'], 'the same for longs'),
  restoreFloats: op(127, ['=float', 'count'], 'the same for floats'),
  restoreRefs: op(128, ['=ref', 'count'], 'the same for references'),

  getInt: op(129, ['=int', 'ref', 'index'], 'a = b[c]'),
  getBool: op(130, ['=int', 'ref', 'index'], 'a = b[c]'),
  getLong: op(131, ['=long', 'ref', 'index'], 'a = b[c]'),
  getFloat: op(132, ['=float', 'ref', 'index'], 'a = b[c]'),
  getRef: op(133, ['=ref', 'ref', 'index'], 'a = b[c]'),
  getCellInt: op(134, ['=int', 'ref', 'int', 'index'], 'a = b[c][d]'),
  getCellBool: op(135, ['=int', 'ref', 'int', 'index'], 'a = b[c][d]'),
  getCellLong: op(136, ['=long', 'ref', 'int', 'index'], 'a = b[c][d]'),
  getCellFloat: op(137, ['=float', 'ref', 'int', 'index'], 'a = b[c][d]'),
  setInt: op(138, ['int', 'ref', 'index'], 'b[c] = a'),
  setBool: op(139, ['int', 'ref', 'index'], 'b[c] = a'),
  setLong: op(140, ['long', 'ref', 'index'], 'b[c] = a'),
  setFloat: op(141, ['float', 'ref', 'index'], 'b[c] = a'),
  pushInt: op(142, ['int', 'ref'], 'append a to b'),
  pushBool: op(143, ['int', 'ref'], 'append a to b'),
  pushLong: op(144, ['long', 'ref'], 'append a to b'),
  pushFloat: op(145, ['float', 'ref'], 'append a to b'),
  arrayLength: op(146, ['=int', 'ref'], 'a = b.length'),
  fieldInt: op(147, ['=int', 'ref', 'number'], 'a = part c of the tuple or entry b'),
  fieldRef: op(148, ['=ref', 'ref', 'number'], 'the same for a reference'),

  findByInteger: op(149, ['=ref', 'ref', 'index'], 'a = b.get(c)'),
  findByText: op(150, ['=ref', 'ref', 'ref'], 'a = b.get(c)'),
  setByInteger: op(151, ['ref', 'ref', 'index'], 'b[c] = a, of a map, where a is a number or a bool'),
  setByText: op(152, ['ref', 'ref', 'ref'], 'b[c] = a, of a map, where a is a number or a bool'),
  nextEntry: op(153, ['target', '=ref', '=ref', 'ref'], 'if the iterator d has more: b, c = its next key and value, go to a'),
  isFound: op(154, ['=int', 'ref'], 'a = whether b is no failure'),
  expectFound: op(155, ['ref', 'any'], 'panic if a is a failure, as the key b is missing'),

  nextInFloatRange: op(156, ['target', '=float', 'ref'], 'if the iterator c over a range has more: b = its next, go to a'),

  // The rest have no fast path in the dispatch loop.
  convert: op(157, ['=any', 'any'], 'a = b, as another type'),
  compare: op(158, ['=int', 'any', 'any'], 'a = how b and c compare by their contents'),

  array: op(159, ['=ref', 'list'], 'a = an array of b'),
  setRef: op(160, ['any', 'ref', 'any'], 'b[c] = a'),
  pushRef: op(161, ['any', 'ref'], 'append a to b'),
  pushRow: op(162, ['ref', 'ref'], 'append the row a to b unless it is empty; it must have the shape of the others'),
  pop: op(163, ['=any', 'ref'], 'a = b.pop()'),
  slice: op(164, ['=ref', 'ref', 'ref'], 'a = a copy of the range c of b'),
  range: op(165, ['=ref', 'any', 'any', 'any', 'number'], 'a = b..c:d, inclusive if e is 1'),
  tuple: op(166, ['=ref', 'list'], 'a = a tuple or an entry of b'),
  field: op(167, ['=any', 'ref', 'number'], 'a = part c of the tuple or entry b, of any other kind'),

  findEntry: op(168, ['=ref', 'ref', 'any'], 'a = b.get(c)'),
  setEntry: op(169, ['any', 'ref', 'any'], 'b[c] = a, of a map'),

  text: op(170, ['=ref', 'ref'], 'a = the string literal b, which is too long or too wide to be used as it is'),
  toText: op(171, ['=ref', 'any'], 'a = b as text'),
  append: op(172, ['=ref', 'ref', 'any'], 'a = the string b, followed by c as text'),
  textLength: op(173, ['=int', 'ref'], 'a = b.length, of a string'),
  getCharacter: op(174, ['=ref', 'ref', 'any'], 'a = b[c], of a string'),

  library: op(175, ['=any', 'list'], 'a = a library function of b'),
  callHost: op(176, ['=any', 'list'], 'a = a host function of b'),

  openRange: op(177, ['target', '=any', '=any', '=any', 'ref'], 'b..=c:d = the range e, or go to a if it is empty'),
  isEndless: op(178, ['=int', 'ref'], 'a = whether the range b has no end'),
  lastOfRange: op(179, ['target', '=any', 'any', 'any', 'number'], 'b = the last of c..b:d (..= if e), or go to a'),
  openSlice: op(180, ['walk', 'cursor', 'ref', 'ref'], 'start the walk a, b over the range d of the array c'),
  openIterator: op(181, ['=ref', 'ref', 'number'], 'a = an iterator over b, which must have an end if c is 1'),
  nextValue: op(182, ['target', '=any', 'ref'], 'if the iterator c has more: b = its next, go to a'),
  takeNext: op(183, ['=ref', 'ref'], 'a = b.next()'),
  lastInArray: op(184, ['=int', 'walk', '=int'], 'a = whether no element of b follows the index c'),
  lastInSlice: op(185, ['=int', 'walk', 'cursor'], 'a = whether no element of the slice follows'),
  lastInIterator: op(186, ['=int', 'ref'], 'a = whether no element of b follows'),

  failAssertion: op(187, ['ref'], 'panic with the message a, if there is one'),
  failUnassigned: op(188, [], 'panic: a variable is read before it is assigned'),
  failEndless: op(189, [], 'panic: a loop expression runs over a range without an end'),
  halt: op(190, ['any'], 'end the run with the result a'),
  pause: op(191, [], 'stop for now; no compiled program has one'),
} as const;

export type OpName = keyof typeof OPCODES;

/** V8 builds a jump table only from literal labels, so they are written as `case 12 satisfies Code<'addInt'>`. */
export type Code<Name extends OpName> = (typeof OPCODES)[Name]['code'];

export const FIRST_WITHOUT_FAST_PATH = OPCODES.convert.code;

/** By code. */
export const OP_NAMES = Object.keys(OPCODES) as readonly OpName[];

/** By code. */
export const OPERAND_KINDS: readonly (readonly OperandKind[])[] = OP_NAMES.map((name) => OPCODES[name].operands);

/** The instructions after which the next one does not run. */
export const ENDS_FLOW: ReadonlySet<OpName> = new Set([
  'jump',
  'loop',
  'return',
  'halt',
  'failAssertion',
  'failUnassigned',
  'failEndless',
]);

const SUFFIXES = ['Int', 'Long', 'Float', 'Ref', 'Bool'] as const;

/** The instruction of a family, such as `add` or `get`, for registers of the kind. */
export function typed(stem: string, kind: Kind): OpName {
  return `${stem}${SUFFIXES[kind]}` as OpName;
}

export function isRegister(kind: OperandKind): boolean {
  return kind !== 'target' && kind !== 'number' && kind !== 'count' && kind !== 'list';
}
