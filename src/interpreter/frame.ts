import type { Collect, Expression, FunctionDefinition, Loop, Node, Read, Variable } from '../program/tree.ts';
import type { LoopiArray } from '../runtime/arrays.ts';
import type { LoopiIterator } from '../runtime/iterators.ts';
import type { Census } from '../runtime/memory.ts';
import { unassignedRead } from '../runtime/panic.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Value } from '../runtime/values.ts';
import type { SavedCall } from './generators.ts';
import type { Steps } from './steps.ts';

/** What the calls of one instance share. */
export interface Shared {
  readonly globals: Value[];
  /** Is shown the value of every expression, so that a test can hold it to its type. */
  readonly onValue?: (node: Expression, value: Value) => void;
}

export interface RunningLoop {
  readonly loop: Loop;
  /** Completed iterations. */
  count: number;
  /** Whether the body has ever begun. */
  entered: boolean;
  /** What a for-in, for-each or implicit loop runs over. */
  iterator: LoopiIterator | null;
}

/** One call. In each of its lists the innermost is last, and an unassigned variable holds `undefined`. */
export class Frame {
  readonly definition: FunctionDefinition;
  /** These two are its caller's, so a generator's can change at each `yield`. */
  shared: Shared;
  runtime: Runtime;
  /** Where a panic would be placed. */
  at: Pick<Node, 'span'>;
  /** What is left of the call. */
  readonly rest: Steps;
  generator: SavedCall | null = null;
  /** The operands that have been evaluated, for each operation that is under way. The memory limit counts them. */
  readonly waiting: Value[][] = [];
  readonly loops: RunningLoop[] = [];
  readonly collecting: { readonly collect: Collect; readonly array: LoopiArray }[] = [];
  readonly #locals: Value[];

  constructor(
    definition: FunctionDefinition,
    parameters: Value[],
    { shared, runtime }: Pick<Frame, 'shared' | 'runtime'>,
    start: (frame: Frame) => Steps,
  ) {
    this.at = this.definition = definition;
    this.shared = shared;
    this.runtime = runtime;
    this.#locals = parameters;
    while (parameters.length < definition.slotCount) parameters.push(undefined);
    this.rest = start(this);
  }

  read(node: Read): Value {
    const { variable, guard } = node;
    const value = (variable.global ? this.shared.globals : this.#locals)[variable.slot];
    if (value !== undefined || !guard) return value;
    this.at = node;
    throw unassignedRead(variable, guard);
  }

  write(variable: Variable, value: Value): void {
    (variable.global ? this.shared.globals : this.#locals)[variable.slot] = value;
  }

  /** Makes them unassigned. */
  release(variables: readonly Variable[]): void {
    for (const variable of variables) this.write(variable, undefined);
  }

  /** Starts a list of operands that wait. Whoever starts one pops it, unless a jump passes: see `dropWaiting`. */
  keepWaiting(operands: Value[]): Value[] {
    this.waiting.push(operands);
    return operands;
  }

  /** Where a jump lands, forgets the operands of the operations that it has cut short. */
  dropWaiting(height: number): void {
    while (this.waiting.length > height) this.waiting.pop();
  }

  addRoots(census: Census): void {
    for (const value of this.#locals) census.add(value);
    for (const operands of this.waiting) for (const value of operands) census.add(value);
    for (const { iterator } of this.loops) census.add(iterator);
    for (const { array } of this.collecting) census.add(array);
    census.add(this.generator);
  }
}

/** One iteration, call or advance. */
export function takeStep(runtime: Runtime): void {
  if (--runtime.fuel < 0) runtime.fuel = runtime.refuel();
}
