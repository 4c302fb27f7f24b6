// Runs a program on both engines at once, each in a worker of its own.
import { anySeed } from '../../../src/runtime/library/random.ts';
import type { Diagnostic } from '../../../src/syntax/diagnostic.ts';
import { render } from '../../../src/syntax/render.ts';
import { Source } from '../../../src/syntax/source.ts';
import type { Layout } from '../../../src/vm/bytecode.ts';
import type { Engine } from '../protocol.ts';
import { Channel } from './channel.ts';
import { byId, counted } from './dom.ts';
import { Printout } from './printout.ts';
import type { StopButton } from './stop-button.ts';
import { panicIn, verdictOn, type Finished, type Verdict } from './verdict.ts';

export class Runs {
  readonly #panes = [new EnginePane('vm'), new EnginePane('ast')];
  readonly #stopButton: StopButton;

  constructor(stopButton: StopButton) {
    this.#stopButton = stopButton;
  }

  /** Resolves to the panic, if there is one; never, if the run is stopped. */
  async start(text: string, layout: Layout): Promise<Diagnostic | null> {
    const source = new Source('playground', text);
    this.clear('Running…');
    this.#stopButton.offer(this.#stop, true);
    const seed = anySeed();
    const [vm, interpreter] = await Promise.all(this.#panes.map((pane) => pane.run(source, layout, seed)));
    this.#stopButton.offer(this.#stop, false);
    announce(verdictOn(source, vm, interpreter));
    return vm.ending.panic;
  }

  clear(reason: string): void {
    for (const pane of this.#panes) pane.clear();
    this.#stopButton.offer(this.#stop, false);
    byId('runs').classList.remove('stale');
    announce({ kind: 'open', text: reason });
  }

  /** What is shown is no longer from the program in the editor. */
  outdate(): void {
    byId('runs').classList.add('stale');
  }

  readonly #stop = (): void => {
    for (const pane of this.#panes) pane.stop();
    this.#stopButton.offer(this.#stop, false);
    announce({ kind: 'open', text: 'Stopped before the end, so there is no verdict' });
  };
}

function announce({ kind, text }: Verdict): void {
  Object.assign(byId('verdict'), { className: kind, textContent: text });
}

class EnginePane {
  readonly #engine: Engine;
  readonly #printed: Printout;
  readonly #status: HTMLElement;
  readonly #channel = new Channel((text) => this.#printed.append(text));

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#printed = new Printout(byId(`${engine}-output`));
    this.#status = byId(`${engine}-status`);
  }

  async run(source: Source, layout: Layout, seed: number): Promise<Finished> {
    this.#status.textContent = 'running';
    const ending = await this.#channel.ask('run', source.text, this.#engine, layout, seed);
    if (ending.panic) this.#printed.endWithPanic(render(panicIn(source, ending.panic), source));
    this.#status.textContent = `${counted(ending.steps, 'step')}, exit status ${ending.status}`;
    return { output: this.#printed.text, ending };
  }

  stop(): void {
    if (this.#channel.isBusy) this.#status.textContent = 'stopped';
    this.#channel.stop();
  }

  clear(): void {
    this.#channel.stop();
    this.#printed.text = this.#status.textContent = '';
  }
}
