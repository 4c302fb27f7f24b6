// The ways to run a checked program. `conform` takes a fixed list of them, and `fuzz` draws a few for each program.
import { interpret, type InterpreterOptions } from '../interpreter/interpret.ts';
import type { Program } from '../program/tree.ts';
import { compile, type Bytecode } from '../vm/compile.ts';
import { execute } from '../vm/execute.ts';
import { verify } from '../vm/verify.ts';
import type { Coverage } from './coverage.ts';
import { Failed, guarded } from './failure.ts';
import { Random } from './generate/random.ts';
import type { Engine } from './run-engines.ts';
import { soundnessCheck } from './soundness/soundness.ts';

const LAYOUTS = ['top', 'bottom'] as const;
type Layout = (typeof LAYOUTS)[number];

interface Compiled {
  readonly bytecode: Bytecode;
  readonly layout: Layout;
}

export function allEngines(program: Program): Engine[] {
  const [top, bottom] = LAYOUTS.map((layout) => verified(program, layout));
  return [interpreter(program), dispatching(top), dispatching(bottom), translated(bottom, 'always'), switching(top, 1)];
}

/** The interpreter, which also checks soundness. */
export function watchedInterpreter(program: Program): Engine {
  return interpreter(program, { onValue: soundnessCheck(program) });
}

/** That, and the VM in one way. `translation` is the chance of a way that translates, which takes much longer. */
export function someEngines(program: Program, random: Random, translation: number, coverage?: Coverage): Engine[] {
  const compiled = verified(program, random.pick(LAYOUTS));
  const machine = random.choose(
    [1 - translation, () => (random.chance(0.5) ? dispatching(compiled) : translated(compiled, 'auto'))],
    [0.4 * translation, () => translated(compiled, 'always')],
    [0.6 * translation, () => switching(compiled, random.between(0, 2 ** 31))],
  );
  const engines = [watchedInterpreter(program), machine];
  const somePaused = engines.map((engine) => (random.chance(0.25) ? pausing(engine, random.between(1, 4)) : engine));
  return [...somePaused, ...(coverage?.recordersFor(compiled.bytecode) ?? [])];
}

function interpreter(program: Program, options?: InterpreterOptions): Engine {
  return { name: 'the interpreter', isSlow: true, run: (runtime) => interpret(program, runtime, options) };
}

function dispatching({ bytecode, layout }: Compiled): Engine {
  return { name: `the VM (test at the ${layout})`, run: (runtime) => execute(bytecode, runtime) };
}

function translated({ bytecode, layout }: Compiled, jit: 'always' | 'auto'): Engine {
  const name = `the VM (test at the ${layout}, translated${jit === 'auto' ? ' where it is hot' : ''})`;
  return { name, run: (runtime) => execute(bytecode, runtime, { jit }) };
}

/** Translated code can be left where it asks the host, so this has it ask often. */
function switching({ bytecode, layout }: Compiled, seed: number): Engine {
  return {
    name: `the VM (test at the ${layout}, in and out of translation)`,
    isSlow: true,
    stepsBetweenPolls: 1 + (seed % 3),
    run(runtime) {
      const random = new Random(seed);
      return execute(bytecode, runtime, { jit: 'always', switches: () => random.chance(0.5) });
    },
  };
}

function pausing(engine: Engine, steps: number): Engine {
  return { ...engine, name: `${engine.name}, with pauses`, stepsBetweenPolls: steps, pauses: true };
}

/** Bytecode that does not verify is never run. */
function verified(program: Program, layout: Layout): Compiled {
  const bytecode = guarded('the compiler', () => compile(program, layout));
  const faults = guarded('the verifier', () => verify(bytecode));
  if (faults.length === 0) return { bytecode, layout };
  throw new Failed({ title: `the bytecode (test at the ${layout}) does not verify`, details: faults.join('\n') });
}
