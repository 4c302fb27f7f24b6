// The instruction set. This table drives the loader, the verifier and the disassembler.
// An instruction's operands are called a, b, c, d and e, in order. Integer arithmetic panics on overflow.

/** `int` takes a `bool` too. `any` is a register of any kind, boxed or unboxed as needed. */
type RegisterOperand = 'int' | 'long' | 'float' | 'ref' | 'any';

export type OperandKind =
  | RegisterOperand
  /** A register that is written. */
  | `=${RegisterOperand}`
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

  intToLong: op(6, ['=long', 'int'], 'a = b'),
  longToInt: op(7, ['=int', 'long'], 'a = b, which must fit'),
  intToFloat: op(8, ['=float', 'int'], 'a = b'),
  longToFloat: op(9, ['=float', 'long'], 'a = b, rounded'),
  floatToInt: op(10, ['=int', 'float'], 'a = b, truncated, which must fit'),
  roundToSingle: op(11, ['=float', 'float'], 'a = the f32 nearest to b'),

  addInt: op(12, ['=int', 'int', 'int'], 'a = b + c'),
  subInt: op(13, ['=int', 'int', 'int'], 'a = b - c'),
  mulInt: op(14, ['=int', 'int', 'int'], 'a = b * c'),
  divInt: op(15, ['=int', 'int', 'int'], 'a = b / c'),
  remInt: op(16, ['=int', 'int', 'int'], 'a = b % c'),
  andInt: op(17, ['=int', 'int', 'int'], 'a = b & c'),
  orInt: op(18, ['=int', 'int', 'int'], 'a = b | c'),
  xorInt: op(19, ['=int', 'int', 'int'], 'a = b ^ c'),
  shlInt: op(20, ['=int', 'int', 'int'], 'a = b << c'),
  shrInt: op(21, ['=int', 'int', 'int'], 'a = b >> c'),
  negInt: op(22, ['=int', 'int'], 'a = -b'),
  absInt: op(23, ['=int', 'int'], 'a = abs(b)'),
  minInt: op(24, ['=int', 'int', 'int'], 'a = min(b, c)'),
  maxInt: op(25, ['=int', 'int', 'int'], 'a = max(b, c)'),

  addLong: op(26, ['=long', 'long', 'long'], 'a = b + c'),
  subLong: op(27, ['=long', 'long', 'long'], 'a = b - c'),
  mulLong: op(28, ['=long', 'long', 'long'], 'a = b * c'),
  divLong: op(29, ['=long', 'long', 'long'], 'a = b / c'),
  remLong: op(30, ['=long', 'long', 'long'], 'a = b % c'),
  andLong: op(31, ['=long', 'long', 'long'], 'a = b & c'),
  orLong: op(32, ['=long', 'long', 'long'], 'a = b | c'),
  xorLong: op(33, ['=long', 'long', 'long'], 'a = b ^ c'),
  shlLong: op(34, ['=long', 'long', 'long'], 'a = b << c'),
  shrLong: op(35, ['=long', 'long', 'long'], 'a = b >> c'),
  negLong: op(36, ['=long', 'long'], 'a = -b'),
  absLong: op(37, ['=long', 'long'], 'a = abs(b)'),
  minLong: op(38, ['=long', 'long', 'long'], 'a = min(b, c)'),
  maxLong: op(39, ['=long', 'long', 'long'], 'a = max(b, c)'),

  addFloat: op(40, ['=float', 'float', 'float'], 'a = b + c'),
  subFloat: op(41, ['=float', 'float', 'float'], 'a = b - c'),
  mulFloat: op(42, ['=float', 'float', 'float'], 'a = b * c'),
  divFloat: op(43, ['=float', 'float', 'float'], 'a = b / c'),
  remFloat: op(44, ['=float', 'float', 'float'], 'a = b % c'),
  negFloat: op(45, ['=float', 'float'], 'a = -b'),
  absFloat: op(46, ['=float', 'float'], 'a = abs(b)'),
  minFloat: op(47, ['=float', 'float', 'float'], 'a = min(b, c)'),
  maxFloat: op(48, ['=float', 'float', 'float'], 'a = max(b, c)'),
  sqrt: op(49, ['=float', 'float'], 'a = sqrt(b)'),
  floor: op(50, ['=float', 'float'], 'a = floor(b)'),

  jump: op(51, ['target'], 'go to a'),
  jumpIfEqualInt: op(52, ['target', 'int', 'int'], 'go to a if b == c'),
  jumpIfUnequalInt: op(53, ['target', 'int', 'int'], 'go to a if b != c'),
  jumpIfLessInt: op(54, ['target', 'int', 'int'], 'go to a if b < c'),
  jumpIfAtMostInt: op(55, ['target', 'int', 'int'], 'go to a if b <= c'),
  jumpIfEqualLong: op(56, ['target', 'long', 'long'], 'go to a if b == c'),
  jumpIfUnequalLong: op(57, ['target', 'long', 'long'], 'go to a if b != c'),
  jumpIfLessLong: op(58, ['target', 'long', 'long'], 'go to a if b < c'),
  jumpIfAtMostLong: op(59, ['target', 'long', 'long'], 'go to a if b <= c'),
  jumpIfEqualFloat: op(60, ['target', 'float', 'float'], 'go to a if b == c'),
  jumpIfUnequalFloat: op(61, ['target', 'float', 'float'], 'go to a if b != c'),
  jumpIfLessFloat: op(62, ['target', 'float', 'float'], 'go to a if b < c'),
  jumpIfAtMostFloat: op(63, ['target', 'float', 'float'], 'go to a if b <= c'),
  jumpUnlessLessFloat: op(64, ['target', 'float', 'float'], 'go to a unless b < c'),
  jumpUnlessAtMostFloat: op(65, ['target', 'float', 'float'], 'go to a unless b <= c'),
  jumpIfSame: op(66, ['target', 'ref', 'ref'], 'go to a if b is c, which is null, a failure or a short string'),
  jumpUnlessSame: op(67, ['target', 'ref', 'ref'], 'go to a unless b is c'),

  step: op(68, [], 'count a step'),
  loop: op(69, ['target'], 'count a step and go to a'),
  loopIfLessInt: op(70, ['target', 'int', 'int'], 'loop to a if b < c'),
  loopIfAtMostInt: op(71, ['target', 'int', 'int'], 'loop to a if b <= c'),
  loopIfUnequalInt: op(72, ['target', 'int', 'int'], 'loop to a if b != c'),
  loopIfLessLong: op(73, ['target', 'long', 'long'], 'loop to a if b < c'),
  loopIfAtMostLong: op(74, ['target', 'long', 'long'], 'loop to a if b <= c'),
  loopIfUnequalLong: op(75, ['target', 'long', 'long'], 'loop to a if b != c'),
  addLoopIfLessInt: op(76, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostInt: op(77, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b <= c'),
  addLoopIfLessLong: op(78, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostLong: op(79, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b <= c'),
  strideInt: op(80, ['target', '=int', 'int', 'int'], 'unless b == c: b += d, and loop to a'),
  strideLong: op(81, ['target', '=long', 'long', 'long'], 'unless b == c: b += d, and loop to a'),
  nextInt: op(82, ['target', '=int', 'walk', '=int', 'number'], 'if c has more: b = c[++d], count e steps, go to a'),
  nextBool: op(83, ['target', '=int', 'walk', '=int', 'number'], 'the same for an array of bools'),
  nextLong: op(84, ['target', '=long', 'walk', '=int', 'number'], 'the same for an array of i64'),
  nextFloat: op(85, ['target', '=float', 'walk', '=int', 'number'], 'the same for an array of floats'),
  nextRef: op(86, ['target', '=ref', 'walk', '=int', 'number'], 'the same for any other array'),
  nextInSlice: op(87, ['target', 'cursor', 'walk', 'number'], 'if the slice has more: move b on, count d steps, go to a'),

  call: op(88, ['target', 'number'], 'count a step, and call the function at a, whose frame weighs b'),
  return: op(89, ['=ref', 'count', 'number'], 'release b references from a on, and leave a frame that weighs c'),
  saveInts: op(90, ['int', 'count'], 'push the b registers from a on, before a recursive call'),
  saveLongs: op(91, ['long', 'count'], 'the same for longs'),
  saveFloats: op(92, ['float', 'count'], 'the same for floats'),
  saveRefs: op(93, ['ref', 'count'], 'the same for references'),
  restoreInts: op(94, ['=int', 'count'], 'pop the b registers from a on, after a recursive call'),
  restoreLongs: op(95, ['=long', 'count'], 'the same for longs'),
  restoreFloats: op(96, ['=float', 'count'], 'the same for floats'),
  restoreRefs: op(97, ['=ref', 'count'], 'the same for references'),
  halt: op(98, ['any'], 'end the run with the result a'),
  pause: op(99, [], 'hand control to the stepper, which alone emits this'),

  getInt: op(100, ['=int', 'ref', 'int'], 'a = b[c]'),
  getBool: op(101, ['=int', 'ref', 'int'], 'a = b[c]'),
  getLong: op(102, ['=long', 'ref', 'int'], 'a = b[c]'),
  getFloat: op(103, ['=float', 'ref', 'int'], 'a = b[c]'),
  getRef: op(104, ['=ref', 'ref', 'int'], 'a = b[c]'),
  setInt: op(105, ['int', 'ref', 'int'], 'b[c] = a'),
  setBool: op(106, ['int', 'ref', 'int'], 'b[c] = a'),
  setLong: op(107, ['long', 'ref', 'int'], 'b[c] = a'),
  setFloat: op(108, ['float', 'ref', 'int'], 'b[c] = a'),
  pushInt: op(109, ['int', 'ref'], 'append a to b'),
  pushBool: op(110, ['int', 'ref'], 'append a to b'),
  pushLong: op(111, ['long', 'ref'], 'append a to b'),
  pushFloat: op(112, ['float', 'ref'], 'append a to b'),

  // The rest have no fast path in the dispatch loop.
  transfer: op(113, ['=any', 'any'], 'a = b, boxed or unboxed'),
  convert: op(114, ['=any', 'any'], 'a = b, as another type'),
  arithmetic: op(115, ['=any', 'any', 'any'], 'a = b shifted by c, where c is wider than b'),
  compare: op(116, ['=int', 'any', 'any'], 'a = how b and c compare by their contents'),
  length: op(117, ['=int', 'ref'], 'a = the length of the array, string or map b'),
  getElement: op(118, ['=any', 'ref', 'any'], 'a = b[c], of an array, a string or a map'),
  setElement: op(119, ['any', 'ref', 'any'], 'b[c] = a, of an array or a map'),
  pushRef: op(120, ['any', 'ref'], 'append a to b'),
  pushRow: op(121, ['ref', 'ref'], 'append the row a to b unless it is empty; it must have the shape of the others'),
  field: op(122, ['=any', 'ref', 'number'], 'a = part c of the tuple or entry b'),
  tuple: op(123, ['=ref', 'list'], 'a = a tuple or an entry of b'),
  array: op(124, ['=ref', 'list'], 'a = an array of b'),
  text: op(125, ['=ref', 'ref'], 'a = the string literal b, which is too long or too wide to be used as it is'),
  append: op(126, ['=ref', 'ref', 'any'], 'a = the string b, followed by c as text'),
  range: op(127, ['=ref', 'any', 'any', 'any', 'number'], 'a = b..c:d, inclusive if e is 1'),
  slice: op(128, ['=ref', 'ref', 'ref'], 'a = a copy of the range c of b'),
  library: op(129, ['=any', 'list'], 'a = a library function of b'),
  callHost: op(130, ['=any', 'list'], 'a = a host function of b'),

  openRange: op(131, ['target', '=any', '=any', '=any', 'ref'], 'b..=c:d = the range e, or go to a if it is empty'),
  isEndless: op(132, ['=int', 'ref'], 'a = whether the range b has no end'),
  lastOfRange: op(133, ['target', '=any', 'any', 'any', 'number'], 'b = the last of c..b:d (..= if e), or go to a'),
  openArray: op(134, ['walk', '=int', 'ref'], 'start the walk a over the array c, with b before its first index'),
  openSlice: op(135, ['walk', 'cursor', 'ref', 'ref'], 'start the walk a, b over the range d of the array c'),
  openIterator: op(136, ['=ref', 'ref', 'number'], 'a = an iterator over b, which must have an end if c is 1'),
  nextValue: op(137, ['target', '=any', 'ref'], 'if the iterator c has more: b = its next, go to a'),
  mapValue: op(138, ['=any', 'ref'], 'a = the value of the entry that the iterator b is at'),
  lastInArray: op(139, ['=int', 'walk', '=int'], 'a = whether no element of b follows the index c'),
  lastInSlice: op(140, ['=int', 'walk', 'cursor'], 'a = whether no element of the slice follows'),
  lastInIterator: op(141, ['=int', 'ref'], 'a = whether no element of b follows'),

  failAssertion: op(142, ['ref'], 'panic with the message a, if there is one'),
  failUnassigned: op(143, [], 'panic: a variable is read before it is assigned'),
  failEndless: op(144, [], 'panic: a loop expression runs over a range without an end'),
} as const;

export type OpName = keyof typeof OPCODES;

/** V8 builds a jump table only from literal labels, so they are written as `case 12 satisfies Code<'addInt'>`. */
export type Code<Name extends OpName> = (typeof OPCODES)[Name]['code'];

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
