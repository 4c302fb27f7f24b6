// The program as written. Both parsers build exactly these objects: a part that is absent is `null`, and a node spans
// from its first token to its last, without the `;` or line end that closes it.
import type { Diagnostic } from './diagnostic.ts';
import type { Span } from './source.ts';

interface NodeOf<Kind extends string> extends Span {
  readonly kind: Kind;
}

export interface Parsed {
  /** With errors, what could be read, with an `invalid` statement in place of the rest. */
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether every error lies within an `invalid` statement and the other statements are surely in the right blocks. */
  readonly structureIsSound: boolean;
}

/** Spans the whole text. */
export interface Program extends NodeOf<'program'> {
  readonly statements: readonly Statement[];
}

export interface Name extends NodeOf<'name'> {
  readonly text: string;
}

// Types

export type Type = NamedType | ArrayType | OptionalType;

/** `i32`, `Map<K, V>` or `range[T]`. */
export interface NamedType extends NodeOf<'namedType'> {
  readonly name: Name;
  readonly arguments: readonly Type[];
  /** Whether the argument is in square brackets. */
  readonly square: boolean;
}

/** `[_]T`, `[3]T` or `T[]`. */
export interface ArrayType extends NodeOf<'arrayType'> {
  readonly length: IntegerLiteral | null;
  readonly element: Type;
}

export interface OptionalType extends NodeOf<'optionalType'> {
  readonly inner: Type;
}

// Statements

export type Statement =
  | FunctionDeclaration
  | StructDeclaration
  | EnumDeclaration
  | Declaration
  | Unpacking
  | Assignment
  | ExpressionStatement
  | Block
  | If
  | Match
  | Loop
  | Labelled
  | Jump
  | Return
  | Yield
  | GeneratorYield
  | Log
  | Assert
  | Invalid;

export interface FunctionDeclaration extends NodeOf<'function'> {
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly conditional: boolean;
  readonly result: Type | null;
  readonly body: Block;
}

export interface Parameter extends NodeOf<'parameter'> {
  readonly name: Name;
  readonly type: Type;
}

/** Parses wherever a function does; the checker keeps both to the top level. */
export interface StructDeclaration extends NodeOf<'struct'> {
  readonly name: Name;
  readonly fields: readonly Field[];
}

/** `mass : f64 = 1` or `f64 mass = 1`. The checker sees to it that a default is a literal. */
export interface Field extends NodeOf<'field'> {
  readonly name: Name;
  readonly type: Type;
  readonly defaultValue: Expression | null;
}

export interface EnumDeclaration extends NodeOf<'enum'> {
  readonly name: Name;
  readonly variants: readonly Variant[];
}

export interface Variant extends NodeOf<'variant'> {
  readonly name: Name;
  readonly fields: readonly Parameter[];
}

/** Also stands, with one declarator and no value, as the target of a for-each, a binding or an unpacking. */
export interface Declaration extends NodeOf<'declaration'> {
  /** `null` for `T x` and `x: T = e`. `auto` means `var`, but like a type it can have several declarators. */
  readonly keyword: 'val' | 'var' | 'mut' | 'auto' | 'unvar' | null;
  readonly type: Type | null;
  readonly declarators: readonly Declarator[];
}

/** Spans from the name to the end of the value, or the name alone if it has none. */
export interface Declarator extends NodeOf<'declarator'> {
  readonly name: Name;
  readonly value: Expression | null;
}

/** `val (a, b) = t` */
export interface Unpacking extends NodeOf<'unpacking'> {
  readonly keyword: 'val' | 'var' | 'mut';
  readonly names: NameList;
  readonly value: Expression;
}

/** The new variables of `val (a, _) = t`, `for (a, b) in e` or `Number(n) =>`, parentheses included. */
export interface NameList extends NodeOf<'nameList'> {
  readonly names: readonly (Name | Wildcard)[];
}

/** A `_` in a list of names or as a pattern. Anywhere else `_` is a name. */
export type Wildcard = NodeOf<'wildcard'>;

export type Assignable = Name | ImplicitName | Index | Member;
export type Target = Assignable | Declaration;

/** `(Int a, b)`, parentheses included. */
export interface TargetList extends NodeOf<'targetList'> {
  readonly targets: readonly Target[];
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '>>>' | '&' | '^' | '|';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface Assignment extends NodeOf<'assignment'> {
  readonly target: Assignable | TargetList;
  /** The `+` of `+=`; `null` for `=`. */
  readonly operator: ArithmeticOperator | null;
  readonly value: Expression;
}

export interface ExpressionStatement extends NodeOf<'expressionStatement'> {
  readonly expression: Expression;
}

export interface Block extends NodeOf<'block'> {
  readonly statements: readonly Statement[];
}

/** `else if` adds a branch, so a long chain is no deep tree: `otherwise` is never itself an `if`. */
export interface If extends NodeOf<'if'> {
  readonly branches: readonly Branch[];
  readonly otherwise: Statement | null;
}

/** Spans from its `if` to the end of its body. */
export interface Branch extends NodeOf<'branch'> {
  readonly conditions: readonly Condition[];
  readonly body: Statement;
}

export type Condition = Expression | Binding;

export interface Binding extends NodeOf<'binding'> {
  readonly target: Target | TargetList;
  readonly operator: ':=' | '?=';
  readonly value: Expression;
}

export interface Match extends NodeOf<'match'> {
  readonly subject: Expression;
  readonly arms: readonly Arm[];
}

/**
 * The body is any statement but a definition, in a `match` that is a value too. There the checker takes an expression
 * statement, a block, an `if`, a `match` or a loop for its value, allows a jump or a `return`, and rejects the rest.
 */
export interface Arm extends NodeOf<'arm'> {
  /** Those that `|` joins; at least one. */
  readonly patterns: readonly Pattern[];
  readonly body: Statement;
}

export type Pattern = VariantPattern | LiteralPattern | RangePattern | Wildcard;

/** `Plus`, `Token.Plus` or `Number(n)`. Any name but `_` is one of these. */
export interface VariantPattern extends NodeOf<'variantPattern'> {
  readonly owner: Name | null;
  readonly name: Name;
  readonly fields: NameList | null;
}

export interface LiteralPattern extends NodeOf<'literalPattern'> {
  readonly value: SignedInteger | StringLiteral | BoolLiteral;
}

/** `1..5`, `1..=5`, `1..` or `..5`: it has at least one end. */
export interface RangePattern extends NodeOf<'rangePattern'> {
  readonly from: SignedInteger | null;
  readonly to: SignedInteger | null;
  readonly inclusive: boolean;
}

export type SignedInteger = IntegerLiteral | (Unary & { readonly operator: '-'; readonly operand: IntegerLiteral });

/** A label on anything but an unlabelled loop; the checker rejects it. */
export interface Labelled extends NodeOf<'labelled'> {
  readonly label: Name;
  readonly statement: Statement;
}

export interface Jump extends NodeOf<'break' | 'continue'> {
  /** Without the quote of `break 'outer`. */
  readonly label: Name | null;
  /** The `2` of `break 2`. A jump has no label as well. */
  readonly levels: IntegerLiteral | null;
}

export interface Return extends NodeOf<'return'> {
  readonly values: readonly Expression[];
}

/** `-> value` */
export interface Yield extends NodeOf<'yield'> {
  readonly value: Expression;
}

/** `yield value` */
export interface GeneratorYield extends NodeOf<'generatorYield'> {
  readonly value: Expression;
}

export interface Log extends NodeOf<'log'> {
  readonly values: readonly Expression[];
}

export interface Assert extends NodeOf<'assert'> {
  readonly condition: Expression;
  readonly message: Expression | null;
}

/** Text that did not parse. */
export interface Invalid extends NodeOf<'invalid'> {
  /** The names in it, any of which it may have been meant to declare. */
  readonly names: readonly Name[];
  /** The blocks in it that could be read, such as the body under a broken header. */
  readonly blocks: readonly Block[];
}

// Loops

/** Spans from its label, if it has one, to the end of its `else`. */
export interface Loop extends NodeOf<'loop'> {
  /** The name alone, of `outer:` or `'outer`. */
  readonly label: Name | null;
  readonly header: Header;
  readonly body: Statement;
  readonly otherwise: Block | null;
}

/** A header spans from its `for`, `foreach` or `while` to its last token, a closing parenthesis included. */
export type Header = ThreePart | While | DoWhile | ForIn | ForEach | Counted | Implicit;

/** `int a = 0, b = 9` is two items here, a declaration and an assignment. */
export type ListItem = Declaration | Unpacking | Assignment | ExpressionStatement;

export interface ThreePart extends NodeOf<'threePart'> {
  readonly init: readonly ListItem[];
  readonly conditions: readonly Condition[];
  readonly update: readonly ListItem[];
}

/** `while c`, `for (c)`, `for a, b`, `for x := f()` and, with no conditions, `for { }`. */
export interface While extends NodeOf<'while'> {
  readonly conditions: readonly Condition[];
}

/** The `while c` that follows the body of a `do`. */
export interface DoWhile extends NodeOf<'doWhile'> {
  readonly conditions: readonly Condition[];
}

/** `for k, v in e`, `for (k, v in e)` or `foreach (T v, auto k : e)`, where `auto` is no type. */
export interface ForIn extends NodeOf<'forIn'> {
  readonly key: LoopVariable | null;
  readonly value: LoopVariable | NameList;
  readonly iterable: Expression;
}

export interface LoopVariable extends NodeOf<'loopVariable'> {
  readonly name: Name;
  readonly type: Type | null;
}

export interface ForEach extends NodeOf<'forEach'> {
  readonly target: Target | TargetList;
  readonly iterable: Expression;
}

export interface Counted extends NodeOf<'counted'> {
  /** `var i = 1`, `i = 1`, the name of a variable, or any other expression as a start without a variable. */
  readonly counter: Declaration | Assignment | Expression;
  /** `to`, not `till`. */
  readonly inclusive: boolean;
  readonly bound: Expression;
}

/** `for e`, with one expression and no parentheses: its type decides between a condition and an iterable. */
export interface Implicit extends NodeOf<'implicit'> {
  readonly subject: Expression;
}

// Expressions

export type Expression =
  | IntegerLiteral
  | FloatLiteral
  | BoolLiteral
  | NullLiteral
  | StringLiteral
  | Interpolation
  | Name
  | ImplicitName
  | Parenthesised
  | TupleLiteral
  | ArrayLiteral
  | MapLiteral
  | Call
  | Index
  | Slice
  | Member
  | Increment
  | Unwrap
  | Cast
  | Unary
  | Binary
  | Range
  | Block
  | If
  | Match
  | Loop;

export interface IntegerLiteral extends NodeOf<'integer'> {
  /** As written, so never negative. */
  readonly value: bigint;
  /** Whether it has 16 hexadecimal digits and the top bit set, and so stands for the `i64` of those bits. */
  readonly isBitPattern: boolean;
}

export interface FloatLiteral extends NodeOf<'float'> {
  readonly value: number;
}

export interface BoolLiteral extends NodeOf<'bool'> {
  readonly value: boolean;
}

export type NullLiteral = NodeOf<'null'>;

export interface StringLiteral extends NodeOf<'string'> {
  readonly value: string;
}

/** `$"a{x}b"`. There is one text more than there are values, and texts may be empty. */
export interface Interpolation extends NodeOf<'interpolation'> {
  readonly texts: readonly string[];
  readonly values: readonly Expression[];
  /** One for each value. */
  readonly formats: readonly (Format | null)[];
}

/** The `>8.2f` of `{x:>8.2f}`, without the colon. It is raw text, which may make no sense as a format. */
export interface Format extends NodeOf<'format'> {
  readonly text: string;
}

/** `$0`, or `xs.$0` when it has an owner. */
export interface ImplicitName extends NodeOf<'implicitName'> {
  readonly owner: Name | null;
  readonly index: 0 | 1;
}

export interface Parenthesised extends NodeOf<'parenthesised'> {
  readonly inner: Expression;
}

export interface TupleLiteral extends NodeOf<'tuple'> {
  readonly elements: readonly Expression[];
}

/** `[]` is one of these, even where it means an empty map. */
export interface ArrayLiteral extends NodeOf<'array'> {
  readonly elements: readonly Expression[];
}

export interface MapLiteral extends NodeOf<'map'> {
  readonly entries: readonly MapEntry[];
}

export interface MapEntry extends NodeOf<'mapEntry'> {
  readonly key: Expression;
  readonly value: Expression;
}

export interface Call extends NodeOf<'call'> {
  /** The `i32` of `i32(x)` is a name here. */
  readonly callee: Name | Member;
  readonly arguments: readonly Expression[];
  /** They follow the others. */
  readonly namedArguments: readonly NamedArgument[];
}

/** `mass = 0.5` */
export interface NamedArgument extends NodeOf<'namedArgument'> {
  readonly name: Name;
  readonly value: Expression;
}

/** `xs[i]`, and `xs[a..b]`, whose index is a range. */
export interface Index extends NodeOf<'index'> {
  readonly target: Expression;
  readonly index: Expression;
}

/** `xs[a:b]` */
export interface Slice extends NodeOf<'slice'> {
  readonly target: Expression;
  readonly from: Expression | null;
  readonly to: Expression | null;
}

export interface Member extends NodeOf<'member'> {
  readonly target: Expression;
  readonly name: Name;
}

export interface Increment extends NodeOf<'increment'> {
  readonly operator: '++' | '--';
  readonly prefix: boolean;
  readonly target: Assignable;
}

/** `e?` */
export interface Unwrap extends NodeOf<'unwrap'> {
  readonly operand: Expression;
}

export interface Cast extends NodeOf<'cast'> {
  readonly operand: Expression;
  readonly type: 'i32' | 'i64' | 'f32' | 'f64';
}

export interface Unary extends NodeOf<'unary'> {
  readonly operator: '-' | '!' | '~';
  readonly operand: Expression;
}

export interface Binary extends NodeOf<'binary'> {
  readonly operator: ArithmeticOperator | ComparisonOperator | '&&' | '||' | '?:';
  readonly left: Expression;
  readonly right: Expression;
}

export interface Range extends NodeOf<'range'> {
  readonly from: Expression | null;
  readonly to: Expression | null;
  readonly inclusive: boolean;
  readonly step: Expression | null;
}

export type Node =
  | Program
  | Type
  | Statement
  | Parameter
  | Field
  | Variant
  | Declarator
  | NameList
  | Arm
  | Pattern
  | TargetList
  | Branch
  | Binding
  | Header
  | LoopVariable
  | Expression
  | MapEntry
  | NamedArgument
  | Format;

/** The nodes directly within a node, in no promised order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const part of Object.values(node) as unknown[]) {
    if (Array.isArray(part)) {
      for (const item of part as unknown[]) if (typeof item === 'object' && item !== null) children.push(item as Node);
    } else if (typeof part === 'object' && part !== null) {
      children.push(part as Node);
    }
  }
  return children;
}

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'parenthesised') inner = inner.inner;
  return inner;
}
