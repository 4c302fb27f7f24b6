// A function that returns several statements may have declared variables in its scope for those that follow.
import { change } from './changes.ts';
import { list, plain, type Code } from './code.ts';
import { conditions, targetList } from './conditions.ts';
import { conversion, toFixedLength } from './conversions.ts';
import { advanceInTurns, yieldStatement } from './generators.ts';
import { libraryStatements } from './library-calls.ts';
import { matchStatement } from './matches.ts';
import { manyPaths } from './paths.ts';
import { changeOfStruct } from './structs.ts';
import { declaration } from './declarations.ts';
import { expression, operand, test, value } from './expressions.ts';
import { largeValues, longLoop, mutualRecursion } from './limits.ts';
import { callReturning, returned } from './functions.ts';
import { loopStatement } from './loops.ts';
import { FLOAT_OPERATORS, increment, INTEGER_OPERATORS, rightSide } from './numbers.ts';
import { oracleCall } from './oracles/oracles.ts';
import { place } from './places.ts';
import { abandonable, braced, risksPanic, joined, labelOf, nested, type Scope, type Variable } from './scope.ts';
import { manyOperations } from './many-operations.ts';
import { anyType, dataType, elementType, isInteger, numberType, STRING, tupleType } from './types.ts';
import { loopValue, yielded } from './value-blocks.ts';
import { someCollection } from './variables.ts';

/** Up to `most`, and then a `print` of what they declared. */
export function statements(scope: Scope, most: number): string[] {
  const known = scope.variables.length;
  const made: string[] = [];
  for (let left = scope.random.between(1, most); left > 0 && scope.draft.budget > 0; left--)
    made.push(...statement(scope));
  return [...made, ...printed(scope, scope.variables.slice(known))];
}

export function statement(scope: Scope): string[] {
  const { draft, random } = scope;
  if (draft.budget-- <= 0) return [simpleStatement(scope)];
  const one = (text: string | undefined): string[] | undefined => (text === undefined ? undefined : [text]);
  return random.choose(
    [[12, 7, 3][scope.readable.length] ?? 0.5, () => loopStatement(scope)],
    [7, () => [simpleStatement(scope)]],
    [5, () => declaration(scope)],
    [3, () => [ifStatement(scope)]],
    [3, () => one(guardedJump(scope))],
    [1.5, () => change(scope, someCollection(scope))],
    [2, () => [matchStatement(scope)]],
    [2, () => changeOfStruct(scope)],
    [5, () => one(yieldStatement(scope))],
    [1, () => advanceInTurns(scope)],
    [2, () => libraryStatements(scope)],
    [1, () => conversion(scope)],
    [0.4, () => toFixedLength(scope)],
    [0.5, () => [manyPaths(scope)]],
    [0.7, () => [unpacking(scope)]],
    [0.5, () => [block(nested(scope))]],
    [0.5, () => [assertion(scope)]],
    [2.5, () => [oracleCall(scope)]],
    [0.8, () => [manyOperations(scope)]],
    [0.3, () => [mutualRecursion(scope)]],
    [scope.readable.length === 0 ? 0.2 : 0, () => longLoop(scope)],
    [draft.holdsLargeValues ? 8 : 0, () => [...largeValues(scope), ...statement(scope)]],
  );
}

/** One that declares nothing and has no body. A list item is also plain, as a loop's header demands. */
export function simpleStatement(outer: Scope, isListItem = false): string {
  const scope = abandonable(outer);
  const { random } = scope;
  return random.choose(
    [5, () => output(scope, isListItem)],
    [6, () => assignment(scope, isListItem)],
    [1, () => increment(outer, numberType(random)).text],
    [1.5, () => callReturning(scope, null)?.text],
  );
}

function output(scope: Scope, isListItem: boolean): string {
  const { draft, random } = scope;
  if (draft.budget > 0 && random.chance(0.15)) return `print(${loopValue(scope, elementType(scope), true).text})`;
  const values = random.several(1, 2, () => expression(scope, dataType(scope)));
  if (!isListItem && random.chance(0.15)) return `log ${values.map(plain).join(', ')}`;
  if (random.chance(0.1)) return `write(${values[0].text})`;
  return `${random.chance(0.85) ? 'print' : random.pick(['console.println', 'eprint'])}(${list(values)})`;
}

export function printed(scope: Scope, variables: readonly Variable[], more: readonly string[] = []): string[] {
  const { random } = scope;
  const names = variables.filter(({ type }) => type.isData).map(({ name }) => name);
  const shown = [...more, ...names].join(', ');
  return shown === '' ? [] : [random.chance(0.85) ? `print(${shown})` : `log ${shown}`];
}

export function assignment(scope: Scope, isListItem: boolean): string {
  const { random } = scope;
  const written = (target: Code, operator: string, source: Code): string =>
    `${target.text} ${operator}= ${isListItem ? plain(source) : source.text}`;
  if (random.chance(0.1)) return written(place(scope, STRING), '+', operand(scope, dataType(scope)));
  if (random.chance(0.45)) {
    const type = anyType(scope);
    return written(place(scope, type), '', isListItem ? operand(scope, type) : value(scope, type));
  }
  const type = numberType(random);
  const operator = random.chance(0.5)
    ? '+'
    : random.pick(isInteger(type) ? [...INTEGER_OPERATORS, '>>>'] : FLOAT_OPERATORS);
  return written(
    place(scope, type),
    operator,
    isInteger(type) ? rightSide(scope, type, operator) : operand(scope, type),
  );
}

function unpacking(scope: Scope): string {
  const type = tupleType(scope);
  const source = expression(scope, type);
  return `${targetList(scope, type.parts)} = ${source.text}`;
}

function assertion(scope: Scope): string {
  const condition = plain(test(scope));
  const message = scope.random.chance(0.5) ? `, ${plain(operand(scope, STRING))}` : '';
  return `assert ${condition}${risksPanic(scope) || scope.random.chance(0.15) ? '' : ' || true'}${message}`;
}

function block(scope: Scope): string {
  return braced(scope, statements(scope, 2));
}

function ifStatement(outer: Scope): string {
  const { random } = outer;
  const unbraced = random.chance(0.15);
  const body = (scope: Scope): string => {
    if (!unbraced) return block(nested(scope));
    const only = simpleStatement(scope);
    return only.includes('{') ? braced(scope, [only]) : only;
  };
  const parts = random.several(1, random.pick([1, 1, 3]), (position) => {
    const scope = nested(outer);
    const condition = conditions(scope);
    const header = unbraced || random.chance(0.3) ? `if (${condition})` : `if ${condition}`;
    return joined(outer, `${position > 0 ? 'else ' : ''}${header}`, body(scope));
  });
  if (random.chance(0.5)) parts.push(`else ${body(nested(outer))}`);
  return parts.reduce((before, part) =>
    joined(outer, `${before}${before.endsWith('}') ? '' : outer.draft.terminator}`, part),
  );
}

export function guarded(outer: Scope, make: (scope: Scope) => string): string {
  const scope = nested(outer, { depth: 1 });
  const condition = conditions(scope);
  const only = make(nested(scope));
  return scope.random.chance(0.2) ? `if (${condition}) ${only}` : `if ${condition} ${braced(scope, [only])}`;
}

function canJump({ innermost, jumpable, callable, yields }: Scope): boolean {
  return Boolean(innermost ?? jumpable.at(0) ?? callable ?? yields);
}

export function guardedJump(scope: Scope): string | undefined {
  return canJump(scope) ? guarded(scope, (inner) => jump(inner) ?? '') : undefined;
}

/** A `break`, `continue`, `return` or `->`, if there is any to make here. */
export function jump(scope: Scope): string | undefined {
  if (!canJump(scope)) return undefined;
  const { random, innermost, jumpable, callable } = scope;
  const keyword = random.pick(['break', 'continue']);
  let levels = 0;
  for (let loop = innermost; loop; loop = loop.around) levels++;
  return random.choose(
    [innermost ? 5 : 0, () => keyword],
    [Math.min(levels, 3), () => `${keyword} ${random.chance(0.6) ? levels : random.between(1, levels)}`],
    [
      Math.min(jumpable.length, 3) * 2,
      () => `${keyword} ${random.pick(['', '', "'"])}${labelOf(random.pick(jumpable))}`,
    ],
    [1.5, () => (callable ? returned(scope, callable) : undefined)],
    [3, () => yielded(scope)],
  );
}
