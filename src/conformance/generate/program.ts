// A well-typed program from a seed.
import { define, returned } from './functions.ts';
import { value } from './expressions.ts';
import { Random } from './random.ts';
import { dares, Draft, outermostScope, Prelude, terminated, type Oracle, type Scope } from './scope.ts';
import { printed, statement } from './statements.ts';
import { dataType, I32, I64, spell } from './types.ts';
import { literal } from './literals.ts';

export interface Generated {
  /** Comments that give the program its limits and its input. */
  readonly setting: string;
  readonly text: string;
  readonly oracles: readonly Oracle[];
}

export function generate(seed: number): Generated {
  const random = new Random(seed);
  const draft = new Draft(random);
  const script = outermostScope(draft, draft.globals, null);
  const late = random.chance(0.08) ? lateGlobal(script) : [];
  const main = random.chance(0.35) ? inMain(draft) : body(script);
  const statements = [...draft.globals.statements, ...late, ...main].map((text) => terminated(script, text));
  const definitions = [...draft.definitions, ...draft.oracles.map(({ text }) => text)];
  const parts = random.chance(0.7) ? [...definitions, ...statements] : [...statements, ...definitions];
  const text = `${parts.join('\n')}\n`;
  return { setting: setting(random, text), text, oracles: draft.oracles };
}

function body(scope: Scope): string[] {
  const { draft, prelude } = scope;
  const made: string[] = [];
  while (draft.budget > 0) made.push(...statement(scope));
  const variables = new Set([...draft.globals.variables, ...prelude.variables, ...scope.variables]);
  return [...made, ...printed(scope, [...variables], ['"end"']), ...(scope.random.chance(0.02) ? runaway(scope) : [])];
}

function inMain(draft: Draft): string[] {
  const { random } = draft;
  const result = random.pick([null, null, I32, I64]);
  const callable = { name: 'main', parameters: [], result, conditional: false, countdown: null };
  const scope = outermostScope(draft, new Prelude(), callable);
  const made = body(scope);
  define(scope, `${result?.kind ?? 'void'} main()`, result ? [...made, returned(scope, callable)] : made);
  return random.chance(0.1) ? ['main()'] : [];
}

/** A global that a function may read before it has a value. */
function lateGlobal(scope: Scope): string[] {
  const { draft, random } = scope;
  const type = dataType(random);
  const [name, reader] = [draft.name('late'), draft.name('peek')];
  draft.definitions.push(`func ${reader}() { print(${name}) }`);
  const declaration = `mut ${name} : ${spell(type, random)}`;
  const steps = random.chance(0.5)
    ? [`${declaration} = ${literal(scope, type).text}`]
    : [declaration, `${name} = ${literal(scope, type).text}`];
  steps.splice(dares(scope) ? steps.length - 1 : steps.length, 0, `${reader}()`);
  return steps;
}

/** Runs into the limit on memory or on steps. */
function runaway(scope: Scope): string[] {
  const { random } = scope;
  const type = dataType(random);
  return random.choose(
    [1, () => ['var grown = "ab😀"', 'for { grown += grown; print(grown.length) }']],
    [
      1,
      () => [
        'val grown : [_][_]i32 = [[1]]',
        'for row in grown { grown.push(row[..]); for v in grown[0][:4] { row.push(v) } }',
      ],
    ],
    [1, () => ['val grown : [_]i64 = for i in 0..3000000000 { -> i }']],
    [1, () => [`val grown : List<${spell(type, random)}> = []`, `for { grown.push(${value(scope, type).text}) }`]],
  );
}

function setting(random: Random, text: string): string {
  const steps = random.chance(0.05) ? random.between(0, 40) : 3000;
  const depth = random.chance(0.05) ? random.between(1, 4) : 40;
  const lines = [`// limits: --max-steps ${steps} --max-depth ${depth} --max-memory 1`];
  if (text.includes('readline(')) lines.push('// stdin: 12', '// stdin: é 😀');
  if (text.includes('args(')) lines.push('// args: one 2');
  return `${lines.join('\n')}\n`;
}
