import type { Block } from '../ast.ts';
import type { Concrete } from '../concrete.ts';
import type { Diagnostic } from '../diagnostic.ts';

export interface Context {
  /** The whole source, to which all spans refer. */
  readonly text: string;
  /** One for each statement that was refused and became `invalid`. */
  readonly diagnostics: Diagnostic[];
  /** The blocks built so far. */
  readonly blocks: Map<Concrete, Block>;
}
