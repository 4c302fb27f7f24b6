import { Earley } from './earley.ts';
import { RULES } from './grammar.generated.ts';

let earley: Earley | undefined;

/** grammar.ne, made ready when it is first needed. */
export function grammar(): Earley {
  return (earley ??= new Earley(RULES));
}
