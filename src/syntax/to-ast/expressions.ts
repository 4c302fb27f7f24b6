import type * as Ast from '../ast.ts';
import { field, mapField, optionalField, type Concrete } from '../concrete.ts';
import { refuse } from '../refusal.ts';
import { COMPARISONS } from '../vocabulary.ts';
import type { Context } from './context.ts';
import { buildIf, buildLabelledLoop, buildLoop } from './control.ts';
import { buildMatch } from './data.ts';
import { buildInteger, buildName, textOf, withoutSeparators } from './literals.ts';
import { buildBlock } from './statements.ts';

export function buildExpression(node: Concrete, context: Context): Ast.Expression {
  const { start, end, text, children } = node;
  switch (node.type) {
    case 'identifier':
      return buildName(node);
    case 'integer_literal':
      return buildInteger(node);
    case 'binary_expression':
      return buildBinary(node, context);
    case 'call_expression':
      return buildCall(node, context);
    case 'index_expression':
    case 'member_expression':
    case 'implicit_variable':
      return buildAssignable(node, context);
    case 'float_literal':
      return { kind: 'float', start, end, value: Number(withoutSeparators(text)) };
    case 'boolean_literal':
      return { kind: 'bool', start, end, value: text.toLowerCase() === 'true' };
    case 'null_literal':
      return { kind: 'null', start, end };
    case 'string_literal':
      refuseLineEnd(node, context);
      return { kind: 'string', start, end, value: children.map(textOf).join('') };
    case 'interpolated_string':
      return buildInterpolation(node, context);
    case 'parenthesized_expression':
      return { kind: 'parenthesised', start, end, inner: buildExpression(children[0], context) };
    case 'tuple_literal':
      return { kind: 'tuple', start, end, elements: buildExpressions(children, context) };
    case 'array_literal':
      return { kind: 'array', start, end, elements: buildExpressions(children, context) };
    case 'map_literal':
      return { kind: 'map', start, end, entries: children.map((entry) => buildMapEntry(entry, context)) };
    case 'slice_expression':
      return buildSlice(node, context);
    case 'update_expression':
      return buildIncrement(node, context);
    case 'unwrap_expression':
      return { kind: 'unwrap', start, end, operand: expressionIn(node, 'operand', context) };
    case 'cast_expression': {
      const type = field(node, 'type').text as Ast.Cast['type'];
      return { kind: 'cast', start, end, operand: expressionIn(node, 'operand', context), type };
    }
    case 'unary_expression': {
      const operator = field(node, 'operator').text as Ast.Unary['operator'];
      return { kind: 'unary', start, end, operator, operand: expressionIn(node, 'operand', context) };
    }
    case 'range_expression':
      return buildRange(node, context);
    case 'block':
      return buildBlock(node, context);
    case 'if_expression':
      return buildIf(node, context);
    case 'match_expression':
      return buildMatch(node, context);
    case 'labeled_statement':
      return buildLabelledLoop(node, context);
    default:
      return buildLoop(node, context);
  }
}

export function buildExpressions(nodes: readonly Concrete[], context: Context): Ast.Expression[] {
  return nodes.map((node) => buildExpression(node, context));
}

export function expressionIn(node: Concrete, name: string, context: Context): Ast.Expression {
  return buildExpression(field(node, name), context);
}

export function optionalExpressionIn(node: Concrete, name: string, context: Context): Ast.Expression | null {
  const child = optionalField(node, name);
  return child ? buildExpression(child, context) : null;
}

export function buildAssignable(node: Concrete, context: Context): Ast.Assignable {
  const { start, end } = node;
  if (node.type === 'identifier') return buildName(node);
  if (node.type === 'implicit_variable') return { kind: 'implicitName', start, end, owner: null, index: indexOf(node) };

  const target = expressionIn(node, 'operand', context);
  if (node.type === 'index_expression') {
    return { kind: 'index', start, end, target, index: expressionIn(node, 'index', context) };
  }
  const member = field(node, 'member');
  if (member.type !== 'implicit_variable') return { kind: 'member', start, end, target, name: buildName(member) };
  if (target.kind !== 'name') {
    refuse(member, `only the name of a variable can stand before \`.${member.text}\``, {
      help: `after \`for xs { }\`, write \`xs.${member.text}\``,
    });
  }
  return { kind: 'implicitName', start, end, owner: target, index: indexOf(member) };
}

function indexOf(implicitVariable: Concrete): 0 | 1 {
  return implicitVariable.text === '$0' ? 0 : 1;
}

function buildCall(node: Concrete, context: Context): Ast.Call {
  const written = field(node, 'function');
  const callee = written.type === 'member_expression' ? buildAssignable(written, context) : buildName(written);
  if (callee.kind !== 'name' && callee.kind !== 'member') refuse(callee, 'only a function or a member can be called');
  const values: Ast.Expression[] = [];
  const namedArguments: Ast.NamedArgument[] = [];
  for (const argument of field(node, 'arguments').children) {
    if (argument.type === 'named_argument') {
      namedArguments.push(buildNamedArgument(argument, context));
    } else if (namedArguments.length === 0) {
      values.push(buildExpression(argument, context));
    } else {
      refuse(argument, 'an argument without a name cannot follow one with a name', {
        help: 'move it before those with names, or name it too',
      });
    }
  }
  return { kind: 'call', start: node.start, end: node.end, callee, arguments: values, namedArguments };
}

function buildNamedArgument(node: Concrete, context: Context): Ast.NamedArgument {
  const name = buildName(field(node, 'name'));
  return { kind: 'namedArgument', start: node.start, end: node.end, name, value: expressionIn(node, 'value', context) };
}

function buildBinary(node: Concrete, context: Context): Ast.Binary {
  const [left, operator, right] = node.children;
  if (isComparison(node) && isComparison(left)) refuseChain(node, context);
  return {
    kind: 'binary',
    start: node.start,
    end: node.end,
    operator: operator.text as Ast.Binary['operator'],
    left: buildExpression(left, context),
    right: buildExpression(right, context),
  };
}

function isComparison(node: Concrete): boolean {
  return node.type === 'binary_expression' && COMPARISONS.has(node.children[1].text);
}

function refuseChain({ children: [left, operator] }: Concrete, { text }: Context): never {
  const middle = text.slice(left.children[2].start, left.end);
  // Twice the same call could give two values.
  const canRepeat = /^[\w.[\]]+$/.test(middle) && !isComparison(left.children[0]);
  const edits = [{ span: { start: left.end, end: left.end }, text: ` && ${middle}` }];
  return refuse(operator, 'comparisons do not chain', {
    help: 'join them with `&&`, as in `0 < x && x < 9`',
    fixes: canRepeat ? [{ title: 'Join them with `&&`', edits }] : undefined,
  });
}

function buildRange(node: Concrete, context: Context): Ast.Range {
  return {
    kind: 'range',
    start: node.start,
    end: node.end,
    from: optionalExpressionIn(node, 'start', context),
    to: optionalExpressionIn(node, 'end', context),
    inclusive: field(node, 'operator').text === '..=',
    step: optionalExpressionIn(node, 'step', context),
  };
}

function buildSlice(node: Concrete, context: Context): Ast.Slice {
  return {
    kind: 'slice',
    start: node.start,
    end: node.end,
    target: expressionIn(node, 'operand', context),
    from: optionalExpressionIn(node, 'start', context),
    to: optionalExpressionIn(node, 'end', context),
  };
}

function buildIncrement(node: Concrete, context: Context): Ast.Increment {
  const operator = field(node, 'operator');
  return {
    kind: 'increment',
    start: node.start,
    end: node.end,
    operator: operator.text as Ast.Increment['operator'],
    prefix: operator.start === node.start,
    target: buildAssignable(field(node, 'operand'), context),
  };
}

function buildMapEntry(node: Concrete, context: Context): Ast.MapEntry {
  const key = expressionIn(node, 'key', context);
  return { kind: 'mapEntry', start: node.start, end: node.end, key, value: expressionIn(node, 'value', context) };
}

function buildInterpolation(node: Concrete, context: Context): Ast.Interpolation {
  refuseLineEnd(node, context);
  const texts = [''];
  const values: Ast.Expression[] = [];
  const formats: (Ast.Format | null)[] = [];
  for (const part of node.children) {
    if (part.type === 'interpolation') {
      values.push(buildExpression(part.children[0], context));
      formats.push(mapField(part, 'format', ({ start, end, text }) => ({ kind: 'format', start, end, text })));
      texts.push('');
    } else {
      texts[values.length] += textOf(part);
    }
  }
  return { kind: 'interpolation', start: node.start, end: node.end, texts, values, formats };
}

function refuseLineEnd({ start, end }: Concrete, { text }: Context): void {
  const length = text.slice(start, end).indexOf('\n');
  if (length < 0) return;
  refuse({ start, end: start + length }, 'this string does not end on its line', {
    help: 'a string stays on one line with all that it contains; write `\\n` for a line end',
  });
}
