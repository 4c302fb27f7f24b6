// The dispatch loop: the fast path of each instruction on numbers, arrays and control. A case ends in `continue`, or in
// `break` to leave the instruction to `general`, and then it has changed nothing.
import type { BoolArray, FloatArray, IntArray, LongArray, LoopiArray, ReferenceArray } from '../../runtime/arrays.ts';
import { STACK_BYTES } from '../../runtime/runtime.ts';
import type { Code } from '../opcodes.ts';
import type { Core } from './core.ts';
import { general } from './general.ts';
import type { Run } from './run.ts';
import { HALTED, OUT_OF_FUEL, PAUSED, type Stop } from './stops.ts';

export type Dispatch = (run: Run) => Stop;

export function createDispatch(core: Core): Dispatch {
  const [OP, A, B, C, D, E] = core.columns;
  const { ints: I, longs: L, floats: F, refs: R } = core;

  return function dispatch(run) {
    const { runtime, stack } = run;
    let { pc } = run;
    let { fuel } = runtime;
    let stop: Stop = OUT_OF_FUEL;
    running: for (;;) {
      switch (OP[pc]) {
        case 0 satisfies Code<'moveInt'>:
          I[A[pc]] = I[B[pc]];
          pc++;
          continue;
        case 1 satisfies Code<'moveLong'>:
          L[A[pc]] = L[B[pc]];
          pc++;
          continue;
        case 2 satisfies Code<'moveFloat'>:
          F[A[pc]] = F[B[pc]];
          pc++;
          continue;
        case 3 satisfies Code<'moveRef'>:
          R[A[pc]] = R[B[pc]];
          pc++;
          continue;
        case 4 satisfies Code<'takeRef'>:
          R[A[pc]] = R[B[pc]];
          R[B[pc]] = undefined;
          pc++;
          continue;
        case 5 satisfies Code<'release'>:
          for (let at = A[pc], end = at + B[pc]; at < end; at++) R[at] = undefined;
          pc++;
          continue;

        case 6 satisfies Code<'intToLong'>:
          L[A[pc]] = BigInt(I[B[pc]]);
          pc++;
          continue;
        case 7 satisfies Code<'longToInt'>: {
          const x = L[B[pc]];
          if (BigInt.asIntN(32, x) !== x) break;
          I[A[pc]] = Number(x);
          pc++;
          continue;
        }
        case 8 satisfies Code<'intToFloat'>:
          F[A[pc]] = I[B[pc]];
          pc++;
          continue;
        case 9 satisfies Code<'longToFloat'>:
          F[A[pc]] = Number(L[B[pc]]);
          pc++;
          continue;
        case 10 satisfies Code<'floatToInt'>: {
          const x = F[B[pc]];
          if (!(x > -2147483649 && x < 2147483648)) break;
          I[A[pc]] = x;
          pc++;
          continue;
        }
        case 11 satisfies Code<'roundToSingle'>:
          F[A[pc]] = Math.fround(F[B[pc]]);
          pc++;
          continue;

        case 12 satisfies Code<'addInt'>: {
          const exact = I[B[pc]] + I[C[pc]];
          if ((exact | 0) !== exact) break;
          I[A[pc]] = exact;
          pc++;
          continue;
        }
        case 13 satisfies Code<'subInt'>: {
          const exact = I[B[pc]] - I[C[pc]];
          if ((exact | 0) !== exact) break;
          I[A[pc]] = exact;
          pc++;
          continue;
        }
        case 14 satisfies Code<'mulInt'>: {
          const exact = I[B[pc]] * I[C[pc]];
          if ((exact | 0) !== exact) break;
          I[A[pc]] = exact;
          pc++;
          continue;
        }
        case 15 satisfies Code<'divInt'>: {
          const y = I[C[pc]];
          if (y <= 0) break;
          I[A[pc]] = (I[B[pc]] / y) | 0;
          pc++;
          continue;
        }
        case 16 satisfies Code<'remInt'>: {
          const y = I[C[pc]];
          if (y <= 0) break;
          I[A[pc]] = (I[B[pc]] % y) | 0;
          pc++;
          continue;
        }
        case 17 satisfies Code<'andInt'>:
          I[A[pc]] = I[B[pc]] & I[C[pc]];
          pc++;
          continue;
        case 18 satisfies Code<'orInt'>:
          I[A[pc]] = I[B[pc]] | I[C[pc]];
          pc++;
          continue;
        case 19 satisfies Code<'xorInt'>:
          I[A[pc]] = I[B[pc]] ^ I[C[pc]];
          pc++;
          continue;
        case 20 satisfies Code<'shlInt'>: {
          const x = I[B[pc]];
          const y = I[C[pc]];
          if (y >>> 5 !== 0 || (x << y) >> y !== x) break;
          I[A[pc]] = x << y;
          pc++;
          continue;
        }
        case 21 satisfies Code<'shrInt'>: {
          const y = I[C[pc]];
          if (y >>> 5 !== 0) break;
          I[A[pc]] = I[B[pc]] >> y;
          pc++;
          continue;
        }
        case 22 satisfies Code<'negInt'>: {
          const x = I[B[pc]];
          if (x === -0x80000000) break;
          I[A[pc]] = 0 - x;
          pc++;
          continue;
        }
        case 23 satisfies Code<'absInt'>: {
          const x = I[B[pc]];
          if (x === -0x80000000) break;
          I[A[pc]] = Math.abs(x);
          pc++;
          continue;
        }
        case 24 satisfies Code<'minInt'>:
          I[A[pc]] = Math.min(I[B[pc]], I[C[pc]]);
          pc++;
          continue;
        case 25 satisfies Code<'maxInt'>:
          I[A[pc]] = Math.max(I[B[pc]], I[C[pc]]);
          pc++;
          continue;

        case 26 satisfies Code<'addLong'>: {
          const exact = L[B[pc]] + L[C[pc]];
          if (BigInt.asIntN(64, exact) !== exact) break;
          L[A[pc]] = exact;
          pc++;
          continue;
        }
        case 27 satisfies Code<'subLong'>: {
          const exact = L[B[pc]] - L[C[pc]];
          if (BigInt.asIntN(64, exact) !== exact) break;
          L[A[pc]] = exact;
          pc++;
          continue;
        }
        case 28 satisfies Code<'mulLong'>: {
          const exact = L[B[pc]] * L[C[pc]];
          if (BigInt.asIntN(64, exact) !== exact) break;
          L[A[pc]] = exact;
          pc++;
          continue;
        }
        case 29 satisfies Code<'divLong'>: {
          const y = L[C[pc]];
          if (y <= 0n) break;
          L[A[pc]] = L[B[pc]] / y;
          pc++;
          continue;
        }
        case 30 satisfies Code<'remLong'>: {
          const y = L[C[pc]];
          if (y <= 0n) break;
          L[A[pc]] = L[B[pc]] % y;
          pc++;
          continue;
        }
        case 31 satisfies Code<'andLong'>:
          L[A[pc]] = L[B[pc]] & L[C[pc]];
          pc++;
          continue;
        case 32 satisfies Code<'orLong'>:
          L[A[pc]] = L[B[pc]] | L[C[pc]];
          pc++;
          continue;
        case 33 satisfies Code<'xorLong'>:
          L[A[pc]] = L[B[pc]] ^ L[C[pc]];
          pc++;
          continue;
        case 36 satisfies Code<'negLong'>: {
          const x = L[B[pc]];
          if (x === -0x8000000000000000n) break;
          L[A[pc]] = -x;
          pc++;
          continue;
        }
        case 37 satisfies Code<'absLong'>: {
          const x = L[B[pc]];
          if (x === -0x8000000000000000n) break;
          L[A[pc]] = x < 0n ? -x : x;
          pc++;
          continue;
        }
        case 38 satisfies Code<'minLong'>:
          L[A[pc]] = L[L[B[pc]] < L[C[pc]] ? B[pc] : C[pc]];
          pc++;
          continue;
        case 39 satisfies Code<'maxLong'>:
          L[A[pc]] = L[L[B[pc]] > L[C[pc]] ? B[pc] : C[pc]];
          pc++;
          continue;

        case 40 satisfies Code<'addFloat'>:
          F[A[pc]] = F[B[pc]] + F[C[pc]];
          pc++;
          continue;
        case 41 satisfies Code<'subFloat'>:
          F[A[pc]] = F[B[pc]] - F[C[pc]];
          pc++;
          continue;
        case 42 satisfies Code<'mulFloat'>:
          F[A[pc]] = F[B[pc]] * F[C[pc]];
          pc++;
          continue;
        case 43 satisfies Code<'divFloat'>:
          F[A[pc]] = F[B[pc]] / F[C[pc]];
          pc++;
          continue;
        case 44 satisfies Code<'remFloat'>:
          F[A[pc]] = F[B[pc]] % F[C[pc]];
          pc++;
          continue;
        case 45 satisfies Code<'negFloat'>:
          F[A[pc]] = -F[B[pc]];
          pc++;
          continue;
        case 46 satisfies Code<'absFloat'>:
          F[A[pc]] = Math.abs(F[B[pc]]);
          pc++;
          continue;
        case 47 satisfies Code<'minFloat'>:
          F[A[pc]] = Math.min(F[B[pc]], F[C[pc]]);
          pc++;
          continue;
        case 48 satisfies Code<'maxFloat'>:
          F[A[pc]] = Math.max(F[B[pc]], F[C[pc]]);
          pc++;
          continue;
        case 49 satisfies Code<'sqrt'>:
          F[A[pc]] = Math.sqrt(F[B[pc]]);
          pc++;
          continue;
        case 50 satisfies Code<'floor'>:
          F[A[pc]] = Math.floor(F[B[pc]]);
          pc++;
          continue;

        case 51 satisfies Code<'jump'>:
          pc = A[pc];
          continue;
        case 52 satisfies Code<'jumpIfEqualInt'>:
          pc = I[B[pc]] === I[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 53 satisfies Code<'jumpIfUnequalInt'>:
          pc = I[B[pc]] !== I[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 54 satisfies Code<'jumpIfLessInt'>:
          pc = I[B[pc]] < I[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 55 satisfies Code<'jumpIfAtMostInt'>:
          pc = I[B[pc]] <= I[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 56 satisfies Code<'jumpIfEqualLong'>:
          pc = L[B[pc]] === L[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 57 satisfies Code<'jumpIfUnequalLong'>:
          pc = L[B[pc]] !== L[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 58 satisfies Code<'jumpIfLessLong'>:
          pc = L[B[pc]] < L[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 59 satisfies Code<'jumpIfAtMostLong'>:
          pc = L[B[pc]] <= L[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 60 satisfies Code<'jumpIfEqualFloat'>:
          pc = F[B[pc]] === F[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 61 satisfies Code<'jumpIfUnequalFloat'>:
          pc = F[B[pc]] !== F[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 62 satisfies Code<'jumpIfLessFloat'>:
          pc = F[B[pc]] < F[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 63 satisfies Code<'jumpIfAtMostFloat'>:
          pc = F[B[pc]] <= F[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 64 satisfies Code<'jumpUnlessLessFloat'>:
          pc = F[B[pc]] < F[C[pc]] ? pc + 1 : A[pc];
          continue;
        case 65 satisfies Code<'jumpUnlessAtMostFloat'>:
          pc = F[B[pc]] <= F[C[pc]] ? pc + 1 : A[pc];
          continue;
        case 66 satisfies Code<'jumpIfSame'>:
          pc = R[B[pc]] === R[C[pc]] ? A[pc] : pc + 1;
          continue;
        case 67 satisfies Code<'jumpUnlessSame'>:
          pc = R[B[pc]] === R[C[pc]] ? pc + 1 : A[pc];
          continue;

        case 68 satisfies Code<'step'>:
          if (--fuel < 0) break running;
          pc++;
          continue;
        case 69 satisfies Code<'loop'>:
          if (--fuel < 0) break running;
          pc = A[pc];
          continue;
        case 70 satisfies Code<'loopIfLessInt'>:
          if (I[B[pc]] >= I[C[pc]]) pc++;
          else if (--fuel < 0) break running;
          else pc = A[pc];
          continue;
        case 71 satisfies Code<'loopIfAtMostInt'>:
          if (I[B[pc]] > I[C[pc]]) pc++;
          else if (--fuel < 0) break running;
          else pc = A[pc];
          continue;
        case 72 satisfies Code<'loopIfUnequalInt'>:
          if (I[B[pc]] === I[C[pc]]) pc++;
          else if (--fuel < 0) break running;
          else pc = A[pc];
          continue;
        case 73 satisfies Code<'loopIfLessLong'>:
          if (L[B[pc]] >= L[C[pc]]) pc++;
          else if (--fuel < 0) break running;
          else pc = A[pc];
          continue;
        case 74 satisfies Code<'loopIfAtMostLong'>:
          if (L[B[pc]] > L[C[pc]]) pc++;
          else if (--fuel < 0) break running;
          else pc = A[pc];
          continue;
        case 75 satisfies Code<'loopIfUnequalLong'>:
          if (L[B[pc]] === L[C[pc]]) pc++;
          else if (--fuel < 0) break running;
          else pc = A[pc];
          continue;
        case 76 satisfies Code<'addLoopIfLessInt'>: {
          const next = I[B[pc]] + I[D[pc]];
          if ((next | 0) !== next) break;
          const goesOn = next < I[C[pc]];
          if (goesOn && --fuel < 0) break running;
          I[B[pc]] = next;
          pc = goesOn ? A[pc] : pc + 1;
          continue;
        }
        case 77 satisfies Code<'addLoopIfAtMostInt'>: {
          const next = I[B[pc]] + I[D[pc]];
          if ((next | 0) !== next) break;
          const goesOn = next <= I[C[pc]];
          if (goesOn && --fuel < 0) break running;
          I[B[pc]] = next;
          pc = goesOn ? A[pc] : pc + 1;
          continue;
        }
        case 78 satisfies Code<'addLoopIfLessLong'>: {
          const next = L[B[pc]] + L[D[pc]];
          if (BigInt.asIntN(64, next) !== next) break;
          const goesOn = next < L[C[pc]];
          if (goesOn && --fuel < 0) break running;
          L[B[pc]] = next;
          pc = goesOn ? A[pc] : pc + 1;
          continue;
        }
        case 79 satisfies Code<'addLoopIfAtMostLong'>: {
          const next = L[B[pc]] + L[D[pc]];
          if (BigInt.asIntN(64, next) !== next) break;
          const goesOn = next <= L[C[pc]];
          if (goesOn && --fuel < 0) break running;
          L[B[pc]] = next;
          pc = goesOn ? A[pc] : pc + 1;
          continue;
        }
        case 80 satisfies Code<'strideInt'>:
          if (I[B[pc]] === I[C[pc]]) {
            pc++;
            continue;
          }
          if (--fuel < 0) break running;
          I[B[pc]] += I[D[pc]];
          pc = A[pc];
          continue;
        case 81 satisfies Code<'strideLong'>:
          if (L[B[pc]] === L[C[pc]]) {
            pc++;
            continue;
          }
          if (--fuel < 0) break running;
          L[B[pc]] += L[D[pc]];
          pc = A[pc];
          continue;
        case 82 satisfies Code<'nextInt'>: {
          const array = R[C[pc]] as IntArray;
          if (array.newestEdit !== (R[C[pc] + 1] as unknown)) break;
          const index = I[D[pc]] + 1;
          if (index >= array.length) {
            pc++;
            continue;
          }
          if ((fuel -= E[pc]) < 0) break running;
          I[D[pc]] = index;
          I[B[pc]] = array.data[index];
          pc = A[pc];
          continue;
        }
        case 83 satisfies Code<'nextBool'>: {
          const array = R[C[pc]] as BoolArray;
          if (array.newestEdit !== (R[C[pc] + 1] as unknown)) break;
          const index = I[D[pc]] + 1;
          if (index >= array.length) {
            pc++;
            continue;
          }
          if ((fuel -= E[pc]) < 0) break running;
          I[D[pc]] = index;
          I[B[pc]] = array.data[index];
          pc = A[pc];
          continue;
        }
        case 84 satisfies Code<'nextLong'>: {
          const array = R[C[pc]] as LongArray;
          if (array.newestEdit !== (R[C[pc] + 1] as unknown)) break;
          const index = I[D[pc]] + 1;
          if (index >= array.length) {
            pc++;
            continue;
          }
          if ((fuel -= E[pc]) < 0) break running;
          I[D[pc]] = index;
          L[B[pc]] = array.data[index];
          pc = A[pc];
          continue;
        }
        case 85 satisfies Code<'nextFloat'>: {
          const array = R[C[pc]] as FloatArray;
          if (array.newestEdit !== (R[C[pc] + 1] as unknown)) break;
          const index = I[D[pc]] + 1;
          if (index >= array.length) {
            pc++;
            continue;
          }
          if ((fuel -= E[pc]) < 0) break running;
          I[D[pc]] = index;
          F[B[pc]] = array.data[index];
          pc = A[pc];
          continue;
        }
        case 86 satisfies Code<'nextRef'>: {
          const array = R[C[pc]] as ReferenceArray;
          if (array.newestEdit !== (R[C[pc] + 1] as unknown)) break;
          const index = I[D[pc]] + 1;
          if (index >= array.length) {
            pc++;
            continue;
          }
          if ((fuel -= E[pc]) < 0) break running;
          I[D[pc]] = index;
          R[B[pc]] = array.data[index];
          pc = A[pc];
          continue;
        }
        case 87 satisfies Code<'nextInSlice'>: {
          const array = R[C[pc]] as LoopiArray;
          const cursor = B[pc];
          const step = I[cursor + 2];
          if (array.newestEdit !== (R[C[pc] + 1] as unknown) || (step !== 1 && array.length !== I[cursor + 3])) break;
          const index = (I[cursor] + step) | 0;
          if (I[cursor + 1] === 0 || index >= array.length) {
            pc++;
            continue;
          }
          if ((fuel -= D[pc]) < 0) break running;
          I[cursor] = index;
          I[cursor + 1]--;
          pc = A[pc];
          continue;
        }

        case 88 satisfies Code<'call'>: {
          const bytes = stack.bytes + B[pc];
          if (fuel === 0) break running;
          if (stack.depth === stack.returns.length || bytes > STACK_BYTES) break;
          fuel--;
          stack.bytes = bytes;
          stack.returns[stack.depth++] = pc + 1;
          pc = A[pc];
          continue;
        }
        case 89 satisfies Code<'return'>:
          for (let at = A[pc], end = at + B[pc]; at < end; at++) R[at] = undefined;
          stack.bytes -= C[pc];
          pc = stack.returns[--stack.depth];
          continue;
        case 90 satisfies Code<'saveInts'>: {
          const { ints: saved, intCount: top } = stack;
          const first = A[pc];
          const count = B[pc];
          if (top + count > saved.length) break;
          for (let at = 0; at < count; at++) saved[top + at] = I[first + at];
          stack.intCount = top + count;
          pc++;
          continue;
        }
        case 91 satisfies Code<'saveLongs'>: {
          const { longs: saved, longCount: top } = stack;
          const first = A[pc];
          const count = B[pc];
          if (top + count > saved.length) break;
          for (let at = 0; at < count; at++) saved[top + at] = L[first + at];
          stack.longCount = top + count;
          pc++;
          continue;
        }
        case 92 satisfies Code<'saveFloats'>: {
          const { floats: saved, floatCount: top } = stack;
          const first = A[pc];
          const count = B[pc];
          if (top + count > saved.length) break;
          for (let at = 0; at < count; at++) saved[top + at] = F[first + at];
          stack.floatCount = top + count;
          pc++;
          continue;
        }
        case 93 satisfies Code<'saveRefs'>:
          for (let at = A[pc], end = at + B[pc]; at < end; at++) stack.refs.push(R[at]);
          pc++;
          continue;
        case 94 satisfies Code<'restoreInts'>: {
          const first = A[pc];
          const count = B[pc];
          const top = (stack.intCount -= count);
          for (let at = 0; at < count; at++) I[first + at] = stack.ints[top + at];
          pc++;
          continue;
        }
        case 95 satisfies Code<'restoreLongs'>: {
          const first = A[pc];
          const count = B[pc];
          const top = (stack.longCount -= count);
          for (let at = 0; at < count; at++) L[first + at] = stack.longs[top + at];
          pc++;
          continue;
        }
        case 96 satisfies Code<'restoreFloats'>: {
          const first = A[pc];
          const count = B[pc];
          const top = (stack.floatCount -= count);
          for (let at = 0; at < count; at++) F[first + at] = stack.floats[top + at];
          pc++;
          continue;
        }
        case 97 satisfies Code<'restoreRefs'>:
          for (let first = A[pc], at = first + B[pc] - 1; at >= first; at--) R[at] = stack.refs.pop();
          pc++;
          continue;
        case 98 satisfies Code<'halt'>:
          run.result = run.read(A[pc]);
          stop = HALTED;
          break running;
        case 99 satisfies Code<'pause'>:
          stop = PAUSED;
          break running;

        case 100 satisfies Code<'getInt'>: {
          const array = R[B[pc]] as IntArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          I[A[pc]] = array.data[index];
          pc++;
          continue;
        }
        case 101 satisfies Code<'getBool'>: {
          const array = R[B[pc]] as BoolArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          I[A[pc]] = array.data[index];
          pc++;
          continue;
        }
        case 102 satisfies Code<'getLong'>: {
          const array = R[B[pc]] as LongArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          L[A[pc]] = array.data[index];
          pc++;
          continue;
        }
        case 103 satisfies Code<'getFloat'>: {
          const array = R[B[pc]] as FloatArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          F[A[pc]] = array.data[index];
          pc++;
          continue;
        }
        case 104 satisfies Code<'getRef'>: {
          const array = R[B[pc]] as ReferenceArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          R[A[pc]] = array.data[index];
          pc++;
          continue;
        }
        case 105 satisfies Code<'setInt'>: {
          const array = R[B[pc]] as IntArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          array.data[index] = I[A[pc]];
          pc++;
          continue;
        }
        case 106 satisfies Code<'setBool'>: {
          const array = R[B[pc]] as BoolArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          array.data[index] = I[A[pc]];
          pc++;
          continue;
        }
        case 107 satisfies Code<'setLong'>: {
          const array = R[B[pc]] as LongArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          array.data[index] = L[A[pc]];
          pc++;
          continue;
        }
        case 108 satisfies Code<'setFloat'>: {
          const array = R[B[pc]] as FloatArray;
          const index = I[C[pc]];
          if (index >>> 0 >= array.length) break;
          array.data[index] = F[A[pc]];
          pc++;
          continue;
        }
        case 109 satisfies Code<'pushInt'>: {
          const array = R[B[pc]] as IntArray;
          if (array.length === array.data.length) break;
          array.data[array.length++] = I[A[pc]];
          pc++;
          continue;
        }
        case 110 satisfies Code<'pushBool'>: {
          const array = R[B[pc]] as BoolArray;
          if (array.length === array.data.length) break;
          array.data[array.length++] = I[A[pc]];
          pc++;
          continue;
        }
        case 111 satisfies Code<'pushLong'>: {
          const array = R[B[pc]] as LongArray;
          if (array.length === array.data.length) break;
          array.data[array.length++] = L[A[pc]];
          pc++;
          continue;
        }
        case 112 satisfies Code<'pushFloat'>: {
          const array = R[B[pc]] as FloatArray;
          if (array.length === array.data.length) break;
          array.data[array.length++] = F[A[pc]];
          pc++;
          continue;
        }
      }
      run.pc = pc;
      runtime.fuel = fuel;
      pc = general(run);
    }
    run.pc = pc;
    runtime.fuel = Math.max(0, fuel);
    return stop;
  };
}
