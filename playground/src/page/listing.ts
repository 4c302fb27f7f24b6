import type { Instruction, Snapshot } from '../protocol.ts';
import { drawArrows } from './arrows.ts';
import { byId, counted, element, reveal } from './dom.ts';

const MOST_ROWS = 1000;
/** The same as `--row` in the style sheet. A heading is as high as an instruction. */
const ROW_HEIGHT = 22;

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

interface Row {
  readonly instruction: Instruction;
  readonly element: HTMLElement;
  readonly count: HTMLElement;
  /** How many rows and headings are above it. */
  readonly position: number;
  arrow?: Element;
}

/** The bytecode, as a list box with the jumps drawn beside it. */
export class Listing {
  readonly #pane = byId('listing');
  readonly #onPoint: (instruction: Instruction | null) => void;
  /** By pc, in the order of the listing. */
  #rows = new Map<number, Row>();
  #selected: Row | undefined;

  /** `onPoint` hears of the instruction under the mouse, or else the one that the keyboard is on. */
  constructor(onPoint: (instruction: Instruction | null) => void) {
    this.#onPoint = onPoint;
    const rowOf = ({ target }: Event): Row | undefined =>
      this.#rows.get(Number((target as Element).closest<HTMLElement>('.row')?.dataset.pc));
    const focused = (): Instruction | null =>
      (document.activeElement === this.#pane && this.#selected?.instruction) || null;
    this.#pane.addEventListener('mousemove', (event) => onPoint(rowOf(event)?.instruction ?? null));
    this.#pane.addEventListener('mouseleave', () => onPoint(focused()));
    this.#pane.addEventListener('click', (event) => this.#select(rowOf(event)));
    this.#pane.addEventListener('focus', () => {
      if (this.#pane.matches(':focus-visible')) this.#select(this.#selected ?? [...this.#rows.values()].at(0));
    });
    this.#pane.addEventListener('blur', () => onPoint(null));
    this.#pane.addEventListener('keydown', (event) => {
      const row = this.#rowAfter(event.key);
      if (row) event.preventDefault();
      this.#select(row);
    });
  }

  show(instructions: readonly Instruction[], tints: ReadonlyMap<number, string>): void {
    const lines: HTMLElement[] = [];
    this.#rows = new Map();
    this.#selected = undefined;
    this.#pane.removeAttribute('aria-activedescendant');
    for (const instruction of instructions.slice(0, MOST_ROWS)) {
      if (instruction.heading) lines.push(element('div', 'heading', instruction.heading));
      const row = rowFor(instruction, lines.length, tints.get(instruction.line) ?? '');
      this.#rows.set(instruction.pc, row);
      lines.push(row.element);
    }
    const left = instructions.length - MOST_ROWS;
    if (left > 0) lines.push(element('div', 'heading', `and ${counted(left, 'more instruction')}, not shown`));
    byId('rows').replaceChildren(...lines);
    this.#drawJumps();
  }

  /** Lights some instructions and their jumps brightly, and those around them faintly. */
  light(bright: readonly Instruction[], faint: readonly Instruction[]): void {
    this.#flag('near', faint, ({ element }) => [element]);
    this.#flag('lit', bright, ({ element, arrow }) => [element, arrow]);
    const targets = bright.flatMap(({ target }) => (target === null ? [] : { pc: target }));
    this.#flag('aimed-at', targets, ({ element }) => [element]);
  }

  /** Shows where a stepped run is, and how often it has been at each instruction. */
  track(snapshot: Snapshot | null): void {
    const from = snapshot?.jumpedFrom ?? null;
    this.#flag('current', snapshot ? [snapshot] : [], ({ element }) => [element]);
    this.#flag('taken', from === null ? [] : [{ pc: from }], ({ arrow }) => [arrow]);
    for (const [pc, { count }] of this.#rows) {
      const times = snapshot?.counts[pc] ? `${COMPACT.format(snapshot.counts[pc])}×` : '';
      if (count.textContent !== times) count.textContent = times;
    }
  }

  reveal(pc: number): void {
    const row = this.#rows.get(pc);
    if (row) reveal(this.#pane, row.element.getBoundingClientRect());
  }

  #flag(name: string, places: readonly { pc: number }[], partsOf: (row: Row) => (Element | undefined)[]): void {
    for (const old of this.#pane.querySelectorAll(`.${name}`)) old.classList.remove(name);
    for (const { pc } of places) {
      const row = this.#rows.get(pc);
      for (const part of row ? partsOf(row) : []) part?.classList.add(name);
    }
  }

  #drawJumps(): void {
    const jumps = [...this.#rows.values()].flatMap((row) => {
      const target = this.#targetOf(row);
      return target ? { row, from: row.position, to: target.position } : [];
    });
    const { width, arrows } = drawArrows(byId('arrows'), jumps, (position) => (position + 0.5) * ROW_HEIGHT);
    jumps.forEach(({ row }, at) => (row.arrow = arrows[at]));
    this.#pane.style.setProperty('--gutter', `${width}px`);
  }

  #targetOf({ instruction: { target } }: Row): Row | undefined {
    return target === null ? undefined : this.#rows.get(target);
  }

  #rowAfter(key: string): Row | undefined {
    const rows = [...this.#rows.values()];
    const at = this.#selected ? rows.indexOf(this.#selected) : -1;
    if (key === 'ArrowDown') return rows[at + 1];
    if (key === 'ArrowUp') return rows[at - 1];
    if (key === 'Home' || key === 'End') return rows.at(key === 'Home' ? 0 : -1);
    return key === 'Enter' && this.#selected ? this.#targetOf(this.#selected) : undefined;
  }

  #select(row: Row | undefined): void {
    if (!row) return;
    this.#selected?.element.removeAttribute('aria-selected');
    this.#selected = row;
    row.element.setAttribute('aria-selected', 'true');
    this.#pane.setAttribute('aria-activedescendant', row.element.id);
    this.reveal(row.instruction.pc);
    this.#onPoint(row.instruction);
  }
}

function rowFor(instruction: Instruction, position: number, tint: string): Row {
  const { pc, line, label, name, operands, target } = instruction;
  const count = element('span', 'count');
  const row = element(
    'div',
    `row ${tint}`,
    element('span', 'line', `${line}`),
    element('span', 'label', label ?? ''),
    element('span', target === null ? 'opcode' : 'opcode jumps', name),
    element('span', 'operands', operands),
    count,
  );
  row.id = `instruction-${pc}`;
  row.dataset.pc = `${pc}`;
  row.setAttribute('role', 'option');
  return { instruction, element: row, count, position };
}
