import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentService, indentUnit, type IndentContext } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, StateEffect, StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import type { Completions } from '../../../src/editor/completion.ts';
import { styleOf } from '../../../src/editor/highlight-styles.ts';
import type { Diagnostic } from '../../../src/syntax/diagnostic.ts';
import type { Span } from '../../../src/syntax/source.ts';
import type { Analysed } from '../protocol.ts';
import { completionFrom } from './completion.ts';
import { reveal } from './dom.ts';

export interface EditorListener {
  changed(): void;
  complete(text: string, offset: number): Promise<Completions>;
  /** The cursor has moved, or the mouse is over this offset. With `null`, the mouse has left. */
  pointed(offset: number | null): void;
}

/** Decorations that are replaced all at once, and move with the text until then. */
class Layer {
  readonly #replace = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, changes }) =>
      effects.find((effect) => effect.is(this.#replace))?.value ?? old.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  show(view: EditorView, ranges: readonly Range<Decoration>[]): void {
    view.dispatch({ effects: this.#replace.of(Decoration.set(ranges, true)) });
  }
}

export class Editor {
  readonly #view: EditorView;
  readonly #layers = { colours: new Layer(), tints: new Layer(), lit: new Layer(), current: new Layer() };
  readonly #marked: Record<'lit' | 'current', Span | null> = { lit: null, current: null };

  constructor(parent: HTMLElement, listener: EditorListener) {
    const extensions = [
      lintGutter(),
      lineNumbers(),
      history(),
      bracketMatching(),
      // Enter ends the line unless an item has been picked with the arrow keys.
      autocompletion({ override: [completionFrom(listener.complete)], selectOnOpen: false, icons: false }),
      indentUnit.of(' '.repeat(INDENT)),
      indentService.of(indentationAt),
      indentOnInput(),
      EditorState.languageData.of(() => [{ commentTokens: { line: '//' }, indentOnInput: /^\s*[}\])]$/ }]),
      // Tab is left to move the focus, and Ctrl-Enter to run the program.
      keymap.of([...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'), ...historyKeymap, ...lintKeymap]),
      // Spans count from after a byte-order mark.
      EditorView.clipboardInputFilter.of((text) => text.replace(/^\uFEFF/, '')),
      EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) listener.changed();
        else if (selectionSet) listener.pointed(state.selection.main.head);
      }),
      EditorView.domEventHandlers({
        mousemove: ({ clientX: x, clientY: y }, view) => listener.pointed(view.posAtCoords({ x, y })),
        mouseleave: () => listener.pointed(null),
      }),
      Object.values(this.#layers).map(({ field }) => field),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** It can be undone. */
  set text(insert: string) {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, selection: { anchor: 0 } });
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** For the same program in another layout. The cursor stays among the same words. */
  rewrite(insert: string): void {
    const { doc, selection } = this.#view.state;
    if (insert === this.text) return;
    let ahead = doc.sliceString(0, selection.main.head).replace(/\s/g, '').length;
    let anchor = 0;
    for (; ahead > 0 && anchor < insert.length; anchor++) if (/\S/.test(insert[anchor])) ahead--;
    this.#view.dispatch({ changes: { from: 0, to: doc.length, insert }, selection: { anchor }, scrollIntoView: true });
  }

  /** `null` unless the editor has the focus. */
  get cursor(): number | null {
    return this.#view.hasFocus ? this.#view.state.selection.main.head : null;
  }

  lineAt(offset: number): number {
    return this.#view.state.doc.lineAt(offset).number;
  }

  moveTo(offset: number): void {
    this.#view.dispatch({ selection: { anchor: Math.min(offset, this.#view.state.doc.length) }, scrollIntoView: true });
    this.#view.focus();
  }

  colour(highlights: Analysed['highlights']): void {
    const marks = highlights.flatMap(({ start, end, capture }) => {
      const style = styleOf(capture);
      if (!style) return [];
      const attributes = { style: `color: light-dark(${style.light}, ${style.dark})`, 'data-capture': capture };
      return Decoration.mark({ attributes }).range(start, end);
    });
    this.#layers.colours.show(this.#view, marks);
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.map(({ severity, code, message, span, help, notes = [] }) => ({
      from: span.start,
      to: span.end,
      severity: severity === 'warning' ? severity : ('error' as const),
      source: `${severity}[${code}]`,
      message: [message, ...(help ? [`help: ${help}`] : []), ...notes.map((note) => `note: ${note}`)].join('\n'),
    }));
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  /** Takes a class for each line number. */
  tint(tints: ReadonlyMap<number, string>): void {
    const { doc } = this.#view.state;
    const lines = Array.from(tints, ([line, tint]) => Decoration.line({ class: tint }).range(doc.line(line).from));
    this.#layers.tints.show(this.#view, lines);
  }

  /** Marks what an instruction was compiled from. Of a span of several lines, such as a loop, it marks the first. */
  mark(layer: 'lit' | 'current', span: Span | null): void {
    if (span === this.#marked[layer]) return;
    this.#marked[layer] = span;
    if (!span) return this.#layers[layer].show(this.#view, []);
    const line = this.#view.state.doc.lineAt(span.start);
    const end = Math.min(span.end, line.to);
    this.#layers[layer].show(this.#view, [
      Decoration.line({ class: `${layer}-line` }).range(line.from),
      ...(end > span.start ? [Decoration.mark({ class: `${layer}-span` }).range(span.start, end)] : []),
    ]);
  }

  reveal({ start }: Span): void {
    const { top, bottom } = this.#view.lineBlockAt(start);
    const { documentTop, scrollDOM } = this.#view;
    reveal(scrollDOM, { top: documentTop + top, bottom: documentTop + bottom });
  }
}

const INDENT = 4;

/** As deep as the line above, but for a bracket that opens at its end or closes at the start of this one. */
function indentationAt(context: IndentContext, offset: number): number {
  const line = context.lineAt(offset, 1);
  const isNewLine = context.simulatedBreak === line.from;
  if (line.from === 0 && !isNewLine) return 0;
  const above = isNewLine ? line.from : line.from - 1;
  const opens = /[{[(]\s*$/.test(context.lineAt(above, -1).text);
  const closes = /^\s*[}\])]/.test(context.textAfterPos(offset));
  return Math.max(0, context.lineIndent(above, -1) + INDENT * (Number(opens) - Number(closes)));
}
