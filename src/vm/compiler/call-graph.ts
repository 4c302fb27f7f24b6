// What calls what. It tells which calls can re-enter their caller, and which globals a function can count on.
import { walk } from '../../program/children.ts';
import type { FunctionDefinition, Node, Program, Variable } from '../../program/tree.ts';

export class CallGraph {
  /** Functions that can call each other, callees before their callers. The script is the last. */
  readonly groups: FunctionDefinition[][] = [];
  /** The first top-level statement that can lead to a call of the function. */
  readonly firstCalled = new Map<FunctionDefinition, number>();
  /** The first top-level statement that surely assigns the global. */
  readonly firstAssigned = new Map<Variable, number>();
  readonly #callees = new Map<FunctionDefinition, FunctionDefinition[]>();

  constructor({ script, functions }: Program) {
    script.body.statements.forEach((statement, position) => {
      this.#reach(calleesIn(statement), position);
      let assigned: Variable | undefined;
      if (statement.kind === 'declare' && statement.value) assigned = statement.variable;
      if (statement.kind === 'assign' && statement.place.kind === 'read') assigned = statement.place.variable;
      if (assigned?.global && !this.firstAssigned.has(assigned)) this.firstAssigned.set(assigned, position);
    });
    this.#reach([...functions], Infinity);
    this.#findGroups();
    this.groups.push([script]);
  }

  #reach(pending: FunctionDefinition[], position: number): void {
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (this.firstCalled.has(next)) continue;
      this.firstCalled.set(next, position);
      const callees = calleesIn(next.body);
      this.#callees.set(next, callees);
      for (const callee of callees) pending.push(callee);
    }
  }

  /** Tarjan's strongly connected components, without recursion, as a chain of calls can be of any length. */
  #findGroups(): void {
    const lowest = new Map<FunctionDefinition, number>();
    const open: FunctionDefinition[] = [];
    const path: { caller: FunctionDefinition; position: number; left: FunctionDefinition[] }[] = [];
    const enter = (caller: FunctionDefinition): void => {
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
          this.groups.push(group);
        }
      }
    }
  }
}

function calleesIn(root: Node): FunctionDefinition[] {
  const callees: FunctionDefinition[] = [];
  walk(root, (node) => {
    if (node.kind === 'call') callees.push(node.callee);
  });
  return callees;
}
