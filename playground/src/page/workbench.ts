// Keeps the panes in step with the text in the editor.
import type { Layout } from '../../../src/vm/bytecode.ts';
import type { Analysed } from '../protocol.ts';
import { Channel } from './channel.ts';
import { byId, notify } from './dom.ts';
import { Editor } from './editor.ts';
import { Explorer } from './explorer.ts';
import { showProblems } from './problems.ts';
import { Runs } from './runs.ts';
import { Stepping } from './stepping.ts';
import { StopButton } from './stop-button.ts';

export class Workbench {
  readonly editor: Editor;
  readonly #explorer: Explorer;
  readonly #stepping: Stepping;
  readonly #stopButton = new StopButton();
  readonly #runs = new Runs(this.#stopButton);
  readonly #analyser = new Channel();
  /** For what is asked now and then, so that it neither waits for an analysis nor holds one up. */
  readonly #assistant = new Channel();
  /** `null` from a change of the text until the worker has caught up with it. */
  #analysed: Analysed | null = null;
  #wantsRun = false;

  constructor(onChange: () => void) {
    // The editor takes no changes while it tells of one.
    const later = queueMicrotask.bind(window);
    this.editor = new Editor(byId('editor'), {
      changed: () => {
        this.#analysed = null;
        onChange();
        later(() => void this.#refresh());
      },
      complete: (text, offset) => this.#assistant.ask('complete', text, offset),
      pointed: (offset) => later(() => this.#explorer.pointAtSource(offset)),
    });
    this.#explorer = new Explorer(this.editor);
    this.#stepping = new Stepping(this.#stopButton, (snapshot) => this.#explorer.track(snapshot));
    byId('layout').addEventListener('change', () => this.#showBytecode());
    byId('as-javascript').addEventListener('change', () => void this.#showTranslation());
  }

  get #layout(): Layout {
    return byId<HTMLInputElement>('layout-top').checked ? 'top' : 'bottom';
  }

  open(text: string): void {
    this.#wantsRun = false;
    this.#runs.clear('Press Run to compare the engines');
    this.#analysed = null;
    this.editor.text = text;
    void this.#refresh();
  }

  async run(): Promise<void> {
    const analysed = this.#analysed;
    this.#wantsRun = !analysed;
    if (!analysed) return;
    if (!analysed.listings) return this.#runs.clear('Nothing ran: the program has errors');
    showProblems(this.editor, analysed.diagnostics);
    const panic = await this.#runs.start(this.editor.text, this.#layout);
    if (panic && analysed === this.#analysed) showProblems(this.editor, [panic, ...analysed.diagnostics]);
  }

  async format(): Promise<void> {
    const { text } = this.editor;
    const formatted = await this.#assistant.ask('format', text);
    if (formatted === null) notify('The program can be formatted once its syntax errors are mended.', 'fault');
    else if (text === this.editor.text) this.editor.rewrite(formatted);
  }

  async #refresh(): Promise<void> {
    this.#explorer.detach();
    this.#stepping.load(null);
    this.#runs.outdate();
    if (this.#analyser.isBusy) return;
    const { text } = this.editor;
    const analysed = await this.#analyser.ask('analyse', text);
    if (text !== this.editor.text) return this.#refresh();
    this.#analysed = analysed;
    this.editor.colour(analysed.highlights);
    showProblems(this.editor, analysed.diagnostics);
    this.#showBytecode();
    if (this.#wantsRun) await this.run();
  }

  #showBytecode(): void {
    if (!this.#analysed) return;
    const { listings } = this.#analysed;
    byId('bytecode').classList.toggle('stale', !listings);
    if (!listings) return this.editor.tint(new Map());
    this.#stepping.load({ text: this.editor.text, layout: this.#layout });
    this.#explorer.show(listings[this.#layout]);
    void this.#showTranslation();
  }

  async #showTranslation(): Promise<void> {
    const isWanted = byId<HTMLInputElement>('as-javascript').checked;
    byId('bytecode').classList.toggle('translated', isWanted);
    if (!isWanted || !this.#analysed?.listings) return;
    byId('translation').textContent = await this.#assistant.ask('translate', this.editor.text, this.#layout);
  }
}
