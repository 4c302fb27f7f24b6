// The storage that the dispatch loop works on. All runs take turns on one core, because V8 treats the arrays of a
// closure as constants, with known addresses and lengths, only while no second closure is made from the same function.
import type { Value } from '../../runtime/values.ts';
import { WIDTH, type Bytecode } from '../bytecode.ts';
import { OPERAND_KINDS, type OperandKind } from '../opcodes.ts';
import { FILES, FLOAT, indexOf, INT, LONG, REF } from '../registers.ts';
import { createDispatch, type Dispatch } from './dispatch.ts';
import type { Run } from './run.ts';

/** The system gives a page of these only when it is first touched. A larger program gets a larger core. */
const INSTRUCTIONS = 2 ** 20;
const REGISTERS = 2 ** 18;

export class Core {
  /** One for the opcodes and one for each operand. A typed register is a bare index here. */
  readonly columns: readonly Int32Array[];
  readonly ints: Int32Array;
  readonly longs: BigInt64Array;
  readonly floats: Float64Array;
  readonly refs: Value[] = [undefined];
  readonly dispatch: Dispatch;
  /** The run whose values are in the registers. */
  occupant: Run | null = null;
  #loaded: Bytecode | null = null;

  constructor(instructions: number, registers: number) {
    this.columns = Array.from({ length: WIDTH }, () => new Int32Array(instructions));
    this.ints = new Int32Array(registers);
    this.longs = new BigInt64Array(registers);
    this.floats = new Float64Array(registers);
    this.dispatch = createDispatch(this);
  }

  load(bytecode: Bytecode): void {
    if (this.#loaded === bytecode) return;
    this.#loaded = bytecode;
    const { code, files } = bytecode;
    for (let pc = 0; pc * WIDTH < code.length; pc++) {
      const kinds = OPERAND_KINDS[(this.columns[0][pc] = code[pc * WIDTH])];
      for (let at = 0; at < kinds.length; at++) {
        const operand = code[pc * WIDTH + 1 + at];
        this.columns[at + 1][pc] = KEPT_WHOLE.has(kinds[at]) ? operand : indexOf(operand);
      }
    }
    this.ints.set(files[INT].constants as number[], files[INT].writable);
    this.longs.set((files[LONG].constants as number[]).map(BigInt), files[LONG].writable);
    this.floats.set(files[FLOAT].constants as number[], files[FLOAT].writable);
    this.refs.length = 0;
    for (let at = 0; at < files[REF].writable; at++) this.refs.push(undefined);
    for (const constant of files[REF].constants) this.refs.push(constant);
  }
}

const KEPT_WHOLE: ReadonlySet<OperandKind> = new Set(['any', '=any', 'count', 'list', 'number', 'target']);

let shared: Core | undefined;

export function coreFor({ origins, files }: Bytecode): Core {
  const registers = Math.max(...FILES.map((file) => files[file].writable + files[file].constants.length));
  if (!shared || origins.length > shared.columns[0].length || registers > shared.ints.length) {
    shared = new Core(Math.max(INSTRUCTIONS, 2 * origins.length), Math.max(REGISTERS, 2 * registers));
  }
  return shared;
}
