// The type that each place in a checked program demands of the expression that stands there, as program/tree.ts has it.
import { walk } from '../../program/children.ts';
import type { Expression, FunctionDefinition, LibraryCall, Node, Program } from '../../program/tree.ts';
import { BOOL, I64, isInteger, partsOf, STRING, type Type } from '../../program/types.ts';
import { signatureOf } from '../../runtime/library/builtin.ts';
import { BUILTINS } from '../../runtime/library/index.ts';

type Demand = readonly [expression: Expression | null, type: Type | undefined];

export function demandsIn({ script, functions }: Program): Map<Expression, Type> {
  const demands = new Map<Expression, Type>();
  for (const definition of [script, ...functions]) {
    walk(definition.body, (node) => {
      for (const [expression, type] of demandsOf(node, definition))
        if (expression && type) demands.set(expression, type);
    });
  }
  return demands;
}

/** The range of a flexible integer says what it is, not what may stand beside it. */
function anyWidth(type: Type): Type {
  return type.kind === 'flexInt' ? I64 : type;
}

function demandsOf(node: Node, { result, isGenerator }: FunctionDefinition): Demand[] {
  switch (node.kind) {
    case 'declare':
      return [[node.value, node.variable.type]];
    case 'assign':
      return [[node.value, node.place.type]];
    case 'update':
      if (node.place.type.kind === 'string') return [];
      return [[node.value, /<<|>>/.test(node.operator) ? I64 : node.place.type]];
    case 'return':
    case 'generatorYield':
      return [[node.value, isGenerator ? partsOf(result)[0] : result]];
    case 'yield':
      return [[node.value, node.owner.kind === 'collect' ? partsOf(node.owner.type)[0] : node.owner.type]];
    case 'condition':
      return node.receiver ? [] : [[node.value, BOOL]];
    case 'assert':
      return [
        [node.condition, BOOL],
        [node.message, STRING],
      ];
    case 'unary':
      return [[node.operand, anyWidth(node.type)]];
    case 'logical':
      return [
        [node.left, BOOL],
        [node.right, BOOL],
      ];
    case 'arithmetic':
      return [
        [node.left, anyWidth(node.type)],
        [node.right, /<<|>>/.test(node.operator) ? I64 : anyWidth(node.type)],
      ];
    case 'comparison':
      return [[node.right, isInteger(node.left.type) ? I64 : node.left.type]];
    case 'fallback':
      return [[node.right, node.type]];
    case 'index':
      return [[node.index, node.target.type.kind === 'map' ? node.target.type.key : I64]];
    case 'range':
      return [node.from, node.to, node.step].map((part) => [part, anyWidth(partsOf(node.type)[0])]);
    case 'call':
      return node.operands.map((operand, at) => [operand, node.callee.parameters[at]?.type]);
    case 'struct':
    case 'variant': {
      const { fields } =
        node.kind === 'variant' ? node.variant : node.type.kind === 'struct' ? node.type.definition : { fields: [] };
      return node.operands.map((operand, at) => [operand, fields[node.positions[at]]?.type]);
    }
    case 'library':
      return demandsOfLibrary(node);
    // prettier-ignore
    case 'unpack':
    case 'placeReceiver':
    case 'tupleReceiver':
    case 'evaluate':
    case 'abandonable':
    case 'block':
    case 'if':
    case 'branch':
    case 'match':
    case 'arm':
    case 'break':
    case 'continue':
    case 'broken':
    case 'loop':
    case 'threePart':
    case 'while':
    case 'doWhile':
    case 'counted':
    case 'each':
    case 'constant':
    case 'text':
    case 'read':
    case 'labelVariable':
    case 'unwrap':
    case 'convert':
    case 'increment':
    case 'field':
    case 'structField':
    case 'slice':
    case 'hostCall':
    case 'valueBlock':
    case 'collect':
    case 'invalid':
      return [];
  }
}

const MEMBERS = new Map(BUILTINS.filter(({ owner }) => owner !== null).map((member) => [member.key as string, member]));

function demandsOfLibrary({ name, operands, type }: LibraryCall): Demand[] {
  const parts = partsOf(type);
  if (['array', 'set', 'map', 'tuple'].includes(name))
    return operands.map((operand, at) => [operand, parts[at % parts.length]]);
  const member = MEMBERS.get(name);
  const parameters = (member && signatureOf(member, operands[0].type).parameters) ?? [];
  return parameters.map(({ type }, at) => [
    operands.at(at + 1) ?? null,
    type === 'integer' ? I64 : typeof type === 'string' ? undefined : type,
  ]);
}
