// Runs a program one instruction at a time. It runs a copy with a `pause` before each instruction, so the dispatch loop
// has no test for being stepped.
import type { Variable } from '../program/tree.ts';
import { Printer } from '../runtime/printing.ts';
import { Panic } from '../runtime/panic.ts';
import { statusOf, type Outcome, type Progress } from '../runtime/engine.ts';
import { Runtime } from '../runtime/runtime.ts';
import { WIDTH, type Binding, type Bytecode } from './bytecode.ts';
import { Execution } from './machine/execution.ts';
import { VmInstance } from './machine/instance.ts';
import { load } from './machine/program.ts';
import { OP_NAMES, OPCODES, OPERAND_KINDS, type OpName } from './opcodes.ts';

export interface VariableInView {
  readonly variable: Variable;
  /** As a literal. */
  readonly value: string;
}

/** In MB: a value whose text would outgrow this is not shown. */
const ROOM_TO_SHOW = 1 / 64;

export class Stepper {
  /** `null` until the program has ended. */
  outcome: Outcome | null = null;
  readonly #execution: Execution;
  #progress: Progress;

  constructor(bytecode: Bytecode, runtime: Runtime) {
    const instance = new VmInstance(load(withPauses(bytecode)), {});
    for (const [variable, value] of runtime.host.globals ?? []) instance.writeGlobal(variable, value);
    runtime.memory.addRoots = (census) => instance.addRoots(census);
    this.#execution = new Execution(instance, runtime, null);
    this.#progress = instance.start(this.#execution);
  }

  /** The instruction that runs next; after the end, the one that ran last. */
  get pc(): number {
    return this.#execution.at >> 1;
  }

  /** How many calls are in progress. */
  get depth(): number {
    return this.#execution.stack.depth;
  }

  /** Runs one instruction, unless the program has ended. */
  step(): Outcome | null {
    if (this.#progress.kind === 'ended') return this.outcome;
    // After a pause that the host asked for, the `pause` before the instruction is still to come.
    this.#execution.pc |= 1;
    const progress = (this.#progress = this.#progress.resume(undefined));
    if (progress.kind === 'ended')
      this.outcome = { status: statusOf(progress), panic: progress.panic, steps: progress.steps };
    return this.outcome;
  }

  /** The assigned globals, then the running function's variables in scope, oldest first. None after the end. */
  variables(): VariableInView[] {
    const run = this.#execution;
    if (this.outcome) return [];
    const locals: Binding[] = [];
    for (let held = run.bytecode.held[run.pc]; held; held = held.next) {
      if (typeof held.role === 'object') locals.push(held.role);
    }
    return run.withCore(() =>
      [...run.bytecode.globals, ...locals.toReversed()]
        .filter(
          (binding) =>
            (binding.flag === null || run.read(binding.flag) === 1) && run.read(binding.register) !== undefined,
        )
        .map((binding) => ({ variable: binding.variable, value: this.#show(binding) })),
    );
  }

  #show({ variable, register }: Binding): string {
    const silent = { args: [], write: () => {}, readLine: () => null };
    const printer = new Printer(new Runtime(silent, { ...this.#execution.runtime.limits, maxMemory: ROOM_TO_SHOW }));
    try {
      printer.literal(this.#execution.read(register), variable.type);
      return printer.finish();
    } catch (thrown) {
      if (thrown instanceof Panic) return `${printer.finish()}…`;
      throw thrown;
    }
  }
}

/** The opcodes that a compiled program can hold. */
export const COMPILED_OPCODES: readonly OpName[] = OP_NAMES.filter((name) => name !== 'pause');

/** As `execute`, but far slower, and it adds the name of each opcode that runs to `executed`. */
export function executeRecording(bytecode: Bytecode, runtime: Runtime, executed: Set<OpName>): Outcome {
  const stepper = new Stepper(bytecode, runtime);
  for (;;) {
    executed.add(OP_NAMES[bytecode.code[stepper.pc * WIDTH]]);
    const outcome = stepper.step();
    if (outcome) return outcome;
  }
}

/** Instruction `n` becomes `2n + 1`, and every jump lands on the `pause` before it. */
function withPauses(bytecode: Bytecode): Bytecode {
  const code = new Int32Array(2 * bytecode.code.length);
  for (let start = 0; start < bytecode.code.length; start += WIDTH) {
    code[2 * start] = OPCODES.pause.code;
    code.set(bytecode.code.subarray(start, start + WIDTH), 2 * start + WIDTH);
    if (OPERAND_KINDS[bytecode.code[start]][0] === 'target') code[2 * start + WIDTH + 1] *= 2;
  }
  return {
    ...bytecode,
    code,
    origins: bytecode.origins.flatMap((origin) => [{ span: origin.span }, origin]),
    held: bytecode.held.flatMap((held) => [held, held]),
    tops: bytecode.tops.flatMap((tops) => [tops, tops]),
    functions: bytecode.functions.map((compiled) => ({
      ...compiled,
      start: 2 * compiled.start,
      end: 2 * compiled.end,
      resumePoints: compiled.resumePoints.map((point) => ({ ...point, pc: 2 * point.pc })),
    })),
  };
}
