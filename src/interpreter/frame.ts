import type { FunctionDefinition, Node, Read, Variable } from '../program/tree.ts';
import { isNumber } from '../program/types.ts';
import { unassignedRead } from '../runtime/panic.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';
import type { Machine } from './machine.ts';
import type { Shortcut } from './shortcuts/shortcut.ts';

/** One call in progress. An unassigned variable holds `undefined`. */
export class Frame {
  readonly machine: Machine;
  readonly waiting: Value[];
  readonly runtime: Runtime;
  readonly definition: FunctionDefinition;
  readonly globals: Value[];
  readonly locals: Value[];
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

  /** In order. It leaves them waiting. */
  evaluateAll(operands: readonly Shortcut[]): Value[] {
    // oxlint-disable-next-line no-new-array -- sized at once, it is much faster than one that grows
    const values = new Array<Value>(operands.length);
    for (let at = 0; at < operands.length; at++) values[at] = this.keepWaiting(operands[at](this));
    return values;
  }

  /** Forgets the operands above a height, which an operation has used or a jump has left behind. */
  dropWaiting(height: number): void {
    while (this.waiting.length > height) this.waiting.pop();
  }
}

/** Only these need releasing. That is worth asking, since a `finally` throws each passing signal a second time. */
export function holdsReferences({ type }: Variable): boolean {
  return !isNumber(type) && type.kind !== 'bool';
}
