// For-in, for-each and implicit loops, and what they run over.
import { atom, method, plain, postfix, range, type Code } from './code.ts';
import { computedRange, slice } from './collections.ts';
import { hideImplicitNames } from './condition-headers.ts';
import { singleTarget, target, targetList, widened } from './conditions.ts';
import { expression, unwrapped } from './expressions.ts';
import { boundsOf, literal, rangeLiteral, shortRange } from './literals.ts';
import type { Header } from './loops.ts';
import { abandonable, risksPanic, declare, labelOf, type LoopInfo, type Scope, type Variable } from './scope.ts';
import {
  arrayOf,
  declaredType,
  elementType,
  F64,
  I32,
  I64,
  isFloat,
  isPlainEnum,
  numberType,
  scalarType,
  spell,
  STRING,
  tupleType,
  typeOf,
  type Type,
} from './types.ts';
import { generatorCall, generatorOver } from './generators.ts';
import { anyVariable, declareNames, filledVariable, read, someCollection, stemOf } from './variables.ts';

interface Iterable {
  readonly code: Code;
  readonly element: Type;
  readonly kind: 'sequence' | 'map' | 'set' | 'iterator';
  readonly over?: Variable;
  readonly flexible?: boolean;
}

function iterable(outer: Scope, isCollected = false): Iterable {
  const scope = abandonable(outer);
  const { random } = scope;
  const sequence = (element: Type, code: Code): Iterable => ({ code, element, kind: 'sequence' });
  const ofType = (kind: Iterable['kind'], type: Type): Iterable => ({
    code: expression(scope, type),
    element: type.parts[0] ?? type,
    kind,
  });
  const overArray = (kind: Iterable['kind'], view: (array: Code) => Code): Iterable => {
    const over = someCollection(scope, 'array');
    return { code: view(read(over)), element: over.type.parts[0], kind, over };
  };
  const computed = (type: Type): Iterable => sequence(type, computedRange(scope, type));
  return random.choose<Iterable>(
    [5, () => ({ ...sequence(I32, rangeLiteral(random, shortRange(random, I32, false))), flexible: true })],
    [1.5, () => rangeAtEdge(scope)],
    [1, () => sequence(F64, literal(scope, typeOf('range', F64)))],
    [3, () => computed(numberType(random))],
    [1.5, () => ofType('sequence', typeOf('range', numberType(random)))],
    [5, () => overArray('sequence', (array) => array)],
    [4, () => overArray('sequence', (array) => slice(scope, array))],
    [1.5, () => ofType('sequence', arrayOf(elementType(scope)))],
    [0.7, () => sequence(I32, unwrapped(scope, arrayOf(I32)))],
    [1.5, () => ofType('sequence', STRING)],
    [0.5, () => sequence(STRING, slice(scope, read(filledVariable(scope, STRING))))],
    [3, () => overMap(someCollection(scope, 'map'))],
    [0.5, () => entriesOf(someCollection(scope, 'map'))],
    [1.5, () => overSet(someCollection(scope, 'set'))],
    [4, () => variantsOf(declaredType(scope, isPlainEnum))],
    [1, () => ofType('sequence', arrayOf(tupleType(scope)))],
    [3, () => generated(scope, elementType(scope))],
    [1, () => throughGenerator(scope, someCollection(scope))],
    [1, () => overArray('iterator', (array) => method(array, 'iterator'))],
    [1.5, () => ofType('iterator', typeOf(random.pick(['iterator', 'iterable']), scalarType(scope)))],
    [scope.draft.panicRisk > 0 ? (isCollected ? 5 : 0.3) : 0, () => withoutOneEnd(scope)],
  );
}

function rangeAtEdge({ random }: Scope): Iterable {
  const steps = shortRange(random, random.pick([I32, I64]), true);
  const [least, most] = boundsOf(I32);
  const isWide = [steps.from, steps.to, steps.step].some((part) => part < least || part > most);
  return { code: rangeLiteral(random, steps), element: isWide ? I64 : I32, kind: 'sequence' };
}

/** The checker must not see which end it lacks. */
function withoutOneEnd(scope: Scope): Iterable {
  const { draft, random } = scope;
  const name = draft.name('open');
  draft.globals.statements.push(
    `mut ${name} : range[i32] = ${random.pick(['..3', '2147483645..', '-2147483640..:-3'])}`,
  );
  return { code: atom(name), element: I32, kind: 'sequence' };
}

function overMap(over: Variable): Iterable {
  return { code: read(over), element: over.type.parts[1], kind: 'map', over };
}

function variantsOf(element: Type | undefined): Iterable | undefined {
  return element && { code: atom(`${element.key}.values`), element, kind: 'sequence' };
}

function overSet(over: Variable): Iterable {
  return { code: read(over), element: over.type.parts[0], kind: 'set', over };
}

function generated(scope: Scope, element: Type): Iterable | undefined {
  const code = generatorCall(scope, element);
  return code && { code, element, kind: 'iterator' };
}

function throughGenerator(scope: Scope, over: Variable): Iterable {
  return {
    code: generatorOver(scope, over),
    element: over.type.parts[over.type.parts.length - 1],
    kind: 'iterator',
    over,
  };
}

function entriesOf(map: Variable): Iterable {
  return { code: postfix(read(map), '.entries'), element: typeOf('entry', ...map.type.parts), kind: 'sequence' };
}

function describe(loop: LoopInfo, { kind, over }: Iterable): void {
  loop.hasLast = kind === 'sequence';
  loop.entry = kind === 'map' && over ? typeOf('entry', ...over.type.parts) : null;
}

function keyOf({ kind, over }: Iterable): Type {
  return kind === 'map' && over ? over.type.parts[0] : I32;
}

export function eachHeader(head: Scope, loop: LoopInfo, isCollected = false): Header {
  const source = iterable(head, isCollected);
  describe(loop, source);
  return {
    ...head.random.pick([forIn, forIn, forIn, forIn, forEach, forEach, valueFirst])(head, source),
    over: source.over,
  };
}

/** The parts of a range are read once, whatever the body then does to their variables. */
export function changingRangeHeader(head: Scope, loop: LoopInfo): Header {
  const { random } = head;
  const type = random.pick([I32, I32, I64]);
  const { from, to, step, inclusive } = shortRange(random, type, random.chance(0.2));
  const parts = ['from', 'end', 'step'].map((stem) => declare(head, stem, { type, assignable: true }));
  const declarators = [from, to, step].map((part, at) => `${parts[at].name} = ${part}`);
  const code = range(
    read(parts[0]),
    read(parts[1]),
    inclusive,
    step === 1n && random.chance(0.7) ? null : read(parts[2]),
  );
  const source: Iterable = { code, element: type, kind: 'sequence' };
  describe(loop, source);
  const first = [`${random.pick(parts).name} = ${random.between(0, 9)}`];
  return { ...forIn(head, source), before: [`${type.kind} ${declarators.join(', ')}`], first };
}

export function rowHeader(head: Scope, loop: LoopInfo): Header {
  const code = range(atom(0), atom(head.random.between(1, 3)));
  const source: Iterable = { code, element: I32, kind: 'sequence', flexible: true };
  describe(loop, source);
  return head.random.chance(0.8) ? forIn(head, source) : forEach(head, source);
}

function forIn(head: Scope, source: Iterable): Header {
  const { random } = head;
  const variable = (type: Type, stem: string, flexible = false): string => {
    if (random.chance(0.8)) return declare(head, stem, { type, assignable: false, flexible }).name;
    const written = flexible ? numberType(random) : widened(head, type);
    return `${declare(head, stem, { type: written, assignable: false }).name} : ${spell(written, random)}`;
  };
  const { element, flexible } = source;
  const iterable = plain(source.code);
  const header = (variables: string): Header =>
    random.chance(0.2)
      ? { text: `for (${variables} in ${iterable})`, parenthesised: true }
      : { text: `for ${variables} in ${iterable}`, parenthesised: false };
  if (source.kind === 'map' && random.chance(0.2)) return header(declareNames(head, [keyOf(source), element]));
  const key = random.chance(0.35) ? `${variable(keyOf(source), 'k')}, ` : '';
  const hasParts = (element.kind === 'tuple' || element.kind === 'entry') && (key !== '' || source.kind !== 'map');
  if (hasParts && random.chance(0.6)) return header(`${key}${declareNames(head, element.parts)}`);
  return header(`${key}${variable(element, flexible ? 'i' : stemOf(element), flexible)}`);
}

/** AngelScript's `foreach`. */
function valueFirst(head: Scope, source: Iterable): Header {
  const { random } = head;
  const variable = (type: Type, stem: string, flexible = false): string => {
    if (random.chance(0.5)) return `auto ${declare(head, stem, { type, assignable: false, flexible }).name}`;
    const written = widened(head, type);
    return `${spell(written, random)} ${declare(head, stem, { type: written, assignable: false }).name}`;
  };
  const value = variable(source.element, stemOf(source.element), source.flexible);
  const key = random.chance(0.4) ? `, ${variable(keyOf(source), 'k')}` : '';
  return { text: `foreach (${value}${key} : ${plain(source.code)})`, parenthesised: true };
}

function forEach(head: Scope, source: Iterable): Header {
  const { random } = head;
  const parts = source.kind === 'map' ? source.over?.type.parts : undefined;
  const entry = (type: Type): string =>
    `${spell(type, random)} ${declare(head, 'e', { type, assignable: false }).name}`;
  const receiver = parts
    ? random.choose(
        [1, () => singleTarget(head, parts[0])],
        [2, () => targetList(head, parts)],
        [1, () => entry(typeOf('entry', ...parts))],
      )
    : target(head, source.element);
  return { text: `for (${receiver} : ${plain(source.code)})`, parenthesised: true };
}

/** `looped` takes the name, if it runs over one. */
export function implicitHeader(head: Scope, loop: LoopInfo, looped: string[]): Header | undefined {
  // Until it is typed the subject could be a condition, so a jump in it must name its loop.
  const source = iterable({ ...head, innermost: null });
  const text = plain(source.code);
  if (text.startsWith('(') || looped.includes(text) || text.includes('$0')) return undefined;
  describe(loop, source);
  hideImplicitNames(head);
  const pair = (owner: string): Variable[] => [
    { name: `${owner}$0`, type: source.element, assignable: false },
    { name: `${owner}$1`, type: keyOf(source), assignable: false },
  ];
  const isName = /^\w+$/.test(text);
  head.variables.push(...pair(''), ...(isName ? pair(`${text}.`) : []));
  if (isName) looped.push(text);
  const outlives = isName && source.element.isData && (source.over !== undefined || risksPanic(head));
  return { text: `for ${text}`, parenthesised: false, over: source.over, outliving: outlives ? pair(`${text}.`) : [] };
}

export function endlessHeader(head: Scope, loop: LoopInfo): Header {
  const { random } = head;
  const type = numberType(random);
  const from = risksPanic(head) && !isFloat(type) ? atom(boundsOf(type)[1] - 2n) : undefined;
  const step = isFloat(type) ? atom('0.25') : random.pick([null, null, atom(2), atom(-3)]);
  const start =
    from ?? (type === I32 && random.chance(0.5) ? atom(random.between(0, 9)) : read(anyVariable(head, type)));
  const source: Iterable = { code: range(start, null, false, step), element: type, kind: 'sequence' };
  describe(loop, source);
  return { ...forIn(head, source), first: [`if ${labelOf(loop)}.count > ${random.between(0, 4)} { break }`] };
}
