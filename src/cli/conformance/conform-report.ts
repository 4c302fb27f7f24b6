// The two forms of `conform`'s report. Both are written as the results come in.
import type { Failure } from '../../conformance/failure.ts';
import { printable, printableJson } from '../../syntax/printable.ts';
import { counted, indented } from './wording.ts';
import { stdout } from '../io/output.ts';
import type { Progress } from '../io/progress.ts';

export type Result =
  | { readonly kind: 'passed'; readonly note?: string }
  | { readonly kind: 'skipped'; readonly note: string }
  | ({ readonly kind: 'failed' | 'unreadable' } & Failure);

abstract class Report {
  readonly counts = { passed: 0, failed: 0, skipped: 0, unreadable: 0 };
  protected done = 0;

  add(name: string, result: Result): void {
    this.counts[result.kind]++;
    this.done++;
    this.show(printable(name), result);
    stdout.flush();
  }

  abstract close(): void;

  protected abstract show(name: string, result: Result): void;

  protected get summary(): string {
    const shown = Object.entries(this.counts).filter(
      ([kind, count]) => count > 0 || kind === 'passed' || kind === 'failed',
    );
    return `${counted(this.done, 'program')}: ${shown.map(([kind, count]) => `${count} ${kind}`).join(', ')}`;
  }
}

/** Says nothing of a program that simply passes. */
export class PlainReport extends Report {
  readonly #progress: Progress;

  constructor(progress: Progress) {
    super();
    this.#progress = progress;
    progress.show(0);
  }

  close(): void {
    this.#write(`${this.summary}\n`);
  }

  protected show(name: string, result: Result): void {
    if ('title' in result) this.#write(`FAIL ${name}: ${result.title}\n${indented(result.details, '  ')}\n`);
    else if (result.note !== undefined)
      this.#write(`${result.kind === 'passed' ? 'ok  ' : 'skip'} ${name}: ${result.note}\n`);
    this.#progress.show(this.done);
  }

  #write(text: string): void {
    this.#progress.clear();
    stdout.write(text);
  }
}

export class TapReport extends Report {
  constructor(total: number) {
    super();
    stdout.write(`TAP version 13\n1..${total}\n`);
  }

  close(): void {
    stdout.write(`# ${this.summary}\n`);
  }

  protected show(name: string, result: Result): void {
    // A `#` in a name would start a directive.
    const point = `${this.done} - ${name.replace(/[\\#]/g, '\\$&')}`;
    if ('title' in result) {
      stdout.write(`not ok ${point}\n${yamlOf(result)}`);
    } else if (result.kind === 'skipped') {
      stdout.write(`ok ${point} # SKIP ${result.note}\n`);
    } else {
      stdout.write(`ok ${point}\n${result.note === undefined ? '' : `# ${result.note}\n`}`);
    }
  }
}

/** `prove` reads only a part of YAML: a block takes its indentation from its first line, which must hold some text. */
function yamlOf({ title, details }: Failure): string {
  const text = details.trim();
  const block = text === '' ? '' : `  details: |\n${indented(text, '    ')}`;
  return `  ---\n  message: ${printableJson(title)}\n${block}  ...\n`;
}
