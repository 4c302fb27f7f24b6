// A well-typed program from a stream of choices.
import { define, returned } from './functions.ts';
import { fillMemory, runaway, STEP_LIMIT } from './limits.ts';
import { lastOracleCall } from './oracles/oracles.ts';
import type { Random } from './random.ts';
import { Draft, outermostScope, Prelude, terminated, type Oracle, type Scope } from './scope.ts';
import { printed, statement, statements } from './statements.ts';
import { dataType, I32, I64, spell } from './types.ts';
import { literal } from './literals.ts';
import { conversion } from './conversions.ts';
import type { Damage } from './damage.ts';
import { panicInCalls } from './generators.ts';
import { matchStatement } from './matches.ts';
import { manyPaths } from './paths.ts';
import { quietLoop } from './quiet-loops.ts';
import { defineTypes } from './type-definitions.ts';

export interface Generated {
  /** Comments that give the program its limits and its input. */
  readonly setting: string;
  readonly text: string;
  readonly oracles: readonly Oracle[];
  /** The same program as a REPL would take it: each entry needs only those before it. */
  readonly entries: readonly string[];
}

type Size = 'small' | 'full';

export function generate(random: Random, size: Size): Generated {
  const budget = size === 'small' ? random.between(1, 2) : random.between(3, random.chance(0.15) ? 40 : 12);
  const draft = new Draft(random, budget);
  const script = outermostScope(draft, draft.globals, null);
  if (random.chance(size === 'small' ? 0.3 : 0.45)) defineTypes(draft);
  const late = random.chance(0.08) ? lateGlobal(script) : [];
  const hasMain = random.chance(0.35);
  const main = hasMain ? inMain(draft, size) : body(script, size);
  const last = size === 'full' && !hasMain && random.chance(0.12) ? [lastOracleCall(script)] : [];
  const quiet = size === 'full' && random.chance(0.08) ? [quietLoop(draft)] : [];
  return finish(script, [...quiet, ...late, ...main, ...last], hasMain && main.length === 0 ? ['main()'] : []);
}

/** A small program with one mistake in its types or its flow. */
export function generateDamaged(random: Random): Generated {
  const damage = random.pick<Damage>([
    'operand',
    'operand',
    'conversion',
    'conversion',
    'conversion',
    'flow',
    'flow',
    'flow',
    'cases',
  ]);
  for (;;) {
    const draft = new Draft(random, damage === 'operand' ? 3 : 0);
    draft.damageToDo = damage;
    const script = outermostScope(draft, draft.globals, null);
    if (damage !== 'flow' && random.chance(0.5)) defineTypes(draft);
    const made = {
      operand: () => statements(script, 1),
      conversion: () => conversion(script),
      flow: () => [manyPaths(script)],
      cases: () => [matchStatement(script)],
    }[damage]();
    if (draft.damageToDo === null) return finish(script, made, []);
  }
}

function finish(script: Scope, made: readonly string[], onlyInRepl: readonly string[]): Generated {
  const { draft, random } = script;
  const { oracles } = draft;
  const [globals, rest] = [draft.globals.statements, made].map((list) => list.map((it) => terminated(script, it)));
  const definitions = [...oracles.map(({ text }) => text), ...draft.definitions];
  const types = draft.typeDefinitions.length > 0 ? [draft.typeDefinitions.join('\n')] : [];
  const parts = random.chance(0.7) ? [types, definitions, globals, rest] : [globals, rest, definitions, types];
  const text = `${parts.flat().join('\n')}\n`;
  const entries = [...types, ...globals, ...definitions, ...rest, ...onlyInRepl];
  return { setting: setting(random, text), text, oracles, entries };
}

function body(scope: Scope, size: Size): string[] {
  const { draft, prelude, random } = scope;
  const made: string[] = [];
  while (draft.budget > 0) made.push(...statement(scope));
  const variables = new Set([...draft.globals.variables, ...prelude.variables, ...scope.variables]);
  made.push(...printed(scope, [...variables], ['"end"']));
  if (size === 'small') return made;
  if (draft.holdsLargeValues && random.chance(0.6)) return [...made, ...fillMemory(scope)];
  return [...made, ...random.choose([96, () => []], [1.5, () => runaway(scope)], [2.5, () => panicInCalls(scope)])];
}

function inMain(draft: Draft, size: Size): string[] {
  const { random } = draft;
  const result = random.pick([null, null, I32, I64]);
  const callable = { name: 'main', parameters: [], result, conditional: false, generates: null, countdown: null };
  const scope = outermostScope(draft, new Prelude(), callable);
  const made = body(scope, size);
  define(scope, `${result?.kind ?? 'void'} main()`, result ? [...made, returned(scope, callable)] : made);
  return random.chance(0.1) ? ['main()'] : [];
}

/** A global that a function may read before it has a value. */
function lateGlobal(scope: Scope): string[] {
  const { draft, random } = scope;
  const type = dataType(scope);
  const [name, reader] = [draft.name('late'), draft.name('peek')];
  const declaration = `mut ${name} : ${spell(type, random)}`;
  const steps = random.chance(0.5)
    ? [`${declaration} = ${literal(scope, type).text}`]
    : [declaration, `${name} = ${literal(scope, type).text}`];
  const [definition, use] = random.pick([
    [`func ${reader}() { print(${name}) }`, `${reader}()`],
    [`func ${reader}() { print(${name}) }\nfunc ${reader}s() { ${reader}() }`, `${reader}s()`],
    [`func ${reader}() : Iterator<i32> { print(${name}); yield 1 }`, `${reader}().next()`],
  ]);
  steps.splice(random.chance(0.2) ? steps.length - 1 : steps.length, 0, use);
  return steps.toSpliced(1, 0, definition);
}

function setting(random: Random, text: string): string {
  const steps = random.chance(0.05) ? random.between(0, 40) : STEP_LIMIT;
  const depth = random.chance(0.05) ? random.between(1, 4) : 400;
  const lines = [`// limits: --max-steps ${steps} --max-depth ${depth} --max-memory 1`];
  if (text.includes('readline(')) lines.push('// stdin: 12', '// stdin: é 😀');
  if (text.includes('args(')) lines.push('// args: one 2');
  return `${lines.join('\n')}\n`;
}
