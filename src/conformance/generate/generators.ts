// The bodies of generators, and statements that keep one waiting while other things happen.
import { change } from './changes.ts';
import { atom, call, type Code } from './code.ts';
import { value } from './expressions.ts';
import { callReturning } from './functions.ts';
import { literal } from './literals.ts';
import { loopStatement } from './loops.ts';
import { braced, declare, nested, risksPanic, type Scope, type Variable } from './scope.ts';
import { printed, statement } from './statements.ts';
import { elementType, spell, typeOf, type Type } from './types.ts';
import { read, someCollection, stemOf } from './variables.ts';

export function yieldStatement(scope: Scope): string | undefined {
  const element = scope.callable?.generates;
  return element ? `yield ${value({ ...scope, mayAbandon: false }, element).text}` : undefined;
}

/** What it prints last shows whether its variables outlasted the waits. */
export function generatorBody(scope: Scope): string[] {
  const loop = scope.random.chance(0.7) ? loopStatement(scope) : [];
  return [...loop, yieldStatement(scope) ?? '', ...printed(scope, scope.variables, ['"resumed"'])];
}

/** A loop that passes on what another generator yields, which may be a call of the same one. */
export function relay(scope: Scope, source: Code): string {
  const name = scope.draft.name('each');
  return `for ${name} in ${source.text} { yield ${name} }`;
}

export function generatorCall(scope: Scope, element: Type): Code | undefined {
  return callReturning(scope, typeOf('iterator', element));
}

/** A call of a new generator that loops over the collection. */
export function generatorOver(scope: Scope, collection: Variable): Code {
  const { draft, random } = scope;
  const { type } = collection;
  const name = draft.name('walk');
  const result = spell(typeOf('iterator', type.parts[type.parts.length - 1]), random);
  const view = type.kind === 'array' ? random.pick(['', '', '[1..]', risksPanic(scope) ? '[..:-1]' : '']) : '';
  const loop = `for k, v in all${view} { ${random.pick(['yield v', 'write(k); yield v', 'yield v; write(k)'])} }`;
  draft.definitions.push(`func ${name}(all : ${spell(type, random)}) : ${result} { ${loop} }`);
  return call(name, read(collection));
}

/** Advances a generator bit by bit, in several ways, and may leave it unfinished. */
export function advanceInTurns(scope: Scope): string[] | undefined {
  const { draft, random } = scope;
  const collection = random.chance(0.5) ? someCollection(scope) : undefined;
  const element = collection?.type.parts.at(-1) ?? elementType(scope);
  const source = collection ? generatorOver(scope, collection) : generatorCall(scope, element);
  if (!source) return undefined;
  const { name } = declare(scope, 'it', { type: typeOf('iterator', element), assignable: false });
  const turn = (): string[] => {
    const each = draft.name(stemOf(element));
    const advance = random.pick([
      `if val ${each} := ${name}.next() { print(${each}) } else { print("ended") }`,
      `for ${each} in ${name} { print(${each}); break }`,
      `for ${each} in ${name} { print(${each}); ${name}.next() }`,
      `${name}.next()`,
    ]);
    const inner = nested(scope);
    return [advance, braced(inner, collection ? change(inner, collection) : statement(inner))];
  };
  const rest = random.chance(0.6) ? [`print(for (val ${draft.name('each')} : ${name}) -> 1)`] : [];
  return [`val ${name} = ${source.text}`, ...random.several(1, 3, turn).flat(), ...rest];
}

/** Ends the program with a panic below a chain of calls and generators, all of which its trace must list. */
export function panicInCalls(scope: Scope): string[] {
  const { draft, random } = scope;
  const [self, outermost] = [draft.name('it'), draft.name('outer')];
  draft.globals.statements.push(
    `mut ${self} : Iterator<i32> = ${literal(scope, typeOf('iterator', typeOf('i32'))).text}`,
  );
  const failing = random.pick(['1 / n', '[1][n + 1]', `${self}.next() ?: 0`, `${outermost}(0).next() ?: 0`]);
  const definitions: string[] = [];
  const inner = random
    .several(0, 3, () => draft.name('inner'))
    .reduce((result, name) => {
      const isGenerator = random.chance(0.5);
      const again = `${name}(n - 1)`;
      definitions.push(
        isGenerator
          ? `func ${name}(n : i32) : Iterator<i32> { if n > 0 { ${relay(scope, atom(again))} }; yield ${result} }`
          : `func ${name}(n : i32) : i32 { if n > 0 { return 1 + ${again} }; return ${result} }`,
      );
      return `${name}(${random.pick([0, 0, 1, 5, 40])})${isGenerator ? '.next() ?: 0' : ''}`;
    }, failing);
  definitions.push(`func ${outermost}(n : i32) : Iterator<i32> { yield ${inner} }`);
  draft.definitions.push(definitions.join('\n'));
  return [`${self} = ${outermost}(0)`, `for ${self} { print($0) }`];
}
