// What a REPL remembers from one entry to the next: the definitions, and the values of its variables.
import { check, EMPTY_SESSION, type Checked, type Session } from '../../check/check.ts';
import { complete } from '../../editor/completion.ts';
import { walk } from '../../program/children.ts';
import type { FunctionDefinition, Program, Variable } from '../../program/tree.ts';
import { typeName } from '../../program/types.ts';
import type { Host, Outcome } from '../../runtime/engine.ts';
import { Runtime, type Limits } from '../../runtime/runtime.ts';
import type { Value } from '../../runtime/values.ts';
import type { Diagnostic } from '../../syntax/diagnostic.ts';
import type { LoopiParser } from '../../syntax/parser.ts';
import { Source } from '../../syntax/source.ts';

export interface Surroundings {
  readonly parser: LoopiParser;
  readonly limits: Limits;
  readonly host: Host;
  /** Whether a string that is echoed shows its quotes. */
  readonly quotes: boolean;
  engine(program: Program, runtime: Runtime): Outcome;
  report(source: Source, diagnostics: readonly Diagnostic[]): void;
}

export interface Completions {
  /** What has been typed of the word. Each of `words` begins with it. */
  readonly typed: string;
  readonly words: readonly string[];
}

const LOST = /^\s*\.?(exit|quit|help)(\(\))?\s*$/;

export class ReplSession {
  readonly #surroundings: Surroundings;
  readonly #values = new Map<Variable, Value>();
  readonly #host: Host;
  #session = EMPTY_SESSION;
  #entryCount = 0;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#host = { ...surroundings.host, globals: this.#values, keepsGlobals: true };
  }

  /** `null` if the entry is rejected, which leaves nothing behind. */
  run(entry: string): Outcome | null {
    const { engine, limits } = this.#surroundings;
    const { program, session } = this.#check(new Source(`<entry ${++this.#entryCount}>`, entry));
    if (!program) return null;
    const outcome = engine(program, new Runtime(this.#host, limits));
    this.#session = outcome.panic ? this.#withoutUnassigned(session) : session;
    this.#releaseUnreachable();
    return outcome;
  }

  /** The type of a function, or of an expression, which is not run. `null` if it is rejected. */
  typeOf(expression: string): string | null {
    const binding = this.#session.bindings.get(expression);
    if (binding?.kind === 'function') return signatureOf(binding.definition);
    const { program, symbols } = this.#check(new Source('<:type>', expression));
    return program && (symbols.echoed ? typeName(symbols.echoed) : 'void');
  }

  /** What may follow the start of an entry. */
  complete(entry: string): Completions {
    const options = { echo: true, session: this.#session };
    const { start, items } = complete(this.#surroundings.parser, entry, entry.length, options);
    const typed = entry.slice(start);
    const labels = new Set(items.map(({ label, insert }) => insert ?? label));
    return { typed, words: [...labels].filter((label) => label.startsWith(typed)).sort() };
  }

  #check(source: Source): Checked {
    const { parser, quotes, report } = this.#surroundings;
    const checked = check(source, parser.parse(source), { echo: quotes ? 'quoted' : true, session: this.#session });
    const isLost = !checked.program && LOST.test(source.text);
    const help = 'type `:help` for help, and `:quit` or Ctrl-D to leave';
    report(source, isLost ? checked.diagnostics.map((found) => ({ ...found, help })) : checked.diagnostics);
    return checked;
  }

  /** An entry that stops early keeps what it had defined by then. Its other names mean what they meant before. */
  #withoutUnassigned(after: Session): Session {
    const bindings = new Map(this.#session.bindings);
    for (const [name, binding] of after.bindings) {
      if (binding.kind !== 'variable' || this.#values.has(binding.variable)) bindings.set(name, binding);
    }
    return { ...after, bindings };
  }

  /** A variable whose name was defined again would count against the memory limit for ever. */
  #releaseUnreachable(): void {
    const unreachable = new Set(this.#values.keys());
    for (const binding of this.#session.bindings.values()) {
      if (binding.kind === 'variable') unreachable.delete(binding.variable);
    }
    if (unreachable.size === 0) return;
    for (const { body } of this.#session.functions) {
      walk(body, (node) => node.kind === 'read' && unreachable.delete(node.variable));
    }
    for (const variable of unreachable) this.#values.delete(variable);
  }
}

function signatureOf({ name, parameters, result }: FunctionDefinition): string {
  const list = parameters.map((parameter) => `${parameter.name} : ${typeName(parameter.type)}`).join(', ');
  return `func ${name}(${list})${result.kind === 'void' ? '' : ` : ${typeName(result)}`}`;
}
