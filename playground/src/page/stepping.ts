import { anySeed } from '../../../src/runtime/library/random.ts';
import type { Layout } from '../../../src/vm/bytecode.ts';
import type { Snapshot, Stride } from '../protocol.ts';
import { Channel } from './channel.ts';
import { Button, byId, counted, element } from './dom.ts';
import { Printout } from './printout.ts';
import type { StopButton } from './stop-button.ts';

const MS_BETWEEN_PLAYED_STEPS = 450;

interface Stepped {
  readonly text: string;
  readonly layout: Layout;
}

/** The controls that step through a program, and the pane that shows its state. */
export class Stepping {
  readonly #channel = new Channel();
  readonly #printed = new Printout(byId('stepped-output'));
  readonly #onMove: (snapshot: Snapshot | null) => void;
  readonly #forward = [
    new Button('step', () => this.#act(() => this.#advance('instruction'))),
    new Button('iterate', () => this.#act(() => this.#advance('iteration'))),
    new Button('finish', () => this.#act(() => this.#advance('end'))),
  ];
  readonly #play = new Button('play', () => this.#act(this.#isMoving ? undefined : () => this.#animate()));
  readonly #back = new Button('back', () => this.#act(() => this.#seek((this.#snapshot?.instructions ?? 0) - 1)));
  readonly #reset = new Button('reset', () => this.load(this.#program));
  readonly #stopButton: StopButton;
  /** A new object for each start or stop, so that what was under way can tell that it is not wanted. */
  #program: Stepped | null = null;
  #seed = 0;
  /** Whether the worker stands where the snapshot does. */
  #isInPlace = false;
  #snapshot: Snapshot | null = null;
  /** Actions take turns, so that fast clicks lose no step. One that goes on for long ends when another is waiting. */
  #turns: Promise<void> = Promise.resolve();
  #waiting = 0;
  #isMoving = false;

  constructor(stopButton: StopButton, onMove: (snapshot: Snapshot | null) => void) {
    this.#stopButton = stopButton;
    this.#onMove = onMove;
  }

  /** Ends the stepping, and makes ready for another program. With `null` there is none. */
  load(program: Stepped | null): void {
    this.#program = program;
    this.#seed = anySeed();
    this.#stop();
    this.#show(null);
  }

  /** It ends the worker, since one instruction may take long. What is shown stays. */
  readonly #stop = (): void => {
    this.#channel.stop();
    this.#program &&= { ...this.#program };
    this.#turns = Promise.resolve();
    this.#waiting = 0;
    this.#isMoving = this.#isInPlace = false;
    this.#stopButton.offer(this.#stop, false);
    this.#updateControls();
  };

  #act(action?: () => Promise<void>): void {
    const program = this.#program;
    this.#waiting++;
    this.#turns = this.#turns.then(async () => {
      if (program !== this.#program) return;
      this.#waiting--;
      this.#stopButton.offer(this.#stop, true);
      await action?.();
      if (program !== this.#program) return;
      this.#stopButton.offer(this.#stop, false);
      this.#isMoving = false;
      this.#updateControls();
    });
  }

  async #seek(instructions: number): Promise<void> {
    if (!this.#program) return;
    const { text, layout } = this.#program;
    this.#show(await this.#channel.ask('seek', text, layout, this.#seed, instructions));
    this.#isInPlace = true;
  }

  /** The first single step only shows where the program starts. */
  async #advance(stride: Stride): Promise<void> {
    const isFirst = !this.#snapshot;
    if (!this.#isInPlace) await this.#seek(this.#snapshot?.instructions ?? 0);
    if (isFirst && stride === 'instruction') return;
    for (let hasArrived = false; !hasArrived;) {
      const snapshot = await this.#channel.ask('advance', stride);
      this.#isMoving ||= !snapshot.hasArrived;
      this.#show(snapshot);
      hasArrived = snapshot.hasArrived || this.#waiting > 0;
    }
  }

  async #animate(): Promise<void> {
    const program = this.#program;
    this.#isMoving = true;
    while (program === this.#program && this.#waiting === 0) {
      await this.#advance('instruction');
      if (this.#snapshot?.ending) return;
      await new Promise((resolve) => setTimeout(resolve, MS_BETWEEN_PLAYED_STEPS));
    }
  }

  #show(snapshot: Snapshot | null): void {
    const before = this.#snapshot;
    this.#snapshot = snapshot;
    this.#onMove(snapshot);
    this.#updateControls();
    byId('state').classList.toggle('idle', !snapshot);
    byId('progress').textContent = snapshot ? progressOf(snapshot) : '';
    byId('variables').replaceChildren(...(snapshot ? variableRows(snapshot, before) : []));
    this.#printed.text = snapshot?.output ?? '';
  }

  #updateControls(): void {
    const canGoOn = this.#program !== null && !this.#snapshot?.ending;
    for (const button of [...this.#forward, this.#play]) button.enable(canGoOn);
    this.#back.enable((this.#snapshot?.instructions ?? 0) > 0);
    this.#reset.enable(this.#snapshot !== null);
    this.#play.element.textContent = this.#isMoving ? 'Pause' : 'Play';
  }
}

function progressOf({ instructions, jumps, depth, ending }: Snapshot): string {
  const tally = `${counted(instructions, 'instruction')}, ${counted(jumps, 'jump')} taken`;
  if (ending?.panic) return `${tally}. panic[${ending.panic.code}]: ${ending.panic.message}`;
  if (ending) return `${tally}. The program has ended.`;
  return depth > 0 ? `${tally}, ${counted(depth, 'call')} deep.` : `${tally}.`;
}

function variableRows({ variables }: Snapshot, before: Snapshot | null): HTMLElement[] {
  return variables.map(({ name, type, value }, at) => {
    const old = before?.variables.at(at);
    const hasChanged = old?.name !== name || old.value !== value;
    const heading = element('th', '', name, ' ', element('span', 'type', type));
    return element('tr', hasChanged ? 'changed' : '', heading, element('td', '', value));
  });
}
