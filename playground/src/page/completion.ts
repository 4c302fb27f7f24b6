import type { CompletionResult, CompletionSource } from '@codemirror/autocomplete';
import type { Completions } from '../../../src/editor/completion.ts';

/** Asks once a word or a dot is typed, or on Ctrl+Space. CodeMirror narrows the list as the word grows. */
export function completionFrom(complete: (text: string, offset: number) => Promise<Completions>): CompletionSource {
  return async (context): Promise<CompletionResult | null> => {
    if (!context.explicit && !context.matchBefore(/[\p{L}_$][\p{L}\d_]*|[^.\d]\./u)) return null;
    const { start, items } = await complete(context.state.doc.toString(), context.pos);
    const options = items.map(({ label, insert, detail, summary }) => ({
      label,
      apply: insert,
      detail,
      info: summary,
    }));
    return { from: start, options, validFor: /^\p{XID_Continue}*$/u };
  };
}
