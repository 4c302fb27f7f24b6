import type { Collect, FunctionDefinition, Loop, ValueBlock, Variable } from '../../program/tree.ts';
import type { Value } from '../../runtime/values.ts';
import type { Binding, Held, Layout, Origin, ResumePoint } from '../bytecode.ts';
import type { OpName } from '../opcodes.ts';
import { fileOf, INT, kindFor, kindOf, REF, registerAt, type Kind, type Register } from '../registers.ts';
import { Assembler, type Label, type Mark } from './assembler.ts';
import type { CallGraph } from './call-graph.ts';
import { Effects } from './effects.ts';

export type { Mark };

/** Where a jump lands, and what is still in use there. */
export interface Exit {
  readonly label: Label;
  readonly mark: Mark;
}

export interface OpenLoop {
  readonly break: Exit;
  continue: Exit;
  /** Of completed iterations, if anything reads it. */
  count: Register | null;
  /** Set once the body has run, if there is an `else`. */
  readonly ran: Register | null;
  /** Emits the code for `L.last`. */
  last?: (result: Register, origin: Origin) => void;
}

export interface Callable {
  readonly entry: Label;
  readonly parameters: readonly Register[];
  /** By file, where its registers start. Functions that can call each other share theirs. */
  readonly base: readonly number[];
}

/** The state of one compilation. */
export class Context {
  readonly assembler = new Assembler();
  readonly effects = new Effects();
  readonly layout: Layout;
  readonly graph: CallGraph;
  readonly bindings = new Map<Variable, Binding>();
  readonly callables = new Map<FunctionDefinition, Callable>();
  readonly loops = new Map<Loop, OpenLoop>();
  readonly valueBlocks = new Map<ValueBlock, Exit & { readonly result: Register }>();
  /** The loop expressions being built, the innermost last. */
  readonly collects = new Map<Collect, { readonly array: Register; readonly held: Held | null }>();

  /** The function being compiled; `null` for the script. */
  definition: FunctionDefinition | null = null;
  /** Its `return` instructions, which learn at its end how much they release. */
  returns: number[] = [];
  resumePoints: ResumePoint[] = [];
  /** The top-level statements before this one have run by the time that the code being compiled does. */
  position = 0;
  /** Where an `e?` goes on null. */
  abandon: Exit | null = null;

  /** The first index of each file is for results. */
  tops = [1, 1, 1, 1];
  held: Held | null = null;
  /** By file: how many registers have ever been in use, and how many in this function. */
  readonly sizes = [1, 1, 1, 1];
  frameTop = [1, 1, 1, 1];
  /** Above this, no reference can be left over from a temporary. */
  staleRefs = 1;

  constructor(graph: CallGraph, layout: Layout) {
    this.graph = graph;
    this.layout = layout;
  }

  emit(name: OpName, origin: Origin, ...operands: number[]): void {
    this.assembler.emit(name, origin, this, operands);
  }

  /** Emits an instruction whose first operand is its result, and gives back the temporaries taken since the mark. */
  produce(result: Result, name: OpName, origin: Origin, ...operands: number[]): Register {
    const { mark, kind, hint } = result;
    const running = this.mark();
    this.reset(mark);
    const register = hint !== undefined && kindOf(hint) === kind ? hint : this.temporary(kind);
    this.assembler.emit(name, origin, running, [register, ...operands]);
    return register;
  }

  label(): Label {
    return this.assembler.label();
  }

  place(label: Label): void {
    this.assembler.place(label);
  }

  land(label: Label): void {
    this.assembler.land(label);
  }

  constant(kind: Kind, value: Value): Register {
    return this.assembler.constant(kind, value);
  }

  mark(): Mark {
    return { tops: this.tops, held: this.held };
  }

  reset({ tops, held }: Mark): void {
    this.tops = tops as number[];
    this.held = held;
  }

  markResumePoint(): void {
    this.resumePoints.push({ pc: this.assembler.pc, ...this.mark() });
    this.preventFusion();
  }

  /** Of the newest instruction with the next. */
  preventFusion(): void {
    this.place(this.label());
  }

  exit(): Exit {
    return { label: this.label(), mark: this.mark() };
  }

  /** Takes registers that hold nothing yet. */
  reserve(kind: Kind, count = 1): Register {
    const file = fileOf(kind);
    const index = this.tops[file];
    this.tops = this.tops.with(file, index + count);
    this.sizes[file] = Math.max(this.sizes[file], index + count);
    this.frameTop[file] = Math.max(this.frameTop[file], index + count);
    if (file === REF) this.staleRefs = Math.max(this.staleRefs, index + count);
    return registerAt(kind, index);
  }

  /** From here on the register's value counts as reachable. */
  hold(register: Register, role: Held['role'] = 'operand'): Register {
    if (role !== 'operand' || kindOf(register) === REF) this.held = { register, role, next: this.held };
    return register;
  }

  temporary(kind: Kind): Register {
    return this.hold(this.reserve(kind));
  }

  bind(variable: Variable, register = this.reserve(kindFor(variable.type))): Binding {
    const binding = { variable, register, flag: variable.global || variable.guarded ? this.reserve(INT) : null };
    this.bindings.set(variable, binding);
    return binding;
  }

  bindingOf(variable: Variable): Binding {
    return this.bindings.get(variable) as Binding;
  }

  /** Drops the references taken since the mark, on a way out of their scope. */
  release({ tops }: Mark, origin: Origin): void {
    const count = this.tops[REF] - tops[REF];
    if (count > 0) this.emit('release', origin, registerAt(REF, tops[REF]), count);
  }

  /**
   * Drops what temporaries have left behind. They count for nothing once used, so this waits for the end of a
   * top-level statement or an outermost loop, or for a `return`.
   */
  releaseStale(origin: Origin): void {
    const top = this.tops[REF];
    if (this.staleRefs > top) this.emit('release', origin, registerAt(REF, top), this.staleRefs - top);
    this.staleRefs = top;
  }

  close(mark: Mark, origin: Origin): void {
    this.release(mark, origin);
    this.reset(mark);
  }

  leave({ label, mark }: Exit, origin: Origin): void {
    this.release(mark, origin);
    this.emit('jump', origin, label);
  }
}

/** Where the result of an instruction is to go: to the hint if that is of its kind, else to a new temporary. */
export interface Result {
  readonly mark: Mark;
  readonly kind: Kind;
  readonly hint: Register | undefined;
}
