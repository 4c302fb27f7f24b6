import type { Declarations } from '../host/declarations.ts';
import { isRecord, misuse } from '../host/misuse.ts';
import { instantiate as instantiateTree } from '../interpreter/interpret.ts';
import type { Program } from '../program/tree.ts';
import type { Instance as EngineInstance } from '../runtime/engine.ts';
import { compile } from '../vm/compile.ts';
import { instantiate as instantiateBytecode } from '../vm/execute.ts';
import { Functions, instanceOf } from './instance.ts';
import { perform, performAsync } from './perform.ts';
import { readRunOptions, type Settings, type Timing } from './run-options.ts';
import type { Task } from './run.ts';
import { State, type Implementations } from './state.ts';
import type { RunResult, Script, StartResult } from './types.ts';

export function scriptOf(program: Program, declarations: Declarations, implementations: Implementations): Script {
  const withMain = enginesOf(program);
  const withoutMain =
    program.topLevel === program.script ? withMain : enginesOf({ ...program, script: program.topLevel });
  const functions = new Functions(program);
  const topLevel = topLevelOf(program, declarations);
  const running: Task = { ...topLevel, conclude: withoutEmptyErrorOutput };
  const starting: Task = {
    ...topLevel,
    conclude: (result, { state, settings }) => ({
      ...result,
      instance: result.panic ? null : instanceOf(state, functions, settings),
    }),
  };

  function launch(task: Task, options: unknown, timing: Timing): Parameters<typeof perform> {
    const settings = readRunOptions(options, timing);
    const inputs = inputsOf(declarations, (options as { inputs?: unknown }).inputs);
    const engine = (task === running ? withMain : withoutMain)(settings);
    return [new State(engine, implementations, settings.limits.maxMemory), task, inputs, settings];
  }

  return {
    functions: functions.signatures,
    run: (options: unknown = {}) => perform(...launch(running, options, 'sync')),
    runAsync: async (options: unknown = {}) => performAsync(...launch(running, options, 'async')),
    start: (options: unknown = {}) => perform(...launch(starting, options, 'sync')) as StartResult,
    startAsync: async (options: unknown = {}) =>
      performAsync(...launch(starting, options, 'async')) as Promise<StartResult>,
  };
}

/** It compiles the bytecode when that is first wanted. */
function enginesOf(program: Program): (settings: Settings) => EngineInstance {
  let bytecode: ReturnType<typeof compile> | undefined;
  return ({ engine, jit }) =>
    engine === 'ast'
      ? instantiateTree(program)
      : instantiateBytecode((bytecode ??= compile(program)), { jit: jit ? 'auto' : 'off' });
}

function topLevelOf({ script, globals }: Program, { inputs, result }: Declarations): Task {
  return {
    location: { source: script.source, span: script.span },
    result,
    parameters: inputs,
    describe: (part) => `the input \`${part}\``,
    begin({ engine }, operands, runtime) {
      operands.forEach((value, slot) => engine.writeGlobal(globals[slot], value));
      return engine.run(runtime);
    },
  };
}

/** In the order of their declaration. Own properties only, so that `constructor` finds nothing by inheritance. */
function inputsOf({ inputs }: Declarations, given: unknown = {}): unknown[] {
  if (!isRecord(given)) throw misuse('`inputs`', 'a plain object', given);
  const names = Object.keys(given);
  for (const name of names) {
    if (!inputs.some((input) => input.name === name)) throw new TypeError(`the script has no input \`${name}\``);
  }
  return inputs.map(({ name }) => (names.includes(name) ? given[name] : undefined));
}

/** A host may compare or store a result whole, which must go on working for the scripts that have no `eprint`. */
function withoutEmptyErrorOutput(result: RunResult): RunResult {
  return result.errorOutput === '' ? Object.defineProperty(result, 'errorOutput', { enumerable: false }) : result;
}
