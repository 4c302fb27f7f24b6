import { finished, panicked, type Ending, type Progress, type Suspension } from '../runtime/engine.ts';
import { callBytes, frameBytes, STACK_BYTES } from '../runtime/frames.ts';
import type { Census } from '../runtime/memory.ts';
import { Panic } from '../runtime/panic.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { CallInProgress, Location } from '../runtime/trace.ts';
import type { Value } from '../runtime/values.ts';
import { takeStep, type Frame } from './frame.ts';

/** The calls in progress. Only the newest runs; its callers wait here, not on the host's stack. */
export class Execution {
  readonly #runtime: Runtime;
  /** The first is the top level, or stands for the host. */
  readonly #frames: Frame[];
  #stackBytes = 0;
  /** Of the instance. This one belongs to them until it ends. */
  readonly #unfinished: Set<Execution>;

  constructor(first: Frame, unfinished: Set<Execution>) {
    this.#runtime = first.runtime;
    this.#frames = [first];
    this.#unfinished = unfinished.add(this);
  }

  resume(reply: Value | Panic): Progress {
    let progress: Progress | undefined;
    try {
      progress = reply instanceof Panic ? this.#panicked(reply) : this.#runtime.during(() => this.#run(reply));
    } catch (thrown) {
      if (!(thrown instanceof Panic)) throw thrown;
      progress = this.#panicked(thrown);
    } finally {
      if (!progress || progress.kind === 'ended') this.#end();
    }
    return progress;
  }

  addRoots(census: Census): void {
    for (const [depth, frame] of this.#frames.entries()) {
      frame.addRoots(census);
      if (depth > 0 && !frame.generator) census.addBytes(callBytes(frame.definition, depth));
    }
  }

  #run(reply: Value): Progress {
    const frames = this.#frames;
    for (;;) {
      const next = frames[frames.length - 1].rest.next(reply);
      if (next.done) {
        if (frames.length === 1) return finished(next.value, this.#runtime);
        this.#leave('ended');
        reply = next.value;
        continue;
      }
      const request = next.value;
      switch (request.kind) {
        case 'enter':
          this.#enter(request.frame);
          if (this.#runtime.pauseIsDue) return this.#suspend('paused');
          reply = undefined;
          break;
        case 'yield':
          this.#leave('waiting');
          reply = request.value;
          break;
        case 'pending':
        case 'paused':
          return this.#suspend(request.kind);
      }
    }
  }

  #suspend(kind: Suspension['kind']): Suspension {
    this.#runtime.pauseIsDue = false;
    return { kind, resume: (reply) => this.resume(reply) };
  }

  #enter(frame: Frame): void {
    const runtime = this.#runtime;
    takeStep(runtime);
    const depth = this.#frames.length;
    this.#stackBytes += frameBytes(frame.definition);
    if (depth > runtime.limits.maxDepth || this.#stackBytes > STACK_BYTES) throw runtime.tooDeep(depth);
    if (frame.generator) frame.generator.state = 'running';
    else runtime.memory.charge(callBytes(frame.definition, depth));
    this.#frames.push(frame);
  }

  #leave(state: 'waiting' | 'ended'): void {
    const { definition, generator } = this.#frames.pop() as Frame;
    this.#stackBytes -= frameBytes(definition);
    generator?.leave(state);
  }

  /** A panic makes no call leave, so the frames still tell where it happened. */
  #panicked(panic: Panic): Ending {
    const frames = this.#frames;
    const calls = frames
      .slice(1)
      .map((frame, caller): CallInProgress => ({ callee: frame.definition, ...locationOf(frames[caller]) }));
    return panicked(panic, locationOf(frames[frames.length - 1]), calls.reverse(), this.#runtime);
  }

  #end(): void {
    while (this.#frames.length > 1) this.#leave('ended');
    this.#unfinished.delete(this);
  }
}

function locationOf({ definition, at }: Frame): Location {
  return { source: definition.source, span: at.span };
}
