import type { Diagnostic } from '../../../src/syntax/diagnostic.ts';
import { byId, element } from './dom.ts';
import type { Editor } from './editor.ts';

const MOST_PROBLEMS = 100;

/** Underlines the diagnostics, and lists them under the editor, where they can be read without a mouse. */
export function showProblems(editor: Editor, diagnostics: readonly Diagnostic[]): void {
  const shown = diagnostics.slice(0, MOST_PROBLEMS);
  editor.underline(shown);
  const items = shown.map(({ severity, code, message, span, help }) => {
    const place = element('b', severity, `${severity}, line ${editor.lineAt(span.start)}`);
    const button = element('button', '', place, ' ', message, element('small', '', help ?? ''));
    button.addEventListener('click', () => editor.moveTo(span.start));
    const link = Object.assign(element('a', '', code), { href: `manual/diagnostics.html#${code}`, target: 'manual' });
    return element('li', '', button, link);
  });
  byId('problems').replaceChildren(...items);
}
