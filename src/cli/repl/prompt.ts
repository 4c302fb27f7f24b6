// Lines from the user, with editing and history on a terminal.
import { createInterface, type Interface } from 'node:readline';
import { stdout } from '../io/output.ts';
import { HISTORY_LENGTH, loadHistory, remember } from './history.ts';

export const INTERRUPTED = Symbol('Ctrl-C');

/** `null` is the end of the input. */
type Answer = string | null | typeof INTERRUPTED;

export class Prompt {
  onInterrupt = (): void => {};
  readonly #isInteractive: boolean;
  #readline: Interface;
  /** Lines that came, typed or pasted, before they were asked for. */
  #ahead: string[] = [];
  #waiting: ((answer: Answer) => void) | undefined;
  #isClosed = false;

  constructor(isInteractive: boolean) {
    this.#isInteractive = isInteractive;
    this.#readline = this.#open();
    // Ctrl-C is a signal, not a key, when the output is redirected.
    if (isInteractive) process.on('SIGINT', () => this.#interrupt());
  }

  get typedAhead(): string | undefined {
    return this.#ahead.at(0);
  }

  async askForCode(prompt: string): Promise<Answer> {
    const answer = await this.#ask(prompt);
    if (this.#isInteractive && typeof answer === 'string') remember(answer);
    return answer;
  }

  /** For a program's `readline()`. Ctrl-D then ends the program's input, and not the REPL's. */
  async askForData(question: string): Promise<Answer> {
    const answer = await this.#ask(question);
    if (answer === null && this.#isInteractive && process.stdin.readable) this.#readline = this.#open();
    return answer;
  }

  close(): void {
    this.#readline.close();
  }

  #open(): Interface {
    const readline = createInterface({
      input: process.stdin,
      ...(this.#isInteractive && { output: process.stdout, history: loadHistory(), historySize: HISTORY_LENGTH }),
      prompt: '',
      crlfDelay: Infinity,
    });
    readline.on('line', (line) => this.#answer(line));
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

  #interrupt(): void {
    if (this.#readline.terminal && !this.#isClosed) {
      this.#readline.write(null, { ctrl: true, name: 'e' });
      this.#readline.write(null, { ctrl: true, name: 'u' });
      stdout.write('^C');
    }
    stdout.write('\n');
    this.#ahead = [];
    this.onInterrupt();
    this.#answer(INTERRUPTED);
  }
}
