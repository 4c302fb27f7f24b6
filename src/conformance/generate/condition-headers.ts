// The loops that run while a condition holds. Each has a counter that nothing else assigns, so that it ends.
import { atom, binary, bound, plain } from './code.ts';
import { small } from './collections.ts';
import { conditions } from './conditions.ts';
import { expression, unwrapped } from './expressions.ts';
import { boundsOf } from './literals.ts';
import { assemble, bodyScope, loopBody, testScope, type Header } from './loops.ts';
import { abandonable, braced, risksPanic, declare, labelOf, nested, type LoopInfo, type Scope } from './scope.ts';
import { assignment, simpleStatement } from './statements.ts';
import { dataType, F32, F64, I32, I64, isInteger, spell, type Type } from './types.ts';

function counter(scope: Scope, type: Type): string {
  return declare(scope, 'i', { type, assignable: false }).name;
}

function counterType({ random }: Scope): Type {
  return random.pick([I32, I32, I32, I32, I32, I64, I64, F64, F32]);
}

function rounds({ random }: Scope): number {
  return random.pick([0, 1, 2, 3, 3, 4, 5]);
}

function andMore(scope: Scope, first: string): string {
  return scope.random.chance(0.25) ? `${first}, ${conditions(scope)}` : first;
}

export function threePartHeader(head: Scope, loop: LoopInfo): Header {
  const { random } = head;
  const type = counterType(head);
  const start =
    type === I64 && random.chance(0.4)
      ? random.pick([2n ** 31n, 2n ** 53n, -(2n ** 32n)]) - 2n
      : BigInt(random.between(0, 2));
  const sideEffects = (make: () => string): string[] => (random.chance(0.2) ? [make()] : []);
  const anyExpression = (scope: Scope): string => `(${expression(scope, dataType(scope)).text})`;
  const init = sideEffects(() => (random.chance(0.6) ? 'print("init")' : anyExpression(abandonable(head))));
  if (random.chance(0.15)) init.push(assignment(abandonable(head), true));
  const name = counter(head, type);
  const typed = `${random.pick([`${spell(type, random)} ${name}`, `var ${name} : ${type.kind}`])} = ${start}`;
  const declaration = type === I32 && random.chance(0.2) ? `auto ${name} = ${start}` : typed;
  const declaredBefore = random.chance(0.2);
  if (!declaredBefore) init.push(declaration);
  if (!declaredBefore && random.chance(0.25)) init.push(`${declare(head, 'j', { type, assignable: true }).name} = 9`);

  const scope = testScope(head, loop);
  const [sign, operators] = random.chance(0.75) ? ['+', ['<', '<', '<=']] : ['-', ['>', '>=']];
  const distance = isInteger(type) && random.chance(0.3) ? small(scope, 3, type) : undefined;
  const fixedEnd = start + BigInt(`${sign}${rounds(head)}`);
  const end = distance ? plain(binary(atom(start), sign, distance)) : fixedEnd;
  const inRange = `${name} ${random.pick(operators)} ${end}`;
  const endless = random.chance(0.1);
  const condition = endless ? '' : andMore(scope, inRange);
  const step = random.pick([
    `${name}${sign}${sign}`,
    `${sign}${sign}${name}`,
    `${name} ${sign}= ${random.between(1, 2)}`,
    `${name} = ${name} ${sign} 1`,
  ]);
  const update = [
    step,
    ...sideEffects(() => (random.chance(0.8) ? simpleStatement(scope, true) : anyExpression(scope))),
  ];
  if (random.chance(0.5)) update.reverse();

  const parenthesised = random.chance(0.6);
  const parts = [init.join(', '), condition, update.join(', ')];
  if (!parenthesised && init.length === 0 && !endless && random.chance(0.5)) parts.shift();
  return {
    text: parenthesised ? `for (${parts.join('; ')})` : `for ${parts.join('; ')}`,
    parenthesised,
    before: declaredBefore ? [declaration] : [],
    first: endless ? [`if !(${name} ${operators[0]} ${fixedEnd}) { break }`] : undefined,
  };
}

export function countedHeader(head: Scope, loop: LoopInfo): Header {
  const { random } = head;
  const type = random.pick([I32, I32, I32, I64]);
  const keyword = random.pick(['till', 'to']);
  const anonymous = random.chance(0.2);
  if (anonymous) hideImplicitNames(head);
  if (risksPanic(head)) return countedToEdge(head, type, keyword);
  const scope = testScope(head, loop);
  const start = random.chance(0.7) ? `${random.between(0, 2)}` : bound(small(head, 1, type));
  const end = random.choose(
    [type === I32 ? 4 : 0, () => `${rounds(head)}`],
    [3, () => bound(small(scope, 3, type))],
    [0.5, () => bound(binary(unwrapped(scope, type), '&', atom(3)))],
  );
  const header = (head: string, before: string[] = []): Header => ({
    text: `for ${head} ${keyword} ${end}`,
    parenthesised: false,
    before,
  });
  if (anonymous) {
    head.variables.push({ name: '$0', type, assignable: false });
    return header(start);
  }
  const name = counter(head, type);
  const counted = random.choose(
    [3, () => header(`var ${name} = ${start}`)],
    [2, () => header(`var ${name}`)],
    [1, () => header(`${spell(type, random)} ${name} = ${start}`)],
    [1, () => header(name, [`mut ${name} : ${type.kind} = 1`])],
    [1, () => header(`${name} = ${start}`, [`mut ${name} : ${type.kind}`])],
  );
  return random.chance(0.15) ? { ...counted, first: [`${name} += ${random.between(0, 1)}`] } : counted;
}

/** The bound is a variable, perhaps of a wider type, and it is read again before each iteration. */
export function movingBoundHeader(head: Scope): Header {
  const { random } = head;
  const type = random.pick([I32, I64]);
  const boundType = type === I32 ? random.pick([I32, I32, I32, I64, F64]) : type;
  const [name, end] = [counter(head, type), declare(head, 'end', { type: boundType, assignable: false }).name];
  const start = `${type.kind} ${name} = 0`;
  const update = random.pick([`${name}++`, `${name} += 1`]);
  const text = random.pick([
    `for ${start} ${random.pick(['till', 'to'])} ${end}`,
    `for ${start}; ${name} ${random.pick(['<', '<=', '!='])} ${end}; ${update}`,
    `for ${start}; ${end} ${random.pick(['>', '>=', '!='])} ${name}; ${update}`,
  ]);
  const before = [`mut ${end} : ${boundType.kind} = ${2 * rounds(head)}`];
  return { text, parenthesised: false, before, first: random.chance(0.6) ? [`${end} -= 1`] : undefined };
}

/** With `to`, the last increment overflows. */
function countedToEdge(head: Scope, type: Type, keyword: string): Header {
  const [, most] = boundsOf(type);
  return {
    text: `for var ${counter(head, type)} : ${type.kind} = ${most - 2n} ${keyword} ${most}`,
    parenthesised: false,
  };
}

export function hideImplicitNames({ variables }: Scope): void {
  variables.splice(0, variables.length, ...variables.filter(({ name }) => !name.startsWith('$')));
}

export function conditionHeader(head: Scope, loop: LoopInfo): Header {
  const { random } = head;
  const scope = testScope(head, loop);
  const spelled = (condition: string): Header => {
    const [keyword, parenthesised] = [random.pick(['while', 'for']), random.chance(0.5)];
    return { text: parenthesised ? `${keyword} (${condition})` : `${keyword} ${condition}`, parenthesised };
  };
  if (random.chance(0.2)) return spelled(andMore(scope, `${labelOf(loop)}.count < ${rounds(head)}`));
  const type = counterType(head);
  const name = counter(head, type);
  const before = [`mut ${name} : ${type.kind} = 0`];
  const forEver = (): Header => (random.chance(0.5) ? spelled('true') : { text: 'for', parenthesised: false });
  return random.choose<Header>(
    [3, () => ({ ...spelled(andMore(scope, `${name}++ < ${rounds(head)}`)), before })],
    [3, () => ({ ...spelled(andMore(scope, `${name} < ${rounds(head)}`)), before, first: [`${name} += 1`] })],
    [2, () => ({ ...forEver(), before, first: [`if ++${name} > ${rounds(head)} { break }`] })],
  );
}

export function doWhile(outer: Scope, loop: LoopInfo): string[] {
  const { random } = outer;
  const head = nested(outer);
  const variable = declare(head, 'i', { type: I32, assignable: false });
  const scope = bodyScope(head, loop);
  const only = random.chance(0.25) ? simpleStatement(scope) : '';
  const body = /^[\w+][^{]*$/.test(only) ? `${only};` : braced(scope, loopBody(scope, loop, [variable]));
  const guard = random.pick([`++${variable.name}`, `++${variable.name}`, 'count']);
  const condition = andMore(
    testScope(head, loop),
    `${guard === 'count' ? `${labelOf(loop)}.count` : guard} < ${rounds(head)}`,
  );
  const test = random.chance(0.7) ? `while (${condition})` : `while ${condition}`;
  return [`var ${variable.name} = 0`, assemble(outer, loop, ['do', body, test])];
}
