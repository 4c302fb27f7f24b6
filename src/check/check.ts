import * as ast from '../syntax/ast.ts';
import { hasErrors, type Diagnostic } from '../syntax/diagnostic.ts';
import { nestedTooDeeply } from '../syntax/limits.ts';
import type { Source } from '../syntax/source.ts';
import { checkFlow } from './flow.ts';
import { Resolution } from './names/resolution.ts';
import { newVariable, resolveNames } from './names/resolve.ts';
import type { Binding } from './names/scopes.ts';
import { callOfMain, firstCalls, guardReads } from './reach.ts';
import { Reporter } from './reporter.ts';
import type { FunctionDefinition, HostFunction, Program, Variable } from '../program/tree.ts';
import { VOID, type Type } from '../program/types.ts';
import { Context } from './typing/context.ts';
import { checkTypes } from './typing/program.ts';
import { emptyBlock } from './typing/statements.ts';

export interface CheckOptions {
  /** The program may end in a bare expression, which is printed. */
  readonly echo?: boolean;
  /** Immutable globals that the host assigns. They take the first slots, in order. */
  readonly inputs?: readonly { readonly name: string; readonly type: Type }[];
  readonly hostFunctions?: readonly HostFunction[];
  /** Makes the program an entry of a REPL: it sees the earlier ones, may redefine their names, and `main` is ordinary. */
  readonly session?: Session;
  /** Fills `symbols.types`. */
  readonly recordsTypes?: boolean;
}

export interface Session {
  readonly bindings: ReadonlyMap<string, Binding>;
  readonly globals: readonly Variable[];
  readonly functions: readonly FunctionDefinition[];
}

export const EMPTY_SESSION: Session = { bindings: new Map(), globals: [], functions: [] };

/** What an editor needs to know of a program, whether or not it has errors. */
export interface Symbols {
  readonly resolution: Resolution;
  readonly types: ReadonlyMap<ast.Expression, Type>;
}

export interface Checked {
  /** `null` if there is any error. */
  readonly program: Program | null;
  /** The parser's and the checker's, in the order of the source. */
  readonly diagnostics: readonly Diagnostic[];
  /** With this program's definitions, unless it has errors. */
  readonly session: Session;
  readonly symbols: Symbols;
}

export function check(source: Source, parsed: ast.Parsed, options: CheckOptions = {}): Checked {
  const before = options.session ?? EMPTY_SESSION;
  const rejected = (diagnostics: readonly Diagnostic[]): Checked => ({
    program: null,
    diagnostics,
    session: before,
    symbols: { resolution: new Resolution(), types: new Map() },
  });
  if (parsed.diagnostics.some(({ code }) => code === 'limit')) return rejected(parsed.diagnostics);
  try {
    return runPasses(source, parsed, options, before);
  } catch (error) {
    // The limit on nesting suits a fresh stack, but an application may call from deep within its own.
    if (error instanceof RangeError) return rejected([nestedTooDeeply({ start: 0, end: 0 })]);
    throw error;
  }
}

function runPasses(source: Source, parsed: ast.Parsed, options: CheckOptions, before: Session): Checked {
  const report = new Reporter();
  const span = { start: 0, end: 0 };
  const script: FunctionDefinition = {
    name: '',
    source,
    span,
    parameters: [],
    result: VOID,
    isGenerator: false,
    body: emptyBlock(span),
    slotCount: 0,
  };
  const globals = [...before.globals];
  const outer = new Map(before.bindings);
  for (const callee of options.hostFunctions ?? []) outer.set(callee.name, { kind: 'host', callee });
  for (const { name, type } of options.inputs ?? []) {
    const variable = newVariable(name, span, 'input', type, globals.length, true);
    globals.push(variable);
    outer.set(name, { kind: 'variable', variable });
  }

  const unread = hasErrors(parsed.diagnostics) ? invalidStatements(parsed.program) : [];
  const excused = new Set(unread.flatMap(({ names }) => names.map(({ text }) => text)));
  const { resolution, topLevel } = resolveNames(parsed.program, { source, report, script, outer, globals, excused });

  const context = new Context(source, report, resolution, script);
  if (options.recordsTypes) context.types = new Map();
  checkTypes(context, parsed.program, options.echo ?? false);

  const own = [...resolution.functions.values()];
  const assignedAfter = checkFlow(script, report);
  for (const definition of own) checkFlow(definition, report);

  const main = topLevel.get('main');
  const runsMain = !options.session && main?.kind === 'function' && !firstCalls(script).has(main.definition);
  const withoutMain = { ...script };
  if (runsMain)
    script.body = { ...script.body, statements: [...script.body.statements, callOfMain(main.definition, report)] };
  if (options.session) guardEverything(script, own, globals);
  else if (own.length > 0) guardEarlyReads(script, own, assignedAfter);

  const diagnostics = [...parsed.diagnostics, ...independentOf(parsed, unread, report.diagnostics)];
  diagnostics.sort((a, b) => a.span.start - b.span.start);
  const symbols = { resolution, types: context.types ?? new Map() };
  if (hasErrors(diagnostics)) return { program: null, diagnostics, session: before, symbols };
  const functions = [...before.functions, ...own];
  const last = script.body.statements.at(-1);
  const result = (last?.kind === 'return' && last.value?.type) || VOID;
  const session = { bindings: new Map([...outer, ...topLevel]), globals, functions };
  const whole = { ...script, result };
  const program = { script: whole, topLevel: runsMain ? withoutMain : whole, functions, globals };
  return { program, diagnostics, session, symbols };
}

function guardEarlyReads(
  script: FunctionDefinition,
  own: FunctionDefinition[],
  assignedAfter: Map<Variable, number>,
): void {
  const calledAt = firstCalls(script);
  for (const definition of own) {
    const position = calledAt.get(definition) ?? Infinity;
    guardReads(
      definition.body,
      (global) => global.origin !== 'input' && (assignedAfter.get(global) ?? Infinity) >= position,
    );
  }
}

/** An entry of a REPL may stop anywhere, and leave any of its globals unassigned. */
function guardEverything(script: FunctionDefinition, own: FunctionDefinition[], globals: Variable[]): void {
  for (const global of globals) global.guarded = true;
  for (const { body } of [script, ...own]) guardReads(body, () => true);
}

function invalidStatements(program: ast.Program): ast.Invalid[] {
  const found: ast.Invalid[] = [];
  const pending: ast.Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'invalid') found.push(node);
    for (const child of ast.childrenOf(node)) pending.push(child);
  }
  return found;
}

/** Leaves out what may only follow from a syntax error. */
function independentOf(parsed: ast.Parsed, unread: ast.Invalid[], diagnostics: Diagnostic[]): Diagnostic[] {
  if (!hasErrors(parsed.diagnostics)) return diagnostics;
  if (!parsed.structureIsSound) return [];
  const spoiled = new Uint8Array(parsed.program.end + 1);
  for (const { start, end } of unread) spoiled.fill(1, start, end);
  return diagnostics.filter(({ severity, span }) => severity === 'error' && !spoiled[span.start]);
}
