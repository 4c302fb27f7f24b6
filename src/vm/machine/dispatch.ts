// The dispatch loop: the fast path of each instruction on numbers, arrays and control.
//
// V8 compiles this function as a whole, and again whenever a case meets something new, so the cases are kept small and
// of one shape each. It inlines nothing into a function of this size, so they call no helpers.
// A case that cannot finish changes nothing, and leaves the instruction to its handler.
import { I64_MAX } from '../../program/types.ts';
import type { LoopiArray, PackedArray, ReferenceArray } from '../../runtime/arrays.ts';
import type { FloatIterator } from '../../runtime/iterators.ts';
import { STACK_BYTES } from '../../runtime/runtime.ts';
import type { Tuple, Value } from '../../runtime/values.ts';
import type { Code } from '../opcodes.ts';
import type { Core } from './core.ts';
import { HANDLERS } from './handlers.ts';
import type { Run } from './run.ts';

/** Runs from `run.pc` to a `halt` or a `pause`, and gives `true`, or until a step leaves less fuel than `reserve`. */
export type Dispatch = (run: Run, reserve: number) => boolean;

type IntArray = PackedArray<Int32Array>;
type BoolArray = PackedArray<Uint8Array>;
type LongArray = PackedArray<BigInt64Array>;
type FloatArray = PackedArray<Float64Array>;

/** By the count of a shift: its power of two, and the largest long that can be shifted left so far. */
const POWERS = BigInt64Array.from({ length: 63 }, (_, count) => 1n << BigInt(count));
const LIMITS = POWERS.map((power) => I64_MAX / power);

export function createDispatch(core: Core): Dispatch {
  const { opcodes, ints, longs, floats, refs, low, high } = core;
  const [A, B, C, D, E] = core.columns;
  const storage = { OP: opcodes, A, B, C, D, E, I: ints, L: longs, F: floats, R: refs, LOW: low, HIGH: high };
  const tools = { HANDLERS, toLong: BigInt, asIntN: BigInt.asIntN };
  const numbers = { POWERS, LIMITS, STACK_BYTES };

  return function dispatch(run, reserve) {
    // V8 folds these into constants, as long as they are read before the loop.
    const { OP, A, B, C, D, E, I, L, F, R, LOW, HIGH } = storage;
    const { HANDLERS, toLong, asIntN } = tools;
    const { POWERS, LIMITS, STACK_BYTES } = numbers;
    const { abs, ceil, cos, exp, floor, fround, imul, log, max, min, sin, sqrt } = Math;
    // It would unpack a bigint literal at each use.
    const ZERO = toLong(0);
    const MINUS_ONE = toLong(-1);
    const { runtime, stack } = run;
    reserve |= 0;
    let pc = run.pc | 0;
    let fuel = runtime.fuel | 0;
    for (;;) {
      const at = pc;
      const a = A[at];
      const b = B[at];
      const c = C[at];
      pc = (at + 1) | 0;
      slow: {
        step: {
          // prettier-ignore
          switch (OP[at]) {
            case 0 satisfies Code<'moveInt'>: I[a] = I[b]; continue;
            case 1 satisfies Code<'moveLong'>: L[a] = L[b]; continue;
            case 2 satisfies Code<'moveFloat'>: F[a] = F[b]; continue;
            case 3 satisfies Code<'moveRef'>: R[a] = R[b]; continue;
            case 4 satisfies Code<'takeRef'>: R[a] = R[b]; R[b] = undefined; continue;
            case 5 satisfies Code<'release'>: for (let n = 0; n < b; n++) R[a + n] = undefined; continue;

            case 6 satisfies Code<'boxInt'>: R[a] = I[b]; continue;
            case 7 satisfies Code<'unboxInt'>: I[a] = R[b] as number; continue;
            case 8 satisfies Code<'boxLong'>: {
              const low = I[LOW + 2 * b];
              if (low >> 31 !== I[HIGH + 2 * b]) break slow;
              R[a] = low; continue;
            }
            case 9 satisfies Code<'unboxLong'>: {
              const x = R[b];
              if (typeof x !== 'number' || (x | 0) !== x) break slow;
              L[a] = toLong(x | 0); continue;
            }
            case 10 satisfies Code<'boxFloat'>: R[a] = F[b]; continue;
            case 11 satisfies Code<'unboxFloat'>: F[a] = R[b] as number; continue;
            case 12 satisfies Code<'boxBool'>: R[a] = I[b] !== 0; continue;
            case 13 satisfies Code<'unboxBool'>: I[a] = R[b] === true ? 1 : 0; continue;
            case 14 satisfies Code<'unboxOrInt'>: {
              const otherwise = I[c];
              I[a] = (R[b] as number | null) ?? otherwise; continue;
            }
            case 15 satisfies Code<'intToLong'>: L[a] = toLong(I[b]); continue;
            case 16 satisfies Code<'longToInt'>: {
              const low = I[LOW + 2 * b];
              if (low >> 31 !== I[HIGH + 2 * b]) break slow;
              I[a] = low; continue;
            }
            case 17 satisfies Code<'intToFloat'>: F[a] = I[b]; continue;
            case 18 satisfies Code<'longToFloat'>: F[a] = I[HIGH + 2 * b] * 0x100000000 + (I[LOW + 2 * b] >>> 0); continue;
            case 19 satisfies Code<'floatToInt'>: {
              const x = F[b];
              if (!(x > -0x80000001 && x < 0x80000000)) break slow;
              I[a] = x; continue;
            }
            case 20 satisfies Code<'roundToSingle'>: F[a] = fround(F[b]); continue;

            case 21 satisfies Code<'addInt'>: {
              const exact = I[b] + I[c];
              if ((exact | 0) !== exact) break slow;
              I[a] = exact; continue;
            }
            case 22 satisfies Code<'subInt'>: {
              const exact = I[b] - I[c];
              if ((exact | 0) !== exact) break slow;
              I[a] = exact; continue;
            }
            case 23 satisfies Code<'mulInt'>: {
              // As `0 * -1` is -0, a product of integers would soon be taken for one of doubles anyway.
              const x = I[b], y = I[c], product = imul(x, y);
              if (product !== x * y) break slow;
              I[a] = product; continue;
            }
            case 24 satisfies Code<'divInt'>: {
              const y = I[c];
              if (y <= 0) break slow;
              I[a] = (I[b] / y) | 0; continue;
            }
            case 25 satisfies Code<'remInt'>: {
              const y = I[c];
              if (y <= 0) break slow;
              I[a] = (I[b] % y) | 0; continue;
            }
            case 26 satisfies Code<'andInt'>: I[a] = I[b] & I[c]; continue;
            case 27 satisfies Code<'orInt'>: I[a] = I[b] | I[c]; continue;
            case 28 satisfies Code<'xorInt'>: I[a] = I[b] ^ I[c]; continue;
            case 29 satisfies Code<'shlInt'>: {
              const x = I[b], y = I[c];
              if (y >>> 5 !== 0 || I[D[at]] !== 0 || (x << y) >> y !== x) break slow;
              I[a] = x << y; continue;
            }
            case 30 satisfies Code<'shrInt'>: {
              const y = I[c];
              if (y >>> 5 !== 0 || I[D[at]] !== 0) break slow;
              I[a] = I[b] >> y; continue;
            }
            case 31 satisfies Code<'negInt'>: {
              const x = I[b];
              if (x === -0x80000000) break slow;
              I[a] = 0 - x; continue;
            }
            case 32 satisfies Code<'absInt'>: {
              const x = I[b];
              if (x === -0x80000000) break slow;
              I[a] = abs(x); continue;
            }
            case 33 satisfies Code<'minInt'>: I[a] = min(I[b], I[c]); continue;
            case 34 satisfies Code<'maxInt'>: I[a] = max(I[b], I[c]); continue;

            // V8 keeps these in machine words and makes no bigint. One result beyond 64 bits would end that for the rest
            // of the process, so each wraps round first and is checked afterwards.
            case 35 satisfies Code<'addLong'>: {
              const x = L[b], y = L[c], sum = asIntN(64, x + y);
              if (((x ^ sum) & (y ^ sum)) < ZERO) break slow;
              L[a] = sum; continue;
            }
            case 36 satisfies Code<'subLong'>: {
              const x = L[b], y = L[c], difference = asIntN(64, x - y);
              if (((x ^ y) & (x ^ difference)) < ZERO) break slow;
              L[a] = difference; continue;
            }
            case 37 satisfies Code<'mulLong'>: {
              const x = L[b], y = L[c], product = asIntN(64, x * y);
              if ((asIntN(32, x) !== x || asIntN(32, y) !== y) && (y === ZERO || y === MINUS_ONE || product / y !== x)) break slow;
              L[a] = product; continue;
            }
            case 38 satisfies Code<'divLong'>: {
              const y = L[c];
              if (y <= ZERO) break slow;
              L[a] = L[b] / y; continue;
            }
            case 39 satisfies Code<'remLong'>: {
              const y = L[c];
              if (y <= ZERO) break slow;
              L[a] = L[b] % y; continue;
            }
            case 40 satisfies Code<'andLong'>: L[a] = L[b] & L[c]; continue;
            case 41 satisfies Code<'orLong'>: L[a] = L[b] | L[c]; continue;
            case 42 satisfies Code<'xorLong'>: L[a] = L[b] ^ L[c]; continue;
            // It has no such way to shift by a count that varies.
            case 43 satisfies Code<'shlLong'>: {
              const x = L[b], count = I[c];
              if (count >>> 0 > 62 || I[D[at]] !== 0) break slow;
              const most = LIMITS[count];
              if (x > most || x < -most) break slow;
              L[a] = x * POWERS[count]; continue;
            }
            case 44 satisfies Code<'shrLong'>: {
              const count = I[c];
              if (count >>> 0 > 62 || I[D[at]] !== 0) break slow;
              const power = POWERS[count];
              L[a] = (L[b] & -power) / power; continue;
            }
            case 45 satisfies Code<'negLong'>: {
              const x = L[b];
              if (x < -LIMITS[0]) break slow;
              L[a] = -x; continue;
            }
            case 46 satisfies Code<'absLong'>: {
              const x = L[b];
              if (x < -LIMITS[0]) break slow;
              L[a] = x * toLong((I[HIGH + 2 * b] >> 31) | 1); continue;
            }
            case 47 satisfies Code<'minLong'>: L[a] = L[L[b] < L[c] ? b : c]; continue;
            case 48 satisfies Code<'maxLong'>: L[a] = L[L[b] > L[c] ? b : c]; continue;

            case 49 satisfies Code<'addFloat'>: F[a] = F[b] + F[c]; continue;
            case 50 satisfies Code<'subFloat'>: F[a] = F[b] - F[c]; continue;
            case 51 satisfies Code<'mulFloat'>: F[a] = F[b] * F[c]; continue;
            case 52 satisfies Code<'divFloat'>: F[a] = F[b] / F[c]; continue;
            case 53 satisfies Code<'remFloat'>: F[a] = F[b] % F[c]; continue;
            case 54 satisfies Code<'negFloat'>: F[a] = -F[b]; continue;
            case 55 satisfies Code<'absFloat'>: F[a] = abs(F[b]); continue;
            case 56 satisfies Code<'minFloat'>: F[a] = min(F[b], F[c]); continue;
            case 57 satisfies Code<'maxFloat'>: F[a] = max(F[b], F[c]); continue;
            case 58 satisfies Code<'sqrt'>: F[a] = sqrt(F[b]); continue;
            case 59 satisfies Code<'floor'>: F[a] = floor(F[b]); continue;
            case 60 satisfies Code<'ceil'>: F[a] = ceil(F[b]); continue;
            case 61 satisfies Code<'sin'>: F[a] = sin(F[b]); continue;
            case 62 satisfies Code<'cos'>: F[a] = cos(F[b]); continue;
            case 63 satisfies Code<'exp'>: F[a] = exp(F[b]); continue;
            case 64 satisfies Code<'ln'>: F[a] = log(F[b]); continue;

            case 65 satisfies Code<'mulAddInt'>: {
              const x = I[b], y = I[c], product = imul(x, y), exact = product + I[D[at]];
              if (product !== x * y || (exact | 0) !== exact) break slow;
              I[a] = exact; continue;
            }
            case 66 satisfies Code<'mulAddLong'>: {
              const x = L[b], y = L[c], product = asIntN(64, x * y), z = L[D[at]], sum = asIntN(64, product + z);
              if ((asIntN(32, x) !== x || asIntN(32, y) !== y) && (y === ZERO || y === MINUS_ONE || product / y !== x)) break slow;
              if (((product ^ sum) & (z ^ sum)) < ZERO) break slow;
              L[a] = sum; continue;
            }
            case 67 satisfies Code<'mulAddFloat'>: F[a] = F[b] * F[c] + F[D[at]]; continue;
            case 68 satisfies Code<'mulRemLong'>: {
              const x = L[b], y = L[c], product = asIntN(64, x * y), divisor = L[D[at]];
              if ((asIntN(32, x) !== x || asIntN(32, y) !== y) && (y === ZERO || y === MINUS_ONE || product / y !== x)) break slow;
              if (divisor <= ZERO) break slow;
              L[a] = product % divisor; continue;
            }
            case 69 satisfies Code<'addRemInt'>: {
              const exact = I[b] + I[c], divisor = I[D[at]];
              if ((exact | 0) !== exact || divisor <= 0) break slow;
              I[a] = ((exact | 0) % divisor) | 0; continue;
            }
            case 70 satisfies Code<'addRemLong'>: {
              const x = L[b], y = L[c], sum = asIntN(64, x + y), divisor = L[D[at]];
              if (((x ^ sum) & (y ^ sum)) < ZERO || divisor <= ZERO) break slow;
              L[a] = sum % divisor; continue;
            }
            case 71 satisfies Code<'addIntToLong'>: {
              const x = L[b], y = toLong(I[c]), sum = asIntN(64, x + y);
              if (((x ^ sum) & (y ^ sum)) < ZERO) break slow;
              L[a] = sum; continue;
            }
            case 72 satisfies Code<'mulIntsToLong'>: L[a] = toLong(I[b]) * toLong(I[c]); continue;

            case 73 satisfies Code<'jump'>: pc = a; continue;
            case 74 satisfies Code<'jumpIfEqualInt'>: if (I[b] === I[c]) pc = a; continue;
            case 75 satisfies Code<'jumpIfUnequalInt'>: if (I[b] !== I[c]) pc = a; continue;
            case 76 satisfies Code<'jumpIfLessInt'>: if (I[b] < I[c]) pc = a; continue;
            case 77 satisfies Code<'jumpIfAtMostInt'>: if (I[b] <= I[c]) pc = a; continue;
            case 78 satisfies Code<'jumpIfEqualLong'>: if (L[b] === L[c]) pc = a; continue;
            case 79 satisfies Code<'jumpIfUnequalLong'>: if (L[b] !== L[c]) pc = a; continue;
            case 80 satisfies Code<'jumpIfLessLong'>: if (L[b] < L[c]) pc = a; continue;
            case 81 satisfies Code<'jumpIfAtMostLong'>: if (L[b] <= L[c]) pc = a; continue;
            case 82 satisfies Code<'jumpIfEqualFloat'>: if (F[b] === F[c]) pc = a; continue;
            case 83 satisfies Code<'jumpIfUnequalFloat'>: if (F[b] !== F[c]) pc = a; continue;
            case 84 satisfies Code<'jumpIfLessFloat'>: if (F[b] < F[c]) pc = a; continue;
            case 85 satisfies Code<'jumpIfAtMostFloat'>: if (F[b] <= F[c]) pc = a; continue;
            case 86 satisfies Code<'jumpUnlessLessFloat'>: if (!(F[b] < F[c])) pc = a; continue;
            case 87 satisfies Code<'jumpUnlessAtMostFloat'>: if (!(F[b] <= F[c])) pc = a; continue;
            case 88 satisfies Code<'jumpOnRemInt'>: {
              const divisor = I[c];
              if (divisor <= 0) break slow;
              if ((((I[b] % divisor) | 0) === I[D[at]] ? 1 : 0) === E[at]) pc = a;
              continue;
            }
            case 89 satisfies Code<'jumpOnRemLong'>: {
              const divisor = L[c];
              if (divisor <= ZERO) break slow;
              if ((L[b] % divisor === L[D[at]] ? 1 : 0) === E[at]) pc = a;
              continue;
            }
            case 90 satisfies Code<'jumpIfNull'>: if (R[b] === null) pc = a; continue;
            case 91 satisfies Code<'jumpUnlessNull'>: if (R[b] !== null) pc = a; continue;
            case 92 satisfies Code<'jumpIfFailed'>: if (R[b] === undefined) pc = a; continue;
            case 93 satisfies Code<'jumpOnEqualText'>: {
              const x = R[b], y = R[c];
              if (typeof x !== 'string' || typeof y !== 'string') break slow;
              if ((x === y ? 1 : 0) === D[at]) pc = a;
              continue;
            }

            case 94 satisfies Code<'step'>: break step;
            case 95 satisfies Code<'loop'>: pc = a; break step;
            case 96 satisfies Code<'loopIfLessInt'>: if (I[b] >= I[c]) continue; pc = a; break step;
            case 97 satisfies Code<'loopIfAtMostInt'>: if (I[b] > I[c]) continue; pc = a; break step;
            case 98 satisfies Code<'loopIfUnequalInt'>: if (I[b] === I[c]) continue; pc = a; break step;
            case 99 satisfies Code<'loopIfLessLong'>: if (L[b] >= L[c]) continue; pc = a; break step;
            case 100 satisfies Code<'loopIfAtMostLong'>: if (L[b] > L[c]) continue; pc = a; break step;
            case 101 satisfies Code<'loopIfUnequalLong'>: if (L[b] === L[c]) continue; pc = a; break step;
            case 102 satisfies Code<'addLoopIfLessInt'>: {
              const next = I[b] + I[D[at]];
              if ((next | 0) !== next) break slow;
              if ((I[b] = next) >= I[c]) continue;
              pc = a; break step;
            }
            case 103 satisfies Code<'addLoopIfAtMostInt'>: {
              const next = I[b] + I[D[at]];
              if ((next | 0) !== next) break slow;
              if ((I[b] = next) > I[c]) continue;
              pc = a; break step;
            }
            case 104 satisfies Code<'addLoopIfLessLong'>: {
              const x = L[b], y = L[D[at]], next = asIntN(64, x + y);
              if (((x ^ next) & (y ^ next)) < ZERO) break slow;
              if ((L[b] = next) >= L[c]) continue;
              pc = a; break step;
            }
            case 105 satisfies Code<'addLoopIfAtMostLong'>: {
              const x = L[b], y = L[D[at]], next = asIntN(64, x + y);
              if (((x ^ next) & (y ^ next)) < ZERO) break slow;
              if ((L[b] = next) > L[c]) continue;
              pc = a; break step;
            }
            case 106 satisfies Code<'strideInt'>: {
              const counter = I[b];
              if (counter === I[c]) continue;
              I[b] = counter + I[D[at]];
              pc = a; break step;
            }
            case 107 satisfies Code<'strideLong'>: {
              const counter = L[b];
              if (counter === L[c]) continue;
              L[b] = counter + L[D[at]];
              pc = a; break step;
            }
            case 108 satisfies Code<'openArray'>: {
              const array = R[c] as LoopiArray, edit = array.newestEdit;
              if (edit === null || !edit.seen) break slow;
              R[a] = array;
              R[a + 1] = edit as unknown as Value;
              I[b] = -1; continue;
            }
            case 109 satisfies Code<'nextInt'>: {
              const array = R[c] as IntArray, index = I[D[at]] + 1;
              if (array.newestEdit !== (R[c + 1] as unknown)) break slow;
              if (index >= array.length) continue;
              I[b] = array.data[array.start + (I[D[at]] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 110 satisfies Code<'nextBool'>: {
              const array = R[c] as BoolArray, index = I[D[at]] + 1;
              if (array.newestEdit !== (R[c + 1] as unknown)) break slow;
              if (index >= array.length) continue;
              I[b] = array.data[array.start + (I[D[at]] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 111 satisfies Code<'nextLong'>: {
              const array = R[c] as LongArray, index = I[D[at]] + 1;
              if (array.newestEdit !== (R[c + 1] as unknown)) break slow;
              if (index >= array.length) continue;
              L[b] = array.data[array.start + (I[D[at]] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 112 satisfies Code<'nextFloat'>: {
              const array = R[c] as FloatArray, index = I[D[at]] + 1;
              if (array.newestEdit !== (R[c + 1] as unknown)) break slow;
              if (index >= array.length) continue;
              F[b] = array.data[array.start + (I[D[at]] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 113 satisfies Code<'nextRef'>: {
              const array = R[c] as ReferenceArray, index = I[D[at]] + 1;
              if (array.newestEdit !== (R[c + 1] as unknown)) break slow;
              if (index >= array.length) continue;
              R[b] = array.data[array.start + (I[D[at]] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 114 satisfies Code<'nextInSliceInt'>: {
              const array = R[c] as IntArray, cursor = D[at], left = I[cursor + 1], stride = I[cursor + 2];
              if (array.newestEdit !== (R[c + 1] as unknown) || (stride !== 1 && array.length !== I[cursor + 3])) break slow;
              const index = (I[cursor] + stride) | 0;
              if (left === 0 || index >= array.length) continue;
              I[cursor + 1] = left - 1;
              I[b] = array.data[array.start + (I[cursor] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 115 satisfies Code<'nextInSliceBool'>: {
              const array = R[c] as BoolArray, cursor = D[at], left = I[cursor + 1], stride = I[cursor + 2];
              if (array.newestEdit !== (R[c + 1] as unknown) || (stride !== 1 && array.length !== I[cursor + 3])) break slow;
              const index = (I[cursor] + stride) | 0;
              if (left === 0 || index >= array.length) continue;
              I[cursor + 1] = left - 1;
              I[b] = array.data[array.start + (I[cursor] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 116 satisfies Code<'nextInSliceLong'>: {
              const array = R[c] as LongArray, cursor = D[at], left = I[cursor + 1], stride = I[cursor + 2];
              if (array.newestEdit !== (R[c + 1] as unknown) || (stride !== 1 && array.length !== I[cursor + 3])) break slow;
              const index = (I[cursor] + stride) | 0;
              if (left === 0 || index >= array.length) continue;
              I[cursor + 1] = left - 1;
              L[b] = array.data[array.start + (I[cursor] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 117 satisfies Code<'nextInSliceFloat'>: {
              const array = R[c] as FloatArray, cursor = D[at], left = I[cursor + 1], stride = I[cursor + 2];
              if (array.newestEdit !== (R[c + 1] as unknown) || (stride !== 1 && array.length !== I[cursor + 3])) break slow;
              const index = (I[cursor] + stride) | 0;
              if (left === 0 || index >= array.length) continue;
              I[cursor + 1] = left - 1;
              F[b] = array.data[array.start + (I[cursor] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }
            case 118 satisfies Code<'nextInSliceRef'>: {
              const array = R[c] as ReferenceArray, cursor = D[at], left = I[cursor + 1], stride = I[cursor + 2];
              if (array.newestEdit !== (R[c + 1] as unknown) || (stride !== 1 && array.length !== I[cursor + 3])) break slow;
              const index = (I[cursor] + stride) | 0;
              if (left === 0 || index >= array.length) continue;
              I[cursor + 1] = left - 1;
              R[b] = array.data[array.start + (I[cursor] = index)];
              pc = a; if (E[at] === 1) break step; continue;
            }

            case 119 satisfies Code<'call'>: {
              const { depth, returns } = stack, bytes = stack.bytes + b;
              if (depth === returns.length || bytes > STACK_BYTES) break slow;
              returns[depth] = pc;
              stack.depth = depth + 1;
              stack.bytes = bytes;
              pc = a; break step;
            }
            case 120 satisfies Code<'return'>:
              for (let n = 0; n < b; n++) R[a + n] = undefined;
              I[0] = I[D[at]];
              stack.bytes -= c;
              pc = stack.returns[--stack.depth]; continue;
            case 121 satisfies Code<'saveInts'>: {
              const { ints: saved, intCount: top } = stack;
              if (top + b > saved.length) break slow;
              for (let n = 0; n < b; n++) saved[top + n] = I[a + n];
              stack.intCount = top + b; continue;
            }
            case 125 satisfies Code<'restoreInts'>: {
              const saved = stack.ints, top = (stack.intCount -= b);
              for (let n = 0; n < b; n++) I[a + n] = saved[top + n];
              continue;
            }
            case 122 satisfies Code<'saveLongs'>: {
              const { longs: saved, longCount: top } = stack;
              if (top + b > saved.length) break slow;
              for (let n = 0; n < b; n++) saved[top + n] = L[a + n];
              stack.longCount = top + b; continue;
            }
            case 126 satisfies Code<'restoreLongs'>: {
              const saved = stack.longs, top = (stack.longCount -= b);
              for (let n = 0; n < b; n++) L[a + n] = saved[top + n];
              continue;
            }
            case 123 satisfies Code<'saveFloats'>: {
              const { floats: saved, floatCount: top } = stack;
              if (top + b > saved.length) break slow;
              for (let n = 0; n < b; n++) saved[top + n] = F[a + n];
              stack.floatCount = top + b; continue;
            }
            case 127 satisfies Code<'restoreFloats'>: {
              const saved = stack.floats, top = (stack.floatCount -= b);
              for (let n = 0; n < b; n++) F[a + n] = saved[top + n];
              continue;
            }
            case 124 satisfies Code<'saveRefs'>: for (let n = 0; n < b; n++) stack.refs.push(R[a + n]); continue;
            case 128 satisfies Code<'restoreRefs'>: for (let n = b - 1; n >= 0; n--) R[a + n] = stack.refs.pop(); continue;

            case 129 satisfies Code<'getInt'>: {
              const array = R[b] as IntArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              I[a] = array.data[array.start + index]; continue;
            }
            case 130 satisfies Code<'getBool'>: {
              const array = R[b] as BoolArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              I[a] = array.data[array.start + index]; continue;
            }
            case 131 satisfies Code<'getLong'>: {
              const array = R[b] as LongArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              L[a] = array.data[array.start + index]; continue;
            }
            case 132 satisfies Code<'getFloat'>: {
              const array = R[b] as FloatArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              F[a] = array.data[array.start + index]; continue;
            }
            case 133 satisfies Code<'getRef'>: {
              const array = R[b] as ReferenceArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              R[a] = array.data[array.start + index]; continue;
            }
            case 134 satisfies Code<'getCellInt'>: {
              const rows = R[b] as ReferenceArray, row = I[c], index = I[D[at]];
              if (row >>> 0 >= rows.length) break slow;
              const array = rows.data[rows.start + row] as IntArray;
              if (index >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              I[a] = array.data[array.start + index]; continue;
            }
            case 135 satisfies Code<'getCellBool'>: {
              const rows = R[b] as ReferenceArray, row = I[c], index = I[D[at]];
              if (row >>> 0 >= rows.length) break slow;
              const array = rows.data[rows.start + row] as BoolArray;
              if (index >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              I[a] = array.data[array.start + index]; continue;
            }
            case 136 satisfies Code<'getCellLong'>: {
              const rows = R[b] as ReferenceArray, row = I[c], index = I[D[at]];
              if (row >>> 0 >= rows.length) break slow;
              const array = rows.data[rows.start + row] as LongArray;
              if (index >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              L[a] = array.data[array.start + index]; continue;
            }
            case 137 satisfies Code<'getCellFloat'>: {
              const rows = R[b] as ReferenceArray, row = I[c], index = I[D[at]];
              if (row >>> 0 >= rows.length) break slow;
              const array = rows.data[rows.start + row] as FloatArray;
              if (index >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              F[a] = array.data[array.start + index]; continue;
            }
            case 138 satisfies Code<'setInt'>: {
              const array = R[b] as IntArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              array.data[array.start + index] = I[a]; continue;
            }
            case 139 satisfies Code<'setBool'>: {
              const array = R[b] as BoolArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              array.data[array.start + index] = I[a]; continue;
            }
            case 140 satisfies Code<'setLong'>: {
              const array = R[b] as LongArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              array.data[array.start + index] = L[a]; continue;
            }
            case 141 satisfies Code<'setFloat'>: {
              const array = R[b] as FloatArray, index = I[c];
              if (index >>> 0 >= array.length || I[D[at]] !== 0) break slow;
              array.data[array.start + index] = F[a]; continue;
            }
            case 142 satisfies Code<'pushInt'>: {
              const array = R[b] as IntArray;
              if (!array.hasRoom) break slow;
              array.data[array.start + array.length++] = I[a]; continue;
            }
            case 143 satisfies Code<'pushBool'>: {
              const array = R[b] as BoolArray;
              if (!array.hasRoom) break slow;
              array.data[array.start + array.length++] = I[a]; continue;
            }
            case 144 satisfies Code<'pushLong'>: {
              const array = R[b] as LongArray;
              if (!array.hasRoom) break slow;
              array.data[array.start + array.length++] = L[a]; continue;
            }
            case 145 satisfies Code<'pushFloat'>: {
              const array = R[b] as FloatArray;
              if (!array.hasRoom) break slow;
              array.data[array.start + array.length++] = F[a]; continue;
            }
            case 146 satisfies Code<'arrayLength'>: I[a] = (R[b] as LoopiArray).length; continue;
            case 147 satisfies Code<'fieldInt'>: I[a] = (R[b] as Tuple)[c] as number; continue;
            case 148 satisfies Code<'fieldRef'>: R[a] = (R[b] as Tuple)[c]; continue;

            case 154 satisfies Code<'isFound'>: I[a] = R[b] === undefined ? 0 : 1; continue;
            case 155 satisfies Code<'expectFound'>: if (R[a] === undefined) break slow; continue;

            case 156 satisfies Code<'nextInFloatRange'>: {
              const iterator = R[c] as FloatIterator, { position, steps } = iterator;
              if (position === 0 || position >= steps.plainCount) break slow;
              iterator.position = position + 1;
              F[b] = steps.from + position * steps.step;
              pc = a; continue;
            }
            default: break slow;
          }
        }
        fuel = (fuel - 1) | 0;
        if (fuel >= reserve) continue;
        run.at = at;
        run.pc = pc;
        runtime.fuel = fuel;
        return false;
      }
      run.at = at;
      run.pc = pc;
      runtime.fuel = fuel;
      if (HANDLERS[OP[at]](run, a, b, c) === true) return true;
      pc = run.pc | 0;
    }
  };
}
