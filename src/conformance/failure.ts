import { renderDifference, type Difference } from './compare-runs.ts';

export interface Failure {
  /** One line, without places or values, so that it stays the same while a failing program is shrunk. */
  readonly title: string;
  readonly details: string;
}

export function disagreement(title: string, difference: Difference, leftName: string, rightName: string): Failure {
  return { title, details: renderDifference(difference, leftName, rightName) };
}

/** Thrown to end an examination at its first failure. */
export class Failed {
  readonly failure: Failure;

  constructor(failure: Failure) {
    this.failure = failure;
  }
}

/** No program may make a part of Loopi throw, so whatever the part throws is a failure that names it. */
export function guarded<Result>(part: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failed) throw error;
    const details = error instanceof Error ? `${error.name}: ${error.message}` : `it threw ${String(error)}`;
    throw new Failed({ title: `${part} crashed`, details });
  }
}
