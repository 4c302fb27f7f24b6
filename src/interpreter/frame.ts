import type { Collect, FunctionDefinition, Loop, Node, Read, Variable } from '../check/tree.ts';
import { isNumber } from '../check/types.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { Census } from '../runtime/memory.ts';
import { unassignedRead } from '../runtime/panic.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';

/** What the frames of one run share. */
export interface Machine {
  readonly runtime: Runtime;
  readonly globals: Value[];
  /** Operands that have been evaluated and wait for their operation. The memory limit counts them. */
  readonly waiting: Value[];
}

export interface RunningLoop {
  readonly loop: Loop;
  /** Completed iterations. */
  count: number;
  entered: boolean;
  /** How many operands were waiting when it began. */
  readonly height: number;
  iterator: LoopiIterator | null;
}

/** One call in progress. An unassigned variable holds `undefined`. */
export class Frame {
  readonly machine: Machine;
  readonly waiting: Value[];
  readonly runtime: Runtime;
  readonly definition: FunctionDefinition;
  readonly globals: Value[];
  readonly locals: Value[];
  /** The innermost last. */
  readonly loops: RunningLoop[] = [];
  readonly collecting: { readonly collect: Collect; readonly array: LoopiArray }[] = [];
  /** Where a panic would be placed. */
  at: Pick<Node, 'span'>;

  constructor(machine: Machine, definition: FunctionDefinition, parameters: Value[]) {
    this.machine = machine;
    this.waiting = machine.waiting;
    this.runtime = machine.runtime;
    this.at = this.definition = definition;
    this.globals = machine.globals;
    this.locals = parameters;
    while (parameters.length < definition.slotCount) parameters.push(undefined);
  }

  read(node: Read): Value {
    const { variable } = node;
    const value = (variable.global ? this.globals : this.locals)[variable.slot];
    if (value !== undefined) return value;
    this.at = node;
    throw unassignedRead(variable, node.guard ?? 'unassigned');
  }

  write(variable: Variable, value: Value): void {
    (variable.global ? this.globals : this.locals)[variable.slot] = value;
  }

  release(variables: readonly Variable[]): void {
    for (let at = 0; at < variables.length; at++) this.locals[variables[at].slot] = undefined;
  }

  running(loop: Loop): RunningLoop {
    return this.loops.findLast((running) => running.loop === loop) as RunningLoop;
  }

  arrayOf(collect: Collect): LoopiArray {
    return this.collecting.findLast((entry) => entry.collect === collect)?.array as LoopiArray;
  }

  /** One iteration or one call. */
  step(node: Node): void {
    const { runtime } = this;
    if (--runtime.fuel >= 0) return;
    this.at = node;
    runtime.fuel = runtime.refuel();
  }

  keepWaiting(operand: Value): Value {
    this.waiting.push(operand);
    return operand;
  }

  /** Forgets the operands above a height, which an operation has used or a jump has left behind. */
  dropWaiting(height: number): void {
    while (this.waiting.length > height) this.waiting.pop();
  }

  addRoots(census: Census): void {
    for (const value of this.locals) census.add(value);
    for (const { iterator } of this.loops) census.add(iterator);
    for (const { array } of this.collecting) census.add(array);
  }
}

/** Only these need releasing. That is worth asking, since a `finally` throws each passing signal a second time. */
export function holdsReferences({ type }: Variable): boolean {
  return !isNumber(type) && type.kind !== 'bool';
}
