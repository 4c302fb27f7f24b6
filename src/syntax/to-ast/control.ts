// `if` and the loops.
import type * as Ast from '../ast.ts';
import { field, mapField, optionalField, type Concrete } from '../concrete.ts';
import { refuse } from '../refusal.ts';
import type { Span } from '../source.ts';
import { wordAt } from '../vocabulary.ts';
import type { Context } from './context.ts';
import {
  buildAssignment,
  buildDeclaration,
  buildParts,
  buildTargets,
  buildType,
  buildUnpacking,
  isAuto,
  isDeclaration,
  refuseAnnotation,
} from './declarations.ts';
import { buildExpression, expressionIn } from './expressions.ts';
import { buildName } from './literals.ts';
import { buildBlock, buildStatement } from './statements.ts';

/** What no body without braces begins with. */
const NOT_A_BODY = /[\d"([!~.]|\$"|-(?![->])/y;

export function buildIf(node: Concrete, context: Context): Ast.If {
  const branches: Ast.Branch[] = [];
  let rest: Concrete | null = node;
  while (rest?.type === 'if_expression') {
    const conditions = buildConditions(field(rest, 'condition'), context);
    const body = buildBody(field(rest, 'consequence'), context);
    branches.push({ kind: 'branch', start: rest.start, end: body.end, conditions, body });
    rest = mapField(rest, 'alternative', (clause) => field(clause, 'body'));
  }
  return { kind: 'if', start: node.start, end: node.end, branches, otherwise: rest && buildBody(rest, context) };
}

function buildBody(node: Concrete, context: Context): Ast.Statement {
  if (node.type === 'block') return buildBlock(node, context);
  if (node.type.endsWith('_declaration')) {
    refuse(node, 'a declaration cannot be a body without braces', {
      help: 'put it in braces, or move it before this statement if it is needed afterwards',
    });
  }
  NOT_A_BODY.lastIndex = node.start;
  if (NOT_A_BODY.test(context.text)) {
    refuse(node, 'a body without braces begins with a name, a keyword, `->`, `++` or `--`', {
      help: 'put it in braces; to give a value, write `->` before it',
    });
  }
  return buildStatement(node, context);
}

export function isLoop({ type }: Concrete): boolean {
  return type === 'for_loop' || type === 'while_loop' || type === 'do_loop';
}

/** Whether a node is one of those that can be an expression, and yet end the statement that they begin. */
export function isBracedCompound(node: Concrete): boolean {
  return node.type === 'block' || node.type === 'if_expression' || node.type === 'match_expression' || isLoop(node);
}

export function buildLabelledLoop(node: Concrete, context: Context): Ast.Loop {
  return { ...buildLoop(field(node, 'statement'), context), start: node.start, label: buildName(field(node, 'label')) };
}

export function buildLoop(node: Concrete, context: Context): Ast.Loop {
  const header = buildHeader(node, context);
  const body = buildBody(field(node, 'body'), context);
  if (node.type === 'for_loop' && readsAsCounter(header)) refuseBodyLikeBound(body, context);
  const otherwise = mapField(node, 'alternative', (clause) => buildBlock(field(clause, 'body'), context));
  return { kind: 'loop', start: node.start, end: node.end, label: null, header, body, otherwise };
}

/** Whether the parentheses of a header could also be an expression. */
function readsAsCounter(header: Ast.Header): boolean {
  if (header.kind === 'forEach') return header.target.kind === 'name' && header.iterable.kind === 'loop';
  return header.kind === 'while' && header.conditions.every(({ kind }) => kind !== 'binding');
}

function refuseBodyLikeBound({ start }: Span, { text }: Context): void {
  const word = wordAt(text, start);
  if (word !== 'to' && word !== 'till') return;
  refuse({ start, end: start + word.length }, `\`${word}\` here would begin the bound of a counted loop`, {
    help: 'put the body in braces',
  });
}

function buildHeader(loop: Concrete, context: Context): Ast.Header {
  const node = optionalField(loop, 'header');
  const { start } = loop;
  if (!node) return { kind: 'while', start, end: start + 'for'.length, conditions: [] };

  const { end } = node;
  if (loop.type === 'do_loop') {
    return { kind: 'doWhile', start: field(loop, 'keyword').start, end, conditions: buildConditions(node, context) };
  }
  switch (node.type) {
    case 'in_clause':
    case 'foreach_clause': {
      const key = mapField(node, 'key', buildLoopVariable);
      const written = field(node, 'value');
      const value = written.type === 'name_list' ? buildParts(written, context) : buildLoopVariable(written);
      return { kind: 'forIn', start, end, key, value, iterable: expressionIn(node, 'iterable', context) };
    }
    case 'each_clause': {
      refuseAnnotation(field(node, 'target'));
      const target = buildTargets(field(node, 'target'), context);
      return { kind: 'forEach', start, end, target, iterable: expressionIn(node, 'iterable', context) };
    }
    case 'three_part_clause':
      return buildThreePart(node, start, context);
    case 'counted_clause':
      return buildCounted(node, start, context);
    default: {
      const conditions = buildConditions(node, context);
      const [subject] = conditions;
      const isImplicit =
        loop.type === 'for_loop' && conditions.length === 1 && subject.kind !== 'binding' && !isParenthesized(node);
      return isImplicit ? { kind: 'implicit', start, end, subject } : { kind: 'while', start, end, conditions };
    }
  }
}

function buildLoopVariable(node: Concrete): Ast.LoopVariable {
  const name = buildName(field(node, 'name'));
  const type = mapField(node, 'type', (written) =>
    written.start < name.start && isAuto(written) ? null : buildType(written),
  );
  return { kind: 'loopVariable', start: node.start, end: node.end, name, type };
}

function buildThreePart(node: Concrete, start: number, context: Context): Ast.ThreePart {
  const isBare = context.text[node.start] !== '(' || node.children[0]?.start === node.start;
  if (isBare) for (const part of node.children) part.children.forEach(refuseOpenValue);
  const init = buildItems(optionalField(node, 'initializer'), context);
  const conditions = optionalField(node, 'condition')?.children.map((item) => buildCondition(item, context)) ?? [];
  const update = buildItems(optionalField(node, 'update'), context);
  return { kind: 'threePart', start, end: node.end, init, conditions, update };
}

function buildItems(list: Concrete | undefined, context: Context): Ast.ListItem[] {
  const items = list?.children ?? [];
  // Otherwise `Map<K, V> m` would also be two items.
  const comparison = items
    .slice(0, -1)
    .find((item) => item.type === 'binary_expression' && item.children[1].text === '<');
  if (comparison) {
    refuse(comparison, 'expected a declaration, an assignment or a call, found a comparison', {
      help: 'the condition is the part between the two `;`',
    });
  }
  return items.map((item) => (item.type === 'unpacking_declaration' ? buildUnpacking : buildItem)(item, context));
}

function buildItem(node: Concrete, context: Context): Exclude<Ast.ListItem, Ast.Unpacking> {
  if (isDeclaration(node)) return buildDeclaration(node, context);
  if (node.type === 'assignment') return buildAssignment(node, context);
  return { kind: 'expressionStatement', start: node.start, end: node.end, expression: buildExpression(node, context) };
}

function buildCounted(node: Concrete, start: number, context: Context): Ast.Counted {
  const item = buildItem(field(node, 'counter'), context);
  if (item.kind === 'declaration' && field(node, 'counter').type === 'typed_declaration') {
    const [{ name, value }] = item.declarators;
    if (!value && (name.text === 'to' || name.text === 'till')) {
      refuse(name, `a counter named \`${name.text}\` needs a start`, { help: `write \`${name.text} = 0\`` });
    }
  }
  return {
    kind: 'counted',
    start,
    end: node.end,
    counter: item.kind === 'expressionStatement' ? item.expression : item,
    inclusive: field(node, 'operator').text === 'to',
    bound: expressionIn(node, 'bound', context),
  };
}

/** The conditions that are all of a header. */
function buildConditions(list: Concrete, context: Context): Ast.Condition[] {
  if (!isParenthesized(list)) {
    refuseLeadingBrace(list, context);
    const [first] = list.children;
    if (list.children.length === 1 && (first.type === 'parenthesized_expression' || first.type === 'tuple_literal')) {
      refuse(first, 'a condition cannot have a label, or a body without braces');
    }
  }
  return list.children.map((condition) => buildCondition(condition, context));
}

function buildCondition(node: Concrete, context: Context): Ast.Condition {
  if (node.type !== 'binding') return buildExpression(node, context);
  return {
    kind: 'binding',
    start: node.start,
    end: node.end,
    target: buildTargets(field(node, 'left'), context),
    operator: field(node, 'operator').text as Ast.Binding['operator'],
    value: expressionIn(node, 'right', context),
  };
}

function isParenthesized(conditions: Concrete): boolean {
  return conditions.start < conditions.children[0].start;
}

export function refuseLeadingBrace({ start }: Concrete, { text }: Context): void {
  if (text[start] !== '{') return;
  refuse({ start, end: start + 1 }, 'a header without parentheses cannot begin with `{`', {
    help: 'write the condition before the body, or put this block in parentheses',
  });
}

function refuseOpenValue(item: Concrete): void {
  const holder = optionalField(item, 'declarator') ?? item;
  const value = optionalField(holder, item.type === 'assignment' ? 'right' : 'value');
  if (!value || isBraced(value)) return;
  refuse(value, 'in a header without parentheses, this value needs parentheses of its own');
}

/** Whether a value is an expression: it has no label, no `do` and no body without braces. */
function isBraced(value: Concrete): boolean {
  let rest: Concrete | null = value;
  while (rest?.type === 'if_expression') {
    if (field(rest, 'consequence').type !== 'block') return false;
    rest = mapField(rest, 'alternative', (clause) => field(clause, 'body'));
  }
  if (rest !== value) return !rest || rest.type === 'block';
  if (value.type === 'labeled_statement' || value.type === 'do_loop') return false;
  return !isLoop(value) || field(value, 'body').type === 'block';
}
