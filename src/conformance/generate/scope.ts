// What the generator knows at one place in the program that it is writing.
import type { Damage } from './damage.ts';
import type { Random } from './random.ts';
import type { Type } from './types.ts';

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly assignable: boolean;
  /** An array or a string of `FILLED` elements or more, or a map or a set with its first key, which careful code keeps so. */
  readonly filled?: boolean;
  /** A flexible integer, which can stand for any type of number. */
  readonly flexible?: boolean;
  /** A `val` bound to a literal. Like a literal, it is never the only thing that an operation works on. */
  readonly constant?: boolean;
}

export const FILLED = 3;

export interface Callable {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type | null;
  readonly conditional: boolean;
  /** If it is a generator, the type that it yields. */
  readonly generates: Type | null;
  /** If it calls itself, the name of a further, first parameter that counts down. */
  readonly countdown: string | null;
}

/** A function that checks results which the generator worked out for itself. */
export interface Oracle {
  readonly text: string;
  /** The code of the panic that it must end in, if any. */
  readonly panic: string | null;
}

/** Variables are declared when they are first wanted, in statements that go before all others. */
export class Prelude {
  readonly variables: Variable[] = [];
  readonly statements: string[] = [];
}

/** The program as a whole. */
export class Draft {
  readonly random: Random;
  readonly globals = new Prelude();
  readonly declaredTypes: Type[] = [];
  readonly typeDefinitions: string[] = [];
  readonly callables: Callable[] = [];
  readonly definitions: string[] = [];
  readonly oracles: Oracle[] = [];
  /** How many more statements and operations there is room for. */
  budget: number;
  functionsLeft = 3;
  damageToDo: Damage | null = null;
  /** How often a choice goes to what may panic. Most programs never take the risk, so that they run to their end. */
  readonly panicRisk: number;
  /** Whether it carries large values about, to come near the limit on memory. */
  readonly holdsLargeValues: boolean;
  readonly terminator: string;
  readonly bracesOnOwnLine: boolean;
  #names = 0;

  constructor(random: Random, budget: number) {
    this.random = random;
    this.budget = budget;
    this.panicRisk = random.pick([0, 0, 0, 0.03, 0.1, 0.3]);
    this.holdsLargeValues = random.chance(0.05);
    this.terminator = random.pick(['', '', ';']);
    this.bracesOnOwnLine = random.chance(0.1);
  }

  name(stem: string): string {
    const name = `${stem}${++this.#names}`;
    return /^[if](32|64)$/.test(name) ? this.name(stem) : name;
  }
}

export interface LoopInfo {
  readonly label: string;
  /** The loop that `break 2` in its body would leave. */
  readonly around: LoopInfo | null;
  labelIsUsed: boolean;
  hasLast: boolean;
  entry: Type | null;
}

export interface Scope {
  readonly draft: Draft;
  readonly random: Random;
  readonly declaredTypes: readonly Type[];
  readonly prelude: Prelude;
  readonly variables: Variable[];
  /** The function that a `return` would leave. */
  readonly callable: Callable | null;
  /** The loops whose label variables can be read. */
  readonly readable: readonly LoopInfo[];
  /** The loops that a jump can name. */
  readonly jumpable: readonly LoopInfo[];
  /** The loop that a jump without a label belongs to. */
  readonly innermost: LoopInfo | null;
  /** What a `->` here takes. If the type is `inferred`, nothing converts to it. */
  readonly yields: { readonly type: Type; readonly inferred: boolean } | null;
  /** The names that enclosing implicit loops run over. */
  readonly implicitlyLooped: readonly string[];
  readonly mayAbandon: boolean;
  /** Within an interpolation. */
  readonly oneLine: boolean;
  /** Of expressions, within the statement. */
  readonly depth: number;
}

export function outermostScope(draft: Draft, prelude: Prelude, callable: Callable | null): Scope {
  return {
    draft,
    random: draft.random,
    declaredTypes: draft.declaredTypes,
    prelude,
    variables: [],
    callable,
    readable: [],
    jumpable: [],
    innermost: null,
    yields: null,
    implicitlyLooped: [],
    mayAbandon: false,
    oneLine: false,
    depth: 0,
  };
}

/** A scope whose declarations end with it. */
export function nested(scope: Scope, changes?: Partial<Scope>): Scope {
  return { ...scope, variables: [...scope.variables], mayAbandon: false, depth: 0, ...changes };
}

export function abandonable(scope: Scope): Scope {
  return { ...scope, mayAbandon: true };
}

export function risksPanic({ draft, random }: Scope): boolean {
  return random.chance(draft.panicRisk);
}

export function declare(scope: Scope, stem: string, traits: Omit<Variable, 'name'>): Variable {
  const variable = { name: scope.draft.name(stem), ...traits };
  scope.variables.push(variable);
  return variable;
}

/** Prefers the nearest, such as the variables of the enclosing loops. */
export function findVariable(scope: Scope, test: (variable: Variable) => boolean): Variable | undefined {
  const { draft, prelude, random } = scope;
  const near = scope.variables.filter(test);
  if (near.length > 0 && random.chance(0.6)) return random.pick(near.slice(-3));
  const far = prelude === draft.globals ? prelude.variables : [...prelude.variables, ...draft.globals.variables];
  return random.pickIfAny([...near, ...far.filter(test)]);
}

export function labelOf(loop: LoopInfo): string {
  loop.labelIsUsed = true;
  return loop.label;
}

export function terminated({ draft }: Scope, statement: string): string {
  return statement.endsWith('}') ? statement : `${statement}${draft.terminator}`;
}

export function braced(scope: Scope, statements: readonly string[]): string {
  if (statements.length === 0) return '{ }';
  const isShort = statements.length === 1 && statements[0].length < 50 && !statements[0].includes('\n');
  if (scope.oneLine || isShort) return `{ ${statements.join('; ')} }`;
  const lines = statements.map((statement) => terminated(scope, statement)).join('\n');
  return `{\n  ${lines.replaceAll('\n', '\n  ')}\n}`;
}

/** Joins a header to its body, or a body to its `else`. */
export function joined({ draft, oneLine }: Scope, ...parts: string[]): string {
  return parts.join(draft.bracesOnOwnLine && !oneLine ? '\n' : ' ');
}
