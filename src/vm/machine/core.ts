// The storage that the dispatch loop works on. All runs take turns on one core, because V8 treats the arrays of a
// closure as constants, with known addresses and lengths, only while no second closure is made from the same function.
import { HIGH_WORD, LOW_WORD } from '../../runtime/longs.ts';
import type { Value } from '../../runtime/values.ts';
import { WIDTH, type Bytecode } from '../bytecode.ts';
import { OPERAND_KINDS } from '../opcodes.ts';
import { FILES, FLOAT, indexOf, INT, kindOf, LONG, REF } from '../registers.ts';
import { createDispatch, type Dispatch } from './dispatch.ts';
import type { Run } from './run.ts';

/** Enough for some ten thousand lines. A larger program gets a larger core. */
const INSTRUCTIONS = 2 ** 15;
const REGISTERS = 2 ** 13;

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
  /** The codes of the instructions that the dispatch loop has been shown. */
  readonly rehearsed = new Set<number>();
  /**
   * Until V8 has had time to optimise the dispatch loop, it is left and entered again at each step. Else V8 would
   * also compile a version to switch to in mid-call, which takes twice as long and treats nothing as a constant.
   */
  shortTurns = 400_000;
  /** The run whose values are in the registers. */
  occupant: Run | null = null;
  #loaded: Bytecode | null = null;

  /** Both are powers of two. */
  constructor(instructions: number, registers: number) {
    this.opcodes = new Uint8Array(instructions);
    this.columns = Array.from({ length: WIDTH - 1 }, () => new Int32Array(instructions));
    this.ints = new Int32Array(3 * registers);
    this.longs = new BigInt64Array(this.ints.buffer, 4 * registers, registers);
    this.floats = new Float64Array(registers);
    this.low = registers + LOW_WORD;
    this.high = registers + HIGH_WORD;
    this.dispatch = createDispatch(this);
  }

  load(bytecode: Bytecode): void {
    if (this.#loaded === bytecode) return;
    this.#loaded = bytecode;
    const { code, files } = bytecode;
    for (let pc = 0; pc * WIDTH < code.length; pc++) this.#loadInstruction(code, pc);
    this.ints.set(files[INT].constants as number[], files[INT].writable);
    this.longs.set((files[LONG].constants as number[]).map(BigInt), files[LONG].writable);
    this.floats.set(files[FLOAT].constants as number[], files[FLOAT].writable);
    this.refs.length = 0;
    for (let at = 0; at < files[REF].writable; at++) this.refs.push(undefined);
    for (const constant of files[REF].constants) this.refs.push(constant);
  }

  #loadInstruction(code: Int32Array, pc: number): void {
    const kinds = OPERAND_KINDS[(this.opcodes[pc] = code[pc * WIDTH])];
    for (let at = 0; at < kinds.length; at++) {
      const operand = code[pc * WIDTH + 1 + at];
      switch (kinds[at]) {
        case 'any':
        case '=any':
        case 'count':
        case 'list':
        case 'number':
        case 'target':
          this.columns[at][pc] = operand;
          break;
        case 'index': {
          // It becomes two ints: its low word, and one that must be zero for the fast path.
          const isLong = kindOf(operand) === LONG;
          this.columns[at][pc] = isLong ? this.low + 2 * indexOf(operand) : indexOf(operand);
          this.columns[at + 1][pc] = isLong ? this.high + 2 * indexOf(operand) : this.longs.length - 1;
          break;
        }
        default:
          this.columns[at][pc] = indexOf(operand);
      }
    }
  }
}

let shared: Core | undefined;

export function coreFor({ origins, files }: Bytecode): Core {
  let registers = 0;
  for (const file of FILES) registers = Math.max(registers, files[file].writable + files[file].constants.length + 1);
  if (!shared || origins.length > shared.opcodes.length || registers > shared.longs.length) {
    shared = new Core(doubledTo(origins.length, INSTRUCTIONS), doubledTo(registers, REGISTERS));
  }
  return shared;
}

function doubledTo(needed: number, size: number): number {
  return size >= needed ? size : doubledTo(needed, 2 * size);
}
