import type { Program } from '../program/tree.ts';
import { Panic } from '../runtime/panic.ts';
import type { Outcome, Runtime } from '../runtime/runtime.ts';
import { runCalls } from './calls.ts';
import { Frame } from './frame.ts';
import { Machine } from './machine.ts';
import { prepare } from './shortcuts/prepare.ts';
import { done } from './steps.ts';

export function interpret(program: Program, runtime: Runtime): Outcome {
  const { globals: given, keepsGlobals } = runtime.host;
  const globals = program.globals.map((global) => given?.get(global));
  const machine = new Machine(runtime, globals);
  const { frames } = machine;
  frames.push(new Frame(machine, program.script, []));
  runtime.memory.addRoots = (census) => machine.addRoots(census);
  prepare(program);
  try {
    return runtime.finished(runCalls(frames[0]));
  } catch (panic) {
    if (!(panic instanceof Panic)) throw panic;
    const { definition, at } = frames[frames.length - 1];
    return runtime.panicked(panic, { source: definition.source, span: at.span });
  } finally {
    done(undefined); // Lets go of the last value.
    for (const global of keepsGlobals ? program.globals : []) {
      if (globals[global.slot] !== undefined) given?.set(global, globals[global.slot]);
    }
  }
}
