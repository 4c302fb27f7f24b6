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
  ceil: op(53, ['=float', 'float'], 'a = ceil(b)'),
  sin: op(54, ['=float', 'float'], 'a = sin(b)'),
  cos: op(55, ['=float', 'float'], 'a = cos(b)'),
  exp: op(56, ['=float', 'float'], 'a = exp(b)'),
  ln: op(57, ['=float', 'float'], 'a = ln(b)'),

  mulAddInt: op(58, ['=int', 'int', 'int', 'int'], 'a = b * c + d'),
  mulAddLong: op(59, ['=long', 'long', 'long', 'long'], 'a = b * c + d'),
  mulAddFloat: op(60, ['=float', 'float', 'float', 'float'], 'a = b * c + d, rounded twice'),
  mulRemLong: op(61, ['=long', 'long', 'long', 'long'], 'a = b * c % d'),
  addRemInt: op(62, ['=int', 'int', 'int', 'int'], 'a = (b + c) % d'),
  addRemLong: op(63, ['=long', 'long', 'long', 'long'], 'a = (b + c) % d'),
  addIntToLong: op(64, ['=long', 'long', 'int'], 'a = b + c'),
  mulIntsToLong: op(65, ['=long', 'int', 'int'], 'a = b * c'),

  jump: op(66, ['target'], 'go to a'),
  jumpIfEqualInt: op(67, ['target', 'int', 'int'], 'go to a if b == c'),
  jumpIfUnequalInt: op(68, ['target', 'int', 'int'], 'go to a if b != c'),
  jumpIfLessInt: op(69, ['target', 'int', 'int'], 'go to a if b < c'),
  jumpIfAtMostInt: op(70, ['target', 'int', 'int'], 'go to a if b <= c'),
  jumpIfEqualLong: op(71, ['target', 'long', 'long'], 'go to a if b == c'),
  jumpIfUnequalLong: op(72, ['target', 'long', 'long'], 'go to a if b != c'),
  jumpIfLessLong: op(73, ['target', 'long', 'long'], 'go to a if b < c'),
  jumpIfAtMostLong: op(74, ['target', 'long', 'long'], 'go to a if b <= c'),
  jumpIfEqualFloat: op(75, ['target', 'float', 'float'], 'go to a if b == c'),
  jumpIfUnequalFloat: op(76, ['target', 'float', 'float'], 'go to a if b != c'),
  jumpIfLessFloat: op(77, ['target', 'float', 'float'], 'go to a if b < c'),
  jumpIfAtMostFloat: op(78, ['target', 'float', 'float'], 'go to a if b <= c'),
  jumpUnlessLessFloat: op(79, ['target', 'float', 'float'], 'go to a unless b < c'),
  jumpUnlessAtMostFloat: op(80, ['target', 'float', 'float'], 'go to a unless b <= c'),
  jumpOnRemInt: op(81, ['target', 'int', 'int', 'int', 'number'], 'go to a if b % c == d is e, where 1 is true'),
  jumpOnRemLong: op(82, ['target', 'long', 'long', 'long', 'number'], 'the same for longs'),
  jumpIfNull: op(83, ['target', 'ref'], 'go to a if b is null'),
  jumpUnlessNull: op(84, ['target', 'ref'], 'go to a unless b is null'),
  jumpIfFailed: op(85, ['target', 'ref'], 'go to a if b is the failure of a conditional call'),
  jumpOnEqualText: op(86, ['target', 'ref', 'ref', 'number'], 'go to a if b == c is d, where 1 is true'),

  step: op(87, [], 'count a step'),
  loop: op(88, ['target'], 'count a step and go to a'),
  loopIfLessInt: op(89, ['target', 'int', 'int'], 'loop to a if b < c'),
  loopIfAtMostInt: op(90, ['target', 'int', 'int'], 'loop to a if b <= c'),
  loopIfUnequalInt: op(91, ['target', 'int', 'int'], 'loop to a if b != c'),
  loopIfLessLong: op(92, ['target', 'long', 'long'], 'loop to a if b < c'),
  loopIfAtMostLong: op(93, ['target', 'long', 'long'], 'loop to a if b <= c'),
  loopIfUnequalLong: op(94, ['target', 'long', 'long'], 'loop to a if b != c'),
  addLoopIfLessInt: op(95, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostInt: op(96, ['target', '=int', 'int', 'int'], 'b += d, then loop to a if b <= c'),
  addLoopIfLessLong: op(97, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b < c'),
  addLoopIfAtMostLong: op(98, ['target', '=long', 'long', 'long'], 'b += d, then loop to a if b <= c'),
  strideInt: op(99, ['target', '=int', 'int', 'int'], 'unless b == c: b += d, and loop to a'),
  strideLong: op(100, ['target', '=long', 'long', 'long'], 'unless b == c: b += d, and loop to a'),
  openArray: op(101, ['walk', '=int', 'ref'], 'start the walk a over the array c, with b before its first index'),
  nextInt: op(102, ['target', '=int', 'walk', '=int', 'number'], 'if c has more: b = c[++d], count e steps, go to a'),
  nextBool: op(103, ['target', '=int', 'walk', '=int', 'number'], 'the same for an array of bools'),
  nextLong: op(104, ['target', '=long', 'walk', '=int', 'number'], 'the same for an array of i64'),
  nextFloat: op(105, ['target', '=float', 'walk', '=int', 'number'], 'the same for an array of floats'),
  nextRef: op(106, ['target', '=ref', 'walk', '=int', 'number'], 'the same for any other array'),
  nextInSlice: op(107, ['target', 'cursor', 'walk', 'number'], 'if the slice has more: move b on, count d steps, go to a'),

  call: op(108, ['target', 'number'], 'count a step, and call the function at a, whose frame weighs b'),
  return: op(109, ['=ref', 'count', 'number', 'int'], 'release b references from a on, and leave a frame that weighs c, with d as the int result'),
  saveInts: op(110, ['int', 'count'], 'push the b registers from a on, before a recursive call'),
  saveLongs: op(111, ['long', 'count'], 'the same for longs'),
  saveFloats: op(112, ['float', 'count'], 'the same for floats'),
  saveRefs: op(113, ['ref', 'count'], 'the same for references'),
  restoreInts: op(114, ['=int', 'count'], 'pop the b registers from a on, after a recursive call'),
  restoreLongs: op(115, ['=long', 'count'], 'the same for longs'),
  restoreFloats: op(116, ['=float', 'count'], 'the same for floats'),
  restoreRefs: op(117, ['=ref', 'count'], 'the same for references'),

  getInt: op(118, ['=int', 'ref', 'index'], 'a = b[c]'),
  getBool: op(119, ['=int', 'ref', 'index'], 'a = b[c]'),
  getLong: op(120, ['=long', 'ref', 'index'], 'a = b[c]'),
  getFloat: op(121, ['=float', 'ref', 'index'], 'a = b[c]'),
  getRef: op(122, ['=ref', 'ref', 'index'], 'a = b[c]'),
  getCellInt: op(123, ['=int', 'ref', 'int', 'index'], 'a = b[c][d]'),
  getCellBool: op(124, ['=int', 'ref', 'int', 'index'], 'a = b[c][d]'),
  getCellLong: op(125, ['=long', 'ref', 'int', 'index'], 'a = b[c][d]'),
  getCellFloat: op(126, ['=float', 'ref', 'int', 'index'], 'a = b[c][d]'),
  setInt: op(127, ['int', 'ref', 'index'], 'b[c] = a'),
  setBool: op(128, ['int', 'ref', 'index'], 'b[c] = a'),
  setLong: op(129, ['long', 'ref', 'index'], 'b[c] = a'),
  setFloat: op(130, ['float', 'ref', 'index'], 'b[c] = a'),
  pushInt: op(131, ['int', 'ref'], 'append a to b'),
  pushBool: op(132, ['int', 'ref'], 'append a to b'),
  pushLong: op(133, ['long', 'ref'], 'append a to b'),
  pushFloat: op(134, ['float', 'ref'], 'append a to b'),
  arrayLength: op(135, ['=int', 'ref'], 'a = b.length'),
  fieldInt: op(136, ['=int', 'ref', 'number'], 'a = part c of the tuple or entry b'),
  fieldRef: op(137, ['=ref', 'ref', 'number'], 'the same for a reference'),

  // The rest have no fast path in the dispatch loop.
  transfer: op(138, ['=any', 'any'], 'a = b, boxed or unboxed'),
  convert: op(139, ['=any', 'any'], 'a = b, as another type'),
  compare: op(140, ['=int', 'any', 'any'], 'a = how b and c compare by their contents'),

  array: op(141, ['=ref', 'list'], 'a = an array of b'),
  setRef: op(142, ['any', 'ref', 'any'], 'b[c] = a'),
  pushRef: op(143, ['any', 'ref'], 'append a to b'),
  pushRow: op(144, ['ref', 'ref'], 'append the row a to b unless it is empty; it must have the shape of the others'),
  pop: op(145, ['=any', 'ref'], 'a = b.pop()'),
  slice: op(146, ['=ref', 'ref', 'ref'], 'a = a copy of the range c of b'),
  range: op(147, ['=ref', 'any', 'any', 'any', 'number'], 'a = b..c:d, inclusive if e is 1'),
  tuple: op(148, ['=ref', 'list'], 'a = a tuple or an entry of b'),
  field: op(149, ['=any', 'ref', 'number'], 'a = part c of the tuple or entry b, of any other kind'),

  getEntry: op(150, ['=any', 'ref', 'any'], 'a = b[c], of a map'),
  setEntry: op(151, ['any', 'ref', 'any'], 'b[c] = a, of a map'),
  findEntry: op(152, ['=ref', 'ref', 'any'], 'a = b.get(c)'),
  getEntryOr: op(153, ['=any', 'ref', 'any', 'any'], 'a = b.get(c) ?: d'),
  hasEntry: op(154, ['=int', 'ref', 'any'], 'a = b.contains(c), of a map'),

  text: op(155, ['=ref', 'ref'], 'a = the string literal b, which is too long or too wide to be used as it is'),
  toText: op(156, ['=ref', 'any'], 'a = b as text'),
  append: op(157, ['=ref', 'ref', 'any'], 'a = the string b, followed by c as text'),
  textLength: op(158, ['=int', 'ref'], 'a = b.length, of a string'),
  getCharacter: op(159, ['=ref', 'ref', 'any'], 'a = b[c], of a string'),

  library: op(160, ['=any', 'list'], 'a = a library function of b'),
  callHost: op(161, ['=any', 'list'], 'a = a host function of b'),

  openRange: op(162, ['target', '=any', '=any', '=any', 'ref'], 'b..=c:d = the range e, or go to a if it is empty'),
  isEndless: op(163, ['=int', 'ref'], 'a = whether the range b has no end'),
  lastOfRange: op(164, ['target', '=any', 'any', 'any', 'number'], 'b = the last of c..b:d (..= if e), or go to a'),
  openSlice: op(165, ['walk', 'cursor', 'ref', 'ref'], 'start the walk a, b over the range d of the array c'),
  openIterator: op(166, ['=ref', 'ref', 'number'], 'a = an iterator over b, which must have an end if c is 1'),
  nextValue: op(167, ['target', '=any', 'ref'], 'if the iterator c has more: b = its next, go to a'),
  takeNext: op(168, ['=ref', 'ref'], 'a = b.next()'),
  mapValue: op(169, ['=any', 'ref'], 'a = the value of the entry that the iterator b is at'),
  lastInArray: op(170, ['=int', 'walk', '=int'], 'a = whether no element of b follows the index c'),
  lastInSlice: op(171, ['=int', 'walk', 'cursor'], 'a = whether no element of the slice follows'),
  lastInIterator: op(172, ['=int', 'ref'], 'a = whether no element of b follows'),

  failAssertion: op(173, ['ref'], 'panic with the message a, if there is one'),
  failUnassigned: op(174, [], 'panic: a variable is read before it is assigned'),
  failEndless: op(175, [], 'panic: a loop expression runs over a range without an end'),
  halt: op(176, ['any'], 'end the run with the result a'),
  pause: op(177, [], 'stop for now; no compiled program has one'),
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
