import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import type { DefinedType, FieldDefinition } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { Binding } from './scopes.ts';

/** What the names of a program mean. A name that is missing here is the library's, or is an error. */
export class Resolution {
  /** Declarations and uses alike, of types too. */
  readonly bindings = new Map<ast.Name, Binding>();
  /** What is in scope at the end of the top level, with what the host and earlier REPL entries define. */
  readonly topLevel = new Map<string, Binding>();
  /** Every struct and enum that a type can name. No variable hides one here. */
  readonly types = new Map<string, DefinedType>();
  readonly functions = new Map<ast.FunctionDeclaration, FunctionDefinition>();
  /** The defaults of fields that are literals, as they must be. */
  readonly defaults = new Map<FieldDefinition, ast.Expression>();
  /** What each scope declares. A function's body leaves out the parameters. */
  readonly locals = new Map<Span, Variable[]>();
  /** Of each variable but those of parameters, loops and patterns. */
  readonly declarations = new Map<Variable, ast.Declaration | ast.Unpacking>();
  readonly jumps = new Map<ast.Jump, ast.Loop>();
  readonly labelVariables = new Map<ast.Member, ast.Loop>();
  /** For such a `node.count`, the variable that is also called `node`. */
  readonly namesakes = new Map<ast.Member, Variable>();
  /** Items of an init list such as the `b = 9` of `int a = 0, b = 9`, each with the declaration that it continues. */
  readonly continuations = new Map<ast.ListItem, ast.Declaration | ast.Unpacking>();
  /** Called names that mean nothing. The pass of types reports them, since the help depends on the arguments. */
  readonly undefinedCallees = new Set<ast.Name>();
  #enumsByVariant: Map<string, DefinedType> | undefined;

  /** An enum that has a variant of this name. The types must all be known. */
  enumWith(variant: string): DefinedType | undefined {
    this.#enumsByVariant ??= new Map(
      [...this.types.values()].flatMap((type) =>
        type.kind === 'enum' ? type.definition.variants.map(({ name }) => [name, type] as const) : [],
      ),
    );
    return this.#enumsByVariant.get(variant);
  }

  variableOf(name: ast.Name): Variable | undefined {
    const binding = this.bindings.get(name);
    return binding?.kind === 'variable' ? binding.variable : undefined;
  }

  /** For a name that declares a variable. */
  declaredBy(name: ast.Name): Variable {
    return this.variableOf(name) as Variable;
  }

  /** Whether it is declared in this source, and not by the host or an earlier REPL entry. */
  declares({ span }: { readonly span: Span }): boolean {
    return this.bindings.has(span as ast.Name);
  }
}

/** The name that an item of an init list declares, if it follows a declaration. */
export function continuedName(item: ast.ListItem): ast.Name | undefined {
  if (item.kind === 'expressionStatement' && item.expression.kind === 'name') return item.expression;
  if (item.kind === 'assignment' && item.operator === null && item.target.kind === 'name') return item.target;
  return undefined;
}
