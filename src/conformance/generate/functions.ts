// Functions are written when a call first wants one. Only a finished function, or the one in hand, can be called.
import { atom, call, type Code } from './code.ts';
import { conditionalCall } from './conditions.ts';
import { value } from './expressions.ts';
import { generatorBody, relay } from './generators.ts';
import { literal } from './literals.ts';
import { braced, risksPanic, declare, joined, outermostScope, Prelude, type Callable, type Scope } from './scope.ts';
import { guarded, printed, statements } from './statements.ts';
import { anyType, I32, spell, type Type } from './types.ts';
import { valueFromLoop } from './value-blocks.ts';
import { stemOf } from './variables.ts';

export function callReturning(scope: Scope, result: Type | null, conditional = false): Code | undefined {
  const { draft, random, callable: current } = scope;
  const fits = (callable: Callable): boolean => callable.result === result && callable.conditional === conditional;
  if (current?.countdown && fits(current) && random.chance(0.7))
    return callOf(scope, current, `${current.countdown} - 1`);
  const known = random.pickIfAny(draft.callables.filter(fits));
  const callee = known ?? (draft.functionsLeft > 0 ? newFunction(scope, result, conditional) : undefined);
  return callee && callOf(scope, callee, `${random.between(0, 3)}`);
}

/** Now and then an operand is a call of the same function, whose parameters are then half filled. */
function callOf(outer: Scope, callable: Callable, count: string): Code {
  const { name, parameters, countdown, result, conditional } = callable;
  const scope = { ...outer, depth: outer.depth + 1 };
  scope.draft.budget--;
  const nests = (type: Type): boolean => type === result && !conditional && scope.depth < 4 && scope.random.chance(0.3);
  const operands = parameters.map((type) => (nests(type) ? callOf(scope, callable, count) : value(scope, type)));
  return call(name, ...(countdown ? [atom(count)] : []), ...operands);
}

function newFunction({ draft, random }: Scope, result: Type | null, conditional: boolean): Callable {
  draft.functionsLeft--;
  const parameters = random.several(0, 3, () => (result && random.chance(0.4) ? result : anyType(draft)));
  const countdown = random.chance(0.3) ? draft.name('depth') : null;
  const generates = result?.kind === 'iterator' && !conditional && random.chance(0.9) ? result.parts[0] : null;
  const callable = { name: draft.name('f'), parameters, result, conditional, generates, countdown };
  const scope = outermostScope(draft, new Prelude(), callable);
  if (countdown) scope.variables.push({ name: countdown, type: I32, assignable: false });
  for (const type of parameters) declare(scope, stemOf(type), { type, assignable: true });
  const header = signature(scope, callable);

  const body = random.chance(0.7) ? printed(scope, scope.variables, [`"${callable.name}"`]) : [];
  if (countdown && !risksPanic(scope)) body.unshift(`if ${countdown} <= 0 { ${baseCase(scope, callable)} }`);
  if (countdown) body.push(...recursion(scope, callable));
  if (conditional) body.push(guarded(scope, () => 'return false'));
  if (generates) body.push(...generatorBody(scope));
  body.push(...statements(scope, generates ? 1 : 2));
  if (result && !generates) body.push(returned(scope, callable));
  define(scope, header, body);
  draft.callables.push(callable);
  return callable;
}

function signature({ random, variables }: Scope, { name, result, conditional }: Callable): string {
  const written = `${conditional ? 'conditional ' : ''}${result ? spell(result, random) : 'void'}`;
  if (random.chance(0.4))
    return `${written} ${name}(${variables.map((it) => `${spell(it.type, random)} ${it.name}`).join(', ')})`;
  const parameters = variables.map((it) => `${it.name} : ${spell(it.type, random)}`).join(', ');
  const suffix = result || random.chance(0.3) ? ` : ${written}` : '';
  return `${random.pick(['func', 'fn'])} ${name}(${parameters})${suffix}${random.pick(['', ' ='])}`;
}

function baseCase(scope: Scope, { result, conditional, generates }: Callable): string {
  return result && !generates ? `return ${conditional ? 'true, ' : ''}${literal(scope, result).text}` : 'return';
}

/** Its variables must still be right after the inner call. */
function recursion(scope: Scope, callable: Callable): string[] {
  const { result, conditional, generates, countdown } = callable;
  const inner = callOf(scope, callable, `${countdown} - 1`);
  if (generates) return [relay(scope, inner)];
  if (!result || conditional) return [inner.text, ...printed(scope, scope.variables)];
  const { name } = declare(scope, stemOf(result), { type: result, assignable: false });
  return [`val ${name} = ${inner.text}`, ...printed(scope, scope.variables)];
}

export function returned(scope: Scope, { result, conditional, generates }: Callable): string {
  if (!result || generates) return 'return';
  const passedOn = conditional && scope.random.chance(0.15) ? conditionalCall(scope, result) : undefined;
  if (passedOn) return `return ${passedOn.text}`;
  return `return ${conditional ? 'true, ' : ''}${(scope.random.chance(0.12) ? valueFromLoop : value)(scope, result).text}`;
}

export function define(scope: Scope, header: string, body: readonly string[]): void {
  scope.draft.definitions.push(joined(scope, header, braced(scope, [...scope.prelude.statements, ...body])));
}
