import { describe } from '../host/misuse.ts';
import { quoteBriefly } from '../runtime/printing.ts';

/** The way from a whole value to a part of it, last step first. */
export type Path = { readonly parent: Path; readonly step: Step } | null;

/** A field, an index, the value at a map's key, or what has no name. */
type Step = string | number | { readonly key: unknown } | { readonly part: 'a key' | 'an element' };

/** A longer path is shown by its ends. */
const MOST_STEPS = 16;

/** A value of the host that does not have its declared type. */
export class Mismatch {
  readonly #path: Path;
  readonly #complain: (subject: string) => string;
  /** What a getter threw. */
  readonly thrown: { readonly cause: unknown } | undefined;

  constructor(path: Path, complain: (subject: string) => string, thrown?: { readonly cause: unknown }) {
    this.#path = path;
    this.#complain = complain;
    this.thrown = thrown;
  }

  static unreadable(path: Path, cause: unknown): Mismatch {
    return new Mismatch(path, (subject) => `${subject} cannot be read: ${reasonOf(cause)}`, { cause });
  }

  /** `subject` is given the path as text, such as `[3].total`. */
  message(subject: (path: string) => string): string {
    const steps: Step[] = [];
    for (let path = this.#path; path; path = path.parent) steps.push(path.step);
    const text = (some: Step[]): string => some.reverse().map(textOf).join('');
    if (steps.length <= MOST_STEPS) return this.#complain(subject(text(steps)));
    return this.#complain(subject(`${text(steps.slice(-MOST_STEPS / 2))} ... ${text(steps.slice(0, MOST_STEPS / 2))}`));
  }
}

function textOf(step: Step): string {
  if (typeof step === 'string') return `.${step}`;
  if (typeof step === 'number') return `[${step}]`;
  if ('part' in step) return `[${step.part}]`;
  const { key } = step;
  return `[${typeof key === 'string' ? quoteBriefly(key) : typeof key === 'object' ? describe(key) : String(key)}]`;
}

export function reasonOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === 'string' ? thrown : `it threw ${describe(thrown)}`;
}
