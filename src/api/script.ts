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

type Instantiate = (settings: Settings) => EngineInstance;

/** What `perform` takes. */
type Launch = [state: State, task: Task, inputs: readonly unknown[], settings: Settings];

export function scriptOf(program: Program, declarations: Declarations, implementations: Implementations): Script {
  const withMain = enginesOf(program);
  const withoutMain =
    program.topLevel === program.script ? withMain : enginesOf({ ...program, script: program.topLevel });
  const task = topLevelOf(program, declarations);
  const functions = new Functions(program);

  function launch(instantiate: Instantiate, options: unknown, timing: Timing): Launch {
    const settings = readRunOptions(options, timing);
    const inputs = inputsOf(declarations, (options as { inputs?: unknown }).inputs);
    return [new State(instantiate(settings), implementations, settings.limits.maxMemory), task, inputs, settings];
  }

  return {
    functions: functions.signatures,
    run: (options: unknown = {}) => withoutEmptyErrorOutput(perform(...launch(withMain, options, 'sync'))),
    runAsync: async (options: unknown = {}) =>
      withoutEmptyErrorOutput(await performAsync(...launch(withMain, options, 'async'))),
    start(options: unknown = {}) {
      const [state, , inputs, settings] = launch(withoutMain, options, 'sync');
      let result: StartResult | undefined;
      settings.lines?.addReader();
      try {
        return (result = withInstance(perform(state, task, inputs, settings), state, settings));
      } finally {
        if (!result?.instance) settings.lines?.removeReader();
      }
    },
    async startAsync(options: unknown = {}) {
      const [state, , inputs, settings] = launch(withoutMain, options, 'async');
      let result: StartResult | undefined;
      settings.lines?.addReader();
      try {
        return (result = withInstance(await performAsync(state, task, inputs, settings), state, settings));
      } finally {
        if (!result?.instance) settings.lines?.removeReader();
      }
    },
  };

  function withInstance(result: RunResult, state: State, settings: Settings): StartResult {
    return {
      ...result,
      instance: result.panic ? null : instanceOf(state, functions, { ...settings, signal: undefined }),
    };
  }
}

/** It compiles the bytecode when that is first wanted. */
function enginesOf(program: Program): Instantiate {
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

/** Hosts compare and store the results of `run` whole, so a script without `eprint` must give no key for it. */
function withoutEmptyErrorOutput(result: RunResult): RunResult {
  return result.errorOutput === '' ? Object.defineProperty(result, 'errorOutput', { enumerable: false }) : result;
}
