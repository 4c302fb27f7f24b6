import { CROSSING_KINDS, firstThatCannotCross } from '../host/crossing.ts';
import { misuse } from '../host/misuse.ts';
import type { FunctionDefinition, Program } from '../program/tree.ts';
import { typeName } from '../program/types.ts';
import { perform, performAsync } from './perform.ts';
import { readCallOptions, type Settings } from './run-options.ts';
import type { Task } from './run.ts';
import type { State } from './state.ts';
import type { Instance, RunResult, Signature } from './types.ts';

/** Each call has the settings of the start, but for its signal, unless it is given others. */
export function instanceOf(state: State, functions: Functions, ofStart: Settings): Instance {
  const settings = ofStart.signal ? { ...ofStart, signal: undefined } : ofStart;
  settings.lines?.addReader();
  return {
    functions: functions.signatures,
    call: <Value>(name: unknown, args: readonly unknown[] = [], options?: unknown) =>
      perform(
        state,
        functions.taskOf(name, args),
        args,
        readCallOptions(options, 'sync', settings),
      ) as RunResult<Value>,
    callAsync: async <Value>(name: unknown, args: readonly unknown[] = [], options?: unknown) =>
      performAsync(state, functions.taskOf(name, args), args, readCallOptions(options, 'async', settings)) as Promise<
        RunResult<Value>
      >,
  };
}

/** A script's functions, as its host can call them. All its instances share this. */
export class Functions {
  readonly signatures: readonly Signature[];
  readonly #definitions: readonly FunctionDefinition[];
  readonly #tasks = new Map<unknown, Task>();

  constructor({ functions }: Program) {
    this.#definitions = functions;
    this.signatures = Object.freeze(functions.map(signatureOf));
  }

  taskOf(name: unknown, args: unknown): Task {
    const task = this.#tasks.get(name) ?? this.#addTask(name);
    if (!Array.isArray(args)) throw misuse(`the arguments of \`${name}\``, 'an array', args);
    const { length } = task.parameters;
    if (args.length <= length) return task;
    throw new TypeError(`\`${name}\` takes ${length} argument${length === 1 ? '' : 's'}, but is given ${args.length}`);
  }

  #addTask(name: unknown): Task {
    if (typeof name !== 'string') throw misuse('the name of a function', 'a string', name);
    const definition = this.#definitions.find((candidate) => candidate.name === name);
    if (!definition) throw new TypeError(`the script has no function \`${name}\``);
    checkCrossing(definition);
    const task: Task = {
      location: definition,
      result: definition.result,
      parameters: definition.parameters,
      describe: (part) => `the argument \`${part}\` of \`${name}\``,
      begin: ({ engine }, operands, runtime) => engine.call(definition, operands, runtime),
    };
    this.#tasks.set(name, task);
    return task;
  }
}

function signatureOf({ name, parameters, result }: FunctionDefinition): Signature {
  const listed = parameters.map((parameter) => Object.freeze({ name: parameter.name, type: typeName(parameter.type) }));
  return Object.freeze({ name, parameters: Object.freeze(listed), result: typeName(result) });
}

function checkCrossing({ name, parameters, result }: FunctionDefinition): void {
  const parts = [
    ...parameters.map((parameter) => [`its parameter \`${parameter.name}\``, parameter.type, 'in'] as const),
    ['its result', result, 'out'] as const,
  ];
  for (const [part, type, way] of parts) {
    const obstacle = firstThatCannotCross(type, way);
    if (!obstacle) continue;
    throw new TypeError(
      `the host cannot call \`${name}\`: ${part} has \`${typeName(obstacle)}\`, and only ${CROSSING_KINDS} cross`,
    );
  }
}
