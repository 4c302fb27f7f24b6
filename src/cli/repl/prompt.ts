// Lines from the user, with editing, completion and history on a terminal.
import { createInterface, type AsyncCompleter, type Interface, type Key } from 'node:readline';
import { stdout } from '../io/output.ts';
import { History } from './history.ts';
import { asTyped, openKeyboard } from './keyboard.ts';
import type { Completions } from './session.ts';

export const INTERRUPTED = Symbol('Ctrl-C');

/** `null` is the end of the input. */
type Answer = string | null | typeof INTERRUPTED;

/** Is given the line up to the cursor. */
export type Completer = (line: string) => Promise<Completions>;

const PLAIN_TAB: Completions = { typed: '', words: ['\t'] };

export class Prompt {
  onInterrupt = (): void => {};
  readonly #isInteractive: boolean;
  readonly #keyboard = openKeyboard();
  readonly #history: History | undefined;
  #readline: Interface;
  /** Lines that came, typed or pasted, before they were asked for. */
  #ahead: string[] = [];
  #waiting: ((answer: Answer) => void) | undefined;
  /** Set while the line is code, not a program's input. */
  #completer: Completer | undefined;
  #isClosed = false;

  constructor(isInteractive: boolean) {
    this.#isInteractive = isInteractive;
    this.#readline = this.#open();
    if (!isInteractive) return;
    this.#history = new History();
    // Ctrl-C is a signal, not a key, when the output is redirected.
    process.on('SIGINT', () => this.#interrupt());
    if (this.#readline.terminal) this.#keyboard.on('keypress', (_, key: Key) => this.#recall(key));
  }

  get typedAhead(): string | undefined {
    return this.#ahead.at(0);
  }

  /** An entry that is recalled from the history comes as one answer, with its line ends. */
  async askForCode(prompt: string, completer: Completer): Promise<Answer> {
    this.#completer = completer;
    const answer = await this.#ask(prompt);
    this.#completer = undefined;
    return answer;
  }

  /** For a program's `readline()`. Ctrl-D then ends the program's input, and not the REPL's. */
  async askForData(question: string): Promise<Answer> {
    const answer = await this.#ask(question);
    if (answer === null && this.#isInteractive && process.stdin.readable) this.#readline = this.#open();
    return answer;
  }

  remember(entry: string): void {
    this.#history?.add(entry);
  }

  close(): void {
    this.#readline.close();
  }

  #open(): Interface {
    const completer: AsyncCompleter = async (line, done) => {
      const { words, typed } = (await this.#completer?.(asTyped(line))) ?? PLAIN_TAB;
      done(null, [[...words], typed]);
    };
    const readline = createInterface({
      input: this.#keyboard,
      // Its own history is of lines, where ours is of entries.
      ...(this.#isInteractive && { output: process.stdout, completer, historySize: 0 }),
      prompt: '',
      crlfDelay: Infinity,
    });
    readline.on('line', (line) => this.#answer(asTyped(line)));
    readline.on('SIGINT', () => this.#interrupt());
    readline.on('SIGCONT', () => readline.prompt(true));
    readline.on('close', () => {
      if (this.#isInteractive && this.#waiting) stdout.write('\n');
      this.#isClosed = true;
      this.#answer(null);
    });
    this.#isClosed = false;
    return readline;
  }

  async #ask(prompt: string): Promise<Answer> {
    const ahead = this.#ahead.shift();
    if (ahead !== undefined || this.#isClosed) return ahead ?? null;
    stdout.flush();
    this.#readline.setPrompt(prompt);
    this.#readline.prompt(true);
    return new Promise((resolve) => (this.#waiting = resolve));
  }

  #answer(answer: Answer): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    this.#readline.setPrompt('');
    if (waiting) waiting(answer);
    else if (typeof answer === 'string') this.#ahead.push(answer);
  }

  #recall({ name, ctrl }: Key): void {
    const direction = name === (ctrl ? 'p' : 'up') ? -1 : name === (ctrl ? 'n' : 'down') ? 1 : 0;
    if (direction === 0 || !this.#history || !this.#completer) return;
    this.#show(this.#history.step(this.#readline.line, direction));
  }

  #show(line: string): void {
    Object.assign(this.#readline, { line, cursor: line.length }).prompt(true);
  }

  #interrupt(): void {
    if (this.#readline.terminal && !this.#isClosed) {
      this.#show('');
      stdout.write('^C');
    }
    stdout.write('\n');
    this.#ahead = [];
    this.onInterrupt();
    this.#answer(INTERRUPTED);
  }
}
