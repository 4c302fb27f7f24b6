// A document that the editor has open. Typing comes in bursts, and only the end of one is worth analysing.
import { LSPErrorCodes, ResponseError, type CancellationToken } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Analysis } from '../analysis/analysis.ts';
import type { Host } from './hosts.ts';

/** The pause before a check is about as long as the check, so that typing never keeps the server busy. */
const LINES_PER_MS = 60;
const SHORTEST_PAUSE_MS = 15;
const LONGEST_PAUSE_MS = 500;

/** With more lines, answering for every keystroke would fall behind the typing. */
const LONG_FILE = 2000;

/** The connection reads one message in each turn of the event loop. */
const TURNS_TO_CATCH_UP = 8;

export class OpenFile {
  readonly document: TextDocument;
  readonly #parser: LoopiParser;
  readonly #onSettled: () => void;
  #host: Host | undefined;
  #analysis: Analysis | undefined;
  #isAnalysed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onSettled` is called after each burst of changes. */
  constructor(document: TextDocument, parser: LoopiParser, onSettled: () => void) {
    this.document = document;
    this.#parser = parser;
    this.#onSettled = onSettled;
  }

  get analysis(): Analysis {
    if (!this.#analysis || !this.#isAnalysed) {
      this.#analysis = new Analysis(this.#parser, this.document.getText(), this.#host?.options, this.#analysis);
      this.#isAnalysed = true;
    }
    return this.#analysis;
  }

  get host(): Host | undefined {
    return this.#host;
  }

  useHost(host: Host | undefined): void {
    if (host === this.#host) return;
    this.#host = host;
    this.changed();
  }

  changed(): void {
    this.#isAnalysed = false;
    this.#startPause();
  }

  #startPause(): void {
    const pause = Math.max(SHORTEST_PAUSE_MS, Math.min(this.document.lineCount / LINES_PER_MS, LONGEST_PAUSE_MS));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      this.#onSettled();
    }, pause);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** In a long file, a request that the client has cancelled or typed past is refused before any work is done on it. */
  async answer<Result>(token: CancellationToken, work: (analysis: Analysis) => Result): Promise<Result> {
    const { version, lineCount } = this.document;
    const turns = lineCount > LONG_FILE && !this.#isAnalysed ? TURNS_TO_CATCH_UP : 0;
    for (let turn = 0; turn < turns; turn++) await new Promise((wake) => setTimeout(wake));
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'it was cancelled');
    if (version !== this.document.version)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'the text has changed');
    const result = work(this.analysis);
    // The reply is written in a later turn, and a check that fell due meanwhile would hold it up.
    if (this.#timer) this.#startPause();
    return result;
  }
}
