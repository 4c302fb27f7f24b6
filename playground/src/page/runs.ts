// Runs a program on both engines at once, each in a worker of its own.
import type { Diagnostic } from '../../../src/syntax/diagnostic.ts';
import { render } from '../../../src/syntax/render.ts';
import { Source } from '../../../src/syntax/source.ts';
import type { Layout } from '../../../src/vm/bytecode.ts';
import type { Engine } from '../protocol.ts';
import { Channel } from './channel.ts';
import { Button, byId, counted } from './dom.ts';
import { Printout } from './printout.ts';
import { verdictOn, type Finished, type Verdict } from './verdict.ts';

export class Runs {
  readonly #panes = [new EnginePane('vm'), new EnginePane('ast')];
  readonly #stop = new Button('stop', () => this.#interrupt());

  constructor() {
    this.#stop.enable(false);
  }

  /** Resolves to the panic, if there is one; never, if the run is stopped. */
  async start(text: string, layout: Layout): Promise<Diagnostic | null> {
    const source = new Source('playground', text);
    this.clear('Running…');
    this.#stop.enable(true);
    const [vm, interpreter] = await Promise.all(this.#panes.map((pane) => pane.run(source, layout)));
    this.#stop.enable(false);
    announce(verdictOn(source, vm, interpreter));
    return vm.ending.panic;
  }

  clear(reason: string): void {
    for (const pane of this.#panes) pane.clear();
    this.#stop.enable(false);
    byId('runs').classList.remove('stale');
    announce({ kind: 'open', text: reason });
  }

  /** What is shown is no longer from the program in the editor. */
  outdate(): void {
    byId('runs').classList.add('stale');
  }

  #interrupt(): void {
    for (const pane of this.#panes) pane.stop();
    this.#stop.enable(false);
    announce({ kind: 'open', text: 'Stopped before the end, so there is no verdict' });
  }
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

  async run(source: Source, layout: Layout): Promise<Finished> {
    this.#status.textContent = 'running';
    const ending = await this.#channel.ask('run', source.text, this.#engine, layout);
    if (ending.panic) this.#printed.endWithPanic(render(ending.panic, source));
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
