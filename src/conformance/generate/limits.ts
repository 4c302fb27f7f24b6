// Statements that press on the limits: of steps, of depth and of memory.
import { atom, type Code } from './code.ts';
import { expression, value } from './expressions.ts';
import { literal } from './literals.ts';
import { nested, type Scope } from './scope.ts';
import { dataType, spell, type Type } from './types.ts';

/** The engines count steps in batches of a few thousand, and a long loop goes from one batch into the next. */
const LONG = 4200;
export const STEP_LIMIT = 6000;

export function longLoop({ draft, random }: Scope): string[] {
  const [sum, i] = [draft.name('sum'), draft.name('i')];
  const type = random.pick(['i32', 'i64']);
  const header = random.pick([
    `for ${i} in 0..${LONG}`,
    `for ${i} : ${type} in ${LONG}..=0:-1`,
    `for ${i} in (0:${type})..${3 * LONG}:3`,
    `for (${type} ${i} = 0; ${i} ${random.pick(['<', '<=', '!='])} ${LONG}; ${i}++)`,
    `for ${type} ${i} = 1 to ${LONG}`,
  ]);
  const overArray = random.pick([`${sum}s`, `${sum}s[1..]`, `${sum}s[..:-1]`]);
  const loop = random.chance(0.7)
    ? [`${header} { ${sum} += ${i} }`]
    : [
        `val ${sum}s : [_]${type} = for ${i} in 0..${LONG / 2} { -> ${i} }`,
        `for ${i} in ${overArray} { ${sum} += ${i} }`,
      ];
  return [`mut ${sum} : i64 = 0`, ...loop, `print(${sum})`];
}

/** Two functions that call each other, with values of every kind that must outlast the call. */
export function mutualRecursion(scope: Scope): string {
  const { draft, random } = scope;
  const names = [draft.name('ping'), draft.name('pong')];
  const definitions = names.map((name, at) => {
    const type = dataType(scope);
    const inner = `${names[1 - at]}(depth - 1, wide + 3, half / 2)`;
    const lines = [
      `mut kept : ${spell(type, random)} = ${literal(scope, type).text}`,
      'if depth <= 0 { return wide }',
      random.pick([`val rest = depth + ${inner} - wide`, `mut rest : i64 = 0; for 0 till 1 { rest += ${inner} }`]),
      'if depth < 3 { print(kept, depth, wide, half) }',
      'return rest',
    ];
    return `func ${name}(depth : i32, wide : i64, half : f64) : i64 {\n  ${lines.join('\n  ')}\n}`;
  });
  draft.definitions.push(definitions.join('\n'));
  return `print(${names[0]}(${random.pick([2, 3, 5, 20, 300])}, 9007199254740990, 0.5))`;
}

/** A string of an eighth of the memory limit. An engine that holds a copy too long, or not long enough, stops elsewhere. */
function largeString({ draft }: Scope): string {
  const declaration = 'var large = "x"; for 0 till 17 { large += large }';
  if (!draft.globals.statements.includes(declaration)) draft.globals.statements.push(declaration);
  return 'large.upper()';
}

export function largeValues(scope: Scope): string {
  const copies = scope.random.several(1, 4, () => largeString(scope));
  return `val ${scope.draft.name('large')} = [${copies.join(', ')}]`;
}

/** The large values are operands that wait while the rest is computed. */
export function amongLargeValues(scope: Scope, type: Type): Code {
  const two = `${largeString(scope)}, ${largeString(scope)}`;
  const tuple = `(${two}, ${expression(scope, type).text})`;
  return atom(scope.random.chance(0.5) ? `${tuple}[2]` : `[${tuple}][[${two}].length - 2][2]`);
}

export function runaway(scope: Scope): string[] {
  const { random } = scope;
  const type = dataType(scope);
  return random.choose(
    [1, () => ['var grown = "ab😀"', 'for { grown += grown; print(grown.length) }']],
    [1, () => ['val grown = [[1]]', 'for row in grown { grown.push(row[..]); for v in grown[0][:4] { row.push(v) } }']],
    [1, () => ['val grown : [_]i64 = for i in 0..3000000000 { -> i }']],
    [
      1,
      () => [`val grown : List<${spell(type, random)}> = []`, `for { grown.push(${value(nested(scope), type).text}) }`],
    ],
  );
}

/** Shows, by where it runs out of memory, how much was still held when it began. */
export function fillMemory(scope: Scope): string[] {
  const cell = `("${'wide '.repeat(12)}", i)`;
  if (scope.random.chance(0.3)) return [`print(for i in 0..${LONG} { -> (${cell}, ${cell}, ${cell}) })`];
  return ['val filling : [_]string = []', `for { filling.push(${largeString(scope)}); print(filling.length) }`];
}
