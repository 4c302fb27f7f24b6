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

/** Declares a variable that holds large values, by way of some kind of value that can. */
export function largeValues(scope: Scope): string[] {
  const { draft, random } = scope;
  const [name, holder] = [draft.name('large'), draft.name('Holder')];
  const array = `[${random.several(1, 3, () => largeString(scope)).join(', ')}]`;
  const defined = (definition: string, made: string, ...more: string[]): string[] => {
    draft.definitions.push(definition);
    return [`val ${name} = ${made}`, ...more];
  };
  const generator = (body: string): string[] => {
    const advances = random.several(0, 2, () => `${name}.next()`);
    return defined(`func ${holder}(all : [_]string) : Iterator<i32> { ${body} }`, `${holder}(${array})`, ...advances);
  };
  return random.choose(
    [3, () => [`val ${name} = ${array}${random.pick(['', '', '.iterator()'])}`]],
    [1, () => [`val ${name} : ${random.pick(['Set', 'Iterable'])}<string> = ${array}`]],
    [1, () => [`val ${name} = [(1, ${largeString(scope)}) = ${array}]`]],
    [
      1,
      () =>
        defined(
          `struct ${holder} { all : [_]string, next : ${holder}? = null }`,
          `${holder}(${array})`,
          `${name}.next = ${name}`,
        ),
    ],
    [1, () => defined(`enum ${holder} { All(all : [_]string) }`, `${holder}.All(${array})`)],
    [1, () => generator(`for one in ${array} { yield 1 }; all = []; yield 2`)],
    [1, () => generator(`{ val local = ${array}; yield 1 }; yield (${array}, { yield 2; -> 3 })[1]`)],
  );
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
    [
      1,
      () => [
        `val grown : Set<Tuple<i32, string>> = []`,
        `for i in 0.. { grown.add((i, "${'wide '.repeat(30)}" + i)) }`,
      ],
    ],
    [2, () => chainOf(scope, random.pick(['struct', 'generator']))],
    [1, () => ['val grown : [_]i64 = for i in 0..3000000000 { -> i }']],
    [
      1,
      () => [`val grown : List<${spell(type, random)}> = []`, `for { grown.push(${value(nested(scope), type).text}) }`],
    ],
  );
}

/** Each link holds the one before. Reading a chain of generators goes as deep as that is long. */
function chainOf({ draft, random }: Scope, links: 'struct' | 'generator'): string[] {
  if (links === 'struct') {
    draft.definitions.push('struct Link { next : Link?, load : [_]i64 }');
    const last = `for i in 0..${random.pick([300, 3000])} { chain = Link(chain, filled(40, i)) }`;
    return ['mut chain : Link? = null', last, 'print(chain == filled(1, chain)[0], chain.toString().length)'];
  }
  draft.definitions.push('func link(before : Iterator<i32>) : Iterator<i32> { for n in before { yield n + 1 } }');
  return [
    'var chain = [1, 2].iterator()',
    `for 0 till ${random.pick([300, 450, 3000])} { chain = link(chain) }`,
    'for chain { print($0) }',
  ];
}

/** Shows, by where it runs out of memory, how much was still held when it began. */
export function fillMemory(scope: Scope): string[] {
  const cell = `("${'wide '.repeat(12)}", i)`;
  if (scope.random.chance(0.3)) return [`print(for i in 0..${LONG} { -> (${cell}, ${cell}, ${cell}) })`];
  const large = largeString(scope);
  const fill = `filling.push(${large}); print(filling.length)`;
  // A local variable that the loop assigns is the hardest to find.
  const withLocal = `{ mut latest : [_]string = []; for { latest = [${large}, ${large}]; ${fill} } }`;
  return ['val filling : [_]string = []', scope.random.chance(0.5) ? `for { ${fill} }` : withLocal];
}
