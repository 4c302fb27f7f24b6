// `for var i = 1 till 9`, and its shorter forms.
import { walk } from '../../program/children.ts';
import type { Expression, Header, Loop, Statement, Variable } from '../../program/tree.ts';
import { I64, isNumber, NEVER, UNKNOWN } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { varForVal } from '../help/spelling.ts';
import { code } from '../wording.ts';
import { coerce } from './coercion.ts';
import { constant } from './constants.ts';
import { read, type Context } from './context.ts';
import { checkAgainst, checkOperand } from './expressions.ts';
import { fits, flexConstant } from './flexible.ts';
import { badOperands } from './operators.ts';
import { checkPlace } from './places.ts';
import { declaredType } from './receivers.ts';
import { concrete, isFlexible, join } from './relations.ts';
import { asAbandonable, emptyBlock } from './statements.ts';

interface Counter {
  /** Missing after an error. */
  readonly variable: Variable | undefined;
  readonly start: ast.Expression | 'zero' | null;
  readonly isNew: boolean;
}

export function checkCounted(context: Context, node: ast.Counted, loop: Loop): Header {
  const {
    variable = context.hiddenVariable('', node, UNKNOWN, []),
    start: written,
    isNew,
  } = counterOf(context, node, loop);
  const isUntyped = variable.type.kind === 'never';
  const [given, startIsAbandonable] = context.allowingUnwrap(() => {
    if (written === null) return null;
    if (written === 'zero') return constant(0, flexConstant(0n), node.counter);
    return isUntyped ? checkOperand(context, written) : checkAgainst(context, written, variable.type);
  });
  if (isUntyped) variable.type = given ? concrete(given.type) : UNKNOWN;
  const [limit, boundIsAbandonable] = context.allowingUnwrap(() => checkOperand(context, node.bound));
  if (isUntyped && given && isFlexible(given.type) && isNumber(limit.type) && !reads(limit, variable)) {
    variable.type = concrete(join(given.type, limit.type) ?? given.type);
  }
  const counter = read(variable, node.counter);
  const bound = boundFor(context, node, counter, limit);
  if (variable.name === '$0') {
    context.pairs.push({ owner: undefined, span: node, variable: (index) => (index === 0 ? variable : undefined) });
  }
  let init: Statement | null = null;
  if (given) {
    const [span, value] = [node.counter, coerce(context, given, variable.type)];
    init = isNew ? { kind: 'declare', span, variable, value } : { kind: 'assign', span, place: counter, value };
    if (startIsAbandonable) init = { ...emptyBlock(span), statements: asAbandonable(init) };
  }
  return {
    kind: 'counted',
    span: node,
    init,
    counter,
    bound,
    inclusive: node.inclusive,
    abandonable: boundIsAbandonable,
  };
}

function counterOf(context: Context, { counter }: ast.Counted, loop: Loop): Counter {
  if (counter.kind === 'declaration') {
    const { name, value } = counter.declarators[0];
    if (counter.keyword === 'val') {
      context.report.error('immutable', name, 'a counted loop changes its variable, so it cannot be a `val`', {
        help: `write ${code(`for var ${name.text}`)}, or loop over a range: ${code(`for ${name.text} in a..b`)}`,
        fixes: varForVal(counter),
      });
    }
    declaredType(context, counter);
    return { variable: context.resolution.variableOf(name), start: value ?? 'zero', isNew: true };
  }
  if (counter.kind !== 'assignment' && counter.kind !== 'name') {
    return { variable: context.hiddenVariable('$0', counter, NEVER, loop.variables), start: counter, isNew: true };
  }
  const [name, start] = counter.kind === 'name' ? [counter, null] : [counter.target as ast.Name, counter.value];
  const variable = context.resolution.variableOf(name);
  const isUsable = (start && variable?.type.kind === 'never') || checkPlace(context, name).kind === 'read';
  return { variable: isUsable ? variable : undefined, start, isNew: false };
}

/** The bound is in the counter's scope. If it reads the counter, that has to keep the type that it was read at. */
function reads(expression: Expression, variable: Variable): boolean {
  let found = false;
  walk(expression, (node) => {
    found ||= node.kind === 'read' && node.variable === variable;
  });
  return found;
}

function boundFor(context: Context, node: ast.Counted, counter: Expression, bound: Expression): Expression {
  const common = isNumber(counter.type) && isNumber(bound.type) ? join(counter.type, bound.type) : undefined;
  if (!common) return badOperands(context, node.inclusive ? 'to' : 'till', node, [counter, bound]);
  // As in `i < bound`, a flexible integer is compared exactly.
  const mayNotFit = bound.type.kind === 'flexInt' && !(fits(bound.type.min, common) && fits(bound.type.max, common));
  return coerce(context, bound, mayNotFit ? I64 : common);
}
