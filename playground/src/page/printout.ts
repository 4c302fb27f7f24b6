import { element } from './dom.ts';

const LINES_IN_A_PAGE = 200;
/** A line that grows past this goes on in a new page, or each addition would lay all of it out again. */
const LONGEST_OPEN_LINE = 5000;

/** Output, in pages that the browser lays out only when they are in view, so that many lines cost little. */
export class Printout {
  readonly #pane: HTMLElement;
  #text = '';
  #page: HTMLElement | undefined;
  #linesOnPage = 0;

  constructor(pane: HTMLElement) {
    this.#pane = pane;
  }

  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    if (text === '' || !text.startsWith(this.#text)) {
      this.#pane.replaceChildren();
      this.#text = '';
      this.#page = undefined;
    }
    this.append(text.slice(this.#text.length));
  }

  append(text: string): void {
    if (text === '') return;
    if (this.#text.length - this.#text.lastIndexOf('\n') > LONGEST_OPEN_LINE) this.#page = undefined;
    this.#text += text;
    const lines = text.split(/(?<=\n)/);
    for (let at = 0; at < lines.length;) {
      if (!this.#page || this.#linesOnPage === LINES_IN_A_PAGE) {
        this.#page = this.#pane.appendChild(element('div', 'page'));
        this.#linesOnPage = 0;
      }
      const taken = lines.slice(at, at + LINES_IN_A_PAGE - this.#linesOnPage);
      at += taken.length;
      this.#linesOnPage += taken.filter((line) => line.endsWith('\n')).length;
      this.#page.append(taken.join(''));
      this.#page.style.setProperty('--lines', `${this.#linesOnPage}`);
    }
    this.#scrollToEnd();
  }

  endWithPanic(rendered: string): void {
    this.#pane.append(element('div', 'panic', rendered));
    this.#scrollToEnd();
  }

  #scrollToEnd(): void {
    this.#pane.scrollTop = this.#pane.scrollHeight;
  }
}
