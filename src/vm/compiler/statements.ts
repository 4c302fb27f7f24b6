import type { Assert, Block, Branch, Collect, If, Jump, Statement, Variable, Yield } from '../../program/tree.ts';
import { collectsRows } from '../../runtime/rows.ts';
import type { Origin } from '../bytecode.ts';
import { REF, type Register } from '../registers.ts';
import type { Label } from './assembler.ts';
import { generatorYield, returnStatement } from './calls.ts';
import { branch, conditions } from './conditions.ts';
import type { Context, Exit, OpenLoop } from './context.ts';
import { evaluate, evaluateAs, evaluateInto } from './expressions.ts';
import { push } from './library.ts';
import { loop } from './loops.ts';
import { match } from './match.ts';
import { assign, assignVariable, increment, unassign, unpack, update } from './places.ts';

export function statement(c: Context, node: Statement): void {
  const mark = c.mark();
  switch (node.kind) {
    case 'declare':
      if (node.value) assignVariable(c, node.variable, node.value, node);
      break;
    case 'assign':
      assign(c, node.place, node.value, node);
      break;
    case 'update':
      update(c, node);
      break;
    case 'unpack':
      unpack(c, node);
      break;
    case 'evaluate':
      if (node.expression.kind === 'increment') increment(c, node.expression, false);
      else evaluate(c, node.expression);
      break;
    case 'abandonable':
      abandonable(c, node.statement);
      break;
    case 'block':
      block(c, node);
      break;
    case 'if':
      ifStatement(c, node);
      break;
    case 'match':
      match(c, node);
      break;
    case 'loop':
      loop(c, node, false);
      break;
    case 'break':
    case 'continue':
      jump(c, node);
      break;
    case 'return':
      returnStatement(c, node);
      break;
    case 'yield':
      yieldStatement(c, node);
      break;
    case 'generatorYield':
      generatorYield(c, node);
      break;
    case 'assert':
      assertion(c, node);
      break;
    default:
      throw new Error(`cannot compile a statement that is ${node.kind satisfies 'broken'}`);
  }
  c.reset(mark);
}

/** Brings variables into scope that are assigned later, if at all. */
export function openVariables(c: Context, variables: readonly Variable[], origin: Origin): void {
  for (const variable of variables) {
    if (variable.global) continue;
    const binding = c.bind(variable);
    unassign(c, variable, origin);
    c.hold(binding.register, binding);
  }
}

export function block(c: Context, node: Block): void {
  const mark = c.mark();
  blockContents(c, node);
  if (c.assembler.isReachable) c.release(mark, endOf(node));
  c.reset(mark);
}

/** A variable that is declared with a value takes its register only then. */
export function blockContents(c: Context, node: Block, after?: (statement: Statement) => void): void {
  const waiting = new Set(node.variables.filter((variable) => !c.bindings.has(variable)));
  const declared = node.statements.map(
    (item) => item.kind === 'declare' && item.value && waiting.delete(item.variable),
  );
  openVariables(c, [...waiting], node);
  for (let at = 0; at < node.statements.length; at++) {
    const item = node.statements[at];
    const binding = declared[at] && item.kind === 'declare' ? c.bind(item.variable) : null;
    statement(c, item);
    if (binding) c.hold(binding.register, binding);
    after?.(item);
  }
}

/** The closing brace, for what happens there. */
export function endOf({ span }: Origin): Origin {
  return { span: { start: Math.max(span.start, span.end - 1), end: span.end } };
}

function abandonable(c: Context, inner: Statement): void {
  const outer = c.abandon;
  const exit = (c.abandon = c.exit());
  statement(c, inner);
  c.land(exit.label);
  c.abandon = outer;
}

function ifStatement(c: Context, { branches, otherwise }: If): void {
  const end = c.label();
  for (const node of branches) {
    const shortcut = jumpOnly(c, node);
    if (shortcut !== undefined) {
      branch(c, node.conditions[0].value, true, shortcut);
      continue;
    }
    const mark = c.mark();
    const failed = c.label();
    openVariables(c, node.variables, node);
    conditions(c, node.conditions, failed);
    block(c, node.body);
    const isLast = !otherwise && node === branches[branches.length - 1];
    if (!isLast && c.assembler.isReachable) c.leave({ label: end, mark }, endOf(node));
    c.land(failed);
    c.close(mark, endOf(node));
  }
  if (otherwise) block(c, otherwise);
  c.land(end);
}

/** Where `if condition { break }` or the like goes, if it has nothing to do on the way. */
function jumpOnly(c: Context, { conditions: items, body }: Branch): Label | undefined {
  const [only] = body.statements;
  if (body.statements.length !== 1 || (only.kind !== 'break' && only.kind !== 'continue')) return undefined;
  if (items.length !== 1 || items[0].receiver || items[0].abandonable) return undefined;
  const { label, mark } = exitOf(c, only);
  return mark.tops[REF] === c.tops[REF] ? label : undefined;
}

function exitOf(c: Context, node: Jump): Exit {
  return (c.loops.get(node.loop) as OpenLoop)[node.kind];
}

function jump(c: Context, node: Jump): void {
  if (node.kind === 'break') deliverRows(c, node);
  c.leave(exitOf(c, node), node);
}

/** The unfinished rows of a chain of `-> for` that ends at the loop being left, innermost first. */
function deliverRows(c: Context, node: Jump): void {
  const chains = new Set<Collect | null>();
  for (const open of c.collects.keys()) if (open.loop === node.loop || chains.has(open.rowOf)) chains.add(open);
  const { held } = c;
  for (const row of [...chains].slice(1).toReversed() as Collect[]) {
    const building = c.collects.get(row) as { array: Register; held: typeof held };
    c.held = building.held;
    append(c, row.rowOf as Collect, building.array, row);
  }
  c.held = held;
}

function yieldStatement(c: Context, node: Yield): void {
  const { owner, value } = node;
  if (owner.kind === 'collect') return append(c, owner, evaluate(c, value), node);
  const exit = c.valueBlocks.get(owner) as Exit & { result: Register };
  evaluateInto(c, value, exit.result);
  c.leave(exit, node);
}

function append(c: Context, collect: Collect, value: Register, { span }: Origin): void {
  const { array } = c.collects.get(collect) as { array: Register };
  if (collectsRows(collect)) c.emit('pushRow', { span, collect }, value, array);
  else push(c, array, value, collect.type, { span });
}

function assertion(c: Context, node: Assert): void {
  const holds = c.label();
  branch(c, node.condition, true, holds);
  c.emit('failAssertion', node, node.message ? evaluateAs(c, node.message, REF) : c.constant(REF, undefined));
  c.land(holds);
}
