// A well-typed program from a stream of choices.
import { define, returned } from './functions.ts';
import { fillMemory, runaway, STEP_LIMIT } from './extremes.ts';
import { lastOracleCall } from './oracles.ts';
import type { Random } from './random.ts';
import { Draft, outermostScope, Prelude, terminated, type Oracle, type Scope } from './scope.ts';
import { printed, statement } from './statements.ts';
import { dataType, I32, I64, spell } from './types.ts';
import { literal } from './literals.ts';

export interface Generated {
  /** Comments that give the program its limits and its input. */
  readonly setting: string;
  readonly text: string;
  readonly oracles: readonly Oracle[];
}

export function generate(random: Random, size: 'small' | 'full'): Generated {
  const budget = size === 'small' ? random.between(1, 3) : random.between(3, random.chance(0.15) ? 40 : 12);
  const draft = new Draft(random, budget);
  const script = outermostScope(draft, draft.globals, null);
  const late = random.chance(0.08) ? lateGlobal(script) : [];
  const hasMain = random.chance(0.35);
  const main = hasMain ? inMain(draft) : body(script);
  const statements = [...draft.globals.statements, ...late, ...main].map((text) => terminated(script, text));
  const definitions = [...draft.definitions, ...draft.oracles.map(({ text }) => text)];
  const parts = random.chance(0.7) ? [...definitions, ...statements] : [...statements, ...definitions];
  const text = `${parts.join('\n')}\n`;
  const generated = { setting: setting(random, text), text, oracles: draft.oracles };
  if (size === 'small' || hasMain || random.chance(0.88)) return generated;
  const call = lastOracleCall(script);
  return { ...generated, text: `${text}${call}\n${draft.oracles[draft.oracles.length - 1].text}\n` };
}

function body(scope: Scope): string[] {
  const { draft, prelude, random } = scope;
  const made: string[] = [];
  while (draft.budget > 0) made.push(...statement(scope));
  const variables = new Set([...draft.globals.variables, ...prelude.variables, ...scope.variables]);
  made.push(...printed(scope, [...variables], ['"end"']));
  if (draft.isHeavy && random.chance(0.6)) return [...made, ...fillMemory(scope)];
  return random.chance(0.01) ? [...made, ...runaway(scope)] : made;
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
  steps.splice(random.chance(0.2) ? steps.length - 1 : steps.length, 0, `${reader}()`);
  return steps;
}

function setting(random: Random, text: string): string {
  const steps = random.chance(0.05) ? random.between(0, 40) : STEP_LIMIT;
  const depth = random.chance(0.05) ? random.between(1, 4) : 400;
  const lines = [`// limits: --max-steps ${steps} --max-depth ${depth} --max-memory 1`];
  if (text.includes('readline(')) lines.push('// stdin: 12', '// stdin: é 😀');
  if (text.includes('args(')) lines.push('// args: one 2');
  return `${lines.join('\n')}\n`;
}
