// The registers that instructions work on, and the two ways to run bytecode. All programs of ordinary size take turns on
// one core, because V8 then treats its arrays as constants in the dispatch loop, with known addresses and lengths.
import { HIGH_WORD, LOW_WORD } from '../../runtime/longs.ts';
import type { Value } from '../../runtime/values.ts';
import { kindsAt, operandAt, WIDTH, type Bytecode } from '../bytecode.ts';
import { OPCODES } from '../opcodes.ts';
import { isRegister } from '../operands.ts';
import { FILES, FLOAT, indexOf, INT, kindOf, LONG, REF, type File } from '../registers.ts';
import { createDispatch, HANDLERS } from './dispatch.generated.ts';
import type { Execution, Stop } from './execution.ts';
import type { Occupant } from './occupant.ts';

/**
 * Runs from `execution.pc` until an instruction stops it, or a step leaves less fuel than `reserve`. With a reserve, it
 * also stops on entering a generator.
 */
export type Dispatch = (execution: Execution, reserve: number) => Stop;

/** Carries out the instruction at `execution.at`, given its first operands. `step` asks its caller to count one. */
export type Handler = (execution: Execution, a: number, b: number, c: number) => Stop | undefined;

/** Enough for some ten thousand lines. A larger program runs by its handlers alone, and so slows no other. */
const INSTRUCTIONS = 2 ** 15;
const REGISTERS = 2 ** 13;

/**
 * V8 takes tens of milliseconds to compile the dispatch loop, so handlers run the first instructions of a process. They
 * run more where hot code is translated, as the loop may then never be needed.
 */
const FIRST_BY_HANDLERS = 4000;
const FIRST_BY_HANDLERS_WITH_JIT = 100_000;

/**
 * Until V8 has had time to optimise the dispatch loop, it is left and entered again at each step. Else V8 would also
 * compile a version to switch to in mid-call, which takes twice as long and treats nothing as a constant.
 */
const SHORT_TURNS = 400_000;

/** As a reserve, more than all the fuel. */
const EVERY_STEP = 2 ** 30 - 1;

/** A program as it lies in a core. */
export interface Image {
  /** It ends with a `pause`, to which a call that the host made returns. */
  readonly opcodes: Uint8Array;
  readonly columns: readonly Int32Array[];
  readonly files: Bytecode['files'];
  /** The constants. */
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly floats: Float64Array;
}

export class Core {
  readonly opcodes: Uint8Array;
  /** One for each operand. A register of a known file is a bare index here. */
  readonly columns: readonly Int32Array[];
  /** After the int registers come a zero, and then the words of the long registers. */
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly floats: Float64Array;
  readonly refs: Value[] = [undefined];
  /** The words of the long `n` are the ints `low + 2n` and `high + 2n`. */
  readonly low: number;
  readonly high: number;
  /** The execution whose values are in the registers. */
  occupant: Occupant | null = null;
  #dispatch: Dispatch | null = null;
  #handled = 0;
  #shortTurns = SHORT_TURNS;
  #constantsOf: Image | null = null;
  #codeOf: Image | null = null;

  constructor(instructions: number, registers: number) {
    this.opcodes = new Uint8Array(instructions);
    this.columns = Array.from({ length: WIDTH - 1 }, () => new Int32Array(instructions));
    this.ints = new Int32Array(3 * registers);
    this.longs = new BigInt64Array(this.ints.buffer, 4 * registers, registers);
    this.floats = new Float64Array(registers);
    this.low = registers + LOW_WORD;
    this.high = registers + HIGH_WORD;
  }

  /** Runs the occupant until an instruction stops it or its fuel ends, or if it `isWatched`, at most to its next step. */
  run(execution: Execution, isWatched: boolean): Stop {
    const { image, mayTranslate } = execution;
    if (
      this.#handled < (mayTranslate ? FIRST_BY_HANDLERS_WITH_JIT : FIRST_BY_HANDLERS) ||
      image.opcodes.length > this.opcodes.length
    )
      return this.#runHandlers(execution);
    if (this.#shortTurns > 0) this.#shortTurns--;
    if (this.#codeOf !== image) this.#loadCode(image);
    const reserve = isWatched || this.#shortTurns > 0 ? EVERY_STEP : 0;
    return (this.#dispatch ??= createDispatch(this))(execution, reserve);
  }

  #runHandlers(execution: Execution): Stop {
    const { runtime, image } = execution;
    const { opcodes, columns } = image;
    for (;;) {
      const at = (execution.at = execution.pc++);
      const stop = HANDLERS[opcodes[at]](execution, columns[0][at], columns[1][at], columns[2][at]);
      if (this.#handled < FIRST_BY_HANDLERS_WITH_JIT) this.#handled++;
      if (stop === 'step') runtime.fuel--;
      if (stop !== undefined) return stop;
      if (runtime.pauseIsDue) return 'paused';
    }
  }

  /** The writable references are all `undefined` while there is no occupant. */
  loadConstants(image: Image): void {
    const { refs } = this;
    const old = this.#constantsOf?.files[REF];
    if (this.#constantsOf === image) return;
    this.#constantsOf = image;
    const { files } = image;
    this.ints.set(image.ints, files[INT].writable);
    this.longs.set(image.longs, files[LONG].writable);
    this.floats.set(image.floats, files[FLOAT].writable);
    const { writable, constants } = files[REF];
    if (old) for (let at = 0; at < old.constants.length; at++) refs[old.writable + at] = undefined;
    while (refs.length < writable + constants.length) refs.push(undefined);
    for (let at = 0; at < constants.length; at++) refs[writable + at] = constants[at];
  }

  #loadCode(image: Image): void {
    this.#codeOf = image;
    this.opcodes.set(image.opcodes);
    image.columns.forEach((column, at) => this.columns[at].set(column));
  }

  imageOf(bytecode: Bytecode): Image {
    const { code, files, origins } = bytecode;
    const opcodes = new Uint8Array(origins.length + 1).fill(OPCODES.pause.code);
    const columns = this.columns.map(() => new Int32Array(opcodes.length));
    for (let pc = 0; pc < origins.length; pc++) {
      opcodes[pc] = code[pc * WIDTH];
      const kinds = kindsAt(bytecode, pc);
      for (let at = 0; at < kinds.length; at++) {
        const operand = operandAt(bytecode, pc, at);
        columns[at][pc] = isRegister(kinds[at]) && !kinds[at].endsWith('any') ? indexOf(operand) : operand;
        if (kinds[at] !== 'index') continue;
        // It becomes two ints: its low word, and one that is zero unless it is wide.
        const isLong = kindOf(operand) === LONG;
        if (isLong) columns[at][pc] = this.low + 2 * indexOf(operand);
        columns[at + 1][pc] = isLong ? this.high + 2 * indexOf(operand) : this.longs.length - 1;
      }
    }
    const numbers = (file: File): number[] => files[file].constants as number[];
    const longs = BigInt64Array.from(numbers(LONG), BigInt);
    return {
      opcodes,
      columns,
      files,
      ints: Int32Array.from(numbers(INT)),
      longs,
      floats: Float64Array.from(numbers(FLOAT)),
    };
  }
}

let shared: Core | undefined;

export function coreFor({ files }: Bytecode): Core {
  const registers = 1 + Math.max(...FILES.map((file) => files[file].writable + files[file].constants.length));
  // The longs must start at a multiple of eight bytes.
  return registers <= REGISTERS
    ? (shared ??= new Core(INSTRUCTIONS, REGISTERS))
    : new Core(0, registers + (registers % 2));
}
