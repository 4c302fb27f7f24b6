// Lines from the user, with editing and history on a terminal.
import { createInterface, type Interface } from 'node:readline';
import { stdout } from './output.ts';
import { HISTORY_LENGTH, loadHistory, remember } from './repl-history.ts';

export const INTERRUPTED = Symbol('Ctrl-C');

/** `null` is the end of the input. */
type Answer = string | null | typeof INTERRUPTED;

export class Prompt {
  onInterrupt = (): void => {};
  readonly #isInteractive: boolean;
  readonly #readline: Interface;
  /** Lines that came, typed or pasted, before they were asked for. */
  #ahead: string[] = [];
  #waiting: ((answer: Answer) => void) | undefined;
  #isClosed = false;

  constructor(isInteractive: boolean) {
    this.#isInteractive = isInteractive;
    this.#readline = createInterface({
      input: process.stdin,
      ...(isInteractive && { output: process.stdout, history: loadHistory(), historySize: HISTORY_LENGTH }),
      prompt: '',
      crlfDelay: Infinity,
    });
    this.#readline.on('line', (line) => this.#answer(line));
    this.#readline.on('SIGINT', () => this.#interrupt());
    this.#readline.on('SIGCONT', () => this.#readline.prompt(true));
    this.#readline.on('close', () => {
      if (isInteractive && this.#waiting) stdout.write('\n');
      this.#isClosed = true;
      this.#answer(null);
    });
    // Ctrl-C is a signal, not a key, when the output is redirected.
    if (isInteractive) process.on('SIGINT', () => this.#interrupt());
  }

  get typedAhead(): string | undefined {
    return this.#ahead.at(0);
  }

  async ask(prompt: string, options: { remember: boolean }): Promise<Answer> {
    const answer = this.#ahead.shift() ?? (this.#isClosed ? null : await this.#wait(prompt));
    if (this.#isInteractive && options.remember && typeof answer === 'string') remember(answer);
    return answer;
  }

  close(): void {
    this.#readline.close();
  }

  #wait(prompt: string): Promise<Answer> {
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
    if (this.#readline.terminal) {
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
