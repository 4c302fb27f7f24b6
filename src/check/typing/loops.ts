// Loops, and the headers that test conditions. The other headers are in `counted.ts` and `each.ts`.
import type { Header, Loop, Statement, Variable } from '../../program/tree.ts';
import { UNKNOWN } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { continuedName } from '../names/resolution.ts';
import { checkConditions } from './conditions.ts';
import { isUnknown, type Context } from './context.ts';
import { checkCounted } from './counted.ts';
import { checkDeclaration, declare } from './declarations.ts';
import { checkForEach, checkForIn, checkImplicit } from './each.ts';
import { checkListExpression } from './effects.ts';
import { checkAssignment } from './places.ts';
import { checkUnpacking } from './receivers.ts';
import { staysFlexible } from './relations.ts';
import { abandonable, checkBlock, emptyBlock } from './statements.ts';

/** What a loop is until its parts, which may refer to it, have been checked. */
export function emptyLoop(node: ast.Loop, variables: Variable[] = []): Loop {
  const header: Header = { kind: 'while', span: node.header, conditions: [] };
  return { kind: 'loop', span: node, variables, header, body: emptyBlock(node.body), otherwise: null, counts: false };
}

/** `within` wraps the checking of the body and the `else`, where the `->` of a loop expression stand. */
export function checkLoop(context: Context, node: ast.Loop, within = (check: () => void): void => check()): Loop {
  const loop = emptyLoop(node, context.localsOf(node));
  context.loops.set(node, loop);
  const pairCount = context.pairs.length;
  const { header } = node;
  if (header.kind !== 'doWhile') loop.header = checkHeader(context, header, loop);
  if (loop.header.kind === 'while' && loop.header.conditions.some(({ value }) => isUnknown(value))) {
    // It may have been meant as an implicit loop.
    const variable = context.hiddenVariable('$0', header, UNKNOWN, []);
    context.pairs.push({ owner: undefined, span: header, variable: () => variable });
  }
  within(() => {
    loop.body = checkBlock(context, node.body);
    // What runs after the body is checked after it, since the body may give an `unvar` its type.
    if (header.kind === 'doWhile') loop.header = checkHeader(context, header, loop);
    if (header.kind === 'threePart' && loop.header.kind === 'threePart') {
      loop.header = { ...loop.header, update: header.update.flatMap((item) => checkItem(context, item)) };
    }
    const [pair] = context.pairs.splice(pairCount);
    if (pair?.owner) (context.block.pairs ??= new Map()).set(pair.owner, pair);
    loop.otherwise = node.otherwise && checkBlock(context, node.otherwise);
  });
  return loop;
}

function checkHeader(context: Context, node: ast.Header, loop: Loop): Header {
  switch (node.kind) {
    case 'threePart': {
      const init = node.init.flatMap((item) => checkItem(context, item));
      const conditions = checkConditions(context, node.conditions);
      return { kind: 'threePart', span: node, init, conditions, update: [] };
    }
    case 'while':
    case 'doWhile':
      return { kind: node.kind, span: node, conditions: checkConditions(context, node.conditions) };
    case 'counted':
      return checkCounted(context, node, loop);
    case 'forIn':
      return checkForIn(context, node, loop);
    case 'forEach':
      return checkForEach(context, node, loop);
    case 'implicit':
      return checkImplicit(context, node, loop);
  }
}

function checkItem(context: Context, item: ast.ListItem): Statement[] {
  const model = context.resolution.continuations.get(item);
  if (model) return abandonable(context, () => [checkContinuation(context, item, model)]);
  switch (item.kind) {
    case 'declaration':
      return abandonable(context, () => checkDeclaration(context, item));
    case 'unpacking':
      return checkUnpacking(context, item, (check) => abandonable(context, check));
    case 'assignment':
      return checkAssignment(context, item);
    case 'expressionStatement':
      return abandonable(context, () => [checkListExpression(context, item.expression)]);
  }
}

/** The `b = 9` of `int a = 0, b = 9`. A flexible `val` has no type yet to pass on, and an unpacking has several. */
function checkContinuation(context: Context, item: ast.ListItem, model: ast.Declaration | ast.Unpacking): Statement {
  const latest =
    model.kind === 'declaration' ? context.resolution.declaredBy(model.declarators[0].name).type : undefined;
  return declare(context, {
    span: item,
    keyword: model.keyword,
    name: continuedName(item) as ast.Name,
    value: item.kind === 'assignment' ? item.value : null,
    type: latest && !staysFlexible(latest) ? latest : undefined,
  });
}
