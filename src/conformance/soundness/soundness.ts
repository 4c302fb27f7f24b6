// Both engines trust the checker, so they can agree on nonsense. This watches the interpreter, and holds each value to
// the type that the checker gave its expression. A variable without a value reads as `undefined`, which has no type.
import { walk } from '../../program/children.ts';
import type { Expression, Match, Program } from '../../program/tree.ts';
import { typeName } from '../../program/types.ts';
import type { Value } from '../../runtime/values.ts';
import { Failed } from '../failure.ts';
import { demandsIn } from './demands.ts';
import { fitsPattern, hasType } from './values.ts';

/** For the interpreter's `onValue`. It throws `Failed`. */
export function soundnessCheck(program: Program): (node: Expression, value: Value) => void {
  const demands = demandsIn(program);
  const matches = matchesBySubject(program);
  const fail = ({ span }: Expression, title: string, what: string): never => {
    const { source } = program.script;
    const { line, column } = source.positionAt(span.start);
    throw new Failed({
      title: `the checker is unsound: ${title}`,
      details: `\`${source.slice(span)}\` at ${line}:${column} ${what}`,
    });
  };
  return (node, value) => {
    if (!hasType(value, node.type)) {
      if (value === undefined) fail(node, 'a value is missing', 'has no value');
      fail(node, 'a value is not of its type', `is no \`${typeName(node.type)}\``);
    }
    const demanded = demands.get(node) ?? node.type;
    if (demanded !== node.type && !hasType(value, demanded)) {
      fail(node, 'a value does not fit its place', `stands where \`${typeName(demanded)}\` is needed`);
    }
    const arms = matches.get(node)?.arms;
    if (arms && !arms.some(({ patterns }) => patterns.some((pattern) => fitsPattern(value, pattern)))) {
      fail(node, 'a `match` lacks a case', 'fits no arm');
    }
  };
}

function matchesBySubject({ script, functions }: Program): Map<Expression, Match> {
  const matches = new Map<Expression, Match>();
  for (const { body } of [script, ...functions]) {
    walk(body, (node) => node.kind === 'match' && matches.set(node.subject, node));
  }
  return matches;
}
