import type * as ast from '../../syntax/ast.ts';
import type { Advice, Code } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';
import type { Resolution } from '../names/resolution.ts';
import { newVariable } from '../names/resolve.ts';
import type { Reporter } from '../reporter.ts';
import type {
  Collect,
  Each,
  Expression,
  FunctionDefinition,
  Invalid,
  LibraryCall,
  LibraryName,
} from '../../program/tree.ts';
import type { Loop, Read, ValueBlock, Variable } from '../../program/tree.ts';
import { UNKNOWN, type Type } from '../../program/types.ts';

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

/** What the pass of types knows at a point of the program. */
export class Context {
  readonly source: Source;
  readonly report: Reporter;
  readonly resolution: Resolution;
  readonly script: FunctionDefinition;
  function: FunctionDefinition;
  yieldOwner: YieldOwner | null = null;
  /** What an `e?` would abandon. */
  ground: { abandonable: boolean } | null = null;
  readonly blocks: OpenBlock[] = [];
  /** Of the enclosing loops, the innermost last. */
  readonly pairs: ImplicitPair[] = [];
  readonly loops = new Map<ast.Loop, Loop>();
  readonly entries = new Map<Each, Variable>();
  /** Literals and `->` owners whose parts wait for `coerce` to learn their type. */
  readonly loose = new Set<Expression>();
  /** Set to learn the type of every expression. */
  types: Map<ast.Expression, Type> | undefined;

  constructor(source: Source, report: Reporter, resolution: Resolution, script: FunctionDefinition) {
    this.source = source;
    this.report = report;
    this.resolution = resolution;
    this.script = this.function = script;
  }

  /** Reports an error, and gives what stands for the expression from here on. */
  reject(code: Code, span: Span, message: string, advice?: Advice, operands?: readonly Expression[]): Invalid {
    this.report.error(code, span, message, advice);
    return invalid(span, operands);
  }

  /** Checks something that an `e?` may abandon, and tells whether one does. */
  onGround<Result>(check: () => Result): [result: Result, abandonable: boolean] {
    const outer = this.ground;
    const ground = (this.ground = { abandonable: false });
    const result = check();
    this.ground = outer;
    return [result, ground.abandonable];
  }

  /** A variable that the program does not declare, such as `$0`. */
  hiddenVariable(name: string, span: Span, type: Type, scope: Variable[]): Variable {
    const variable = newVariable(name, span, 'loop', type, this.function.slotCount++);
    scope.push(variable);
    return variable;
  }

  localsOf(owner: Span): Variable[] {
    return this.resolution.locals.get(owner) ?? [];
  }

  /** Source text to show within a message, or a stand-in if it is too long for that. */
  quote(span: Span, standIn = 'x'): string {
    const text = span.end - span.start > 32 ? '\n' : this.source.slice(span);
    return text.includes('\n') ? standIn : text;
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
