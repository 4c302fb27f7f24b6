// What calls what. It tells which calls can re-enter their caller, and which globals a function can count on.
import { walk } from '../../program/children.ts';
import type { Expression, FunctionDefinition, Node, Program, Variable } from '../../program/tree.ts';
import type { Type } from '../../program/types.ts';

/** To advance an iterator is to call any generator. A host function may call back into any function. */
type Callee = FunctionDefinition | 'any generator' | 'host';

export class CallGraph {
  /** Functions that can call each other, callees before their callers. The script is the last. */
  readonly groups: FunctionDefinition[][] = [];
  /** The position of each function in that order. */
  readonly indexes = new Map<FunctionDefinition, number>();
  /** The first top-level statement that can lead to a call of the function. */
  readonly firstCalled = new Map<Callee, number>();
  /** The first top-level statement that surely assigns the global. */
  readonly firstAssigned = new Map<Variable, number>();
  /** What each global `val` is declared as. */
  readonly values = new Map<Variable, Expression>();
  /** The functions that can be entered again while they advance a generator. */
  readonly underGenerators = new Set<Callee>();
  readonly hasGenerators: boolean;
  readonly #functions: readonly FunctionDefinition[];
  readonly #callees = new Map<Callee, Callee[]>();

  constructor({ script, functions }: Program) {
    this.#functions = functions;
    this.hasGenerators = functions.some(({ isGenerator }) => isGenerator);
    script.body.statements.forEach((statement, position) => {
      this.#reach(calleesIn(statement), position);
      let assigned: Variable | undefined;
      if (statement.kind === 'declare' && statement.value) {
        assigned = statement.variable;
        if (assigned.origin === 'val') this.values.set(assigned, statement.value);
      }
      if (statement.kind === 'assign' && statement.place.kind === 'read') assigned = statement.place.variable;
      if (assigned?.global && !this.firstAssigned.has(assigned)) this.firstAssigned.set(assigned, position);
    });
    this.#reach([...functions], Infinity);
    this.#findGroups();
    this.groups.push([script]);
    for (const definition of this.groups.flat()) this.indexes.set(definition, this.indexes.size);
  }

  #reach(pending: Callee[], position: number): void {
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (this.firstCalled.has(next)) continue;
      this.firstCalled.set(next, position);
      const callees =
        typeof next === 'object'
          ? calleesIn(next.body)
          : this.#functions.filter(({ isGenerator }) => isGenerator || next === 'host');
      // What the host calls is an execution of its own, with registers of its own.
      this.#callees.set(next, next === 'host' ? [] : callees);
      for (const callee of callees) pending.push(callee);
    }
  }

  /** Tarjan's strongly connected components, without recursion, as a chain of calls can be of any length. */
  #findGroups(): void {
    const lowest = new Map<Callee, number>();
    const open: Callee[] = [];
    const path: { caller: Callee; position: number; left: Callee[] }[] = [];
    const enter = (caller: Callee): void => {
      lowest.set(caller, open.length);
      path.push({ caller, position: open.length, left: this.#callees.get(caller) ?? [] });
      open.push(caller);
    };
    for (const root of this.#callees.keys()) {
      if (!lowest.has(root)) enter(root);
      for (let top = path.at(-1); top; top = path.at(-1)) {
        const { caller, position, left } = top;
        const callee = left.at(-1);
        if (callee && !lowest.has(callee)) {
          enter(callee);
        } else if (callee) {
          lowest.set(caller, Math.min(lowest.get(caller) as number, lowest.get(callee) as number));
          left.pop();
        } else {
          path.pop();
          if (lowest.get(caller) !== position) continue;
          const group = open.splice(position);
          for (const member of group) lowest.set(member, Infinity);
          if (group.includes('any generator')) for (const member of group) this.underGenerators.add(member);
          const definitions = group.filter((member) => typeof member === 'object');
          if (definitions.length > 0) this.groups.push(definitions);
        }
      }
    }
  }
}

function calleesIn(root: Node): Callee[] {
  const callees: Callee[] = [];
  walk(root, (node) => {
    if (node.kind === 'call' && !node.callee.isGenerator) callees.push(node.callee);
    else if (node.kind === 'hostCall') callees.push('host');
    else if (isNext(node) || (node.kind === 'each' && mayBeGenerator(node.iterable.type)))
      callees.push('any generator');
  });
  return callees;
}

export function isNext(node: Node): boolean {
  return node.kind === 'library' && node.name === 'iterator.next';
}

export function mayBeGenerator({ kind }: Type): boolean {
  return kind === 'iterator' || kind === 'iterable';
}
