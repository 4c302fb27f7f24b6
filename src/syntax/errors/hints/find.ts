import type { Diagnostic } from '../../diagnostic.ts';
import type { Site } from '../site.ts';
import * as closures from './closures.ts';
import * as data from './data.ts';
import * as functions from './functions.ts';
import * as headers from './headers.ts';
import type { Hint } from './hint.ts';
import * as literals from './literals.ts';
import * as operators from './operators.ts';
import * as patterns from './patterns.ts';
import * as statements from './statements.ts';
import * as types from './types.ts';

/** The first that applies is given, so those that are surest come first. */
const HINTS: readonly Hint[] = [
  patterns.foreignArm,
  patterns.foreignPattern,
  data.method,
  data.wordBeforeMember,
  statements.modifier,
  statements.foreignStatement,
  data.generics,
  data.misplacedStruct,
  data.newKeyword,
  closures.comprehension,
  closures.comprehensionInBraces,
  headers.foreignForIn,
  headers.foreignRange,
  functions.foreignParameter,
  statements.letOrConst,
  types.foreignType,
  types.leadingTuple,
  types.resultWithoutColon,
  closures.closure,
  functions.foreignYield,
  operators.logAsValue,
  operators.foreignOperator,
  operators.conditionalOperator,
  operators.trailingIf,
  headers.membership,
  operators.wordOperator,
  headers.walrus,
  headers.elseWithCondition,
  headers.unpackingInCondition,
  headers.assignmentAsCondition,
  data.colonInArguments,
  operators.foreignCast,
  types.keywordAndType,
  types.typeWithoutColon,
  data.foreignVariant,
  data.untypedField,
  functions.expressionAsBody,
  headers.colonBeforeBody,
  literals.foreignFormat,
  operators.forcedUnwrap,
  operators.unaryPlus,
  data.structLiteral,
  literals.bracesAsLiteral,
  literals.foreignBrackets,
  literals.pointWithoutDigit,
  literals.stringPrefix,
  functions.callWithoutParentheses,
  statements.severalTargets,
  functions.severalResults,
  types.lengthAfterName,
  statements.assignedSlice,
];

export function findHint(site: Site): Diagnostic | undefined {
  for (const hint of HINTS) {
    const diagnostic = hint(site);
    if (diagnostic) return diagnostic;
  }
  return undefined;
}
