import type { Advice, Code, Diagnostic } from '../syntax/diagnostic.ts';
import type { Span } from '../syntax/source.ts';
import type { Fault } from '../program/faults.ts';

/** A search costs time for each name in scope, and nobody reads the help of the thousandth error. */
const MAX_SEARCHES = 100;

export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  #searches = 0;

  error(code: Code, { start, end }: Span, message: string, advice: Advice = {}): void {
    this.diagnostics.push({ severity: 'error', code, message, span: { start, end }, ...advice });
  }

  warning(code: Code, { start, end }: Span, message: string, advice: Advice = {}): void {
    this.diagnostics.push({ severity: 'warning', code, message, span: { start, end }, ...advice });
  }

  fault({ code, message, advice }: Fault, span: Span): void {
    this.error(code, span, message, advice);
  }

  /** Help that names the closest candidate, if one is close enough to be a slip of the fingers. */
  didYouMean(word: string, candidates: () => Iterable<string>): string | undefined {
    if (this.#searches++ >= MAX_SEARCHES || word.length > 64) return undefined;
    let best: string | undefined;
    let least = Math.floor(word.length / 3) + 1;
    for (const candidate of candidates()) {
      if (candidate === word || Math.abs(candidate.length - word.length) > least) continue;
      const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
      if (distance < least) [best, least] = [candidate, distance];
    }
    return best === undefined ? undefined : `did you mean \`${best}\`?`;
  }
}

/** A swap of neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

export function related(message: string, { start, end }: Span): Pick<Advice, 'related'> {
  return { related: [{ message, span: { start, end } }] };
}
