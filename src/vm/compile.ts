import type { FunctionDefinition, Program } from '../program/tree.ts';
import { stepsBetweenPollsOf } from '../runtime/runtime.ts';
import type { Bytecode, CompiledFunction, Layout, ResumePoint } from './bytecode.ts';
import { CallGraph } from './compiler/call-graph.ts';
import { leaveFunction } from './compiler/calls.ts';
import { Context, type Callable } from './compiler/context.ts';
import { noteAssigned } from './compiler/places.ts';
import { blockContents, endOf } from './compiler/statements.ts';
import { FILES, kindFor, REF, registerAt, type Register } from './registers.ts';

export type { Bytecode, Layout };

/** Testing at the bottom takes one jump an iteration where testing at the top takes two. */
export function compile(program: Program, layout: Layout = 'bottom'): Bytecode {
  const c = new Context(new CallGraph(program), layout);
  const globals = program.globals.map((variable) => c.bind(variable));
  const functions: CompiledFunction[] = [];
  for (const group of c.graph.groups) {
    const base = [...c.sizes];
    for (const definition of group) {
      c.reset({ tops: base, held: null });
      const parameters = reserveParameters(c, definition);
      c.callables.set(definition, { entry: c.label(), parameters, base });
    }
    for (const definition of group) {
      const { entry, parameters } = c.callables.get(definition) as Callable;
      const start = c.assembler.pc;
      c.reset({ tops: base, held: null });
      c.staleRefs = base[REF];
      c.frameTop = [...base];
      const resumePoints = (c.resumePoints = [] as ResumePoint[]);
      c.place(entry);
      if (definition === program.script) compileScript(c, definition);
      else compileFunction(c, definition, base[REF]);
      const firstSlots = layOutSlots(base, resumePoints);
      const [index, end] = [functions.length, c.assembler.pc];
      functions.push({ definition, index, start, end, base, top: c.frameTop, parameters, resumePoints, firstSlots });
    }
  }
  return {
    layout,
    ...c.assembler.finish(c.sizes),
    functions,
    globals,
    stepsBetweenPolls: stepsBetweenPollsOf(program),
  };
}

function layOutSlots(base: readonly number[], resumePoints: readonly ResumePoint[]): number[] {
  const firsts = [0];
  for (const file of FILES)
    firsts.push(firsts[file] + resumePoints.reduce((most, { tops }) => Math.max(most, tops[file] - base[file]), 0));
  return firsts;
}

function reserveParameters(c: Context, { isGenerator, parameters }: FunctionDefinition): Register[] {
  return [...(isGenerator ? [c.reserve(REF)] : []), ...parameters.map(({ type }) => c.reserve(kindFor(type)))];
}

function compileFunction(c: Context, definition: FunctionDefinition, firstRef: number): void {
  c.definition = definition;
  c.position = c.graph.firstCalled.get(definition) as number;
  c.returns = [];
  const registers = reserveParameters(c, definition);
  if (definition.isGenerator) c.hold(registers.shift() as Register);
  definition.parameters.forEach((variable, at) => c.hold(registers[at], c.bind(variable, registers[at])));
  if (definition.isGenerator) c.markResumePoint();
  for (const variable of definition.parameters) noteAssigned(c, variable, variable);
  blockContents(c, definition.body);
  if (c.assembler.isReachable) leaveFunction(c, definition, endOf(definition.body));
  if (c.frameTop[REF] === firstRef) return;
  for (const at of c.returns) {
    c.assembler.patch(at, 0, registerAt(REF, firstRef));
    c.assembler.patch(at, 1, c.frameTop[REF] - firstRef);
  }
}

function compileScript(c: Context, { body }: FunctionDefinition): void {
  c.definition = null;
  c.position = 0;
  blockContents(c, body, (statement) => {
    if (c.assembler.isReachable) c.releaseStale(endOf(statement));
    c.position++;
  });
  if (c.assembler.isReachable) c.emit('halt', endOf(body), c.constant(REF, undefined));
}
