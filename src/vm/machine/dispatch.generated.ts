// Generated from src/vm/instructions by `npm run generate:vm`. Do not edit.
// @ts-nocheck
import { UNBOUNDED_LOOP_EXPRESSION } from '../../program/faults.ts';
import { I64_MIN } from '../../program/types.ts';
import { emptyArray, makeArray } from '../../runtime/arrays.ts';
import { compare as compareValues } from '../../runtime/compare.ts';
import { convert as convertValue } from '../../runtime/convert.ts';
import { copySlice } from '../../runtime/elements.ts';
import { PENDING } from '../../runtime/engine.ts';
import { STACK_BYTES } from '../../runtime/frames.ts';
import { iterate } from '../../runtime/iterators.ts';
import { NO_SLOT } from '../../runtime/maps.ts';
import { assertionFailed, panicOf, unassignedRead } from '../../runtime/panic.ts';
import { toText as printed } from '../../runtime/printing.ts';
import { Range, select } from '../../runtime/ranges.ts';
import { appendRow } from '../../runtime/rows.ts';
import { makeStruct } from '../../runtime/structs.ts';
import { stringOf, peekCode, textOfCode, concat, concatFreely, concatIntFreely, textOf, textsEqual } from '../../runtime/text.ts';
import { makeVariant } from '../../runtime/variants.ts';
import { advanceIterator, endGenerator, makeGenerator, suspendGenerator } from '../machine/generators.ts';
import { POWERS, SHIFT_LIMITS } from '../machine/shifts.ts';
import { grown } from '../machine/stack.ts';
import { followEdits, lastInRange, lastValue } from '../machine/walks.ts';
import { extraBytesOfAll } from '../machine/weights.ts';
import { readLong } from '../../runtime/longs.ts';
import type { Core, Dispatch, Handler } from './core.ts';
import { explainFailure } from './failures.ts';

export function createDispatch(core: Core): Dispatch {
  const [A, B, C, D, E] = core.columns;
  const storage = { OP: core.opcodes, A, B, C, D, E, I: core.ints, L: core.longs, F: core.floats, R: core.refs, LOW: core.low, HIGH: core.high };

  return function dispatch(execution, reserve) {
    // V8 folds these into constants, as long as they are read before the loop.
    const { OP, A, B, C, D, E, I, L, F, R, LOW, HIGH } = storage;
    const { runtime, stack, bytecode: { origins } } = execution;
    const { memory } = runtime;
    reserve |= 0;
    let pc = execution.pc | 0;
    let fuel = runtime.fuel | 0;
    for (;;) {
      const at = pc;
      const a = A[at];
      const b = B[at];
      const c = C[at];
      pc = (at + 1) | 0;
      step: {
        slow: {
          switch (OP[at]) {
            case 0: { // moveInt
              I[a] = I[b];
              continue;
            }
            case 1: { // moveLong
              L[a] = L[b];
              continue;
            }
            case 2: { // moveFloat
              F[a] = F[b];
              continue;
            }
            case 3: { // moveRef
              R[a] = R[b];
              continue;
            }
            case 4: { // takeRef
              const taken = R[b];
              R[b] = undefined;
              R[a] = taken;
              continue;
            }
            case 5: { // release
              for (let n = 0; n < b; n++) R[a + n] = undefined;
              continue;
            }
            case 6: { // boxInt
              R[a] = I[b];
              continue;
            }
            case 7: { // boxFloat
              R[a] = F[b];
              continue;
            }
            case 8: { // boxBool
              R[a] = I[b] !== 0;
              continue;
            }
            case 9: { // boxLong
              if (I[LOW + 2 * b] >> 31 === I[HIGH + 2 * b]) {
                R[a] = I[LOW + 2 * b];
              } else {
                const rounded = I[HIGH + 2 * b] * 4294967296 + (I[LOW + 2 * b] >>> 0);
                if (Number.isSafeInteger(rounded)) {
                  R[a] = rounded;
                } else {
                  R[a] = L[b];
                }
              }
              continue;
            }
            case 10: { // unboxInt
              I[a] = R[b] | 0;
              continue;
            }
            case 11: { // unboxFloat
              F[a] = +R[b];
              continue;
            }
            case 12: { // unboxOrInt
              I[a] = (R[b] ?? I[c]) | 0;
              continue;
            }
            case 13: { // unboxBool
              I[a] = R[b] === true ? 1 : 0;
              continue;
            }
            case 14: { // unboxLong
              const bb = R[b];
              if (typeof bb === 'bigint') {
                L[a] = bb;
              } else {
                if ((bb | 0) === bb) {
                  L[a] = BigInt(bb | 0);
                } else {
                  L[a] = BigInt.asIntN(64, BigInt(Math.floor(bb / 4294967296) | 0) * BigInt(65536) * BigInt(65536) + BigInt(bb >>> 0));
                }
              }
              continue;
            }
            case 15: { // intToLong
              L[a] = BigInt(I[b] | 0);
              continue;
            }
            case 16: { // longToInt
              if (I[LOW + 2 * b] >> 31 !== I[HIGH + 2 * b]) break slow;
              I[a] = I[LOW + 2 * b];
              continue;
            }
            case 17: { // intToFloat
              F[a] = I[b];
              continue;
            }
            case 18: { // longToFloat
              F[a] = I[HIGH + 2 * b] * 4294967296 + (I[LOW + 2 * b] >>> 0);
              continue;
            }
            case 19: { // floatToInt
              const bb = F[b];
              if (!(bb > -2147483649 && bb < 2147483648)) break slow;
              I[a] = bb | 0;
              continue;
            }
            case 20: { // roundToSingle
              F[a] = Math.fround(F[b]);
              continue;
            }
            case 21: { // floatToSingle
              const bb = F[b];
              const rounded = Math.fround(bb);
              if (Number.isFinite(bb) && !Number.isFinite(rounded)) break slow;
              F[a] = rounded;
              continue;
            }
            case 23: { // addInt
              const sum = I[b] + I[c];
              if ((sum | 0) !== sum) break slow;
              I[a] = sum | 0;
              continue;
            }
            case 24: { // subInt
              const difference = I[b] - I[c];
              if ((difference | 0) !== difference) break slow;
              I[a] = difference | 0;
              continue;
            }
            case 25: { // mulInt
              const product = I[b] * I[c];
              if ((product | 0) !== product) break slow;
              I[a] = product | 0;
              continue;
            }
            case 26: { // divInt
              const bb = I[b];
              const cc = I[c];
              if (cc === 0 || cc === -1 && bb === -2147483648) break slow;
              I[a] = bb / cc | 0;
              continue;
            }
            case 27: { // remInt
              const cc = I[c];
              if (cc === 0) break slow;
              I[a] = I[b] % cc | 0;
              continue;
            }
            case 28: { // negInt
              const bb = I[b];
              if (bb === -2147483648) break slow;
              I[a] = 0 - bb | 0;
              continue;
            }
            case 29: { // absInt
              const bb = I[b];
              if (bb === -2147483648) break slow;
              I[a] = Math.abs(bb) | 0;
              continue;
            }
            case 30: { // minInt
              I[a] = Math.min(I[b], I[c]);
              continue;
            }
            case 31: { // maxInt
              I[a] = Math.max(I[b], I[c]);
              continue;
            }
            case 32: { // isZero
              I[a] = I[b] === 0 ? 1 : 0;
              continue;
            }
            case 33: { // andInt
              I[a] = I[b] & I[c];
              continue;
            }
            case 34: { // orInt
              I[a] = I[b] | I[c];
              continue;
            }
            case 35: { // xorInt
              I[a] = I[b] ^ I[c];
              continue;
            }
            case 36: { // shlInt
              const bb = I[b];
              const cc = I[c];
              if (cc >>> 0 > 31 || I[D[at]] !== 0) break slow;
              const shifted = bb << cc;
              if (shifted >> cc !== bb) break slow;
              I[a] = shifted;
              continue;
            }
            case 37: { // shrInt
              const cc = I[c];
              if (cc >>> 0 > 31 || I[D[at]] !== 0) break slow;
              I[a] = I[b] >> cc;
              continue;
            }
            case 38: { // ushrInt
              const cc = I[c];
              if (cc >>> 0 > 31 || I[D[at]] !== 0) break slow;
              I[a] = I[b] >>> cc | 0;
              continue;
            }
            case 39: { // wrappingAddInt
              I[a] = I[b] + I[c] | 0;
              continue;
            }
            case 40: { // wrappingSubInt
              I[a] = I[b] - I[c] | 0;
              continue;
            }
            case 41: { // wrappingMulInt
              I[a] = Math.imul(I[b], I[c]);
              continue;
            }
            case 42: { // wrappingShlInt
              const cc = I[c];
              if (cc >>> 0 > 31 || I[D[at]] !== 0) break slow;
              I[a] = I[b] << cc;
              continue;
            }
            case 43: { // mulAddInt
              const product = I[b] * I[c];
              if ((product | 0) !== product) break slow;
              const first = product | 0;
              const sum = first + I[D[at]];
              if ((sum | 0) !== sum) break slow;
              I[a] = sum | 0;
              continue;
            }
            case 44: { // addRemInt
              const dd = I[D[at]];
              const sum = I[b] + I[c];
              if ((sum | 0) !== sum) break slow;
              const first = sum | 0;
              if (dd === 0) break slow;
              I[a] = first % dd | 0;
              continue;
            }
            case 45: { // addToRemInt
              const bb = I[b];
              const cc = I[c];
              const dd = I[D[at]];
              const sum = bb + cc;
              if ((sum | 0) !== sum) break slow;
              const total = sum | 0;
              if ((bb | cc) < 0 || bb >= dd) {
                if (dd === 0) break slow;
                I[a] = total % dd | 0;
              } else {
                const excess = (cc % dd | 0) - dd + bb | 0;
                I[a] = excess + (excess >> 31 & dd) | 0;
              }
              continue;
            }
            case 46: { // jumpOnRemInt
              const cc = I[c];
              if (cc === 0) break slow;
              const remainder = I[b] % cc | 0;
              if (remainder === I[D[at]] === (E[at] === 1)) { pc = a; continue; }
              continue;
            }
            case 47: { // addLoopIfLessInt
              const sum = I[b] + I[D[at]];
              if ((sum | 0) !== sum) break slow;
              const next = sum | 0;
              I[b] = next;
              if (next < I[c]) { pc = a; break step; }
              continue;
            }
            case 48: { // addLoopIfAtMostInt
              const sum = I[b] + I[D[at]];
              if ((sum | 0) !== sum) break slow;
              const next = sum | 0;
              I[b] = next;
              if (next <= I[c]) { pc = a; break step; }
              continue;
            }
            case 49: { // strideInt
              const current = I[b];
              if (current !== I[c]) {
                I[b] = (current + I[D[at]] | 0);
                { pc = a; break step; }
              }
              continue;
            }
            case 50: { // wrappingAddLong
              L[a] = BigInt.asIntN(64, L[b] + L[c]);
              continue;
            }
            case 51: { // wrappingSubLong
              L[a] = BigInt.asIntN(64, L[b] - L[c]);
              continue;
            }
            case 52: { // wrappingMulLong
              L[a] = BigInt.asIntN(64, L[b] * L[c]);
              continue;
            }
            case 53: { // addLong
              const bb = L[b];
              const cc = L[c];
              const sum = BigInt.asIntN(64, bb + cc);
              if (((bb ^ sum) & (cc ^ sum)) < BigInt(0)) break slow;
              L[a] = sum;
              continue;
            }
            case 54: { // subLong
              const bb = L[b];
              const cc = L[c];
              const difference = BigInt.asIntN(64, bb - cc);
              if (((bb ^ cc) & (bb ^ difference)) < BigInt(0)) break slow;
              L[a] = difference;
              continue;
            }
            case 55: { // mulLong
              const bb = L[b];
              const cc = L[c];
              const product = BigInt.asIntN(64, bb * cc);
              const isLarge = BigInt.asIntN(32, bb) !== bb || BigInt.asIntN(32, cc) !== cc;
              if (isLarge && cc !== BigInt(0) && (cc === BigInt(-1) ? bb === I64_MIN : product / cc !== bb)) break slow;
              L[a] = product;
              continue;
            }
            case 56: { // divLong
              const bb = L[b];
              const cc = L[c];
              if (cc <= BigInt(0) && (cc === BigInt(0) || cc === BigInt(-1) && bb === I64_MIN)) break slow;
              L[a] = bb / cc;
              continue;
            }
            case 57: { // remLong
              const cc = L[c];
              if (cc === BigInt(0)) break slow;
              L[a] = L[b] % cc;
              continue;
            }
            case 58: { // negLong
              const bb = L[b];
              const difference = BigInt.asIntN(64, BigInt(0) - bb);
              if (((BigInt(0) ^ bb) & (BigInt(0) ^ difference)) < BigInt(0)) break slow;
              L[a] = difference;
              continue;
            }
            case 59: { // absLong
              const sign = BigInt(I[HIGH + 2 * b] >> 31 | 1);
              const result = BigInt.asIntN(64, L[b] * sign);
              if (result < BigInt(0)) break slow;
              L[a] = result;
              continue;
            }
            case 60: { // minLong
              const bb = L[b];
              const cc = L[c];
              if (cc < bb) {
                L[a] = cc;
              } else {
                L[a] = bb;
              }
              continue;
            }
            case 61: { // maxLong
              const bb = L[b];
              const cc = L[c];
              if (cc > bb) {
                L[a] = cc;
              } else {
                L[a] = bb;
              }
              continue;
            }
            case 62: { // andLong
              L[a] = L[b] & L[c];
              continue;
            }
            case 63: { // orLong
              L[a] = L[b] | L[c];
              continue;
            }
            case 64: { // xorLong
              L[a] = L[b] ^ L[c];
              continue;
            }
            case 65: { // wrappingShlLong
              const cc = I[c];
              if (cc >>> 0 > 63 || I[D[at]] !== 0) break slow;
              L[a] = BigInt.asIntN(64, L[b] * POWERS[cc]);
              continue;
            }
            case 66: { // shlLong
              const bb = L[b];
              const cc = I[c];
              if (cc >>> 0 > 63 || I[D[at]] !== 0) break slow;
              const shifted = BigInt.asIntN(64, bb * POWERS[cc]);
              const most = SHIFT_LIMITS[cc];
              if (bb > most || bb < (most ^ BigInt(-1))) break slow;
              L[a] = shifted;
              continue;
            }
            case 67: { // shrLong
              const cc = I[c];
              if (cc >>> 0 > 63 || I[D[at]] !== 0) break slow;
              L[a] = BigInt.asIntN(64, BigInt((I[HIGH + 2 * b] >> Math.min(cc, 31)) | 0) * BigInt(65536) * BigInt(65536) + BigInt((cc < 32 ? (I[LOW + 2 * b] >>> cc | I[HIGH + 2 * b] << 1 << 31 - cc) : I[HIGH + 2 * b] >> cc - 32) >>> 0));
              continue;
            }
            case 68: { // ushrLong
              const cc = I[c];
              if (cc >>> 0 > 63 || I[D[at]] !== 0) break slow;
              L[a] = BigInt.asIntN(64, BigInt((cc < 32 ? I[HIGH + 2 * b] >>> cc : 0) | 0) * BigInt(65536) * BigInt(65536) + BigInt((cc < 32 ? (I[LOW + 2 * b] >>> cc | I[HIGH + 2 * b] << 1 << 31 - cc) : I[HIGH + 2 * b] >>> cc - 32) >>> 0));
              continue;
            }
            case 69: { // addIntToLong
              const bb = L[b];
              const wide = BigInt(I[c] | 0);
              const sum = BigInt.asIntN(64, bb + wide);
              if (((bb ^ sum) & (wide ^ sum)) < BigInt(0)) break slow;
              L[a] = sum;
              continue;
            }
            case 70: { // mulIntsToLong
              L[a] = BigInt(I[b] | 0) * BigInt(I[c] | 0);
              continue;
            }
            case 71: { // mulAddLong
              const bb = L[b];
              const cc = L[c];
              const dd = L[D[at]];
              const product = BigInt.asIntN(64, bb * cc);
              const isLarge = BigInt.asIntN(32, bb) !== bb || BigInt.asIntN(32, cc) !== cc;
              if (isLarge && cc !== BigInt(0) && (cc === BigInt(-1) ? bb === I64_MIN : product / cc !== bb)) break slow;
              const first = product;
              const sum = BigInt.asIntN(64, first + dd);
              if (((first ^ sum) & (dd ^ sum)) < BigInt(0)) break slow;
              L[a] = sum;
              continue;
            }
            case 72: { // mulRemLong
              const bb = L[b];
              const cc = L[c];
              const dd = L[D[at]];
              const product = BigInt.asIntN(64, bb * cc);
              const isLarge = BigInt.asIntN(32, bb) !== bb || BigInt.asIntN(32, cc) !== cc;
              if (isLarge && cc !== BigInt(0) && (cc === BigInt(-1) ? bb === I64_MIN : product / cc !== bb)) break slow;
              const first = product;
              if (dd === BigInt(0)) break slow;
              L[a] = first % dd;
              continue;
            }
            case 73: { // addRemLong
              const bb = L[b];
              const cc = L[c];
              const dd = L[D[at]];
              const sum = BigInt.asIntN(64, bb + cc);
              if (((bb ^ sum) & (cc ^ sum)) < BigInt(0)) break slow;
              const first = sum;
              if (dd === BigInt(0)) break slow;
              L[a] = first % dd;
              continue;
            }
            case 74: { // jumpOnRemLong
              const cc = L[c];
              if (cc === BigInt(0)) break slow;
              const remainder = L[b] % cc;
              if (remainder === L[D[at]] === (E[at] === 1)) { pc = a; continue; }
              continue;
            }
            case 75: { // addLoopIfLessLong
              const dd = L[D[at]];
              const current = L[b];
              const sum = BigInt.asIntN(64, current + dd);
              if (((current ^ sum) & (dd ^ sum)) < BigInt(0)) break slow;
              const next = sum;
              L[b] = next;
              if (next < L[c]) { pc = a; break step; }
              continue;
            }
            case 76: { // addLoopIfAtMostLong
              const dd = L[D[at]];
              const current = L[b];
              const sum = BigInt.asIntN(64, current + dd);
              if (((current ^ sum) & (dd ^ sum)) < BigInt(0)) break slow;
              const next = sum;
              L[b] = next;
              if (next <= L[c]) { pc = a; break step; }
              continue;
            }
            case 77: { // strideLong
              const current = L[b];
              if (current !== L[c]) {
                L[b] = (BigInt.asIntN(64, current + L[D[at]]));
                { pc = a; break step; }
              }
              continue;
            }
            case 78: { // addFloat
              F[a] = F[b] + F[c];
              continue;
            }
            case 79: { // subFloat
              F[a] = F[b] - F[c];
              continue;
            }
            case 80: { // mulFloat
              F[a] = F[b] * F[c];
              continue;
            }
            case 81: { // divFloat
              F[a] = F[b] / F[c];
              continue;
            }
            case 82: { // remFloat
              F[a] = F[b] % F[c];
              continue;
            }
            case 83: { // mulAddFloat
              F[a] = F[b] * F[c] + F[D[at]];
              continue;
            }
            case 84: { // negFloat
              F[a] = -F[b];
              continue;
            }
            case 85: { // absFloat
              F[a] = Math.abs(F[b]);
              continue;
            }
            case 86: { // minFloat
              F[a] = Math.min(F[b], F[c]);
              continue;
            }
            case 87: { // maxFloat
              F[a] = Math.max(F[b], F[c]);
              continue;
            }
            case 88: { // sqrt
              F[a] = Math.sqrt(F[b]);
              continue;
            }
            case 89: { // floor
              F[a] = Math.floor(F[b]);
              continue;
            }
            case 90: { // applyToFloats
              F[a] = origins[at].onFloats(F[b], F[c]);
              continue;
            }
            case 91: { // jump
              { pc = a; continue; }
              continue;
            }
            case 92: { // jumpIfEqualInt
              if (I[b] === I[c]) { pc = a; continue; }
              continue;
            }
            case 93: { // jumpIfEqualLong
              if (L[b] === L[c]) { pc = a; continue; }
              continue;
            }
            case 94: { // jumpIfEqualFloat
              if (F[b] === F[c]) { pc = a; continue; }
              continue;
            }
            case 95: { // jumpIfEqualRef
              if (R[b] === R[c]) { pc = a; continue; }
              continue;
            }
            case 96: { // jumpIfUnequalInt
              if (I[b] !== I[c]) { pc = a; continue; }
              continue;
            }
            case 97: { // jumpIfUnequalLong
              if (L[b] !== L[c]) { pc = a; continue; }
              continue;
            }
            case 98: { // jumpIfUnequalFloat
              if (F[b] !== F[c]) { pc = a; continue; }
              continue;
            }
            case 99: { // jumpIfUnequalRef
              if (R[b] !== R[c]) { pc = a; continue; }
              continue;
            }
            case 100: { // jumpIfLessInt
              if (I[b] < I[c]) { pc = a; continue; }
              continue;
            }
            case 101: { // jumpIfLessLong
              if (L[b] < L[c]) { pc = a; continue; }
              continue;
            }
            case 102: { // jumpIfLessFloat
              if (F[b] < F[c]) { pc = a; continue; }
              continue;
            }
            case 103: { // jumpIfAtMostInt
              if (I[b] <= I[c]) { pc = a; continue; }
              continue;
            }
            case 104: { // jumpIfAtMostLong
              if (L[b] <= L[c]) { pc = a; continue; }
              continue;
            }
            case 105: { // jumpIfAtMostFloat
              if (F[b] <= F[c]) { pc = a; continue; }
              continue;
            }
            case 106: { // jumpUnlessLessFloat
              if (!(F[b] < F[c])) { pc = a; continue; }
              continue;
            }
            case 107: { // jumpUnlessAtMostFloat
              if (!(F[b] <= F[c])) { pc = a; continue; }
              continue;
            }
            case 108: { // jumpIfNull
              if (R[b] === null) { pc = a; continue; }
              continue;
            }
            case 109: { // jumpUnlessNull
              if (R[b] !== null) { pc = a; continue; }
              continue;
            }
            case 110: { // jumpIfFailed
              if (R[b] === undefined) { pc = a; continue; }
              continue;
            }
            case 112: { // step
              break step;
              continue;
            }
            case 113: { // loop
              { pc = a; break step; }
              continue;
            }
            case 114: { // loopIfLessInt
              if (I[b] < I[c]) { pc = a; break step; }
              continue;
            }
            case 115: { // loopIfLessLong
              if (L[b] < L[c]) { pc = a; break step; }
              continue;
            }
            case 116: { // loopIfAtMostInt
              if (I[b] <= I[c]) { pc = a; break step; }
              continue;
            }
            case 117: { // loopIfAtMostLong
              if (L[b] <= L[c]) { pc = a; break step; }
              continue;
            }
            case 118: { // loopIfUnequalInt
              if (I[b] !== I[c]) { pc = a; break step; }
              continue;
            }
            case 119: { // loopIfUnequalLong
              if (L[b] !== L[c]) { pc = a; break step; }
              continue;
            }
            case 123: { // openArray
              const cc = R[c];
              R[a + 1] = cc.newestEdit?.seen ? cc.newestEdit : cc.watch();
              R[a] = cc;
              I[b] = -1;
              continue;
            }
            case 124: { // nextInt
              const array = R[c];
              if (array.newestEdit !== R[c + 1]) break slow;
              const position = I[D[at]] + 1 | 0;
              if (position < array.length) {
                I[D[at]] = position;
                I[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 125: { // nextBool
              const array = R[c];
              if (array.newestEdit !== R[c + 1]) break slow;
              const position = I[D[at]] + 1 | 0;
              if (position < array.length) {
                I[D[at]] = position;
                I[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 126: { // nextLong
              const array = R[c];
              if (array.newestEdit !== R[c + 1]) break slow;
              const position = I[D[at]] + 1 | 0;
              if (position < array.length) {
                I[D[at]] = position;
                L[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 127: { // nextFloat
              const array = R[c];
              if (array.newestEdit !== R[c + 1]) break slow;
              const position = I[D[at]] + 1 | 0;
              if (position < array.length) {
                I[D[at]] = position;
                F[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 128: { // nextRef
              const array = R[c];
              if (array.newestEdit !== R[c + 1]) break slow;
              const position = I[D[at]] + 1 | 0;
              if (position < array.length) {
                I[D[at]] = position;
                R[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 131: { // nextInSliceInt
              const array = R[c];
              const stride = I[D[at] + 2];
              if (array.newestEdit !== R[c + 1]) {
                if (stride !== 1) break slow;
                break slow;
              } else {
                if (array.length !== I[D[at] + 3] && stride !== 1) break slow;
              }
              const position = I[D[at]] + stride | 0;
              if (I[D[at] + 1] !== 0 && position < array.length) {
                I[D[at] + 1] = I[D[at] + 1] - 1 | 0;
                I[D[at]] = position;
                I[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 132: { // nextInSliceBool
              const array = R[c];
              const stride = I[D[at] + 2];
              if (array.newestEdit !== R[c + 1]) {
                if (stride !== 1) break slow;
                break slow;
              } else {
                if (array.length !== I[D[at] + 3] && stride !== 1) break slow;
              }
              const position = I[D[at]] + stride | 0;
              if (I[D[at] + 1] !== 0 && position < array.length) {
                I[D[at] + 1] = I[D[at] + 1] - 1 | 0;
                I[D[at]] = position;
                I[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 133: { // nextInSliceLong
              const array = R[c];
              const stride = I[D[at] + 2];
              if (array.newestEdit !== R[c + 1]) {
                if (stride !== 1) break slow;
                break slow;
              } else {
                if (array.length !== I[D[at] + 3] && stride !== 1) break slow;
              }
              const position = I[D[at]] + stride | 0;
              if (I[D[at] + 1] !== 0 && position < array.length) {
                I[D[at] + 1] = I[D[at] + 1] - 1 | 0;
                I[D[at]] = position;
                L[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 134: { // nextInSliceFloat
              const array = R[c];
              const stride = I[D[at] + 2];
              if (array.newestEdit !== R[c + 1]) {
                if (stride !== 1) break slow;
                break slow;
              } else {
                if (array.length !== I[D[at] + 3] && stride !== 1) break slow;
              }
              const position = I[D[at]] + stride | 0;
              if (I[D[at] + 1] !== 0 && position < array.length) {
                I[D[at] + 1] = I[D[at] + 1] - 1 | 0;
                I[D[at]] = position;
                F[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 135: { // nextInSliceRef
              const array = R[c];
              const stride = I[D[at] + 2];
              if (array.newestEdit !== R[c + 1]) {
                if (stride !== 1) break slow;
                break slow;
              } else {
                if (array.length !== I[D[at] + 3] && stride !== 1) break slow;
              }
              const position = I[D[at]] + stride | 0;
              if (I[D[at] + 1] !== 0 && position < array.length) {
                I[D[at] + 1] = I[D[at] + 1] - 1 | 0;
                I[D[at]] = position;
                R[b] = array.data[array.start + position | 0];
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 137: { // nextCharacter
              const cc = R[c];
              const position = I[D[at]] + 1 | 0;
              if (position < cc.length) {
                const code = peekCode(cc, position);
                if (code > 65535) {
                  break slow;
                } else {
                  R[b] = String.fromCharCode(code);
                }
                I[D[at]] = position;
                { pc = a; if ((E[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 140: { // isEndless
              I[a] = R[b].to === null ? 1 : 0;
              continue;
            }
            case 144: { // nextResultInt
              const cc = R[c];
              if (cc !== undefined) {
                I[b] = cc | 0;
                { pc = a; if ((D[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 145: { // nextResultFloat
              const cc = R[c];
              if (cc !== undefined) {
                F[b] = +cc;
                { pc = a; if ((D[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 146: { // nextResultRef
              const cc = R[c];
              if (cc !== undefined) {
                R[b] = cc;
                { pc = a; if ((D[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 147: { // nextInFloatRange
              const cc = R[c];
              const position = cc.position;
              const steps = cc.steps;
              if (position < steps.count) {
                F[b] = position > 0 && position < steps.plainCount ? steps.from + position * steps.step : +steps.valueAt(position);
                cc.position = position + 1;
                { pc = a; if ((D[at] === 1)) break step; continue; }
              }
              continue;
            }
            case 153: { // length
              I[a] = R[b].length;
              continue;
            }
            case 154: { // getInt
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              I[a] = bb.data[bb.start + cc | 0];
              continue;
            }
            case 155: { // getBool
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              I[a] = bb.data[bb.start + cc | 0];
              continue;
            }
            case 156: { // getLong
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              L[a] = bb.data[bb.start + cc | 0];
              continue;
            }
            case 157: { // getFloat
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              F[a] = bb.data[bb.start + cc | 0];
              continue;
            }
            case 158: { // getRef
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              R[a] = bb.data[bb.start + cc | 0];
              continue;
            }
            case 159: { // getCellInt
              const bb = R[b];
              const cc = I[c];
              const dd = I[D[at]];
              if (cc >>> 0 >= bb.length) break slow;
              const array = bb.data[bb.start + cc | 0];
              if (dd >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              I[a] = array.data[array.start + dd | 0];
              continue;
            }
            case 160: { // getCellBool
              const bb = R[b];
              const cc = I[c];
              const dd = I[D[at]];
              if (cc >>> 0 >= bb.length) break slow;
              const array = bb.data[bb.start + cc | 0];
              if (dd >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              I[a] = array.data[array.start + dd | 0];
              continue;
            }
            case 161: { // getCellLong
              const bb = R[b];
              const cc = I[c];
              const dd = I[D[at]];
              if (cc >>> 0 >= bb.length) break slow;
              const array = bb.data[bb.start + cc | 0];
              if (dd >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              L[a] = array.data[array.start + dd | 0];
              continue;
            }
            case 162: { // getCellFloat
              const bb = R[b];
              const cc = I[c];
              const dd = I[D[at]];
              if (cc >>> 0 >= bb.length) break slow;
              const array = bb.data[bb.start + cc | 0];
              if (dd >>> 0 >= array.length || I[E[at]] !== 0) break slow;
              F[a] = array.data[array.start + dd | 0];
              continue;
            }
            case 163: { // setInt
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              bb.data[bb.start + cc | 0] = I[a];
              continue;
            }
            case 164: { // setBool
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              bb.data[bb.start + cc | 0] = I[a];
              continue;
            }
            case 165: { // setLong
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              bb.data[bb.start + cc | 0] = L[a];
              continue;
            }
            case 166: { // setFloat
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              bb.data[bb.start + cc | 0] = F[a];
              continue;
            }
            case 168: { // pushInt
              const bb = R[b];
              const count = bb.length;
              if (bb.start + count >= bb.end || bb.lengthIsChecked) break slow;
              bb.data[bb.start + count | 0] = I[a];
              bb.length = count + 1 | 0;
              continue;
            }
            case 169: { // pushBool
              const bb = R[b];
              const count = bb.length;
              if (bb.start + count >= bb.end || bb.lengthIsChecked) break slow;
              bb.data[bb.start + count | 0] = I[a];
              bb.length = count + 1 | 0;
              continue;
            }
            case 170: { // pushLong
              const bb = R[b];
              const count = bb.length;
              if (bb.start + count >= bb.end || bb.lengthIsChecked) break slow;
              bb.data[bb.start + count | 0] = L[a];
              bb.length = count + 1 | 0;
              continue;
            }
            case 171: { // pushFloat
              const bb = R[b];
              const count = bb.length;
              if (bb.start + count >= bb.end || bb.lengthIsChecked) break slow;
              bb.data[bb.start + count | 0] = F[a];
              bb.length = count + 1 | 0;
              continue;
            }
            case 177: { // findByInt
              const bb = R[b];
              const cc = I[c];
              const slot = bb.peek(cc, cc >> 31);
              if (slot >= 0) {
                R[a] = bb.values[slot];
              } else {
                if (slot === NO_SLOT) {
                  R[a] = undefined;
                } else {
                  break slow;
                }
              }
              continue;
            }
            case 178: { // findByLong
              const bb = R[b];
              const slot = bb.peek(I[LOW + 2 * c], I[HIGH + 2 * c]);
              if (slot >= 0) {
                R[a] = bb.values[slot];
              } else {
                if (slot === NO_SLOT) {
                  R[a] = undefined;
                } else {
                  break slow;
                }
              }
              continue;
            }
            case 180: { // setByInt
              const bb = R[b];
              const cc = I[c];
              const slot = bb.recall(cc, (cc >> 31));
              if (slot >= 0 && bb.values[slot] !== undefined) {
                bb.values[slot] = R[a];
              } else {
                break slow;
              }
              continue;
            }
            case 181: { // setByLong
              const bb = R[b];
              const slot = bb.recall(I[LOW + 2 * c], I[HIGH + 2 * c]);
              if (slot >= 0 && bb.values[slot] !== undefined) {
                bb.values[slot] = R[a];
              } else {
                break slow;
              }
              continue;
            }
            case 183: { // isFound
              I[a] = R[b] === undefined ? 0 : 1;
              continue;
            }
            case 184: { // expectFound
              if (R[a] === undefined) break slow;
              continue;
            }
            case 186: { // partInt
              I[a] = R[b][c] | 0;
              continue;
            }
            case 187: { // partFloat
              F[a] = +R[b][c];
              continue;
            }
            case 188: { // partRef
              R[a] = R[b][c];
              continue;
            }
            case 190: { // blankStruct
              if (memory.allowance < b) {
                break slow;
              } else {
                memory.allowance -= b;
              }
              const made = new (origins[at]).Struct();
              made.mark = 0;
              R[a] = made;
              continue;
            }
            case 192: { // getFieldInt
              switch (c) {
                case 0: I[a] = R[b].f0 | 0; break;
                case 1: I[a] = R[b].f1 | 0; break;
                case 2: I[a] = R[b].f2 | 0; break;
                case 3: I[a] = R[b].f3 | 0; break;
                case 4: I[a] = R[b].f4 | 0; break;
                case 5: I[a] = R[b].f5 | 0; break;
                case 6: I[a] = R[b].f6 | 0; break;
                case 7: I[a] = R[b].f7 | 0; break;
                default: I[a] = R[b].rest[c - 8] | 0;
              }
              continue;
            }
            case 193: { // getFieldFloat
              switch (c) {
                case 0: F[a] = +R[b].f0; break;
                case 1: F[a] = +R[b].f1; break;
                case 2: F[a] = +R[b].f2; break;
                case 3: F[a] = +R[b].f3; break;
                case 4: F[a] = +R[b].f4; break;
                case 5: F[a] = +R[b].f5; break;
                case 6: F[a] = +R[b].f6; break;
                case 7: F[a] = +R[b].f7; break;
                default: F[a] = +R[b].rest[c - 8];
              }
              continue;
            }
            case 194: { // getFieldRef
              switch (c) {
                case 0: R[a] = R[b].f0; break;
                case 1: R[a] = R[b].f1; break;
                case 2: R[a] = R[b].f2; break;
                case 3: R[a] = R[b].f3; break;
                case 4: R[a] = R[b].f4; break;
                case 5: R[a] = R[b].f5; break;
                case 6: R[a] = R[b].f6; break;
                case 7: R[a] = R[b].f7; break;
                default: R[a] = R[b].rest[c - 8];
              }
              continue;
            }
            case 195: { // setFieldInt
              switch (c) {
                case 0: R[b].f0 = I[a]; break;
                case 1: R[b].f1 = I[a]; break;
                case 2: R[b].f2 = I[a]; break;
                case 3: R[b].f3 = I[a]; break;
                case 4: R[b].f4 = I[a]; break;
                case 5: R[b].f5 = I[a]; break;
                case 6: R[b].f6 = I[a]; break;
                case 7: R[b].f7 = I[a]; break;
                default: R[b].rest[c - 8] = I[a];
              }
              continue;
            }
            case 196: { // setFieldFloat
              switch (c) {
                case 0: R[b].f0 = F[a]; break;
                case 1: R[b].f1 = F[a]; break;
                case 2: R[b].f2 = F[a]; break;
                case 3: R[b].f3 = F[a]; break;
                case 4: R[b].f4 = F[a]; break;
                case 5: R[b].f5 = F[a]; break;
                case 6: R[b].f6 = F[a]; break;
                case 7: R[b].f7 = F[a]; break;
                default: R[b].rest[c - 8] = F[a];
              }
              continue;
            }
            case 197: { // setFieldRef
              switch (c) {
                case 0: R[b].f0 = R[a]; break;
                case 1: R[b].f1 = R[a]; break;
                case 2: R[b].f2 = R[a]; break;
                case 3: R[b].f3 = R[a]; break;
                case 4: R[b].f4 = R[a]; break;
                case 5: R[b].f5 = R[a]; break;
                case 6: R[b].f6 = R[a]; break;
                case 7: R[b].f7 = R[a]; break;
                default: R[b].rest[c - 8] = R[a];
              }
              continue;
            }
            case 200: { // variantIndex
              I[a] = R[b].index;
              continue;
            }
            case 201: { // variantFieldInt
              switch (c) {
                case 0: I[a] = R[b].f0 | 0; break;
                case 1: I[a] = R[b].f1 | 0; break;
                case 2: I[a] = R[b].f2 | 0; break;
                case 3: I[a] = R[b].f3 | 0; break;
                case 4: I[a] = R[b].f4 | 0; break;
                case 5: I[a] = R[b].f5 | 0; break;
                case 6: I[a] = R[b].f6 | 0; break;
                case 7: I[a] = R[b].f7 | 0; break;
                default: I[a] = R[b].rest[c - 8] | 0;
              }
              continue;
            }
            case 202: { // variantFieldFloat
              switch (c) {
                case 0: F[a] = +R[b].f0; break;
                case 1: F[a] = +R[b].f1; break;
                case 2: F[a] = +R[b].f2; break;
                case 3: F[a] = +R[b].f3; break;
                case 4: F[a] = +R[b].f4; break;
                case 5: F[a] = +R[b].f5; break;
                case 6: F[a] = +R[b].f6; break;
                case 7: F[a] = +R[b].f7; break;
                default: F[a] = +R[b].rest[c - 8];
              }
              continue;
            }
            case 203: { // variantFieldRef
              switch (c) {
                case 0: R[a] = R[b].f0; break;
                case 1: R[a] = R[b].f1; break;
                case 2: R[a] = R[b].f2; break;
                case 3: R[a] = R[b].f3; break;
                case 4: R[a] = R[b].f4; break;
                case 5: R[a] = R[b].f5; break;
                case 6: R[a] = R[b].f6; break;
                case 7: R[a] = R[b].f7; break;
                default: R[a] = R[b].rest[c - 8];
              }
              continue;
            }
            case 207: { // appendText
              const joined = concatFreely(R[b], R[c]);
              if (joined !== undefined) {
                R[a] = joined;
              } else {
                break slow;
              }
              continue;
            }
            case 208: { // appendInt
              const joined = concatIntFreely(R[b], I[c]);
              if (joined !== undefined) {
                R[a] = joined;
              } else {
                break slow;
              }
              continue;
            }
            case 209: { // textLength
              I[a] = R[b].length;
              continue;
            }
            case 210: { // getCharacter
              const bb = R[b];
              const cc = I[c];
              if (cc >>> 0 >= bb.length || I[D[at]] !== 0) break slow;
              const code = peekCode(bb, cc);
              if (code > 65535) {
                break slow;
              } else {
                R[a] = String.fromCharCode(code);
              }
              continue;
            }
            case 211: { // ord
              const bb = R[b];
              if (bb.length !== 1) break slow;
              I[a] = typeof bb === 'string' ? bb.charCodeAt(0) : peekCode(bb, 0);
              continue;
            }
            case 212: { // rankOfText
              const bb = R[b];
              I[a] = bb.length === 0 ? -1 : (typeof bb === 'string' ? bb.charCodeAt(0) : peekCode(bb, 0)) << 1 | (bb.length > 1 ? 1 : 0);
              continue;
            }
            case 213: { // jumpOnEqualText
              const bb = R[b];
              const cc = R[c];
              if (typeof bb !== 'string' && typeof cc !== 'string') {
                break slow;
              } else {
                if (bb === cc === (D[at] === 1)) { pc = a; continue; }
              }
              continue;
            }
            case 215: { // call
              const depth = stack.depth;
              const weight = stack.bytes + b;
              if (depth >= stack.freeDepth || weight > STACK_BYTES || c > memory.allowance) break slow;
              if (c !== 0) memory.allowance -= c;
              stack.returns[depth] = pc;
              stack.depth = depth + 1;
              stack.bytes = weight;
              { pc = a; break step; }
              continue;
            }
            case 216: { // return
              for (let n = 0; n < b; n++) R[a + n] = undefined;
              I[E[at]] = I[D[at]];
              stack.bytes -= c;
              { pc = stack.returns[--stack.depth]; continue; }
              continue;
            }
            case 217: { // saveInts
              const top = stack.intCount;
              if (top + b > stack.ints.length) break slow;
              const saved = stack.ints;
              for (let n = 0; n < b; n++) saved[top + n] = I[a + n];
              stack.intCount = top + b;
              continue;
            }
            case 218: { // saveLongs
              const top = stack.longCount;
              if (top + b > stack.longs.length) break slow;
              const saved = stack.longs;
              for (let n = 0; n < b; n++) saved[top + n] = L[a + n];
              stack.longCount = top + b;
              continue;
            }
            case 219: { // saveFloats
              const top = stack.floatCount;
              if (top + b > stack.floats.length) break slow;
              const saved = stack.floats;
              for (let n = 0; n < b; n++) saved[top + n] = F[a + n];
              stack.floatCount = top + b;
              continue;
            }
            case 220: { // saveRefs
              for (let n = 0; n < b; n++) stack.refs.push(R[a + n]);
              continue;
            }
            case 221: { // restoreInts
              const saved = stack.ints;
              const top = stack.intCount -= b;
              for (let n = 0; n < b; n++) I[a + n] = saved[top + n];
              continue;
            }
            case 222: { // restoreLongs
              const saved = stack.longs;
              const top = stack.longCount -= b;
              for (let n = 0; n < b; n++) L[a + n] = saved[top + n];
              continue;
            }
            case 223: { // restoreFloats
              const saved = stack.floats;
              const top = stack.floatCount -= b;
              for (let n = 0; n < b; n++) F[a + n] = saved[top + n];
              continue;
            }
            case 224: { // restoreRefs
              for (let n = b - 1; n >= 0; n--) R[a + n] = stack.refs.pop();
              continue;
            }
          }
        }
        execution.at = at;
        execution.pc = pc;
        runtime.fuel = fuel;
        const signal = HANDLERS[OP[at]](execution, a, b, c);
        pc = execution.pc | 0;
        fuel = runtime.fuel | 0;
        if (signal === 'step') break step;
        if (signal === undefined || (signal === 'entered' && reserve === 0)) {
          if (runtime.pauseIsDue === false) continue;
          return 'paused';
        }
        return signal;
      }
      fuel = (fuel - 1) | 0;
      if (fuel >= reserve) continue;
      execution.at = at;
      execution.pc = pc;
      runtime.fuel = fuel;
      return 'step';
    }
  };
}

/** By opcode. */
export const HANDLERS: readonly Handler[] = [
  function moveIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b];
  },
  function moveLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = L[b];
  },
  function moveFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = F[b];
  },
  function moveRefHandler(execution, a, b, c) {
    const R = execution.refs;
    R[a] = R[b];
  },
  function takeRefHandler(execution, a, b, c) {
    const R = execution.refs;
    const taken = R[b];
    R[b] = undefined;
    R[a] = taken;
  },
  function releaseHandler(execution, a, b, c) {
    const R = execution.refs;
    for (let n = 0; n < b; n++) R[a + n] = undefined;
  },
  function boxIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    R[a] = I[b];
  },
  function boxFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats;
    R[a] = F[b];
  },
  function boxBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    R[a] = I[b] !== 0;
  },
  function boxLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, LOW = execution.core.low, HIGH = execution.core.high;
    if (I[LOW + 2 * b] >> 31 === I[HIGH + 2 * b]) {
      R[a] = I[LOW + 2 * b];
    } else {
      const rounded = I[HIGH + 2 * b] * 4294967296 + (I[LOW + 2 * b] >>> 0);
      if (Number.isSafeInteger(rounded)) {
        R[a] = rounded;
      } else {
        R[a] = L[b];
      }
    }
  },
  function unboxIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b] | 0;
  },
  function unboxFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats;
    F[a] = +R[b];
  },
  function unboxOrIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = (R[b] ?? I[c]) | 0;
  },
  function unboxBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b] === true ? 1 : 0;
  },
  function unboxLongHandler(execution, a, b, c) {
    const R = execution.refs, L = execution.core.longs;
    const bb = R[b];
    if (typeof bb === 'bigint') {
      L[a] = bb;
    } else {
      if ((bb | 0) === bb) {
        L[a] = BigInt(bb | 0);
      } else {
        L[a] = BigInt.asIntN(64, BigInt(Math.floor(bb / 4294967296) | 0) * BigInt(65536) * BigInt(65536) + BigInt(bb >>> 0));
      }
    }
  },
  function intToLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs;
    L[a] = BigInt(I[b] | 0);
  },
  function longToIntHandler(execution, a, b, c) {
    const I = execution.ints, LOW = execution.core.low, HIGH = execution.core.high;
    if (I[LOW + 2 * b] >> 31 !== I[HIGH + 2 * b]) explainFailure(execution);
    I[a] = I[LOW + 2 * b];
  },
  function intToFloatHandler(execution, a, b, c) {
    const I = execution.ints, F = execution.core.floats;
    F[a] = I[b];
  },
  function longToFloatHandler(execution, a, b, c) {
    const I = execution.ints, F = execution.core.floats, LOW = execution.core.low, HIGH = execution.core.high;
    F[a] = I[HIGH + 2 * b] * 4294967296 + (I[LOW + 2 * b] >>> 0);
  },
  function floatToIntHandler(execution, a, b, c) {
    const I = execution.ints, F = execution.core.floats;
    const bb = F[b];
    if (!(bb > -2147483649 && bb < 2147483648)) explainFailure(execution);
    I[a] = bb | 0;
  },
  function roundToSingleHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = Math.fround(F[b]);
  },
  function floatToSingleHandler(execution, a, b, c) {
    const F = execution.core.floats;
    const bb = F[b];
    const rounded = Math.fround(bb);
    if (Number.isFinite(bb) && !Number.isFinite(rounded)) explainFailure(execution);
    F[a] = rounded;
  },
  function convertHandler(execution, a, b, c) {
    const origins = execution.bytecode.origins, at = execution.at;
    execution.write(a, convertValue(execution.read(b), origins[at].operandType, origins[at].type));
  },
  function addIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const sum = I[b] + I[c];
    if ((sum | 0) !== sum) explainFailure(execution);
    I[a] = sum | 0;
  },
  function subIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const difference = I[b] - I[c];
    if ((difference | 0) !== difference) explainFailure(execution);
    I[a] = difference | 0;
  },
  function mulIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const product = I[b] * I[c];
    if ((product | 0) !== product) explainFailure(execution);
    I[a] = product | 0;
  },
  function divIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const bb = I[b];
    const cc = I[c];
    if (cc === 0 || cc === -1 && bb === -2147483648) explainFailure(execution);
    I[a] = bb / cc | 0;
  },
  function remIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const cc = I[c];
    if (cc === 0) explainFailure(execution);
    I[a] = I[b] % cc | 0;
  },
  function negIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const bb = I[b];
    if (bb === -2147483648) explainFailure(execution);
    I[a] = 0 - bb | 0;
  },
  function absIntHandler(execution, a, b, c) {
    const I = execution.ints;
    const bb = I[b];
    if (bb === -2147483648) explainFailure(execution);
    I[a] = Math.abs(bb) | 0;
  },
  function minIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = Math.min(I[b], I[c]);
  },
  function maxIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = Math.max(I[b], I[c]);
  },
  function isZeroHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b] === 0 ? 1 : 0;
  },
  function andIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b] & I[c];
  },
  function orIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b] | I[c];
  },
  function xorIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b] ^ I[c];
  },
  function shlIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const bb = I[b];
    const cc = I[c];
    if (cc >>> 0 > 31 || I[d] !== 0) explainFailure(execution);
    const shifted = bb << cc;
    if (shifted >> cc !== bb) explainFailure(execution);
    I[a] = shifted;
  },
  function shrIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const cc = I[c];
    if (cc >>> 0 > 31 || I[d] !== 0) explainFailure(execution);
    I[a] = I[b] >> cc;
  },
  function ushrIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const cc = I[c];
    if (cc >>> 0 > 31 || I[d] !== 0) explainFailure(execution);
    I[a] = I[b] >>> cc | 0;
  },
  function wrappingAddIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b] + I[c] | 0;
  },
  function wrappingSubIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = I[b] - I[c] | 0;
  },
  function wrappingMulIntHandler(execution, a, b, c) {
    const I = execution.ints;
    I[a] = Math.imul(I[b], I[c]);
  },
  function wrappingShlIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const cc = I[c];
    if (cc >>> 0 > 31 || I[d] !== 0) explainFailure(execution);
    I[a] = I[b] << cc;
  },
  function mulAddIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const product = I[b] * I[c];
    if ((product | 0) !== product) explainFailure(execution);
    const first = product | 0;
    const sum = first + I[d];
    if ((sum | 0) !== sum) explainFailure(execution);
    I[a] = sum | 0;
  },
  function addRemIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const dd = I[d];
    const sum = I[b] + I[c];
    if ((sum | 0) !== sum) explainFailure(execution);
    const first = sum | 0;
    if (dd === 0) explainFailure(execution);
    I[a] = first % dd | 0;
  },
  function addToRemIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const bb = I[b];
    const cc = I[c];
    const dd = I[d];
    const sum = bb + cc;
    if ((sum | 0) !== sum) explainFailure(execution);
    const total = sum | 0;
    if ((bb | cc) < 0 || bb >= dd) {
      if (dd === 0) explainFailure(execution);
      I[a] = total % dd | 0;
    } else {
      const excess = (cc % dd | 0) - dd + bb | 0;
      I[a] = excess + (excess >> 31 & dd) | 0;
    }
  },
  function jumpOnRemIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3), e = execution.loaded(4);
    const cc = I[c];
    if (cc === 0) explainFailure(execution);
    const remainder = I[b] % cc | 0;
    if (remainder === I[d] === (e === 1)) { execution.pc = a; return; }
  },
  function addLoopIfLessIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const sum = I[b] + I[d];
    if ((sum | 0) !== sum) explainFailure(execution);
    const next = sum | 0;
    I[b] = next;
    if (next < I[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function addLoopIfAtMostIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const sum = I[b] + I[d];
    if ((sum | 0) !== sum) explainFailure(execution);
    const next = sum | 0;
    I[b] = next;
    if (next <= I[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function strideIntHandler(execution, a, b, c) {
    const I = execution.ints, d = execution.loaded(3);
    const current = I[b];
    if (current !== I[c]) {
      I[b] = (current + I[d] | 0);
      { execution.pc = a; return true ? 'step' : undefined; }
    }
  },
  function wrappingAddLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = BigInt.asIntN(64, L[b] + L[c]);
  },
  function wrappingSubLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = BigInt.asIntN(64, L[b] - L[c]);
  },
  function wrappingMulLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = BigInt.asIntN(64, L[b] * L[c]);
  },
  function addLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const cc = L[c];
    const sum = BigInt.asIntN(64, bb + cc);
    if (((bb ^ sum) & (cc ^ sum)) < BigInt(0)) explainFailure(execution);
    L[a] = sum;
  },
  function subLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const cc = L[c];
    const difference = BigInt.asIntN(64, bb - cc);
    if (((bb ^ cc) & (bb ^ difference)) < BigInt(0)) explainFailure(execution);
    L[a] = difference;
  },
  function mulLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const cc = L[c];
    const product = BigInt.asIntN(64, bb * cc);
    const isLarge = BigInt.asIntN(32, bb) !== bb || BigInt.asIntN(32, cc) !== cc;
    if (isLarge && cc !== BigInt(0) && (cc === BigInt(-1) ? bb === I64_MIN : product / cc !== bb)) explainFailure(execution);
    L[a] = product;
  },
  function divLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const cc = L[c];
    if (cc <= BigInt(0) && (cc === BigInt(0) || cc === BigInt(-1) && bb === I64_MIN)) explainFailure(execution);
    L[a] = bb / cc;
  },
  function remLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const cc = L[c];
    if (cc === BigInt(0)) explainFailure(execution);
    L[a] = L[b] % cc;
  },
  function negLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const difference = BigInt.asIntN(64, BigInt(0) - bb);
    if (((BigInt(0) ^ bb) & (BigInt(0) ^ difference)) < BigInt(0)) explainFailure(execution);
    L[a] = difference;
  },
  function absLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs, HIGH = execution.core.high;
    const sign = BigInt(I[HIGH + 2 * b] >> 31 | 1);
    const result = BigInt.asIntN(64, L[b] * sign);
    if (result < BigInt(0)) explainFailure(execution);
    L[a] = result;
  },
  function minLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const cc = L[c];
    if (cc < bb) {
      L[a] = cc;
    } else {
      L[a] = bb;
    }
  },
  function maxLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    const bb = L[b];
    const cc = L[c];
    if (cc > bb) {
      L[a] = cc;
    } else {
      L[a] = bb;
    }
  },
  function andLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = L[b] & L[c];
  },
  function orLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = L[b] | L[c];
  },
  function xorLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    L[a] = L[b] ^ L[c];
  },
  function wrappingShlLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs, d = execution.loaded(3);
    const cc = I[c];
    if (cc >>> 0 > 63 || I[d] !== 0) explainFailure(execution);
    L[a] = BigInt.asIntN(64, L[b] * POWERS[cc]);
  },
  function shlLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs, d = execution.loaded(3);
    const bb = L[b];
    const cc = I[c];
    if (cc >>> 0 > 63 || I[d] !== 0) explainFailure(execution);
    const shifted = BigInt.asIntN(64, bb * POWERS[cc]);
    const most = SHIFT_LIMITS[cc];
    if (bb > most || bb < (most ^ BigInt(-1))) explainFailure(execution);
    L[a] = shifted;
  },
  function shrLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs, LOW = execution.core.low, HIGH = execution.core.high, d = execution.loaded(3);
    const cc = I[c];
    if (cc >>> 0 > 63 || I[d] !== 0) explainFailure(execution);
    L[a] = BigInt.asIntN(64, BigInt((I[HIGH + 2 * b] >> Math.min(cc, 31)) | 0) * BigInt(65536) * BigInt(65536) + BigInt((cc < 32 ? (I[LOW + 2 * b] >>> cc | I[HIGH + 2 * b] << 1 << 31 - cc) : I[HIGH + 2 * b] >> cc - 32) >>> 0));
  },
  function ushrLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs, LOW = execution.core.low, HIGH = execution.core.high, d = execution.loaded(3);
    const cc = I[c];
    if (cc >>> 0 > 63 || I[d] !== 0) explainFailure(execution);
    L[a] = BigInt.asIntN(64, BigInt((cc < 32 ? I[HIGH + 2 * b] >>> cc : 0) | 0) * BigInt(65536) * BigInt(65536) + BigInt((cc < 32 ? (I[LOW + 2 * b] >>> cc | I[HIGH + 2 * b] << 1 << 31 - cc) : I[HIGH + 2 * b] >>> cc - 32) >>> 0));
  },
  function addIntToLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs;
    const bb = L[b];
    const wide = BigInt(I[c] | 0);
    const sum = BigInt.asIntN(64, bb + wide);
    if (((bb ^ sum) & (wide ^ sum)) < BigInt(0)) explainFailure(execution);
    L[a] = sum;
  },
  function mulIntsToLongHandler(execution, a, b, c) {
    const I = execution.ints, L = execution.core.longs;
    L[a] = BigInt(I[b] | 0) * BigInt(I[c] | 0);
  },
  function mulAddLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3);
    const bb = L[b];
    const cc = L[c];
    const dd = L[d];
    const product = BigInt.asIntN(64, bb * cc);
    const isLarge = BigInt.asIntN(32, bb) !== bb || BigInt.asIntN(32, cc) !== cc;
    if (isLarge && cc !== BigInt(0) && (cc === BigInt(-1) ? bb === I64_MIN : product / cc !== bb)) explainFailure(execution);
    const first = product;
    const sum = BigInt.asIntN(64, first + dd);
    if (((first ^ sum) & (dd ^ sum)) < BigInt(0)) explainFailure(execution);
    L[a] = sum;
  },
  function mulRemLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3);
    const bb = L[b];
    const cc = L[c];
    const dd = L[d];
    const product = BigInt.asIntN(64, bb * cc);
    const isLarge = BigInt.asIntN(32, bb) !== bb || BigInt.asIntN(32, cc) !== cc;
    if (isLarge && cc !== BigInt(0) && (cc === BigInt(-1) ? bb === I64_MIN : product / cc !== bb)) explainFailure(execution);
    const first = product;
    if (dd === BigInt(0)) explainFailure(execution);
    L[a] = first % dd;
  },
  function addRemLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3);
    const bb = L[b];
    const cc = L[c];
    const dd = L[d];
    const sum = BigInt.asIntN(64, bb + cc);
    if (((bb ^ sum) & (cc ^ sum)) < BigInt(0)) explainFailure(execution);
    const first = sum;
    if (dd === BigInt(0)) explainFailure(execution);
    L[a] = first % dd;
  },
  function jumpOnRemLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3), e = execution.loaded(4);
    const cc = L[c];
    if (cc === BigInt(0)) explainFailure(execution);
    const remainder = L[b] % cc;
    if (remainder === L[d] === (e === 1)) { execution.pc = a; return; }
  },
  function addLoopIfLessLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3);
    const dd = L[d];
    const current = L[b];
    const sum = BigInt.asIntN(64, current + dd);
    if (((current ^ sum) & (dd ^ sum)) < BigInt(0)) explainFailure(execution);
    const next = sum;
    L[b] = next;
    if (next < L[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function addLoopIfAtMostLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3);
    const dd = L[d];
    const current = L[b];
    const sum = BigInt.asIntN(64, current + dd);
    if (((current ^ sum) & (dd ^ sum)) < BigInt(0)) explainFailure(execution);
    const next = sum;
    L[b] = next;
    if (next <= L[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function strideLongHandler(execution, a, b, c) {
    const L = execution.core.longs, d = execution.loaded(3);
    const current = L[b];
    if (current !== L[c]) {
      L[b] = (BigInt.asIntN(64, current + L[d]));
      { execution.pc = a; return true ? 'step' : undefined; }
    }
  },
  function addFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = F[b] + F[c];
  },
  function subFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = F[b] - F[c];
  },
  function mulFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = F[b] * F[c];
  },
  function divFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = F[b] / F[c];
  },
  function remFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = F[b] % F[c];
  },
  function mulAddFloatHandler(execution, a, b, c) {
    const F = execution.core.floats, d = execution.loaded(3);
    F[a] = F[b] * F[c] + F[d];
  },
  function negFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = -F[b];
  },
  function absFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = Math.abs(F[b]);
  },
  function minFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = Math.min(F[b], F[c]);
  },
  function maxFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = Math.max(F[b], F[c]);
  },
  function sqrtHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = Math.sqrt(F[b]);
  },
  function floorHandler(execution, a, b, c) {
    const F = execution.core.floats;
    F[a] = Math.floor(F[b]);
  },
  function applyToFloatsHandler(execution, a, b, c) {
    const F = execution.core.floats, origins = execution.bytecode.origins, at = execution.at;
    F[a] = origins[at].onFloats(F[b], F[c]);
  },
  function jumpHandler(execution, a, b, c) {
    { execution.pc = a; return; }
  },
  function jumpIfEqualIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] === I[c]) { execution.pc = a; return; }
  },
  function jumpIfEqualLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] === L[c]) { execution.pc = a; return; }
  },
  function jumpIfEqualFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    if (F[b] === F[c]) { execution.pc = a; return; }
  },
  function jumpIfEqualRefHandler(execution, a, b, c) {
    const R = execution.refs;
    if (R[b] === R[c]) { execution.pc = a; return; }
  },
  function jumpIfUnequalIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] !== I[c]) { execution.pc = a; return; }
  },
  function jumpIfUnequalLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] !== L[c]) { execution.pc = a; return; }
  },
  function jumpIfUnequalFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    if (F[b] !== F[c]) { execution.pc = a; return; }
  },
  function jumpIfUnequalRefHandler(execution, a, b, c) {
    const R = execution.refs;
    if (R[b] !== R[c]) { execution.pc = a; return; }
  },
  function jumpIfLessIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] < I[c]) { execution.pc = a; return; }
  },
  function jumpIfLessLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] < L[c]) { execution.pc = a; return; }
  },
  function jumpIfLessFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    if (F[b] < F[c]) { execution.pc = a; return; }
  },
  function jumpIfAtMostIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] <= I[c]) { execution.pc = a; return; }
  },
  function jumpIfAtMostLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] <= L[c]) { execution.pc = a; return; }
  },
  function jumpIfAtMostFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    if (F[b] <= F[c]) { execution.pc = a; return; }
  },
  function jumpUnlessLessFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    if (!(F[b] < F[c])) { execution.pc = a; return; }
  },
  function jumpUnlessAtMostFloatHandler(execution, a, b, c) {
    const F = execution.core.floats;
    if (!(F[b] <= F[c])) { execution.pc = a; return; }
  },
  function jumpIfNullHandler(execution, a, b, c) {
    const R = execution.refs;
    if (R[b] === null) { execution.pc = a; return; }
  },
  function jumpUnlessNullHandler(execution, a, b, c) {
    const R = execution.refs;
    if (R[b] !== null) { execution.pc = a; return; }
  },
  function jumpIfFailedHandler(execution, a, b, c) {
    const R = execution.refs;
    if (R[b] === undefined) { execution.pc = a; return; }
  },
  function compareHandler(execution, a, b, c) {
    const I = execution.ints, origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime;
    I[a] = compareValues(origins[at].operator, execution.read(b), execution.read(c), origins[at].left.type, runtime) ? 1 : 0;
  },
  function stepHandler(execution, a, b, c) {
    return 'step';
  },
  function loopHandler(execution, a, b, c) {
    { execution.pc = a; return true ? 'step' : undefined; }
  },
  function loopIfLessIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] < I[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function loopIfLessLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] < L[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function loopIfAtMostIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] <= I[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function loopIfAtMostLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] <= L[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function loopIfUnequalIntHandler(execution, a, b, c) {
    const I = execution.ints;
    if (I[b] !== I[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function loopIfUnequalLongHandler(execution, a, b, c) {
    const L = execution.core.longs;
    if (L[b] !== L[c]) { execution.pc = a; return true ? 'step' : undefined; }
  },
  function failAssertionHandler(execution, a, b, c) {
    const R = execution.refs;
    const aa = R[a];
    throw assertionFailed(aa === undefined ? undefined : stringOf(aa));
  },
  function failUnassignedHandler(execution, a, b, c) {
    const origins = execution.bytecode.origins, at = execution.at;
    throw unassignedRead(origins[at].variable, origins[at].guard ?? 'unassigned');
  },
  function failEndlessHandler(execution, a, b, c) {
    throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
  },
  function openArrayHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    const cc = R[c];
    R[a + 1] = cc.newestEdit?.seen ? cc.newestEdit : cc.watch();
    R[a] = cc;
    I[b] = -1;
  },
  function nextIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    if (array.newestEdit !== R[c + 1]) {
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    }
    const position = I[d] + 1 | 0;
    if (position < array.length) {
      I[d] = position;
      I[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    if (array.newestEdit !== R[c + 1]) {
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    }
    const position = I[d] + 1 | 0;
    if (position < array.length) {
      I[d] = position;
      I[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    if (array.newestEdit !== R[c + 1]) {
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    }
    const position = I[d] + 1 | 0;
    if (position < array.length) {
      I[d] = position;
      L[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextFloatHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, F = execution.core.floats, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    if (array.newestEdit !== R[c + 1]) {
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    }
    const position = I[d] + 1 | 0;
    if (position < array.length) {
      I[d] = position;
      F[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextRefHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    if (array.newestEdit !== R[c + 1]) {
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    }
    const position = I[d] + 1 | 0;
    if (position < array.length) {
      I[d] = position;
      R[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function lastInArrayHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[c] = followEdits(R[b + 1], I[c]);
    R[b + 1] = R[b].watch();
    I[a] = I[c] + 1 >= R[b].length ? 1 : 0;
  },
  function openSliceHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), origins = execution.bytecode.origins, at = execution.at;
    const cc = R[c];
    const selected = select(R[d], cc.length, origins[at].clamped);
    const stride = selected.step !== 1 && selected.count <= 1 ? -1 : selected.step | 0;
    R[a + 1] = cc.watch();
    R[a] = cc;
    I[b] = selected.first - stride | 0;
    I[b + 1] = selected.count | 0;
    I[b + 2] = stride;
    I[b + 3] = cc.length;
  },
  function nextInSliceIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    const stride = I[d + 2];
    if (array.newestEdit !== R[c + 1]) {
      if (stride !== 1) explainFailure(execution);
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    } else {
      if (array.length !== I[d + 3] && stride !== 1) explainFailure(execution);
    }
    const position = I[d] + stride | 0;
    if (I[d + 1] !== 0 && position < array.length) {
      I[d + 1] = I[d + 1] - 1 | 0;
      I[d] = position;
      I[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextInSliceBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    const stride = I[d + 2];
    if (array.newestEdit !== R[c + 1]) {
      if (stride !== 1) explainFailure(execution);
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    } else {
      if (array.length !== I[d + 3] && stride !== 1) explainFailure(execution);
    }
    const position = I[d] + stride | 0;
    if (I[d + 1] !== 0 && position < array.length) {
      I[d + 1] = I[d + 1] - 1 | 0;
      I[d] = position;
      I[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextInSliceLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    const stride = I[d + 2];
    if (array.newestEdit !== R[c + 1]) {
      if (stride !== 1) explainFailure(execution);
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    } else {
      if (array.length !== I[d + 3] && stride !== 1) explainFailure(execution);
    }
    const position = I[d] + stride | 0;
    if (I[d + 1] !== 0 && position < array.length) {
      I[d + 1] = I[d + 1] - 1 | 0;
      I[d] = position;
      L[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextInSliceFloatHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, F = execution.core.floats, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    const stride = I[d + 2];
    if (array.newestEdit !== R[c + 1]) {
      if (stride !== 1) explainFailure(execution);
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    } else {
      if (array.length !== I[d + 3] && stride !== 1) explainFailure(execution);
    }
    const position = I[d] + stride | 0;
    if (I[d + 1] !== 0 && position < array.length) {
      I[d + 1] = I[d + 1] - 1 | 0;
      I[d] = position;
      F[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextInSliceRefHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const array = R[c];
    const stride = I[d + 2];
    if (array.newestEdit !== R[c + 1]) {
      if (stride !== 1) explainFailure(execution);
      I[d] = followEdits(R[c + 1], I[d]);
      R[c + 1] = array.watch();
    } else {
      if (array.length !== I[d + 3] && stride !== 1) explainFailure(execution);
    }
    const position = I[d] + stride | 0;
    if (I[d + 1] !== 0 && position < array.length) {
      I[d + 1] = I[d + 1] - 1 | 0;
      I[d] = position;
      R[b] = array.data[array.start + position | 0];
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function lastInSliceHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    if (I[c + 2] === 1) {
      I[c] = followEdits(R[b + 1], I[c]);
      R[b + 1] = R[b].watch();
    }
    I[a] = I[c + 1] === 0 || I[c + 2] === 1 && I[c] + 1 >= R[b].length ? 1 : 0;
  },
  function nextCharacterHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4), memory = execution.runtime.memory;
    const cc = R[c];
    const position = I[d] + 1 | 0;
    if (position < cc.length) {
      const code = peekCode(cc, position);
      if (code > 65535) {
        R[b] = textOfCode(code, memory);
      } else {
        R[b] = String.fromCharCode(code);
      }
      I[d] = position;
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function rangeHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const dd = execution.read(d);
    if (dd === 0) explainFailure(execution);
    R[a] = new Range(execution.read(b), execution.read(c), dd, (e === 1));
  },
  function openRangeHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3), e = execution.loaded(4), origins = execution.bytecode.origins, at = execution.at;
    const ee = R[e];
    const last = lastInRange(ee, origins[at].type);
    if (last === null) { execution.pc = a; return; }
    execution.write(b, ee.first);
    execution.write(c, last);
    execution.write(d, ee.step ?? 1);
  },
  function isEndlessHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b].to === null ? 1 : 0;
  },
  function lastOfRangeHandler(execution, a, b, c) {
    const d = execution.loaded(3), e = execution.loaded(4);
    const dd = execution.read(d);
    if (dd === 0) explainFailure(execution);
    const last = lastValue(execution.read(c), execution.read(b), dd, (e === 1));
    if (last === null) { execution.pc = a; return; }
    execution.write(b, last);
  },
  function openIteratorHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at;
    const iterator = iterate(R[b], origins[at].type);
    if ((c === 1) && iterator.endless) throw panicOf(UNBOUNDED_LOOP_EXPRESSION);
    R[a] = iterator;
  },
  function nextValueHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3), memory = execution.runtime.memory;
    const value = R[c].next(memory);
    if (value !== undefined) {
      execution.write(b, value);
      { execution.pc = a; return (d === 1) ? 'step' : undefined; }
    }
  },
  function nextResultIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3);
    const cc = R[c];
    if (cc !== undefined) {
      I[b] = cc | 0;
      { execution.pc = a; return (d === 1) ? 'step' : undefined; }
    }
  },
  function nextResultFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats, d = execution.loaded(3);
    const cc = R[c];
    if (cc !== undefined) {
      F[b] = +cc;
      { execution.pc = a; return (d === 1) ? 'step' : undefined; }
    }
  },
  function nextResultRefHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3);
    const cc = R[c];
    if (cc !== undefined) {
      R[b] = cc;
      { execution.pc = a; return (d === 1) ? 'step' : undefined; }
    }
  },
  function nextInFloatRangeHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats, d = execution.loaded(3);
    const cc = R[c];
    const position = cc.position;
    const steps = cc.steps;
    if (position < steps.count) {
      F[b] = position > 0 && position < steps.plainCount ? steps.from + position * steps.step : +steps.valueAt(position);
      cc.position = position + 1;
      { execution.pc = a; return (d === 1) ? 'step' : undefined; }
    }
  },
  function nextEntryHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const dd = R[d];
    if (!dd.movesAtOnce()) {
      dd.search();
    }
    if (!dd.hasEnded) {
      execution.write(b, dd.key);
      execution.write(c, dd.value);
      { execution.pc = a; return (e === 1) ? 'step' : undefined; }
    }
  },
  function nextInMapHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3);
    const cc = R[c];
    if (!cc.movesAtOnce()) {
      cc.search();
    }
    if (!cc.hasEnded) {
      execution.write(b, cc.value);
      { execution.pc = a; return (d === 1) ? 'step' : undefined; }
    }
  },
  function lastInIteratorHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b].hasNext() ? 0 : 1;
  },
  function arrayHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, memory = execution.runtime.memory;
    R[a] = makeArray(origins[at].type.element, execution.readList(b), memory);
  },
  function blankArrayHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, memory = execution.runtime.memory;
    const made = emptyArray(origins[at].type.element, b, memory);
    made.length = b;
    R[a] = made;
  },
  function lengthHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b].length;
  },
  function getIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    I[a] = bb.data[bb.start + cc | 0];
  },
  function getBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    I[a] = bb.data[bb.start + cc | 0];
  },
  function getLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    L[a] = bb.data[bb.start + cc | 0];
  },
  function getFloatHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, F = execution.core.floats, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    F[a] = bb.data[bb.start + cc | 0];
  },
  function getRefHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    R[a] = bb.data[bb.start + cc | 0];
  },
  function getCellIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const bb = R[b];
    const cc = I[c];
    const dd = I[d];
    if (cc >>> 0 >= bb.length) explainFailure(execution);
    const array = bb.data[bb.start + cc | 0];
    if (dd >>> 0 >= array.length || I[e] !== 0) explainFailure(execution);
    I[a] = array.data[array.start + dd | 0];
  },
  function getCellBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4);
    const bb = R[b];
    const cc = I[c];
    const dd = I[d];
    if (cc >>> 0 >= bb.length) explainFailure(execution);
    const array = bb.data[bb.start + cc | 0];
    if (dd >>> 0 >= array.length || I[e] !== 0) explainFailure(execution);
    I[a] = array.data[array.start + dd | 0];
  },
  function getCellLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, d = execution.loaded(3), e = execution.loaded(4);
    const bb = R[b];
    const cc = I[c];
    const dd = I[d];
    if (cc >>> 0 >= bb.length) explainFailure(execution);
    const array = bb.data[bb.start + cc | 0];
    if (dd >>> 0 >= array.length || I[e] !== 0) explainFailure(execution);
    L[a] = array.data[array.start + dd | 0];
  },
  function getCellFloatHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, F = execution.core.floats, d = execution.loaded(3), e = execution.loaded(4);
    const bb = R[b];
    const cc = I[c];
    const dd = I[d];
    if (cc >>> 0 >= bb.length) explainFailure(execution);
    const array = bb.data[bb.start + cc | 0];
    if (dd >>> 0 >= array.length || I[e] !== 0) explainFailure(execution);
    F[a] = array.data[array.start + dd | 0];
  },
  function setIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    bb.data[bb.start + cc | 0] = I[a];
  },
  function setBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    bb.data[bb.start + cc | 0] = I[a];
  },
  function setLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    bb.data[bb.start + cc | 0] = L[a];
  },
  function setFloatHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, F = execution.core.floats, d = execution.loaded(3);
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    bb.data[bb.start + cc | 0] = F[a];
  },
  function setRefHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), memory = execution.runtime.memory;
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    bb.set(cc, execution.read(a), memory);
  },
  function pushIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, memory = execution.runtime.memory;
    const bb = R[b];
    const count = bb.length;
    if (bb.start + count >= bb.end || bb.lengthIsChecked) {
      bb.push(0, memory);
    }
    bb.data[bb.start + count | 0] = I[a];
    bb.length = count + 1 | 0;
  },
  function pushBoolHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, memory = execution.runtime.memory;
    const bb = R[b];
    const count = bb.length;
    if (bb.start + count >= bb.end || bb.lengthIsChecked) {
      bb.push(0, memory);
    }
    bb.data[bb.start + count | 0] = I[a];
    bb.length = count + 1 | 0;
  },
  function pushLongHandler(execution, a, b, c) {
    const R = execution.refs, L = execution.core.longs, memory = execution.runtime.memory;
    const bb = R[b];
    const count = bb.length;
    if (bb.start + count >= bb.end || bb.lengthIsChecked) {
      bb.push(0, memory);
    }
    bb.data[bb.start + count | 0] = L[a];
    bb.length = count + 1 | 0;
  },
  function pushFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats, memory = execution.runtime.memory;
    const bb = R[b];
    const count = bb.length;
    if (bb.start + count >= bb.end || bb.lengthIsChecked) {
      bb.push(0, memory);
    }
    bb.data[bb.start + count | 0] = F[a];
    bb.length = count + 1 | 0;
  },
  function pushRefHandler(execution, a, b, c) {
    const R = execution.refs, memory = execution.runtime.memory;
    R[b].push(execution.read(a), memory);
  },
  function pushRowHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime;
    appendRow(R[b], R[a], origins[at].collect, runtime);
  },
  function popHandler(execution, a, b, c) {
    const R = execution.refs, memory = execution.runtime.memory;
    execution.write(a, R[b].pop(memory));
  },
  function sliceHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime;
    R[a] = copySlice(R[b], R[c], origins[at].clamped, origins[at].target.type, runtime);
  },
  function findEntryHandler(execution, a, b, c) {
    const R = execution.refs;
    R[a] = R[b].get(execution.read(c));
  },
  function findByIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    const bb = R[b];
    const cc = I[c];
    const slot = bb.peek(cc, cc >> 31);
    if (slot >= 0) {
      R[a] = bb.values[slot];
    } else {
      if (slot === NO_SLOT) {
        R[a] = undefined;
      } else {
        R[a] = bb.get(cc);
      }
    }
  },
  function findByLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, L = execution.core.longs, LOW = execution.core.low, HIGH = execution.core.high;
    const bb = R[b];
    const slot = bb.peek(I[LOW + 2 * c], I[HIGH + 2 * c]);
    if (slot >= 0) {
      R[a] = bb.values[slot];
    } else {
      if (slot === NO_SLOT) {
        R[a] = undefined;
      } else {
        R[a] = bb.get(readLong(L, c));
      }
    }
  },
  function setEntryHandler(execution, a, b, c) {
    const R = execution.refs, memory = execution.runtime.memory;
    R[b].set(execution.read(c), execution.read(a), memory);
  },
  function setByIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, memory = execution.runtime.memory;
    const aa = R[a];
    const bb = R[b];
    const cc = I[c];
    const slot = bb.recall(cc, (cc >> 31));
    if (slot >= 0 && bb.values[slot] !== undefined) {
      bb.values[slot] = aa;
    } else {
      bb.setPlain(cc, (cc >> 31), aa, memory);
    }
  },
  function setByLongHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, LOW = execution.core.low, HIGH = execution.core.high, memory = execution.runtime.memory;
    const aa = R[a];
    const bb = R[b];
    const slot = bb.recall(I[LOW + 2 * c], I[HIGH + 2 * c]);
    if (slot >= 0 && bb.values[slot] !== undefined) {
      bb.values[slot] = aa;
    } else {
      bb.setPlain(I[LOW + 2 * c], I[HIGH + 2 * c], aa, memory);
    }
  },
  function addToSetHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, memory = execution.runtime.memory;
    I[a] = R[b].add(execution.read(c), memory) ? 1 : 0;
  },
  function isFoundHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b] === undefined ? 0 : 1;
  },
  function expectFoundHandler(execution, a, b, c) {
    const R = execution.refs;
    if (R[a] === undefined) explainFailure(execution);
  },
  function tupleHandler(execution, a, b, c) {
    const R = execution.refs;
    R[a] = execution.readList(b);
  },
  function partIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b][c] | 0;
  },
  function partFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats;
    F[a] = +R[b][c];
  },
  function partRefHandler(execution, a, b, c) {
    const R = execution.refs;
    R[a] = R[b][c];
  },
  function structHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, memory = execution.runtime.memory;
    R[a] = makeStruct(origins[at].type.definition, execution.readList(b), memory);
  },
  function blankStructHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, memory = execution.runtime.memory;
    if (memory.allowance < b) {
      memory.charge(b);
    } else {
      memory.allowance -= b;
    }
    const made = new (origins[at]).Struct();
    made.mark = 0;
    R[a] = made;
  },
  function blankHeavyStructHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, memory = execution.runtime.memory;
    const weight = b + extraBytesOfAll(execution.readList(c));
    if (memory.allowance < weight) {
      memory.charge(weight);
    } else {
      memory.allowance -= weight;
    }
    const made = new (origins[at]).Struct();
    made.mark = 0;
    R[a] = made;
  },
  function getFieldIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    switch (c) {
      case 0: I[a] = R[b].f0 | 0; break;
      case 1: I[a] = R[b].f1 | 0; break;
      case 2: I[a] = R[b].f2 | 0; break;
      case 3: I[a] = R[b].f3 | 0; break;
      case 4: I[a] = R[b].f4 | 0; break;
      case 5: I[a] = R[b].f5 | 0; break;
      case 6: I[a] = R[b].f6 | 0; break;
      case 7: I[a] = R[b].f7 | 0; break;
      default: I[a] = R[b].rest[c - 8] | 0;
    }
  },
  function getFieldFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats;
    switch (c) {
      case 0: F[a] = +R[b].f0; break;
      case 1: F[a] = +R[b].f1; break;
      case 2: F[a] = +R[b].f2; break;
      case 3: F[a] = +R[b].f3; break;
      case 4: F[a] = +R[b].f4; break;
      case 5: F[a] = +R[b].f5; break;
      case 6: F[a] = +R[b].f6; break;
      case 7: F[a] = +R[b].f7; break;
      default: F[a] = +R[b].rest[c - 8];
    }
  },
  function getFieldRefHandler(execution, a, b, c) {
    const R = execution.refs;
    switch (c) {
      case 0: R[a] = R[b].f0; break;
      case 1: R[a] = R[b].f1; break;
      case 2: R[a] = R[b].f2; break;
      case 3: R[a] = R[b].f3; break;
      case 4: R[a] = R[b].f4; break;
      case 5: R[a] = R[b].f5; break;
      case 6: R[a] = R[b].f6; break;
      case 7: R[a] = R[b].f7; break;
      default: R[a] = R[b].rest[c - 8];
    }
  },
  function setFieldIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    switch (c) {
      case 0: R[b].f0 = I[a]; break;
      case 1: R[b].f1 = I[a]; break;
      case 2: R[b].f2 = I[a]; break;
      case 3: R[b].f3 = I[a]; break;
      case 4: R[b].f4 = I[a]; break;
      case 5: R[b].f5 = I[a]; break;
      case 6: R[b].f6 = I[a]; break;
      case 7: R[b].f7 = I[a]; break;
      default: R[b].rest[c - 8] = I[a];
    }
  },
  function setFieldFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats;
    switch (c) {
      case 0: R[b].f0 = F[a]; break;
      case 1: R[b].f1 = F[a]; break;
      case 2: R[b].f2 = F[a]; break;
      case 3: R[b].f3 = F[a]; break;
      case 4: R[b].f4 = F[a]; break;
      case 5: R[b].f5 = F[a]; break;
      case 6: R[b].f6 = F[a]; break;
      case 7: R[b].f7 = F[a]; break;
      default: R[b].rest[c - 8] = F[a];
    }
  },
  function setFieldRefHandler(execution, a, b, c) {
    const R = execution.refs;
    switch (c) {
      case 0: R[b].f0 = R[a]; break;
      case 1: R[b].f1 = R[a]; break;
      case 2: R[b].f2 = R[a]; break;
      case 3: R[b].f3 = R[a]; break;
      case 4: R[b].f4 = R[a]; break;
      case 5: R[b].f5 = R[a]; break;
      case 6: R[b].f6 = R[a]; break;
      case 7: R[b].f7 = R[a]; break;
      default: R[b].rest[c - 8] = R[a];
    }
  },
  function setHeavyFieldHandler(execution, a, b, c) {
    const R = execution.refs, memory = execution.runtime.memory;
    R[b].set(c, execution.read(a), memory);
  },
  function variantHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, memory = execution.runtime.memory;
    R[a] = makeVariant(origins[at].variant.index, execution.readList(b), memory);
  },
  function variantIndexHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b].index;
  },
  function variantFieldIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    switch (c) {
      case 0: I[a] = R[b].f0 | 0; break;
      case 1: I[a] = R[b].f1 | 0; break;
      case 2: I[a] = R[b].f2 | 0; break;
      case 3: I[a] = R[b].f3 | 0; break;
      case 4: I[a] = R[b].f4 | 0; break;
      case 5: I[a] = R[b].f5 | 0; break;
      case 6: I[a] = R[b].f6 | 0; break;
      case 7: I[a] = R[b].f7 | 0; break;
      default: I[a] = R[b].rest[c - 8] | 0;
    }
  },
  function variantFieldFloatHandler(execution, a, b, c) {
    const R = execution.refs, F = execution.core.floats;
    switch (c) {
      case 0: F[a] = +R[b].f0; break;
      case 1: F[a] = +R[b].f1; break;
      case 2: F[a] = +R[b].f2; break;
      case 3: F[a] = +R[b].f3; break;
      case 4: F[a] = +R[b].f4; break;
      case 5: F[a] = +R[b].f5; break;
      case 6: F[a] = +R[b].f6; break;
      case 7: F[a] = +R[b].f7; break;
      default: F[a] = +R[b].rest[c - 8];
    }
  },
  function variantFieldRefHandler(execution, a, b, c) {
    const R = execution.refs;
    switch (c) {
      case 0: R[a] = R[b].f0; break;
      case 1: R[a] = R[b].f1; break;
      case 2: R[a] = R[b].f2; break;
      case 3: R[a] = R[b].f3; break;
      case 4: R[a] = R[b].f4; break;
      case 5: R[a] = R[b].f5; break;
      case 6: R[a] = R[b].f6; break;
      case 7: R[a] = R[b].f7; break;
      default: R[a] = R[b].rest[c - 8];
    }
  },
  function textHandler(execution, a, b, c) {
    const R = execution.refs, memory = execution.runtime.memory;
    R[a] = textOf(R[b], memory);
  },
  function toTextHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime;
    R[a] = printed(execution.read(b), origins[at].operandType, runtime);
  },
  function appendHandler(execution, a, b, c) {
    const R = execution.refs, origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime, memory = execution.runtime.memory;
    R[a] = concat(R[b], printed(execution.read(c), origins[at].operandType, runtime), memory);
  },
  function appendTextHandler(execution, a, b, c) {
    const R = execution.refs, memory = execution.runtime.memory;
    const bb = R[b];
    const cc = R[c];
    const joined = concatFreely(bb, cc);
    if (joined !== undefined) {
      R[a] = joined;
    } else {
      R[a] = concat(bb, cc, memory);
    }
  },
  function appendIntHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, memory = execution.runtime.memory;
    const bb = R[b];
    const cc = I[c];
    const joined = concatIntFreely(bb, cc);
    if (joined !== undefined) {
      R[a] = joined;
    } else {
      R[a] = concat(bb, String(cc), memory);
    }
  },
  function textLengthHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    I[a] = R[b].length;
  },
  function getCharacterHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), memory = execution.runtime.memory;
    const bb = R[b];
    const cc = I[c];
    if (cc >>> 0 >= bb.length || I[d] !== 0) explainFailure(execution);
    const code = peekCode(bb, cc);
    if (code > 65535) {
      R[a] = textOfCode(code, memory);
    } else {
      R[a] = String.fromCharCode(code);
    }
  },
  function ordHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    const bb = R[b];
    if (bb.length !== 1) explainFailure(execution);
    I[a] = typeof bb === 'string' ? bb.charCodeAt(0) : peekCode(bb, 0);
  },
  function rankOfTextHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs;
    const bb = R[b];
    I[a] = bb.length === 0 ? -1 : (typeof bb === 'string' ? bb.charCodeAt(0) : peekCode(bb, 0)) << 1 | (bb.length > 1 ? 1 : 0);
  },
  function jumpOnEqualTextHandler(execution, a, b, c) {
    const R = execution.refs, d = execution.loaded(3);
    const bb = R[b];
    const cc = R[c];
    const dd = (d === 1);
    if (typeof bb !== 'string' && typeof cc !== 'string') {
      if (textsEqual(bb, cc) === dd) { execution.pc = a; return; }
    } else {
      if (bb === cc === dd) { execution.pc = a; return; }
    }
  },
  function jumpIfSpelledHandler(execution, a, b, c) {
    const R = execution.refs;
    const bb = R[b];
    const cc = R[c];
    if (bb.length <= cc.length && stringOf(bb) === cc) { execution.pc = a; return; }
  },
  function callHandler(execution, a, b, c) {
    const pc = execution.pc, memory = execution.runtime.memory, stack = execution.stack;
    const depth = stack.depth;
    const weight = stack.bytes + b;
    if (depth >= stack.freeDepth || weight > STACK_BYTES || c > memory.allowance) {
      execution.enterAt(a);
      { execution.pc = a; return; }
    }
    if (c !== 0) memory.allowance -= c;
    stack.returns[depth] = pc;
    stack.depth = depth + 1;
    stack.bytes = weight;
    { execution.pc = a; return true ? 'step' : undefined; }
  },
  function returnHandler(execution, a, b, c) {
    const I = execution.ints, R = execution.refs, d = execution.loaded(3), e = execution.loaded(4), stack = execution.stack;
    for (let n = 0; n < b; n++) R[a + n] = undefined;
    I[e] = I[d];
    stack.bytes -= c;
    { execution.pc = stack.returns[--stack.depth]; return; }
  },
  function saveIntsHandler(execution, a, b, c) {
    const I = execution.ints, stack = execution.stack;
    const top = stack.intCount;
    if (top + b > stack.ints.length) {
      stack.ints = grown(stack.ints, top + b);
    }
    const saved = stack.ints;
    for (let n = 0; n < b; n++) saved[top + n] = I[a + n];
    stack.intCount = top + b;
  },
  function saveLongsHandler(execution, a, b, c) {
    const L = execution.core.longs, stack = execution.stack;
    const top = stack.longCount;
    if (top + b > stack.longs.length) {
      stack.longs = grown(stack.longs, top + b);
    }
    const saved = stack.longs;
    for (let n = 0; n < b; n++) saved[top + n] = L[a + n];
    stack.longCount = top + b;
  },
  function saveFloatsHandler(execution, a, b, c) {
    const F = execution.core.floats, stack = execution.stack;
    const top = stack.floatCount;
    if (top + b > stack.floats.length) {
      stack.floats = grown(stack.floats, top + b);
    }
    const saved = stack.floats;
    for (let n = 0; n < b; n++) saved[top + n] = F[a + n];
    stack.floatCount = top + b;
  },
  function saveRefsHandler(execution, a, b, c) {
    const R = execution.refs, stack = execution.stack;
    for (let n = 0; n < b; n++) stack.refs.push(R[a + n]);
  },
  function restoreIntsHandler(execution, a, b, c) {
    const I = execution.ints, stack = execution.stack;
    const saved = stack.ints;
    const top = stack.intCount -= b;
    for (let n = 0; n < b; n++) I[a + n] = saved[top + n];
  },
  function restoreLongsHandler(execution, a, b, c) {
    const L = execution.core.longs, stack = execution.stack;
    const saved = stack.longs;
    const top = stack.longCount -= b;
    for (let n = 0; n < b; n++) L[a + n] = saved[top + n];
  },
  function restoreFloatsHandler(execution, a, b, c) {
    const F = execution.core.floats, stack = execution.stack;
    const saved = stack.floats;
    const top = stack.floatCount -= b;
    for (let n = 0; n < b; n++) F[a + n] = saved[top + n];
  },
  function restoreRefsHandler(execution, a, b, c) {
    const R = execution.refs, stack = execution.stack;
    for (let n = b - 1; n >= 0; n--) R[a + n] = stack.refs.pop();
  },
  function generateHandler(execution, a, b, c) {
    const R = execution.refs;
    R[a] = makeGenerator(execution, execution.bytecode.functions[c], execution.readList(b));
  },
  function advanceHandler(execution, a, b, c) {
    const R = execution.refs;
    if (advanceIterator(execution, R[a])) return 'entered';
  },
  function yieldHandler(execution, a, b, c) {
    const R = execution.refs;
    suspendGenerator(execution, R[a], execution.read(b), c);
  },
  function finishHandler(execution, a, b, c) {
    const R = execution.refs;
    endGenerator(execution, R[a]);
  },
  function libraryHandler(execution, a, b, c) {
    const origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime;
    execution.write(a, origins[at].implementation(execution.readList(b), origins[at].call, runtime));
  },
  function callHostHandler(execution, a, b, c) {
    const origins = execution.bytecode.origins, at = execution.at, runtime = execution.runtime;
    const result = runtime.host.call?.(origins[at].callee, execution.readList(b), runtime);
    if (result === PENDING) return 'pending';
    execution.write(a, result);
  },
  function haltHandler(execution, a, b, c) {
    execution.result = execution.read(a);
    return 'halted';
  },
  function pauseHandler(execution, a, b, c) {
    return 'paused';
  },
];
