import type * as Ast from '../ast.ts';
import { field, mapField, optionalField, type Concrete } from '../concrete.ts';
import { refuse, replacement } from '../refusal.ts';
import type { Context } from './context.ts';
import { buildAssignable, buildExpression } from './expressions.ts';
import { buildInteger, buildName } from './literals.ts';
import { buildBlock } from './statements.ts';

export function buildType(node: Concrete): Ast.Type {
  const { start, end } = node;
  switch (node.type) {
    case 'array_type': {
      const length = mapField(node, 'length', buildLength);
      return { kind: 'arrayType', start, end, length, element: buildType(field(node, 'element')) };
    }
    case 'optional_type':
      return { kind: 'optionalType', start, end, inner: buildType(field(node, 'type')) };
    case 'generic_type': {
      const { children } = field(node, 'arguments');
      const square = children[0].type !== '<';
      const types = (square ? children : children.slice(1, -1)).map(buildType);
      return { kind: 'namedType', start, end, name: buildName(field(node, 'name')), arguments: types, square };
    }
    default:
      return { kind: 'namedType', start, end, name: buildName(node), arguments: [], square: false };
  }
}

function buildLength(node: Concrete): Ast.IntegerLiteral | null {
  if (node.type === 'integer_literal') return buildInteger(node);
  if (node.text === '_') return null;
  return refuse(node, 'the length in an array type is a number or `_`', { help: '`[_]i32` takes any length' });
}

export function buildFunction(node: Concrete, context: Context): Ast.FunctionDeclaration {
  return {
    kind: 'function',
    start: node.start,
    end: node.end,
    name: buildName(field(node, 'name')),
    parameters: field(node, 'parameters').children.map(buildParameter),
    conditional: node.children.some((child) => child.type === 'conditional'),
    result: mapField(node, 'result', buildType),
    body: buildBlock(field(node, 'body'), context),
  };
}

export function buildParameter(node: Concrete): Ast.Parameter {
  const { start, end } = node;
  return { kind: 'parameter', start, end, name: buildName(field(node, 'name')), type: buildType(field(node, 'type')) };
}

export function isDeclaration({ type }: Concrete): boolean {
  return type === 'variable_declaration' || type === 'typed_declaration' || type === 'unvar_declaration';
}

export function buildDeclaration(node: Concrete, context: Context): Ast.Declaration {
  const { start, end } = node;
  const type = mapField(node, 'type', buildType);
  if (node.type === 'variable_declaration') {
    const keyword = (optionalField(node, 'keyword')?.text ?? null) as Ast.Declaration['keyword'];
    return { kind: 'declaration', start, end, keyword, type, declarators: [buildDeclarator(node, context)] };
  }
  if (node.type === 'typed_declaration') {
    const declarators = node.children.slice(1).map((declarator) => buildDeclarator(declarator, context));
    if (isAuto(field(node, 'type')))
      return { kind: 'declaration', start, end, keyword: 'auto', type: null, declarators };
    return { kind: 'declaration', start, end, keyword: null, type, declarators };
  }
  const declarators = node.children.map((name) => declaratorOf(buildName(name), null));
  return { kind: 'declaration', start, end, keyword: 'unvar', type, declarators };
}

/** `auto` is no reserved word, so the grammar takes it for the name of a type. */
export function isAuto(type: Concrete): boolean {
  return type.text === 'auto';
}

export function buildUnpacking(node: Concrete, context: Context): Ast.Unpacking {
  return {
    kind: 'unpacking',
    start: node.start,
    end: node.end,
    keyword: field(node, 'keyword').text as Ast.Unpacking['keyword'],
    names: buildParts(field(node, 'names'), context),
    value: buildExpression(field(node, 'value'), context),
  };
}

/** The names for the parts of a tuple, which has at least two. */
export function buildParts(node: Concrete, { text }: Context): Ast.NameList {
  if (node.children.length > 1) return buildNameList(node);
  const name = node.children[0].text;
  const spaceAt = (offset: number): string => (text[offset] === ' ' ? '' : ' ');
  const fixes = [replacement(node, spaceAt(node.start - 1) + name + spaceAt(node.end))];
  return refuse(node, 'a single variable has no parentheses', { help: `write \`${name}\``, fixes });
}

export function buildNameList({ start, end, children }: Concrete): Ast.NameList {
  return { kind: 'nameList', start, end, names: children.map(buildNameOrWildcard) };
}

function buildNameOrWildcard(node: Concrete): Ast.Name | Ast.Wildcard {
  return node.text === '_' ? { kind: 'wildcard', start: node.start, end: node.end } : buildName(node);
}

function buildDeclarator(node: Concrete, context: Context): Ast.Declarator {
  const value = optionalField(node, 'value');
  return declaratorOf(buildName(field(node, 'name')), value ? buildExpression(value, context) : null);
}

function declaratorOf(name: Ast.Name, value: Ast.Expression | null): Ast.Declarator {
  return { kind: 'declarator', start: name.start, end: (value ?? name).end, name, value };
}

/** What an assignment, a binding or a for-each writes to. */
export function buildTargets(node: Concrete, context: Context): Ast.Target | Ast.TargetList {
  if (node.type !== 'target_list') return buildTarget(node, context);
  node.children.forEach(refuseAnnotation);
  const targets = node.children.map((target) => buildTarget(target, context));
  return { kind: 'targetList', start: node.start, end: node.end, targets };
}

function buildTarget(node: Concrete, context: Context): Ast.Target {
  return isDeclaration(node) ? buildDeclaration(node, context) : buildAssignable(node, context);
}

export function refuseAnnotation(target: Concrete): void {
  if (target.type !== 'variable_declaration' || !optionalField(target, 'type')) return;
  refuse(target, 'a variable cannot be followed by its type here', {
    help: `put the type first, in place of \`${field(target, 'keyword').text}\`, or leave it out`,
  });
}

export function buildAssignment(node: Concrete, context: Context): Ast.Assignment {
  const operator = field(node, 'operator').text.slice(0, -1);
  return {
    kind: 'assignment',
    start: node.start,
    end: node.end,
    target: buildTargets(field(node, 'left'), context) as Ast.Assignable | Ast.TargetList,
    operator: operator ? (operator as Ast.ArithmeticOperator) : null,
    value: buildExpression(field(node, 'right'), context),
  };
}
