// The ways to run a checked program. `conform` takes a fixed list of them, and `fuzz` draws a few for each program.
import { interpret } from '../interpreter/interpret.ts';
import type { Program } from '../program/tree.ts';
import { compile, type Bytecode } from '../vm/compile.ts';
import { execute } from '../vm/execute.ts';
import { verify } from '../vm/verify.ts';
import { Failed, guarded } from './failure.ts';
import type { Random } from './generate/random.ts';
import type { Engine } from './run-engines.ts';

const LAYOUTS = ['top', 'bottom'] as const;
type Layout = (typeof LAYOUTS)[number];

export function allEngines(program: Program): Engine[] {
  return [interpreter(program), ...LAYOUTS.map((layout) => machine(verified(program, layout), layout))];
}

/** `more` may add an engine that runs the same bytecode. */
export function someEngines(program: Program, random: Random, more?: (bytecode: Bytecode) => Engine[]): Engine[] {
  const layout = random.pick(LAYOUTS);
  const bytecode = verified(program, layout);
  return [interpreter(program), machine(bytecode, layout), ...(more?.(bytecode) ?? [])];
}

function interpreter(program: Program): Engine {
  return { name: 'the interpreter', isSlow: true, run: (runtime) => interpret(program, runtime) };
}

function machine(bytecode: Bytecode, layout: Layout): Engine {
  return { name: `the VM (test at the ${layout})`, run: (runtime) => execute(bytecode, runtime) };
}

/** Bytecode that does not verify is never run. */
function verified(program: Program, layout: Layout): Bytecode {
  const bytecode = guarded('the compiler', () => compile(program, layout));
  const faults = guarded('the verifier', () => verify(bytecode));
  if (faults.length === 0) return bytecode;
  throw new Failed({ title: `the bytecode (test at the ${layout}) does not verify`, details: faults.join('\n') });
}
