// The instruction set. This table drives the loader, the verifier and the disassembler.
// An instruction's operands are called a, b, c, d and e, in order. Integer arithmetic panics on overflow.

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
  intToLong: op(8, ['=long', 'int'], 'a = b'),
  longToInt: op(9, ['=int', 'long'], 'a = b, which must fit'),
  intToFloat: op(10, ['=float', 'int'], 'a = b'),
  longToFloat: op(11, ['=float', 'long'], 'a = b, rounded'),
  floatToInt: op(12, ['=int', 'float'], 'a = b, truncated, which must fit'),
  roundToSingle: op(13, ['=float', 'float'], 'a = the f32 nearest to b'),

  addInt: op(14, ['=int', 'int', 'int'], 'a = b + c'),
  subInt: op(15, ['=int', 'int', 'int'], 'a = b - c'),
  mulInt: op(16, ['=int', 'int', 'int'], 'a = b * c'),
  divInt: op(17, ['=int', 'int', 'int'], 'a = b / c'),
  remInt: op(18, ['=int', 'int', 'int'], 'a = b % c'),
  andInt: op(19, ['=int', 'int', 'int'], 'a = b & c'),
  orInt: op(20, ['=int', 'int', 'int'], 'a = b | c'),
  xorInt: op(21, ['=int', 'int', 'int'], 'a = b ^ c'),
  shlInt: op(22, ['=int', 'int', 'index'], 'a = b << c'),
  shrInt: op(23, ['=int', 'int', 'index'], 'a = b >> c'),
  negInt: op(24, ['=int', 'int'], 'a = -b'),
  absInt: op(25, ['=int', 'int'], 'a = abs(b)'),
  minInt: op(26, ['=int', 'int', 'int'], 'a = min(b, c)'),
  maxInt: op(27, ['=int', 'int', 'int'], 'a = max(b, c)'),

  addLong: op(28, ['=long', 'long', 'long'], 'a = b + c'),
  subLong: op(29, ['=long', 'long', 'long'], 'a = b - c'),
  mulLong: op(30, ['=long', 'long', 'long'], 'a = b * c'),
  divLong: op(31, ['=long', 'long', 'long'], 'a = b / c'),
  remLong: op(32, ['=long', 'long', 'long'], 'a = b % c'),
  andLong: op(33, ['=long', 'long', 'long'], 'a = b & c'),
  orLong: op(34, ['=long', 'long', 'long'], 'a = b | c'),
  xorLong: op(35, ['=long', 'long', 'long'], 'a = b ^ c'),
  shlLong: op(36, ['=long', 'long', 'index'], 'a = b << c'),
  shrLong: op(37, ['=long', 'long', 'index'], 'a = b >> c'),
  negLong: op(38, ['=long', 'long'], 'a = -b'),
  absLong: op(39, ['=long', 'long'], 'a = abs(b)'),
  minLong: op(40, ['=long', 'long', 'long'], 'a = min(b, c)'),
  maxLong: op(41, ['=long', 'long', 'long'], 'a = max(b, c)'),

  addFloat: op(42, ['=float', 'float', 'float'], 'a = b + c'),
  subFloat: op(43, ['=float', 'float', 'float'], 'a = b - c'),
  mulFloat: op(44, ['=float', 'float', 'float'], 'a = b * c'),
  divFloat: op(45, ['=float', 'float', 'float'], 'a = b / c'),
  remFloat: op(46, ['=float', 'float', 'float'], 'a = b % c'),
  negFloat: op(47, ['=float', 'float'], 'a = -b'),
  absFloat: op(48, ['=float', 'float'], 'a = abs(b)'),
  minFloat: op(49, ['=float', 'float', 'float'], 'a = min(b, c)'),
  maxFloat: op(50, ['=float', 'float', 'float'], 'a = max(b, c)'),
  sqrt: op(51, ['=float', 'float'], 'a = sqrt(b)'),
  floor: op(52, ['=float', 'float'], 'a = floor(b)'),

  jump: op(53, ['target'], 'go to a'),
  jumpIfEqualInt: op(54, ['target', 'int', 'int'], 'go to a if b == c'),
  jumpIfUnequalInt: op(55, ['target', 'int', 'int'], 'go to a if b != c'),
  jumpIfLessInt: op(56, ['target', 'int', 'int'], 'go to a if b < c'),
  jumpIfAtMostInt: op(57, ['target', 'int', 'int'], 'go to a if b <= c'),
  jumpIfEqualLong: op(58, ['target', 'long', 'long'], 'go to a if b == c'),
  jumpIfUnequalLong: op(59, ['target', 'long', 'long'], 'go to a if b != c'),
  jumpIfLessLong: op(60, ['target', 'long', 'long'], 'go to a if b < c'),
  jumpIfAtMostLong: op(61, ['target', 'long', 'long'], 'go to a if b <= c'),
  jumpIfEqualFloat: op(62, ['target', 'float', 'float'], 'go to a if b == c'),
  jumpIfUnequalFloat: op(63, ['target', 'float', 'float'], 'go to a if b != c'),
  jumpIfLessFloat: op(64, ['target', 'float', 'float'], 'go to a if b < c'),
  jumpIfAtMostFloat: op(65, ['target', 'float', 'float'], 'go to a if b <= c'),
  jumpUnlessLessFloat: op(66, ['target', 'float', 'float'], 'go to a unless b < c'),
  jumpUnlessAtMostFloat: op(67, ['target', 'float', 'float'], 'go to a unless b <= c'),
  jumpIfNull: op(68, ['target', 'ref'], 'go to a if b is null'),
  jumpUnlessNull: op(69, ['target', 'ref'], 'go to a unless b is null'),
  jumpIfFailed: op(70, ['target', 'ref'], 'go to a if b is the failure of a conditional call'),
  jumpOnEqualText: op(71, ['target', 'ref', 'ref', 'number'], 'go to a if b == c is d, where 1 is true'),

  step: op(72, [], 'count a step'),
  loop: op(73, ['target'], 'count a step and go to a'),
  loopIfLessInt: op(74, ['target', 'int', 'int'], 'loop to a if b < c'),
  loopIfAtMostInt: op(75, ['target', 'int', 'int'], 'loop to a if b <= c'),
  loopIfUnequalInt: op(76, ['target', 'int', 'int'], 'loop to a if b != c'),
  loopIfLessLong: op(77, ['target', 'long', 'long'], 'loop to a if b < c'),
  loopIfAtMostLong: op(78, ['target', 'long', 'long'], 'loop to a if b <= c'),
  loopIfUnequalLong: op(79, ['target', 'long', 'long'], 'loop to a if b != c'),
  addLoopIfLessInt: op(80, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostInt: op(81, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b <= c'),
  addLoopIfLessLong: op(82, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostLong: op(83, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b <= c'),
  strideInt: op(84, ['target', '=int', 'int', 'int'], 'unless b == c: b += d, and loop to a'),
  strideLong: op(85, ['target', '=long', 'long', 'long'], 'unless b == c: b += d, and loop to a'),
  nextInt: op(86, ['target', '=int', 'walk', '=int', 'number'], 'if c has more: b = c[++d], count e steps, go to a'),
  nextBool: op(87, ['target', '=int', 'walk', '=int', 'number'], 'the same for an array of bools'),
  nextLong: op(88, ['target', '=long', 'walk', '=int', 'number'], 'the same for an array of i64'),
  nextFloat: op(89, ['target', '=float', 'walk', '=int', 'number'], 'the same for an array of floats'),
  nextRef: op(90, ['target', '=ref', 'walk', '=int', 'number'], 'the same for any other array'),
  nextInSlice: op(91, ['target', 'cursor', 'walk', 'number'], 'if the slice has more: move b on, count d steps, go to a'),

  call: op(92, ['target', 'number'], 'count a step, and call the function at a, whose frame weighs b'),
  return: op(93, ['=ref', 'count', 'number'], 'release b references from a on, and leave a frame that weighs c'),
  saveInts: op(94, ['int', 'count'], 'push the b registers from a on, before a recursive call'),
  saveLongs: op(95, ['long', 'count'], 'the same for longs'),
  saveFloats: op(96, ['float', 'count'], 'the same for floats'),
  saveRefs: op(97, ['ref', 'count'], 'the same for references'),
  restoreInts: op(98, ['=int', 'count'], 'pop the b registers from a on, after a recursive call'),
  restoreLongs: op(99, ['=long', 'count'], 'the same for longs'),
  restoreFloats: op(100, ['=float', 'count'], 'the same for floats'),
  restoreRefs: op(101, ['=ref', 'count'], 'the same for references'),

  getInt: op(102, ['=int', 'ref', 'index'], 'a = b[c]'),
  getBool: op(103, ['=int', 'ref', 'index'], 'a = b[c]'),
  getLong: op(104, ['=long', 'ref', 'index'], 'a = b[c]'),
  getFloat: op(105, ['=float', 'ref', 'index'], 'a = b[c]'),
  getRef: op(106, ['=ref', 'ref', 'index'], 'a = b[c]'),
  setInt: op(107, ['int', 'ref', 'index'], 'b[c] = a'),
  setBool: op(108, ['int', 'ref', 'index'], 'b[c] = a'),
  setLong: op(109, ['long', 'ref', 'index'], 'b[c] = a'),
  setFloat: op(110, ['float', 'ref', 'index'], 'b[c] = a'),
  pushInt: op(111, ['int', 'ref'], 'append a to b'),
  pushBool: op(112, ['int', 'ref'], 'append a to b'),
  pushLong: op(113, ['long', 'ref'], 'append a to b'),
  pushFloat: op(114, ['float', 'ref'], 'append a to b'),
  arrayLength: op(115, ['=int', 'ref'], 'a = b.length'),

  // The rest have no fast path in the dispatch loop.
  transfer: op(116, ['=any', 'any'], 'a = b, boxed or unboxed'),
  convert: op(117, ['=any', 'any'], 'a = b, as another type'),
  compare: op(118, ['=int', 'any', 'any'], 'a = how b and c compare by their contents'),

  array: op(119, ['=ref', 'list'], 'a = an array of b'),
  setRef: op(120, ['any', 'ref', 'any'], 'b[c] = a'),
  pushRef: op(121, ['any', 'ref'], 'append a to b'),
  pushRow: op(122, ['ref', 'ref'], 'append the row a to b unless it is empty; it must have the shape of the others'),
  pop: op(123, ['=any', 'ref'], 'a = b.pop()'),
  slice: op(124, ['=ref', 'ref', 'ref'], 'a = a copy of the range c of b'),
  range: op(125, ['=ref', 'any', 'any', 'any', 'number'], 'a = b..c:d, inclusive if e is 1'),
  tuple: op(126, ['=ref', 'list'], 'a = a tuple or an entry of b'),
  field: op(127, ['=any', 'ref', 'number'], 'a = part c of the tuple or entry b'),

  getEntry: op(128, ['=any', 'ref', 'any'], 'a = b[c], of a map'),
  setEntry: op(129, ['any', 'ref', 'any'], 'b[c] = a, of a map'),
  findEntry: op(130, ['=ref', 'ref', 'any'], 'a = b.get(c)'),
  hasEntry: op(131, ['=int', 'ref', 'any'], 'a = b.contains(c), of a map'),

  text: op(132, ['=ref', 'ref'], 'a = the string literal b, which is too long or too wide to be used as it is'),
  toText: op(133, ['=ref', 'any'], 'a = b as text'),
  append: op(134, ['=ref', 'ref', 'any'], 'a = the string b, followed by c as text'),
  textLength: op(135, ['=int', 'ref'], 'a = b.length, of a string'),
  getCharacter: op(136, ['=ref', 'ref', 'any'], 'a = b[c], of a string'),

  library: op(137, ['=any', 'list'], 'a = a library function of b'),
  callHost: op(138, ['=any', 'list'], 'a = a host function of b'),

  openRange: op(139, ['target', '=any', '=any', '=any', 'ref'], 'b..=c:d = the range e, or go to a if it is empty'),
  isEndless: op(140, ['=int', 'ref'], 'a = whether the range b has no end'),
  lastOfRange: op(141, ['target', '=any', 'any', 'any', 'number'], 'b = the last of c..b:d (..= if e), or go to a'),
  openArray: op(142, ['walk', '=int', 'ref'], 'start the walk a over the array c, with b before its first index'),
  openSlice: op(143, ['walk', 'cursor', 'ref', 'ref'], 'start the walk a, b over the range d of the array c'),
  openIterator: op(144, ['=ref', 'ref', 'number'], 'a = an iterator over b, which must have an end if c is 1'),
  nextValue: op(145, ['target', '=any', 'ref'], 'if the iterator c has more: b = its next, go to a'),
  mapValue: op(146, ['=any', 'ref'], 'a = the value of the entry that the iterator b is at'),
  lastInArray: op(147, ['=int', 'walk', '=int'], 'a = whether no element of b follows the index c'),
  lastInSlice: op(148, ['=int', 'walk', 'cursor'], 'a = whether no element of the slice follows'),
  lastInIterator: op(149, ['=int', 'ref'], 'a = whether no element of b follows'),

  failAssertion: op(150, ['ref'], 'panic with the message a, if there is one'),
  failUnassigned: op(151, [], 'panic: a variable is read before it is assigned'),
  failEndless: op(152, [], 'panic: a loop expression runs over a range without an end'),
  halt: op(153, ['any'], 'end the run with the result a'),
  pause: op(154, [], 'stop for now; no compiled program has one'),
} as const;

export type OpName = keyof typeof OPCODES;

/** V8 builds a jump table only from literal labels, so they are written as `case 12 satisfies Code<'addInt'>`. */
export type Code<Name extends OpName> = (typeof OPCODES)[Name]['code'];

export const FIRST_WITHOUT_FAST_PATH = OPCODES.transfer.code;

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

export function isRegister(kind: OperandKind): boolean {
  return kind !== 'target' && kind !== 'number' && kind !== 'count' && kind !== 'list';
}
