import type { FunctionDefinition, HostFunction, Variable } from '../../program/tree.ts';
import type { DefinedType, Type } from '../../program/types.ts';
import type { Span } from '../../syntax/source.ts';

export type Binding =
  /** A REPL keeps `xs.$0` under that name, with `xs` as its owner. */
  | { readonly kind: 'variable'; readonly variable: Variable; readonly owner?: Variable }
  | { readonly kind: 'type'; readonly type: DefinedType }
  | { readonly kind: 'function'; readonly definition: FunctionDefinition }
  | { readonly kind: 'host'; readonly callee: HostFunction };

export function newVariable(
  name: string,
  span: Span,
  origin: Variable['origin'],
  type: Type,
  slot: number,
  global = false,
): Variable {
  return { name, span, origin, global, slot, type, guarded: false };
}

/** Nested scopes, in which a look-up takes the same time however deep they are. */
export class Scopes {
  /** For each name, its meanings from the outermost to the innermost. */
  readonly #meanings = new Map<string, Binding[]>();
  readonly #open: Map<string, Binding>[] = [];

  get innermost(): ReadonlyMap<string, Binding> {
    return this.#open[this.#open.length - 1];
  }

  enter(): void {
    this.#open.push(new Map());
  }

  leave(): void {
    for (const name of this.innermost.keys()) this.#meanings.get(name)?.pop();
    this.#open.pop();
  }

  /** Replaces a meaning that the name has in the innermost scope. */
  define(name: string, binding: Binding): void {
    const meanings = this.#meanings.get(name) ?? [];
    if (this.innermost.has(name)) meanings.pop();
    meanings.push(binding);
    this.#meanings.set(name, meanings);
    this.#open[this.#open.length - 1].set(name, binding);
  }

  find(name: string): Binding | undefined {
    return this.#meanings.get(name)?.at(-1);
  }

  /** Every name that has been defined, in scope or not. */
  names(): Iterable<string> {
    return this.#meanings.keys();
  }
}
