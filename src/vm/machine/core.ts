// The storage that the dispatch loop works on. All programs of ordinary size take turns on one core, because V8 then
// treats its arrays as constants, with known addresses and lengths.
import { HIGH_WORD, LOW_WORD } from '../../runtime/longs.ts';
import type { Value } from '../../runtime/values.ts';
import { kindsAt, operandAt, WIDTH, type Bytecode } from '../bytecode.ts';
import { OPCODES } from '../opcodes.ts';
import { isRegister } from '../operands.ts';
import { FILES, FLOAT, indexOf, INT, kindOf, LONG, REF } from '../registers.ts';
import { createOwnDispatch, createSharedDispatch } from './dispatch.generated.ts';
import type { Execution, Stop } from './execution.ts';

/**
 * Runs from `execution.pc` until an instruction stops it, or a step leaves less fuel than `reserve`. With a reserve, it
 * also stops on entering a generator.
 */
export type Dispatch = (execution: Execution, reserve: number) => Stop;

/** Enough for some ten thousand lines. A larger program gets a core of its own. */
const INSTRUCTIONS = 2 ** 15;
const REGISTERS = 2 ** 13;

/** A program as it lies in a core. */
export interface Image {
  /** It ends with a `pause`, to which a call that the host made returns. */
  readonly opcodes: Uint8Array;
  readonly columns: readonly Int32Array[];
  readonly files: Bytecode['files'];
  readonly longs: BigInt64Array;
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
  readonly dispatch: Dispatch;
  /**
   * Until V8 has had time to optimise the dispatch loop, it is left and entered again at each step. Else V8 would
   * also compile a version to switch to in mid-call, which takes twice as long and treats nothing as a constant.
   */
  shortTurns = 400_000;
  /** The execution whose values are in the registers. */
  occupant: Execution | null = null;
  #loaded: Image | null = null;

  constructor(instructions: number, registers: number, createDispatch: (core: Core) => Dispatch) {
    this.opcodes = new Uint8Array(instructions);
    this.columns = Array.from({ length: WIDTH - 1 }, () => new Int32Array(instructions));
    this.ints = new Int32Array(3 * registers);
    this.longs = new BigInt64Array(this.ints.buffer, 4 * registers, registers);
    this.floats = new Float64Array(registers);
    this.low = registers + LOW_WORD;
    this.high = registers + HIGH_WORD;
    this.dispatch = createDispatch(this);
  }

  load(image: Image): void {
    if (this.#loaded === image) return;
    this.#loaded = image;
    const { files } = image;
    this.opcodes.set(image.opcodes);
    image.columns.forEach((column, at) => this.columns[at].set(column));
    this.ints.set(files[INT].constants as number[], files[INT].writable);
    this.longs.set(image.longs, files[LONG].writable);
    this.floats.set(files[FLOAT].constants as number[], files[FLOAT].writable);
    this.refs.length = 0;
    for (let at = 0; at < files[REF].writable; at++) this.refs.push(undefined);
    for (const constant of files[REF].constants) this.refs.push(constant);
  }

  imageOf(bytecode: Bytecode): Image {
    const { code, files, origins } = bytecode;
    const opcodes = new Uint8Array(origins.length + 1).fill(OPCODES.pause.code);
    const columns = this.columns.map(() => new Int32Array(origins.length));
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
    return { opcodes, columns, files, longs: BigInt64Array.from(files[LONG].constants as number[], BigInt) };
  }
}

let shared: Core | undefined;

export function coreFor({ origins, files }: Bytecode): Core {
  const registers = 1 + Math.max(...FILES.map((file) => files[file].writable + files[file].constants.length));
  if (origins.length < INSTRUCTIONS && registers <= REGISTERS)
    return (shared ??= new Core(INSTRUCTIONS, REGISTERS, createSharedDispatch));
  // The longs must start at a multiple of eight bytes.
  return new Core(origins.length + 1, registers + (registers % 2), createOwnDispatch);
}
