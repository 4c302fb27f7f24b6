// What the entries of a REPL have defined. Checking an entry never changes the session that it is given, so an entry
// that is rejected, or only tried out, leaves nothing behind.
import type { FunctionDefinition, Variable } from '../program/tree.ts';
import type { Binding } from './names/scopes.ts';
import type { ImplicitPair } from './typing/context.ts';

export interface Session {
  readonly bindings: ReadonlyMap<string, Binding>;
  readonly globals: readonly Variable[];
  readonly functions: readonly FunctionDefinition[];
}

export const EMPTY_SESSION: Session = { bindings: new Map(), globals: [], functions: [] };

/**
 * A copy for an entry to add to. An `unvar` without a type is declared anew, since the entry may give it one.
 * Nothing can refer to the old variable: any use would have given it a type.
 */
export function copyOf(session: Session): { bindings: Map<string, Binding>; globals: Variable[] } {
  const [bindings, globals] = [new Map(session.bindings), [...session.globals]];
  for (const [name, binding] of session.bindings) {
    if (binding.kind !== 'variable' || binding.variable.type.kind !== 'never') continue;
    const variable = { ...binding.variable, slot: globals.length };
    globals.push(variable);
    bindings.set(name, { kind: 'variable', variable });
  }
  return { bindings, globals };
}

/** The implicit loops that have ended at the top level, whose `xs.$0` and `xs.$1` later entries can read. */
export function pairsIn(bindings: ReadonlyMap<string, Binding>): Map<Variable, ImplicitPair> {
  const pairs = new Map<Variable, ImplicitPair>();
  for (const binding of bindings.values()) {
    if (binding.kind !== 'variable' || !binding.owner) continue;
    const { owner } = binding;
    const variable = (index: 0 | 1): Variable => (bindings.get(`${owner.name}.$${index}`) as typeof binding).variable;
    pairs.set(owner, { owner, span: owner.span, variable });
  }
  return pairs;
}

/** A later entry may read either of a pair, so both become variables now. */
export function bindPairs(pairs: ReadonlyMap<Variable, ImplicitPair>, bindings: Map<string, Binding>): void {
  for (const [owner, pair] of pairs) {
    for (const variable of [pair.variable(0), pair.variable(1)] as Variable[]) {
      bindings.set(variable.name, { kind: 'variable', variable, owner });
    }
  }
}
