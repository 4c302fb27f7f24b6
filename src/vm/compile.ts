import type { FunctionDefinition, Program } from '../program/tree.ts';
import type { Bytecode, CompiledFunction, Layout } from './bytecode.ts';
import { CallGraph } from './compiler/call-graph.ts';
import { leaveFunction } from './compiler/calls.ts';
import { Context, type Callable } from './compiler/context.ts';
import { noteAssigned } from './compiler/places.ts';
import { blockContents, endOf } from './compiler/statements.ts';
import { kindFor, REF, registerAt } from './registers.ts';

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
      const parameters = definition.parameters.map(({ type }) => c.reserve(kindFor(type)));
      c.callables.set(definition, { entry: c.label(), parameters, base });
    }
    for (const definition of group) {
      const start = c.assembler.pc;
      c.reset({ tops: base, held: null });
      c.staleRefs = c.usedRefs = base[REF];
      c.place((c.callables.get(definition) as Callable).entry);
      if (definition === program.script) compileScript(c, definition);
      else compileFunction(c, definition, base[REF]);
      functions.push({ definition, start, end: c.assembler.pc });
    }
  }
  return { layout, ...c.assembler.finish(c.sizes), functions, globals };
}

function compileFunction(c: Context, definition: FunctionDefinition, firstRef: number): void {
  c.definition = definition;
  c.position = c.graph.firstCalled.get(definition) as number;
  c.returns = [];
  const registers = definition.parameters.map(({ type }) => c.reserve(kindFor(type)));
  definition.parameters.forEach((variable, at) => {
    c.hold(registers[at], c.bind(variable, registers[at]));
    noteAssigned(c, variable, variable);
  });
  blockContents(c, definition.body);
  if (c.assembler.isReachable) leaveFunction(c, definition, endOf(definition.body));
  if (c.usedRefs === firstRef) return;
  for (const pc of c.returns) {
    c.assembler.patch(pc, 0, registerAt(REF, firstRef));
    c.assembler.patch(pc, 1, c.usedRefs - firstRef);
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
