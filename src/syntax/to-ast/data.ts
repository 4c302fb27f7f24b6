// Structs, enums and `match`.
import type * as Ast from '../ast.ts';
import { field, mapField, optionalField, type Concrete } from '../concrete.ts';
import { refuse, Spoilt, write } from '../refusal.ts';
import type { Context } from './context.ts';
import { isBracedCompound, refuseLeadingBrace } from './control.ts';
import { buildNameList, buildParameter, buildType } from './declarations.ts';
import { buildExpression, expressionIn, optionalExpressionIn } from './expressions.ts';
import { buildInteger, buildName } from './literals.ts';
import { areParted } from './parting.ts';
import { buildStatement } from './statements.ts';

const STATEMENT = /_statement$|_loop$|^assignment$|^invalid$/;

/** Without one of its items, a struct, an enum or a `match` would only lead to more errors. */
function itemsOf(node: Concrete): Concrete[] {
  const { children } = field(node, 'body');
  if (children.some(({ type }) => type === 'invalid')) throw new Spoilt();
  return children;
}

export function buildStruct(node: Concrete, context: Context): Ast.StructDeclaration {
  const fields = itemsOf(node).map((item) => buildField(item, context));
  return { kind: 'struct', start: node.start, end: node.end, name: buildName(field(node, 'name')), fields };
}

function buildField(node: Concrete, context: Context): Ast.Field {
  return {
    kind: 'field',
    start: node.start,
    end: node.end,
    name: buildName(field(node, 'name')),
    type: buildType(field(node, 'type')),
    defaultValue: optionalExpressionIn(node, 'default', context),
  };
}

export function buildEnum(node: Concrete): Ast.EnumDeclaration {
  const variants = itemsOf(node).map(buildVariant);
  return { kind: 'enum', start: node.start, end: node.end, name: buildName(field(node, 'name')), variants };
}

function buildVariant(node: Concrete): Ast.Variant {
  const name = buildName(field(node, 'name'));
  const list = optionalField(node, 'fields');
  if (list?.children.length === 0) refuse(list, 'a variant without fields has no parentheses', write(node, name.text));
  return { kind: 'variant', start: node.start, end: node.end, name, fields: list?.children.map(buildParameter) ?? [] };
}

export function buildMatch(node: Concrete, context: Context): Ast.Match {
  refuseLeadingBrace(field(node, 'subject'), context);
  const subject = expressionIn(node, 'subject', context);
  const arms = itemsOf(node).map((arm, index, all) => {
    if (index > 0 && !areParted(all[index - 1], arm, context)) {
      refuse(arm.children[0], 'expected `,` or a line end before this arm');
    }
    return buildArm(arm, context);
  });
  return { kind: 'match', start: node.start, end: node.end, subject, arms };
}

function buildArm(node: Concrete, context: Context): Ast.Arm {
  const patterns = node.children.filter((child) => child.field === 'pattern');
  return {
    kind: 'arm',
    start: node.start,
    end: node.end,
    patterns: patterns.map((pattern) => buildPattern(pattern, context)),
    body: buildArmBody(field(node, 'body'), context),
  };
}

function buildArmBody(node: Concrete, context: Context): Ast.Statement {
  if (STATEMENT.test(node.type) || isBracedCompound(node)) return buildStatement(node, context);
  return { kind: 'expressionStatement', start: node.start, end: node.end, expression: buildExpression(node, context) };
}

function buildPattern(node: Concrete, context: Context): Ast.Pattern {
  const { start, end, children } = node;
  if (node.type === 'variant_pattern') {
    if (children.length === 1 && children[0].text === '_') return { kind: 'wildcard', start, end };
    const [owner, name] = [mapField(node, 'type', buildName), buildName(field(node, 'name'))];
    return { kind: 'variantPattern', start, end, owner, name, fields: mapField(node, 'fields', buildNameList) };
  }
  if (node.type === 'range_pattern') {
    const [from, to] = [mapField(node, 'start', buildSignedInteger), mapField(node, 'end', buildSignedInteger)];
    return { kind: 'rangePattern', start, end, from, to, inclusive: field(node, 'operator').text === '..=' };
  }
  const value = children.length > 1 ? buildSignedInteger(node) : buildExpression(children[0], context);
  return { kind: 'literalPattern', start, end, value: value as Ast.LiteralPattern['value'] };
}

function buildSignedInteger({ start, end, children }: Concrete): Ast.SignedInteger {
  if (children.length === 1) return buildInteger(children[0]);
  return { kind: 'unary', start, end, operator: '-', operand: buildInteger(children[1]) };
}
