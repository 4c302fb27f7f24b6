import type { Collect, Each, Expression, FunctionDefinition, Invalid, LibraryCall } from '../../program/tree.ts';
import type { Loop, Read, ValueBlock, Variable } from '../../program/tree.ts';
import { UNKNOWN, type Type } from '../../program/types.ts';
import type { LibraryName } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice, Code } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';
import { resolveType } from '../annotations.ts';
import type { Misreading } from '../help/loop-variables.ts';
import { asOperand, quote } from '../help/spelling.ts';
import type { Resolution } from '../names/resolution.ts';
import { newVariable } from '../names/scopes.ts';
import type { Reporter } from '../reporter.ts';

/** What a `->` belongs to. */
export interface YieldOwner {
  readonly node: ValueBlock | Collect;
  /** Of each value, where the context gives it. */
  readonly expected: Type | undefined;
}

/** The `$0` and `$1` of one loop. Each becomes a variable when it is first read. */
export interface ImplicitPair {
  /** The `xs` of `for xs { }`. */
  readonly owner: Variable | undefined;
  readonly span: Span;
  variable(index: 0 | 1): Variable | undefined;
}

/** A block as the pass of types sees it. */
export interface OpenBlock {
  readonly variables: Variable[];
  /** The implicit loops that have ended in it, by what they ran over. */
  pairs?: Map<Variable, ImplicitPair>;
}

/** What an `e?` would abandon. */
interface UnwrapTarget {
  isAbandoned: boolean;
}

/** What the pass of types knows at a point of the program. */
export class Context {
  readonly source: Source;
  readonly report: Reporter;
  readonly resolution: Resolution;
  readonly script: FunctionDefinition;
  function: FunctionDefinition;
  /** Of that function, unless it is the script. */
  declaration: ast.FunctionDeclaration | undefined;
  yieldOwner: YieldOwner | null = null;
  unwrapTarget: UnwrapTarget | null = null;
  /** The innermost last. */
  readonly blocks: OpenBlock[] = [];
  /** Of the enclosing loops, the innermost last. */
  readonly pairs: ImplicitPair[] = [];
  readonly loops = new Map<ast.Loop, Loop>();
  readonly entries = new Map<Each, Variable>();
  /** Literals and `->` owners whose parts wait for `coerce` to learn their type. */
  readonly awaitingType = new Set<Expression>();
  /** The texts that this function has compared with `null`, each with the block that it then leaves by, if it does. */
  readonly nullTests = new Map<string, string | undefined>();
  readonly misreadings = new Map<Variable, Misreading>();
  /** How many more nodes the defaults of fields may add to the tree. */
  roomForDefaults: number;
  /** In a REPL: the globals, which the `xs.$0` of a top-level loop joins so that it outlives its entry. */
  sessionGlobals: Variable[] | undefined;
  /** Set to learn the type of every expression. */
  types: Map<ast.Expression, Type> | undefined;

  constructor(source: Source, report: Reporter, resolution: Resolution, script: FunctionDefinition) {
    this.source = source;
    this.report = report;
    this.resolution = resolution;
    this.script = this.function = script;
    this.roomForDefaults = 1_000_000 + source.text.length;
  }

  get block(): OpenBlock {
    return this.blocks[this.blocks.length - 1];
  }

  /** Reports an error, and gives what stands for the expression from here on. */
  reject(code: Code, span: Span, message: string, advice?: Advice, operands?: readonly Expression[]): Invalid {
    this.report.error(code, span, message, advice);
    return invalid(span, operands);
  }

  /** Checks something that an `e?` may abandon, and tells whether one does. */
  allowingUnwrap<Result>(check: () => Result): [result: Result, abandonable: boolean] {
    const target = { isAbandoned: false };
    return [this.#withUnwrapTarget(target, check), target.isAbandoned];
  }

  forbiddingUnwrap<Result>(check: () => Result): Result {
    return this.#withUnwrapTarget(null, check);
  }

  #withUnwrapTarget<Result>(target: UnwrapTarget | null, check: () => Result): Result {
    const outer = this.unwrapTarget;
    this.unwrapTarget = target;
    const result = check();
    this.unwrapTarget = outer;
    return result;
  }

  /** A variable that the program does not declare, such as `$0`. */
  hiddenVariable(name: string, span: Span, type: Type, scope: Variable[]): Variable {
    const global = scope === this.sessionGlobals;
    const variable = newVariable(name, span, 'loop', type, global ? scope.length : this.function.slotCount++, global);
    scope.push(variable);
    return variable;
  }

  localsOf(owner: Span): Variable[] {
    return this.resolution.locals.get(owner) as Variable[];
  }

  resolveType(node: ast.Type): Type {
    return resolveType(node, this.report, this.resolution.types, this.resolution.bindings);
  }

  /** Source text to show within a message. */
  quote(span: Span): string {
    return quote(this.source, span);
  }

  /** The same, to be followed by an operator or a member. */
  quoteOperand(span: Span): string {
    return asOperand(this.quote(span));
  }
}

export function invalid(span: Span, operands: readonly Expression[] = []): Invalid {
  return { kind: 'invalid', span, type: UNKNOWN, operands };
}

export function isUnknown({ type }: Expression): boolean {
  return type.kind === 'unknown';
}

export function read(variable: Variable, span: Span): Read {
  return { kind: 'read', span, type: variable.type, variable, guard: null };
}

export function library(name: LibraryName, span: Span, type: Type, operands: readonly Expression[]): LibraryCall {
  return { kind: 'library', span, type, name, operands };
}

export function isLibraryCall<Name extends LibraryName>(
  expression: Expression,
  name: Name,
): expression is LibraryCall & { readonly name: Name } {
  return expression.kind === 'library' && expression.name === name;
}
