// The tests named after `only` and `unless` in grammar.ne, which explains each where it is used.
import { childrenOf } from '../syntax/ast.ts';
import type {
  Block,
  Condition,
  Declarator,
  Header,
  If,
  ListItem,
  Loop,
  Match,
  NameList,
  Node,
  Statement,
  Type,
} from '../syntax/ast.ts';
import type { Sequence } from './build/sequence.ts';

export function plainAssignment(statement: Statement): boolean {
  return statement.kind === 'assignment' && statement.operator === null;
}

export function definition(statement: Statement): boolean {
  return ['declaration', 'unpacking', 'function', 'struct', 'enum'].includes(statement.kind);
}

export function definitionOrExpression(statement: Statement): boolean {
  return definition(statement) || statement.kind === 'expressionStatement' || isCompound(statement);
}

/** Whether a node could be both a statement and an expression. */
export function isCompound(node: Node): node is Block | Match | If | Loop {
  if (node.kind === 'loop') return node.label === null && node.header.kind !== 'doWhile' && braced(node);
  return node.kind === 'block' || node.kind === 'match' || (node.kind === 'if' && braced(node));
}

export function beginningWithLoop(statement: Statement): boolean {
  let node: Node | undefined = statement;
  while (node && node.kind !== 'loop') node = childrenOf(node).find((child) => child.start === statement.start);
  return node !== undefined;
}

export function single({ names }: NameList): boolean {
  return names.length === 1;
}

export function endingInAngle(type: Type): boolean {
  let last = type;
  while (last.kind === 'arrayType' && last.element.end === last.end) last = last.element;
  return last.kind === 'namedType' && last.arguments.length > 0 && !last.square;
}

export function allInParentheses({ earlier, last }: Sequence<Condition>): boolean {
  return earlier === null && (last.kind === 'parenthesised' || last.kind === 'tuple');
}

export function start(header: Header): boolean {
  if (header.kind === 'while') return header.conditions.every(({ kind }) => kind !== 'binding');
  // `(a: for b { })` is also a labelled loop in parentheses.
  return header.kind === 'forEach' && header.target.kind === 'name' && header.iterable.kind === 'loop';
}

export function lessThan(item: ListItem): boolean {
  return item.kind === 'expressionStatement' && item.expression.kind === 'binary' && item.expression.operator === '<';
}

export function bareBoundWord({ name, value }: Declarator): boolean {
  return value === null && (name.text === 'to' || name.text === 'till');
}

export function braced(compound: If | Loop): boolean {
  return bodiesOf(compound).every(({ kind }) => kind === 'block');
}

export function yielding(compound: If | Loop): boolean {
  if (braced(compound)) return false;
  const pending = bodiesOf(compound);
  for (let body = pending.pop(); body; body = pending.pop()) {
    if (body.kind === 'if' || (body.kind === 'loop' && body.label === null && body.header.kind !== 'doWhile')) {
      for (const inner of bodiesOf(body)) pending.push(inner);
    } else if (!['block', 'match', 'yield', 'break', 'continue'].includes(body.kind)) {
      return false;
    }
  }
  return true;
}

function bodiesOf(compound: If | Loop): Statement[] {
  const bodies = compound.kind === 'if' ? compound.branches.map(({ body }) => body) : [compound.body];
  return compound.otherwise ? [...bodies, compound.otherwise] : bodies;
}
