// The call of `main` that ends a program.
import type { Call, FunctionDefinition } from '../program/tree.ts';
import { isInteger, VOID } from '../program/types.ts';
import type { Reporter } from './reporter.ts';
import { code } from './wording.ts';

/** A copy of the script that ends by calling `main`, and returns its integer if it gives one. */
export function withCallOfMain(
  script: FunctionDefinition,
  main: FunctionDefinition,
  report: Reporter,
): FunctionDefinition {
  const { span, result, parameters } = main;
  if (parameters.length > 0) {
    report.error('type-mismatch', span, '`main` cannot have parameters', {
      help: 'read the command line with `args()`',
    });
  } else if (!isInteger(result) && result.kind !== 'void' && result.kind !== 'unknown') {
    report.error('type-mismatch', span, `\`main\` cannot return ${code(result)}`, {
      notes: ['it returns nothing, or an integer that becomes the exit status'],
    });
  }
  const call: Call = { kind: 'call', span, type: result, callee: main, operands: [] };
  const last =
    result === VOID
      ? ({ kind: 'evaluate', span, expression: call } as const)
      : ({ kind: 'return', span, value: call } as const);
  return { ...script, result, body: { ...script.body, statements: [...script.body.statements, last] } };
}
