// The way into translated code and out again. Frames that leave are put on the VM's own stack, as if the dispatch loop
// had run them, and it goes on from there. So pauses, waiting for the host and deep recursion have one home.
import { frameBytes, STACK_BYTES } from '../../runtime/frames.ts';
import type { Memory } from '../../runtime/memory.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import type { CompiledFunction } from '../bytecode.ts';
import type { Execution, Stop } from '../machine/execution.ts';
import type { Frame } from '../machine/frames.ts';
import { Generator } from '../machine/generators.ts';
import type { LoadedProgram } from '../machine/program.ts';
import type { Stack } from '../machine/stack.ts';
import { fileOf, FLOAT, kindFor, LONG, placeOf, resultRegister, type Register } from '../registers.ts';
import type { Code, Linked } from './linker.ts';
import { PRIMING_ENTRY, type Site } from './sites.ts';

/** In places of `H`. The first needs no test of the host's stack, being less than the runtime itself may use. */
const FIRST_ROOM = 64;
const MOST_ROOM = 2048;
/** No frame takes more places than this. */
const LARGEST_FRAME = 320;
/** What a place may stand for on the host's stack, and what the runtime and V8's compiler may need above the last. */
const STACK_BYTES_A_PLACE = 200;
const SPARE_STACK_BYTES = 64 * 1024;

/** V8 takes no notes on a function until it has run for some multiple of its length. */
const CHARACTERS_A_PRIMING = 8;
const ASKING_CALLS = 100;

/** What translated code reads as `vm`. */
interface State {
  execution: Execution;
  runtime: Runtime;
  memory: Memory;
  stack: Stack;
  /** The highest `sp` at which a frame may begin. */
  limit: number;
  /** The site to go on from, or 0 for the start. */
  entry: number;
}

/** The calls in progress on the host's stack. */
export interface TranslatedCalls {
  frames(): Frame[];
  /** Whatever they do not hold, so that it is garbage. */
  dropUnneeded(): void;
}

export class Crossing {
  /** By number. None has the number 0. */
  readonly sites = new Array<Site>(1);
  /** What translated code calls, by name. */
  readonly scope;
  readonly #vm = { execution: null, runtime: null, memory: null, stack: null, limit: 0, entry: 0 } as unknown as State;
  readonly #held: Value[] = [undefined];
  readonly #heaviestFrame: number;
  /** How much of the host's stack is known to be there. */
  #room = FIRST_ROOM;
  /** The frames that are leaving, innermost first, and what the innermost met. */
  #leaving: { readonly site: Site; readonly values: Value[] }[] = [];
  #fuel = 0;
  #isPriming = false;
  #askingCalls = 0;
  #thrown: { readonly value: unknown } | null = null;

  constructor({ bytecode }: LoadedProgram) {
    this.#heaviestFrame = bytecode.functions.reduce(
      (most, { definition }) => Math.max(most, frameBytes(definition)),
      0,
    );
    this.scope = {
      vm: this.#vm,
      H: this.#held,
      leave: (site: number, ...values: Value[]): number => this.#leave(this.sites[site], values),
      refuels: (): boolean => !this.#isPriming && this.#refuels(),
      admits: (sp: number): boolean => this.#isPriming || this.#admits(sp),
    };
  }

  refuser(within: CompiledFunction, registers: readonly Register[]): Code {
    const site: Site = { kind: 'refusal', within, at: 0, pc: 0, registers, saves: [], size: 0, refCount: 0 };
    return (_, ...values) => this.#leave(site, values);
  }

  /**
   * V8 compiles only the paths that it has seen taken, and starts again on meeting another. So new code is first sent
   * through its entry, its refuel and its way out a few times, past all its instructions.
   */
  prime({ code, parameters, unit: { within } }: Linked, runtime: Runtime, length: number): void {
    const vm = this.#vm;
    const [{ runtime: own, limit }, { fuel }] = [vm, runtime];
    const operands = parameters.map((register) => (fileOf(register) === FLOAT ? 0.5 : 0) as Value);
    if (within.definition.isGenerator && operands.length > 0) operands[0] = new Generator(within, [undefined]);
    [this.#isPriming, vm.runtime, vm.limit] = [true, runtime, -1];
    try {
      for (let turn = 0; turn * CHARACTERS_A_PRIMING < length; turn++) {
        runtime.fuel = turn & 1;
        vm.entry = PRIMING_ENTRY;
        code(0, ...operands);
      }
    } finally {
      [this.#isPriming, vm.runtime, vm.limit, vm.entry, runtime.fuel] = [false, own, limit, 0, fuel];
    }
  }

  /** The same for a function without loops: the next few calls ask to be admitted, although they have room. */
  primeCalls(): void {
    this.#askingCalls = ASKING_CALLS;
    if (this.#vm.limit > 0) this.#vm.limit = 0;
  }

  run(execution: Execution, linked: Linked, entry: number): Stop {
    const vm = this.#vm;
    const outer = vm.execution;
    if (outer === execution || !outer?.translated) return this.#run(execution, linked, entry);
    // A host function has called back, and the frames that wait for it keep their notes aside meanwhile.
    const [notes, calls, room, limit] = [[...this.#held], outer.translated, this.#room, vm.limit];
    if (calls !== NO_CALLS) outer.translated = this.#callsIn(notes);
    try {
      return this.#run(execution, linked, entry);
    } finally {
      this.#adopt(outer);
      notes.forEach((value, at) => (this.#held[at] = value));
      [outer.translated, this.#room, vm.limit] = [calls, room, limit];
    }
  }

  /** The execution has ended or is suspended, and nothing here may keep it alive. */
  release(execution: Execution): void {
    const vm = this.#vm;
    if (vm.execution !== execution) return;
    this.#held.fill(undefined, 0, this.#room + LARGEST_FRAME);
    Object.assign(vm, { execution: null, runtime: null, memory: null, stack: null });
  }

  /** Drops the notes of frames that have returned. */
  dropUnneeded(execution: Execution): void {
    if (this.#vm.execution === execution && !execution.translated) this.#held.fill(undefined);
  }

  #adopt(execution: Execution): void {
    const vm = this.#vm;
    vm.execution = execution;
    vm.runtime = execution.runtime;
    vm.memory = execution.runtime.memory;
    vm.stack = execution.stack;
    this.#room = FIRST_ROOM;
  }

  #run(execution: Execution, { unit, code, parameters }: Linked, entry: number): Stop {
    const vm = this.#vm;
    if (vm.execution !== execution) this.#adopt(execution);
    this.#setLimit();
    vm.entry = entry;
    // A function takes the step of its call, which has been taken already.
    if (unit.isFunction) execution.runtime.fuel++;
    execution.translated = this.#calls;
    const result = code(0, ...parameters.map((register) => execution.read(placeOf(register))));
    execution.translated = null;
    if (this.#leaving.length > 0) return this.#putOnStack(execution);
    const { definition } = unit.within;
    const file = fileOf(kindFor(definition.result));
    if (file !== LONG) execution.write(resultRegister(file), result);
    execution.pc = execution.stack.pop(frameBytes(definition));
    return 'returned';
  }

  /** Gives the highest `sp` that a call has room for. A frame takes at least one place, so that bounds its depth too. */
  #setLimit(): number {
    const vm = this.#vm;
    const { stack, instance } = vm.execution;
    const calls = Math.min(stack.freeDepth - stack.depth, (STACK_BYTES - stack.bytes) / this.#heaviestFrame);
    const limit = Math.max(0, Math.min(this.#room, calls)) | 0;
    vm.limit = instance.options.switches || this.#askingCalls > 0 ? 0 : limit;
    while (this.#held.length <= this.#room + LARGEST_FRAME) this.#held.push(undefined);
    return limit;
  }

  #leave(site: Site, values: Value[]): number {
    const { runtime } = this.#vm;
    if (this.#isPriming) return 0;
    if (this.#leaving.length === 0) this.#fuel = runtime.fuel;
    runtime.fuel = -1;
    this.#leaving.push({ site, values });
    return 0;
  }

  /** Takes the step that found no fuel. `false` says that translated code must leave. */
  #refuels(): boolean {
    const { runtime, execution } = this.#vm;
    // No frame has noted what it holds, should the host call back from `shouldStop`.
    execution.translated = NO_CALLS;
    try {
      runtime.fuel = runtime.refuel() | 0;
    } catch (value) {
      this.#thrown = { value };
      return false;
    } finally {
      execution.translated = this.#calls;
    }
    return !runtime.pauseIsDue && !execution.instance.options.switches?.();
  }

  /** For a call that found no fuel or no room. One that is refused gives its step back. */
  #admits(sp: number): boolean {
    const vm = this.#vm;
    if ((vm.runtime.fuel >= 0 || this.#refuels()) && (sp <= vm.limit || this.#findsRoom(sp))) return true;
    if (this.#thrown === null) vm.runtime.fuel++;
    return false;
  }

  #findsRoom(sp: number): boolean {
    const vm = this.#vm;
    if (vm.limit < 0) return false;
    if (this.#askingCalls > 0) this.#askingCalls--;
    while (sp > this.#room && this.#room < MOST_ROOM) {
      const wanted = Math.min(4 * this.#room, MOST_ROOM);
      if (!hostStackHas((wanted - this.#room) * STACK_BYTES_A_PLACE + SPARE_STACK_BYTES)) break;
      this.#room = wanted;
    }
    return sp <= this.#setLimit() && !vm.execution.instance.options.switches?.();
  }

  #putOnStack(execution: Execution): Stop {
    const { stack, runtime, bytecode } = execution;
    const [frames, thrown] = [this.#leaving.reverse(), this.#thrown];
    [this.#leaving, this.#thrown, runtime.fuel] = [[], null, this.#fuel];
    let stop: Stop = 'returned';
    frames.forEach(({ site, values }, at) => {
      const { kind, registers, within } = site;
      registers.forEach((register, position) => execution.write(placeOf(register), values[position]));
      if (kind === 'refusal') return void (execution.pc = execution.at);
      if (at > 0) stack.push(execution.pc, frameBytes(within.definition));
      for (const file of kind === 'call' ? site.saves : [])
        stack.save(execution.core, file, within.base[file], bytecode.tops[site.at][file]);
      execution.at = site.at;
      execution.pc = site.pc;
      if (kind === 'step' || kind === 'pending') stop = kind;
    });
    if (thrown) throw thrown.value;
    return stop;
  }

  readonly #calls = this.#callsIn(this.#held);

  #callsIn(notes: Value[]): TranslatedCalls {
    const frames = (): Frame[] => {
      const found: Frame[] = [];
      for (
        let sp = 0, site = this.sites[notes[0] as number];
        site;
        site = this.sites[notes[(sp += site.size)] as number]
      ) {
        found.push({
          within: site.within,
          pc: site.at,
          window: { values: notes, start: sp + 1, count: site.refCount },
        });
        if (site.kind !== 'call') break;
      }
      return found;
    };
    const dropUnneeded = (): void => {
      const last = frames().at(-1)?.window;
      notes.fill(undefined, last ? last.start + last.count : 0);
      // The variables of JavaScript's frames are out of reach, so the next call is refused, and they all leave.
      this.#vm.limit = -1;
    };
    return { frames, dropUnneeded };
  }
}

const NO_CALLS: TranslatedCalls = { frames: () => [], dropUnneeded() {} };

/** Each argument of a call takes eight bytes of the stack. */
function hostStackHas(bytes: number): boolean {
  try {
    Reflect.apply(() => {}, undefined, new Array(bytes >> 3));
    return true;
  } catch {
    return false;
  }
}
