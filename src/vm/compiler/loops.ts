// What all loops share, and those that run on a condition. For-in and for-each are in each.ts.
import type { Condition, Counted, DoWhile, Expression, Loop, Statement, ThreePart } from '../../program/tree.ts';
import { BOOL as BOOL_TYPE, I64, isFloat } from '../../program/types.ts';
import type { Origin } from '../bytecode.ts';
import type { OpName } from '../opcodes.ts';
import { BOOL, LONG } from '../registers.ts';
import type { Label } from './assembler.ts';
import { conditions, jumpIf } from './conditions.ts';
import type { Context, OpenLoop } from './context.ts';
import { each } from './each.ts';
import { STATEMENTS } from './effects.ts';
import { move } from './moves.ts';
import { block, endOf, openVariables, statement } from './statements.ts';

/**
 *            the loop itself
 *     exit:  release its variables, and what it ran over
 *            if the body ran, go to end
 *            else
 *     end:
 */
export function loop(c: Context, node: Loop, collects: boolean): void {
  const { header, otherwise } = node;
  const outside = c.mark();
  const ran = otherwise ? c.reserve(BOOL) : null;
  if (ran !== null) move(c, ran, c.constant(BOOL, false), header);
  const scope = c.mark();
  openVariables(c, node.variables, header);
  const exit = c.exit();
  const open: OpenLoop = { break: exit, continue: exit, count: null, ran };
  c.loops.set(node, open);
  if (node.counts) startCounting(c, open, header);

  if (header.kind === 'each') each(c, node, header, open, collects);
  else if (header.kind === 'doWhile') doWhile(c, node, header, open);
  else if (header.kind === 'while') threePart(c, node, { ...header, kind: 'threePart', init: [], update: [] }, open);
  else threePart(c, node, header.kind === 'counted' ? asThreePart(header) : header, open);

  c.land(exit.label);
  c.loops.delete(node);
  if (c.loops.size > 0) c.release(scope, endOf(node.body));
  c.reset(scope);
  if (c.loops.size === 0) c.releaseStale(endOf(node.body));
  if (otherwise && ran !== null) {
    const end = c.label();
    jumpIf(c, '!=', ran, c.constant(BOOL, false), end, otherwise);
    block(c, otherwise);
    c.land(end);
  }
  c.reset(outside);
}

export function startCounting(c: Context, open: OpenLoop, origin: Origin): void {
  open.count = c.reserve(LONG);
  move(c, open.count, c.constant(LONG, 0), origin);
}

/** The body, and the label for `continue` after it. */
export function body(c: Context, node: Loop, open: OpenLoop): void {
  open.continue = c.exit();
  if (open.ran !== null) move(c, open.ran, c.constant(BOOL, true), node.header);
  block(c, node.body);
  c.land(open.continue.label);
}

export function countIteration(c: Context, { count }: OpenLoop, { span }: Origin): void {
  if (count !== null) c.emit('addLong', { span, type: I64 }, count, count, c.constant(LONG, 1));
}

/**
 *     Test at the top:                        Test at the bottom:
 *
 *                init                                    init
 *     top:       unless condition, go to exit            unless condition, go to exit
 *                step                                    step
 *                body                         top:       body
 *     continue:  update                       continue:  update
 *                go to top                               if condition, loop to top
 *
 * A condition with statements in it is not written twice, so it is always tested at the top.
 */
function threePart(c: Context, node: Loop, header: ThreePart, open: OpenLoop): void {
  const top = c.label();
  const exit = open.break.label;
  for (const item of header.init) statement(c, item);
  const testsAtTop = c.layout === 'top' || header.conditions.some((item) => hasStatements(c, item));
  if (testsAtTop) c.place(top);
  conditions(c, header.conditions, exit);
  if (testsAtTop) c.emit('step', header);
  else enter(c, top, exit, header);
  if (!testsAtTop) c.place(top);
  body(c, node, open);
  for (const item of header.update) statement(c, item);
  countIteration(c, open, header);
  if (testsAtTop) return c.emit('jump', header, top);
  conditions(c, header.conditions, exit);
  loopBack(c, top, exit, header);
}

function hasStatements(c: Context, { value, receiver }: Condition): boolean {
  return receiver !== null || (c.effects.of(value) & STATEMENTS) !== 0;
}

/**
 * In either layout:
 *
 *                step
 *     top:       body
 *     continue:  if condition, loop to top
 */
function doWhile(c: Context, node: Loop, header: DoWhile, open: OpenLoop): void {
  const top = c.label();
  c.emit('step', header);
  c.place(top);
  body(c, node, open);
  countIteration(c, open, header);
  conditions(c, header.conditions, open.break.label);
  loopBack(c, top, open.break.label, header);
}

/** `for i = a till b` is `for i = a; i < b; ++i`. */
function asThreePart({ span, init, counter, bound, inclusive, abandonable }: Counted): ThreePart {
  const widens = isFloat(bound.type) && !isFloat(counter.type);
  const left: Expression = widens ? { kind: 'convert', span, type: bound.type, operand: counter } : counter;
  const operator = inclusive ? '<=' : '<';
  const value: Expression = { kind: 'comparison', span, type: BOOL_TYPE, operator, left, right: bound };
  const next: Expression = { kind: 'increment', span, type: counter.type, place: counter, operator: '+', prefix: true };
  const update: Statement = { kind: 'evaluate', span, expression: next };
  return {
    kind: 'threePart',
    span,
    init: init ? [init] : [],
    conditions: [{ kind: 'condition', span, value, receiver: null, abandonable }],
    update: [update],
  };
}

/** For a jump out of a loop: the instruction that stays in it on the opposite test, with the operands swapped. */
const STAYING: Partial<Record<OpName, OpName>> = {
  jumpIfAtMostInt: 'loopIfLessInt',
  jumpIfLessInt: 'loopIfAtMostInt',
  jumpIfEqualInt: 'loopIfUnequalInt',
  jumpIfAtMostLong: 'loopIfLessLong',
  jumpIfLessLong: 'loopIfAtMostLong',
  jumpIfEqualLong: 'loopIfUnequalLong',
};

const ADDING: Partial<Record<OpName, OpName>> = {
  loopIfLessInt: 'addLoopIfLessInt',
  loopIfAtMostInt: 'addLoopIfAtMostInt',
  loopIfLessLong: 'addLoopIfLessLong',
  loopIfAtMostLong: 'addLoopIfAtMostLong',
};

/** Emits the first `step`, fused with the test before it so that going on to the body at `top` takes one instruction. */
export function enter(c: Context, top: Label, exit: Label, header: Origin): void {
  const test = c.assembler.last;
  const staying = test?.operands[0] === exit ? STAYING[test.name] : undefined;
  if (!test || !staying) return c.emit('step', header);
  c.assembler.retract();
  c.emit(staying, header, top, test.operands[2], test.operands[1]);
  c.emit('jump', header, exit);
}

/** Emits `loop top` just before `exit`, fused with the test before it, and that with the addition before it. */
export function loopBack(c: Context, top: Label, exit: Label, header: Origin): void {
  const { assembler } = c;
  const test = assembler.last;
  const staying = test?.operands[0] === exit ? STAYING[test.name] : undefined;
  if (!test || !staying) return c.emit('loop', header, top);
  assembler.retract();
  const [, bound, counter] = test.operands;
  const adding = ADDING[staying];
  const add = assembler.last;
  const isUpdate = add?.name === 'addInt' || add?.name === 'addLong';
  if (!adding || !isUpdate || add.operands[0] !== counter || add.operands[1] !== counter || bound === counter) {
    return c.emit(staying, header, top, counter, bound);
  }
  assembler.retract();
  const origin = { span: add.origin.span, type: add.origin.type, stepSpan: header.span };
  c.emit(adding, origin, top, counter, bound, add.operands[2]);
}
