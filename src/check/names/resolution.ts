import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import type { Binding } from './scopes.ts';

/** What the names of a program mean. A name that is missing here is the library's, or has been reported. */
export class Resolution {
  /** Declarations and uses alike. */
  readonly bindings = new Map<ast.Name, Binding>();
  readonly functions = new Map<ast.FunctionDeclaration, FunctionDefinition>();
  /** What each scope declares. A function's body leaves out the parameters. */
  readonly locals = new Map<Span, Variable[]>();
  readonly jumps = new Map<ast.Jump, ast.Loop>();
  readonly labelVariables = new Map<ast.Member, ast.Loop>();
  /** Items of an init list such as the `b = 9` of `int a = 0, b = 9`, each with the declaration that it continues. */
  readonly continuations = new Map<ast.ListItem, ast.Declaration>();

  variableOf(name: ast.Name): Variable | undefined {
    const binding = this.bindings.get(name);
    return binding?.kind === 'variable' ? binding.variable : undefined;
  }
}

/** The name that an item of an init list declares, if it follows a declaration. */
export function continuedName(item: ast.ListItem): ast.Name | undefined {
  if (item.kind === 'expressionStatement' && item.expression.kind === 'name') return item.expression;
  if (item.kind === 'assignment' && item.operator === null && item.target.kind === 'name') return item.target;
  return undefined;
}
