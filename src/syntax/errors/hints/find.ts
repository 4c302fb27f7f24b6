import type { Diagnostic } from '../../diagnostic.ts';
import type { Site } from '../site.ts';
import * as expressions from './expressions.ts';
import * as headers from './headers.ts';
import type { Hint } from './hint.ts';
import * as statements from './statements.ts';

/** The first that applies is given, so those that are surest come first. */
const HINTS: readonly Hint[] = [
  statements.letOrConst,
  statements.foreignStatement,
  expressions.logAsValue,
  expressions.foreignOperator,
  expressions.conditionalOperator,
  headers.forIn,
  headers.forEachWithoutParentheses,
  expressions.wordOperator,
  headers.membership,
  headers.walrus,
  headers.assignmentAsValue,
  expressions.foreignCast,
  statements.arrowResult,
  statements.untypedParameter,
  statements.expressionAsBody,
  headers.colonBeforeBody,
  expressions.formatSpecifier,
  expressions.bracesAsLiteral,
  expressions.colonInMap,
  expressions.pointWithoutDigit,
  statements.callWithoutParentheses,
  statements.severalTargets,
  statements.lengthAfterName,
  statements.assignedSlice,
];

export function findHint(site: Site): Diagnostic | undefined {
  for (const hint of HINTS) {
    const diagnostic = hint(site);
    if (diagnostic) return diagnostic;
  }
  return undefined;
}
