// The checked program that both engines run: the AST with names resolved, types known and conversions spelled out.
// Loops keep the form in which they were written. Operands are evaluated left to right, in the order of their fields,
// and a panic is placed at the span of the node that raises it.
import type { ArithmeticOperator, ComparisonOperator } from '../syntax/ast.ts';
import type { Source, Span } from '../syntax/source.ts';
import type { Type, Variant } from './types.ts';

export interface Program {
  /** The top-level statements. Where `main` runs by itself, they end by calling it and returning its integer. */
  readonly script: FunctionDefinition;
  /** `script` without its call of `main`, for a host that calls the functions itself. It is `script` if there is none. */
  readonly topLevel: FunctionDefinition;
  /** Every function that can be called, those of earlier REPL entries included. */
  readonly functions: readonly FunctionDefinition[];
  /** By slot. They live for the whole run, and belong to no block. */
  readonly globals: readonly Variable[];
}

export interface FunctionDefinition {
  readonly name: string;
  readonly source: Source;
  /** Of its name. */
  readonly span: Span;
  /** They take the first slots. */
  readonly parameters: readonly Variable[];
  readonly result: Type;
  /**
   * Whether its body has a `GeneratorYield`. Then its result is an iterator, no `Return` in it has a value, and a call
   * runs none of it: each advance of the iterator is one step and one call in progress, placed where it is advanced.
   */
  isGenerator: boolean;
  /** If it runs to its end, the result is `void` or it is a generator. */
  body: Block;
  /** How many variables it has. No two share a slot. */
  slotCount: number;
}

export interface HostFunction {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export interface Variable {
  readonly name: string;
  /** Of its name where it is declared. */
  readonly span: Span;
  readonly origin: 'val' | 'mutable' | 'loop' | 'pattern' | 'input';
  readonly global: boolean;
  readonly slot: number;
  type: Type;
  /** Whether any read of it has a guard, so that an engine must know if it has been assigned. */
  guarded: boolean;
}

interface NodeOf<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

// Statements

export type Statement =
  | Declare
  | Assign
  | Update
  | Unpack
  | Evaluate
  | Abandonable
  | Block
  | If
  | Match
  | Loop
  | Jump
  | Return
  | Yield
  | GeneratorYield
  | Assert
  | Broken;

/** Without a value it does nothing when run. */
export interface Declare extends NodeOf<'declare'> {
  readonly variable: Variable;
  readonly value: Expression | null;
}

/** A variable, an array's or a map's element, or a struct's field. */
export type Place = Read | Index | StructField;

/** The place's collection and index, or its struct, are evaluated, then the value, then it is stored (a panic is the place's). */
export interface Assign extends NodeOf<'assign'> {
  readonly place: Place;
  readonly value: Expression;
}

/**
 * `place += value`: the place is found and read, then the value evaluated, then the result stored.
 * The value has the place's type, but for the count of a shift and for `+` on a string, where it is any value.
 */
export interface Update extends NodeOf<'update'> {
  readonly place: Place;
  readonly operator: ArithmeticOperator;
  readonly value: Expression;
}

/** `(a, b) = value` */
export interface Unpack extends NodeOf<'unpack'> {
  readonly value: Expression;
  readonly receiver: Receiver;
}

/** Where a value that has already been computed goes. */
export type Receiver = PlaceReceiver | TupleReceiver;

/** Converts the value from `from` to the place's type as `Convert` does, then finds the place and stores it there. */
export interface PlaceReceiver extends NodeOf<'placeReceiver'> {
  readonly from: Type;
  readonly place: Place;
}

export interface TupleReceiver extends NodeOf<'tupleReceiver'> {
  readonly parts: readonly Receiver[];
}

export interface Evaluate extends NodeOf<'evaluate'> {
  readonly expression: Expression;
}

/** A statement that an `Unwrap` within it may abandon. */
export interface Abandonable extends NodeOf<'abandonable'> {
  readonly statement: Statement;
}

/** What its variables refer to is released on every way out. */
export interface Block extends NodeOf<'block'> {
  readonly variables: readonly Variable[];
  readonly statements: readonly Statement[];
}

export interface If extends NodeOf<'if'> {
  readonly branches: readonly Branch[];
  readonly otherwise: Block | null;
}

export interface Branch extends NodeOf<'branch'> {
  /** Declared by the conditions; they live until the body ends or a condition fails. */
  readonly variables: readonly Variable[];
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

/** Without a receiver the value is a `bool`. With one it is an optional or a conditional call, received if present. */
export interface Condition extends NodeOf<'condition'> {
  readonly value: Expression;
  readonly receiver: Receiver | null;
  /** An `Unwrap` in the value may make it false. */
  readonly abandonable: boolean;
}

/**
 * The subject is an enum, an integer, a string or a bool. It is evaluated once, and is not kept after an arm is chosen.
 * The first arm that fits runs. One always does, so the last needs no test.
 */
export interface Match extends NodeOf<'match'> {
  readonly subject: Expression;
  readonly arms: readonly Arm[];
}

export interface Arm extends NodeOf<'arm'> {
  /** It fits if any of them does. */
  readonly patterns: readonly Pattern[];
  /** Fields of the variant, which is then the only pattern. Each variable has its field's type, and lives until the body ends. */
  readonly bindings: readonly { readonly position: number; readonly variable: Variable }[];
  readonly body: Block;
}

export type Pattern =
  | { readonly kind: 'any' }
  | { readonly kind: 'variant'; readonly variant: Variant }
  /** `min..=max`, never empty and within the subject's type. Each is a `bigint` only beyond the safe range of a `number`. */
  | { readonly kind: 'integers'; readonly min: number | bigint; readonly max: number | bigint }
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'bool'; readonly value: boolean };

/** It stands in the body of its loop, never in the header or the `else`. */
export interface Jump extends NodeOf<'break' | 'continue'> {
  readonly loop: Loop;
}

export interface Return extends NodeOf<'return'> {
  readonly value: Expression | null;
}

/** `-> value`. Leaves a `ValueBlock` with the value, or appends it to a `Collect` (by `appendRow`, if the elements are arrays). */
export interface Yield extends NodeOf<'yield'> {
  readonly owner: ValueBlock | Collect;
  value: Expression;
}

/**
 * `yield value`: hands the value, which has the iterator's element type, to whoever advanced the generator, and waits.
 * It may stand anywhere in a generator, so also within a `ValueBlock` or a `Collect` while other operands wait.
 */
export interface GeneratorYield extends NodeOf<'generatorYield'> {
  readonly value: Expression;
}

/** The message, a string, is evaluated only on failure. */
export interface Assert extends NodeOf<'assert'> {
  readonly condition: Expression;
  readonly message: Expression | null;
}

/** Stands for a statement with an error; it never reaches an engine. */
export type Broken = NodeOf<'broken'>;

// Loops

/** Each run of the body is one step, counted just before it, after the receivers; `step-limit` is the header's. */
export interface Loop extends NodeOf<'loop'> {
  /** Declared by the header. They, and what is looped over, are released before the `else` and on every way out. */
  readonly variables: Variable[];
  header: Header;
  body: Block;
  otherwise: Block | null;
  /** Whether `first` or `count` is read. */
  counts: boolean;
}

export type Header = ThreePart | While | DoWhile | Counted | Each;

export interface ThreePart extends NodeOf<'threePart'> {
  readonly init: readonly Statement[];
  readonly conditions: readonly Condition[];
  readonly update: readonly Statement[];
}

export interface While extends NodeOf<'while'> {
  readonly conditions: readonly Condition[];
}

export interface DoWhile extends NodeOf<'doWhile'> {
  readonly conditions: readonly Condition[];
}

/**
 * Before each iteration the counter is read, then the bound evaluated. The bound has the counter's type or one that the
 * counter widens to. Adding 1 may overflow, at the header.
 */
export interface Counted extends NodeOf<'counted'> {
  readonly init: Statement | null;
  readonly counter: Read;
  readonly bound: Expression;
  readonly inclusive: boolean;
  /** An `Unwrap` in the bound may end the loop. */
  readonly abandonable: boolean;
}

/** For-in, for-each and implicit loops. */
export interface Each extends NodeOf<'each'> {
  /**
   * A range, array, string, map, set, iterator or iterable. A `Slice` of an array is a view here, not a copy.
   * Panics of the iteration itself are placed at it.
   */
  readonly iterable: Expression;
  /** An `Unwrap` in the iterable may skip to the `else`. */
  readonly abandonable: boolean;
  /** In order. The key is a map's key, an array's index or else the position, an `i32` that may overflow. */
  readonly receivers: { readonly part: 'key' | 'value' | 'entry'; readonly receiver: Receiver }[];
  /** `xs.$0` and `xs.$1`, which belong to the enclosing block, or are globals in a REPL. They become unassigned before the iterable is evaluated. */
  readonly outliving: Variable[];
}

// Expressions

export type Expression =
  | Constant
  | TextConstant
  | Read
  | LabelVariable
  | Unary
  | Arithmetic
  | Comparison
  | Logical
  | Fallback
  | Unwrap
  | Convert
  | Increment
  | Index
  | Field
  | StructField
  | MakeStruct
  | MakeVariant
  | Slice
  | MakeRange
  | LibraryCall
  | Call
  | HostCall
  | ValueBlock
  | Collect
  | Invalid;

interface ExpressionOf<Kind extends string> extends NodeOf<Kind> {
  type: Type;
}

/** An integer is a `bigint` only beyond the safe range of a `number`. `undefined` is the failure of a conditional. */
export interface Constant extends ExpressionOf<'constant'> {
  readonly value: number | bigint | boolean | null | undefined;
}

export interface TextConstant extends ExpressionOf<'text'> {
  readonly value: string;
}

export interface Read extends ExpressionOf<'read'> {
  readonly variable: Variable;
  /** The panic to raise if the variable is unassigned; `null` where it surely is assigned. */
  guard: 'unassigned' | 'no-element' | null;
}

/** `last` belongs to a loop over a range, an array or a string. `entry` is an ordinary variable. */
export interface LabelVariable extends ExpressionOf<'labelVariable'> {
  readonly loop: Loop;
  readonly name: 'first' | 'count' | 'last';
}

export interface Unary extends ExpressionOf<'unary'> {
  readonly operator: '-' | '!' | '~';
  readonly operand: Expression;
}

/**
 * Both operands have the node's kind of type, but the count of a shift, which is any integer.
 * The type of `>>>` is `i32` or `i64`, never a flexible integer.
 */
export interface Arithmetic extends ExpressionOf<'arithmetic'> {
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/**
 * The operands have one type, or are any two integers. Numbers, strings and enums without fields are ordered, and so are
 * tuples of those, of bools and of such tuples: the first pair of fields that is not `==` decides.
 */
export interface Comparison extends ExpressionOf<'comparison'> {
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Logical extends ExpressionOf<'logical'> {
  readonly operator: '&&' | '||';
  readonly left: Expression;
  readonly right: Expression;
}

/** `left ?: right`. The left is an optional or a conditional call whose boxed content is already of the node's type. */
export interface Fallback extends ExpressionOf<'fallback'> {
  readonly left: Expression;
  readonly right: Expression;
}

/** On null it abandons the nearest enclosing node that is abandonable, which is in the same statement. */
export interface Unwrap extends ExpressionOf<'unwrap'> {
  readonly operand: Expression;
}

/** Between numbers, into an optional, a conditional or an iterable, or to a type with lengths to check: see `convert`. */
export interface Convert extends ExpressionOf<'convert'> {
  readonly operand: Expression;
}

export interface Increment extends ExpressionOf<'increment'> {
  readonly place: Place;
  readonly operator: '+' | '-';
  readonly prefix: boolean;
}

/** Of an array or a string, by any integer, or of a map. */
export interface Index extends ExpressionOf<'index'> {
  readonly target: Expression;
  readonly index: Expression;
}

/** Of a tuple, or of an entry, which is a pair. */
export interface Field extends ExpressionOf<'field'> {
  readonly target: Expression;
  readonly position: number;
}

/** Reading or assigning it never panics. */
export interface StructField extends ExpressionOf<'structField'> {
  readonly target: Expression;
  readonly position: number;
}

/** The operands are evaluated as they are written, then come those of the defaults: there is one for each field. */
export interface MakeStruct extends ExpressionOf<'struct'> {
  readonly operands: readonly Expression[];
  /** For each operand, the position of its field. */
  readonly positions: readonly number[];
}

/** A value of an enum, with or without fields. Its operands are as a `MakeStruct`'s. */
export interface MakeVariant extends ExpressionOf<'variant'> {
  readonly variant: Variant;
  readonly operands: readonly Expression[];
  readonly positions: readonly number[];
}

/** Of an array or a string, by a range of integers. `xs[a:b]` is the range `a..b`, clamped to the length. */
export interface Slice extends ExpressionOf<'slice'> {
  readonly target: Expression;
  readonly range: Expression;
  readonly clamped: boolean;
}

/** Its parts have the element's kind of type. A float range has a step. */
export interface MakeRange extends ExpressionOf<'range'> {
  readonly from: Expression | null;
  readonly to: Expression | null;
  readonly step: Expression | null;
  readonly inclusive: boolean;
}

export interface LibraryCall extends ExpressionOf<'library'> {
  /** Its key in the table of `runtime/library`. A member's first operand is its owner. */
  readonly name: string;
  readonly operands: readonly Expression[];
}

/** After the operands: one step, then the check of depth. A call of a generator does neither, and only makes the iterator. */
export interface Call extends ExpressionOf<'call'> {
  readonly callee: FunctionDefinition;
  readonly operands: readonly Expression[];
}

export interface HostCall extends ExpressionOf<'hostCall'> {
  readonly callee: HostFunction;
  readonly operands: readonly Expression[];
}

/** A block, an `if` or a `match` as a value. Its body never runs to its end. */
export interface ValueBlock extends ExpressionOf<'valueBlock'> {
  body: Block | If | Match;
  readonly yields: Yield[];
}

/** A loop expression. Its array is made first, then the loop runs; an endless iterable panics. */
export interface Collect extends ExpressionOf<'collect'> {
  /** For the help of `ragged-rows`, which quotes the loop. */
  readonly source: Source;
  loop: Loop;
  readonly yields: Yield[];
  /**
   * The loop expression of which this is a row, if it is written as `-> for`. A `break` from within this one to a loop
   * that is reached by following `rowOf` appends this one's partial array to `rowOf` on its way out.
   */
  rowOf: Collect | null;
}

/** Stands for an expression with an error; it never reaches an engine. */
export interface Invalid extends ExpressionOf<'invalid'> {
  readonly operands: readonly Expression[];
}

export type Node = Statement | Expression | Header | Branch | Arm | Condition | Receiver;
