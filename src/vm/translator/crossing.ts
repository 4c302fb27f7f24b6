// What translated code knows as `vm`: one execution's way out of it, for fuel, for room, or for good.
import type { Memory } from '../../runtime/memory.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import type { Execution, Stop } from '../machine/execution.ts';
import type { Frame } from '../machine/frames.ts';
import type { Stack } from '../machine/stack.ts';
import { handBackFrames, handBackResult, type LeavingFrame } from './hand-back.ts';
import type { Linked, Linker } from './linker.ts';
import { FIRST_ROOM, widened } from './room.ts';

export class Crossing {
  readonly execution: Execution;
  readonly runtime: Runtime;
  readonly memory: Memory;
  readonly stack: Stack;
  /** From its `sp` on, a frame notes its site and then its references: see notes.ts. */
  notes: Value[] = [undefined];
  /** A frame that begins above this `sp` must ask to be admitted. */
  limit = 0;
  /** The site to go on from, or 0 for the start. */
  entry = 0;
  /** So many calls are to ask although they have room: see priming.ts. */
  askingCalls = 0;
  /** Whether it only leads new code through its paths, and runs none of the program. */
  isPriming = false;
  /** Whether calls of the execution are in progress on the host's stack. */
  isRunning = false;
  readonly #linker: Linker;
  /** That of the execution whose call of the host has led to this one. */
  readonly #outer: Crossing | undefined;
  /** The highest `sp` for which the host's stack is known to have room. */
  #room = FIRST_ROOM;
  /** While it waits for fuel, no frame has noted what it holds. */
  #isRefuelling = false;
  /** The frames that are leaving, innermost first, and the fuel and the exception that the innermost met. */
  #leaving: LeavingFrame[] | null = null;
  #fuel = 0;
  #thrown: { readonly value: unknown } | null = null;

  constructor(execution: Execution, linker: Linker) {
    this.execution = execution;
    this.runtime = execution.runtime;
    this.memory = execution.runtime.memory;
    this.stack = execution.stack;
    this.#linker = linker;
    this.#outer = linker.shared.vm;
    linker.shared.vm = this;
  }

  /** When its execution ends or is suspended. */
  close(): void {
    this.#linker.shared.vm = this.#outer;
  }

  run({ unit, code, parameters, charge }: Linked, entry: number): Stop {
    const { execution, runtime } = this;
    this.#setLimit();
    this.entry = entry;
    // A function takes the step and the charge of its call, which have been taken already.
    if (unit.isFunction) runtime.fuel++;
    this.memory.allowance += charge;
    this.isRunning = true;
    const result = code(0, ...parameters.map((register) => execution.read(register)));
    this.isRunning = false;
    const [leaving, thrown] = [this.#leaving, this.#thrown];
    if (!leaving) return handBackResult(execution, unit.within, result);
    this.#leaving = null;
    runtime.fuel = this.#fuel;
    const stop = handBackFrames(execution, leaving.reverse());
    if (thrown) throw thrown.value;
    return stop;
  }

  /** A frame hands over its variables, and returns. Negative fuel tells its caller to do the same. */
  leave(site: number, ...values: Value[]): number {
    if (this.isPriming) return 0;
    if (!this.#leaving) this.#fuel = this.runtime.fuel;
    this.runtime.fuel = -1;
    (this.#leaving ??= []).push({ site: this.#linker.sites[site], values });
    return 0;
  }

  /** Takes the step that found no fuel. `false` says that translated code must leave. */
  refuels(): boolean {
    const { runtime } = this;
    // V8 stores a new object in a new array much more quickly than in an old one.
    this.notes = this.notes.slice();
    if (this.isPriming) return false;
    this.#isRefuelling = true;
    try {
      runtime.fuel = runtime.refuel() | 0;
    } catch (value) {
      this.#thrown = { value };
    }
    this.#isRefuelling = false;
    return !this.#thrown && !runtime.pauseIsDue && !this.#switches();
  }

  /** For a call that found no fuel, no room, or too little memory to skip a census. One that is refused gives its step back. */
  admits(sp: number, charge: number): boolean {
    const hasStep = this.runtime.fuel >= 0 || this.refuels();
    if (hasStep && charge <= this.memory.allowance && (sp <= this.limit || this.#findsRoom(sp))) return true;
    if (this.isPriming) return true;
    if (!this.#thrown) this.runtime.fuel++;
    return false;
  }

  /** The calls in progress on the host's stack, the outermost first. */
  frames(): Frame[] {
    const { notes } = this;
    const frames: Frame[] = [];
    for (let sp = 0; !this.#isRefuelling;) {
      const site = this.#linker.sites[notes[sp] as number];
      if (site)
        frames.push({
          within: site.within,
          pc: site.at,
          window: { values: notes, start: sp + 1, count: site.refCount },
        });
      if (site?.kind !== 'call') break;
      sp += site.size;
    }
    return frames;
  }

  /** Drops the notes of frames that have returned. */
  dropUnneeded(): void {
    const last = this.isRunning ? this.frames().at(-1)?.window : undefined;
    this.notes.fill(undefined, last ? last.start + last.count : 0);
    // What JavaScript's own frames have left behind is out of reach. So the next call is refused, and they all leave.
    this.limit = -1;
  }

  #findsRoom(sp: number): boolean {
    if (this.limit < 0) return false;
    if (this.askingCalls > 0) this.askingCalls--;
    if (sp > this.#room) this.#room = widened(this.#room, sp);
    return sp <= this.#setLimit() && !this.#switches();
  }

  /** Gives the highest `sp` that a call has room for. A frame takes at least one place, so that bounds its depth too. */
  #setLimit(): number {
    const { largestFrame, heaviestFrame } = this.#linker.survey;
    const limit = Math.max(0, Math.min(this.#room, this.stack.freeCalls(heaviestFrame))) | 0;
    this.limit = this.askingCalls > 0 || this.execution.instance.options.switches ? 0 : limit;
    while (this.notes.length <= this.#room + largestFrame) this.notes.push(undefined);
    return limit;
  }

  #switches(): boolean {
    return this.execution.instance.options.switches?.() ?? false;
  }
}
