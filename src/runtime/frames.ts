// What a call in progress weighs. A census finds the arrays, maps and structs that a call refers to, but engines keep
// tuples, ranges and short strings in ways of their own. So those are weighed from the function's text, at the most
// that their types can hold.
import { childrenOf, walk } from '../program/children.ts';
import { memoised, walkOfType } from '../program/memo.ts';
import type { Declare, Expression, FunctionDefinition, Node, Variable } from '../program/tree.ts';
import { partsOf, type Type } from '../program/types.ts';
import { PLACE_BYTES, STRING_BYTES, TUPLE_BYTES, WRAPPER_BYTES } from './memory.ts';
import { SHORT_LENGTH } from './text.ts';

/** However high `maxDepth` is, the `frameBytes` of the calls in progress may come to no more than this. */
export const STACK_BYTES = 2 ** 30;

export function frameBytes({ slotCount }: FunctionDefinition): number {
  return 768 + PLACE_BYTES * slotCount;
}

/** The first bytes of each call are left to the depth limit, which bounds them. */
const FREE_BYTES = 1024;
/** Each call beyond the default depth counts more, though so little that a million fit in the default memory limit. */
export const FREE_DEPTH = 10_000;
const DEEP_CALL_BYTES = 256;
const FREE_BYTES_PER_CHARACTER = 64;
const CALL_BYTES = 64;
/** For each statement or expression that waits for a call within it. */
const LEVEL_BYTES = 64;
const GENERATOR_BYTES = 256;

/** What a call counts towards the memory limit, where it makes `depth` calls in progress. */
export function callBytes(definition: FunctionDefinition, depth: number): number {
  return Math.max(0, weightOf(definition) - FREE_BYTES) + (depth > FREE_DEPTH ? DEEP_CALL_BYTES : 0);
}

export function generatorBytes(definition: FunctionDefinition): number {
  return GENERATOR_BYTES + weightOf(definition);
}

/** The top level and the globals, less an amount that any source of that length takes to check. */
export function topLevelBytes(script: FunctionDefinition): number {
  return Math.max(0, weightOf(script) - FREE_BYTES - FREE_BYTES_PER_CHARACTER * script.source.text.length);
}

const weightOf = memoised((definition: FunctionDefinition) => new Weighing(definition).total);

class Weighing {
  readonly total: number;
  /** The variables that are given a value anywhere but where they are declared. */
  readonly #assigned = new Set<Variable>();

  constructor({ body, parameters, slotCount, isGenerator }: FunctionDefinition) {
    const declarations: Declare[] = [];
    walk(body, (node) => {
      if ('place' in node && node.place.kind === 'read') this.#assigned.add(node.place.variable);
      if (node.kind === 'declare') declarations.push(node);
    });
    // A parameter is counted as its caller's operand, but a generator outlives that.
    const owners = new Set([...this.#assigned, ...(isGenerator ? parameters : [])].filter(({ global }) => !global));
    for (const { variable, value } of declarations) {
      if (!value || !this.#isFixed(variable) || !this.#isHeldElsewhere(value)) owners.add(variable);
    }
    this.total = CALL_BYTES + PLACE_BYTES * slotCount + Math.max(0, this.#waitingIn(body));
    for (const { type } of owners) this.total += mostExtraBytes(type);
  }

  /** The most that waits within the node while a call runs or a generator is suspended; `-Infinity` if neither can. */
  #waitingIn(node: Node): number {
    // What finds a place waits for the value.
    const children = 'place' in node && 'value' in node ? [...childrenOf(node.place), node.value] : childrenOf(node);
    let operands = node.kind === 'update' ? mostExtraBytes(node.place.type) : 0;
    let most = -Infinity;
    for (const child of children) {
      most = Math.max(most, operands + this.#waitingIn(child));
      if ('type' in child) operands += PLACE_BYTES + (this.#isHeldElsewhere(child) ? 0 : mostExtraBytes(child.type));
    }
    const waits = node.kind === 'call' || node.kind === 'hostCall' || node.kind === 'generatorYield';
    return LEVEL_BYTES + (waits || mayAdvanceGenerator(node) ? Math.max(most, operands) : most);
  }

  #isHeldElsewhere(value: Expression): boolean {
    return value.kind === 'read' ? this.#isFixed(value.variable) : value.kind === 'constant' || value.kind === 'text';
  }

  #isFixed(variable: Variable): boolean {
    return variable.global ? variable.origin === 'val' : !this.#assigned.has(variable);
  }
}

function mayAdvanceGenerator(node: Node): boolean {
  if (node.kind === 'library') return node.name === 'iterator.next';
  return node.kind === 'each' && (node.iterable.type.kind === 'iterator' || node.iterable.type.kind === 'iterable');
}

/** If not, to store a value of the type over another charges nothing. */
export function hasExtraBytes(type: Type): boolean {
  return mostExtraBytes(type) > 0;
}

/** The most `extraBytes` that a value of the type can have. */
const mostExtraBytes: (type: Type) => number = walkOfType((type) => {
  switch (type.kind) {
    case 'string':
      return STRING_BYTES + SHORT_LENGTH;
    case 'range':
      return WRAPPER_BYTES;
    case 'iterable':
      return WRAPPER_BYTES + STRING_BYTES + SHORT_LENGTH;
    case 'optional':
    case 'conditional':
      return mostExtraBytes(type.inner);
    case 'tuple':
    case 'entry':
      return partsOf(type).reduce((sum, part) => sum + PLACE_BYTES + mostExtraBytes(part), TUPLE_BYTES);
    case 'array':
    case 'set':
    case 'map':
    case 'iterator':
    case 'struct':
    case 'enum':
    case 'i32':
    case 'i64':
    case 'f32':
    case 'f64':
    case 'flexInt':
    case 'flexFloat':
    case 'bool':
    case 'void':
    case 'never':
    case 'unknown':
      return 0;
  }
});
