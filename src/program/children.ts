import type { Node } from './tree.ts';

/** The nodes directly within a node of the checked tree. An expression's are in the order of evaluation. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'constant':
    case 'text':
    case 'read':
    case 'labelVariable':
    case 'break':
    case 'continue':
    case 'broken':
      return [];
    case 'unary':
    case 'unwrap':
    case 'convert':
      return [node.operand];
    case 'arithmetic':
    case 'comparison':
    case 'logical':
    case 'fallback':
      return [node.left, node.right];
    case 'increment':
    case 'placeReceiver':
      return [node.place];
    case 'index':
      return [node.target, node.index];
    case 'field':
    case 'structField':
      return [node.target];
    case 'slice':
      return [node.target, node.range];
    case 'range':
      return present(node.from, node.to, node.step);
    case 'struct':
    case 'variant':
    case 'library':
    case 'call':
    case 'hostCall':
    case 'invalid':
      return node.operands;
    case 'valueBlock':
      return [node.body];
    case 'collect':
      return [node.loop];
    case 'declare':
    case 'return':
    case 'yield':
    case 'generatorYield':
      return present(node.value);
    case 'assign':
    case 'update':
      return [node.place, node.value];
    case 'unpack':
    case 'condition':
      return present(node.value, node.receiver);
    case 'tupleReceiver':
      return node.parts;
    case 'evaluate':
      return [node.expression];
    case 'abandonable':
      return [node.statement];
    case 'block':
      return node.statements;
    case 'if':
      return [...node.branches, ...present(node.otherwise)];
    case 'branch':
      return [...node.conditions, node.body];
    case 'match':
      return [node.subject, ...node.arms];
    case 'arm':
      return [node.body];
    case 'assert':
      return present(node.condition, node.message);
    case 'loop':
      return present(node.header, node.body, node.otherwise);
    case 'threePart':
      return [...node.init, ...node.conditions, ...node.update];
    case 'while':
    case 'doWhile':
      return node.conditions;
    case 'counted':
      return present(node.init, node.counter, node.bound);
    case 'each':
      return [node.iterable, ...node.receivers.map(({ receiver }) => receiver)];
  }
}

/** Visits the node and all within it, parents first, without recursion. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (const child of childrenOf(node)) pending.push(child);
  }
}

function present(...nodes: (Node | null)[]): Node[] {
  return nodes.filter((node) => node !== null);
}
