// The checker turns an AST into the tree that the engines run, or into errors, in three passes.
// 1. `names` finds what each name means.
// 2. `typing` gives each expression a type, spells out every conversion, and builds the tree.
// 3. `flow` follows the paths through that tree, for what is surely assigned and what can be reached.
// What has an error gets the type `unknown`, which fits everywhere, so that one mistake is reported once.
import type { FunctionDefinition, HostFunction, Program, Variable } from '../program/tree.ts';
import { NOWHERE, VOID, type DefinedType, type Type } from '../program/types.ts';
import * as ast from '../syntax/ast.ts';
import { hasErrors, type Diagnostic } from '../syntax/diagnostic.ts';
import { nestedTooDeeply } from '../syntax/limits.ts';
import type { Source } from '../syntax/source.ts';
import { checkFlow } from './flow/flow.ts';
import { firstCalls, guardAllReads, guardEarlyReads } from './flow/globals.ts';
import { withCallOfMain } from './main.ts';
import { Resolution } from './names/resolution.ts';
import { resolveNames } from './names/resolve.ts';
import { newVariable, type Binding } from './names/scopes.ts';
import { Reporter } from './reporter.ts';
import { bindPairs, copyOf, EMPTY_SESSION, pairsIn, type Session } from './session.ts';
import { Context } from './typing/context.ts';
import { checkTypes } from './typing/program.ts';
import { emptyBlock } from './typing/statements.ts';

export { EMPTY_SESSION, type Session };

export interface CheckOptions {
  /** The program may end in a bare expression, which is printed: with `quoted`, a string as its literal. */
  readonly echo?: boolean | 'quoted';
  /** The program must end in an expression of this type, which it returns. Then `main` is an ordinary function. */
  readonly result?: Type;
  /** Immutable globals that the host assigns. They take the first slots, in order. */
  readonly inputs?: readonly { readonly name: string; readonly type: Type }[];
  readonly hostFunctions?: readonly HostFunction[];
  /** What the host declares. The program can name and make them, and its own definitions hide them. */
  readonly types?: readonly DefinedType[];
  /** Makes the program an entry of a REPL: it sees the earlier ones, may redefine their names, and `main` is ordinary. */
  readonly session?: Session;
  /** Fills `symbols.types`. */
  readonly recordsTypes?: boolean;
}

/** What an editor needs to know of a program, whether or not it has errors. */
export interface Symbols {
  readonly resolution: Resolution;
  readonly types: ReadonlyMap<ast.Expression, Type>;
  /** With `echo`: the type of the value that the program ends in. */
  readonly echoed?: Type;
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
    if (error instanceof RangeError) return rejected([nestedTooDeeply(NOWHERE)]);
    throw error;
  }
}

function runPasses(source: Source, parsed: ast.Parsed, options: CheckOptions, before: Session): Checked {
  const report = new Reporter();
  const unread = hasErrors(parsed.diagnostics) ? invalidStatements(parsed.program) : [];
  for (const { names } of unread) for (const { text } of names) report.excused.add(text);
  const topLevel = emptyScript(source, options.result ?? VOID);
  const { bindings, globals } = copyOf(before);
  declareHostNames(options, bindings, globals);

  const resolution = resolveNames(parsed.program, { source, report, script: topLevel, bindings, globals });
  const own = [...resolution.functions.values()];

  const context = new Context(source, report, resolution, topLevel);
  if (options.recordsTypes) context.types = new Map();
  if (options.session) context.sessionGlobals = globals;
  const pairs = pairsIn(bindings);
  const printer = options.echo === 'quoted' ? 'show' : options.echo ? 'print' : undefined;
  const echoed = checkTypes(context, parsed.program, { variables: [], pairs }, printer);

  const assignedAfter = checkFlow(topLevel, report);
  for (const definition of own) checkFlow(definition, report);

  let script = topLevel;
  const session = { bindings: new Map(resolution.topLevel), globals, functions: [...before.functions, ...own] };
  if (options.session) {
    bindPairs(pairs, session.bindings);
    guardAllReads([topLevel, ...own], globals);
  } else if (own.length > 0) {
    const calls = firstCalls(topLevel);
    guardEarlyReads(own, calls, assignedAfter);
    const main = resolution.topLevel.get('main');
    if (main?.kind === 'function' && !calls.own.has(main.definition) && !options.result) {
      script = withCallOfMain(topLevel, main.definition, report);
    }
  }

  const diagnostics = [...parsed.diagnostics, ...independentOf(parsed, unread, report.diagnostics)];
  diagnostics.sort((a, b) => a.span.start - b.span.start);
  const symbols = { resolution, types: context.types ?? new Map(), echoed };
  if (hasErrors(diagnostics)) return { program: null, diagnostics, session: before, symbols };
  return { program: { script, topLevel, functions: session.functions, globals }, diagnostics, session, symbols };
}

function emptyScript(source: Source, result: Type): FunctionDefinition {
  const body = emptyBlock(NOWHERE);
  return { name: '', source, span: NOWHERE, parameters: [], result, isGenerator: false, body, slotCount: 0 };
}

function declareHostNames(options: CheckOptions, bindings: Map<string, Binding>, globals: Variable[]): void {
  for (const type of options.types ?? []) bindings.set(type.definition.name, { kind: 'type', type });
  for (const callee of options.hostFunctions ?? []) bindings.set(callee.name, { kind: 'host', callee });
  for (const { name, type } of options.inputs ?? []) {
    const variable = newVariable(name, NOWHERE, 'input', type, globals.length, true);
    globals.push(variable);
    bindings.set(name, { kind: 'variable', variable });
  }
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
