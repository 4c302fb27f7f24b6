/**
 * @file Loopi grammar for tree-sitter
 * @license MIT
 *
 * Where a comment says "lenient", this grammar takes more than the language does, and src/syntax refuses the rest while
 * it builds the AST. That also holds throughout for three things: a reserved word used as a name, a line end in the
 * middle of a statement, and two tokens that touch where the longest match would make them one.
 *
 * A hidden rule named `_…_head` is the beginning of a node. What follows it is the same wherever the node stands, so
 * its states are generated once, which keeps the parser a fifth smaller.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const PREC = {
  unary: 11,
  multiplicative: 10,
  additive: 9,
  shift: 8,
  bit_and: 7,
  bit_xor: 6,
  bit_or: 5,
  fallback: 4,
  comparison: 3,
  and: 2,
  or: 1,
};

/** Decides between two whole readings of the same text. */
const PREFER = {
  // `Map<K, V> m` declares; it is not two comparisons.
  type_arguments: 4,
  // `for (a, b) to(c)`, with `{` on the next line, is a counted loop.
  counted: 4,
  // `xs[i]` or `a: [1]`, with `y = 1` on the next line, is not one declaration.
  expression_statement: 2,
  // `x: T = e` declares; it is not a labelled assignment.
  annotation: 1,
  // `if (a, b)` has two conditions, not a tuple.
  header_parentheses: 1,
  // The first `to` of `for xs[i] to to - 1` is the keyword, not a variable of the type `xs[i]`.
  typed_counter: -1,
  // `{x:f64}` in a string is a cast and `{0..9:2}` a step, not a value and its format.
  format: -1,
};

const ASSIGNMENT_OPERATORS = ['=', '+=', '-=', '*=', '/=', '%=', '<<=', '>>=', '>>>=', '&=', '^=', '|='];

const DECIMAL = digits(/[0-9]/);
const EXPONENT = seq(/[eE][+-]?/, DECIMAL);

export default grammar({
  name: 'loopi',

  word: ($) => $.identifier,

  extras: ($) => [/[ \t\f\r\n\u00A0\u2007\u202F]/, $.comment, $._anywhere],

  externals: ($) => [
    // These take up no text: they say what comes next, further ahead than the parser sees.
    $._statement_end,
    $._before_unbraced_body,
    $._before_else,
    $._before_else_block,
    $._before_semicolon_else,
    $._before_bound,
    $._before_brace,
    $._before_foreach,

    // The line end after a statement that was left unfinished. It is always an error, from which the parser can only
    // recover between two statements.
    $._abandoned_line,

    // The end of the text within a block, or a statement among fields, variants or arms. It is always an error, from
    // which the parser recovers by a missing `}`.
    $._abandoned_block,

    // The scanner produces none of these. Which of them are valid tells it where the parser is.
    $.identifier,
    $.escape_sequence,
    '}',
    'i32',
    'val',
    'while',
    'break',
    'return',
    $._anywhere, // An extra, so that the scanner is asked everywhere.
    $._error_sentinel,
  ],

  supertypes: ($) => [$._simple_statement, $._compound_statement, $._expression, $._type],

  inline: ($) => [
    $._value,
    $._condition,
    $._item,
    $._suffixed_type,
    $._type_identifier,
    $._member_identifier,
    $._variant_identifier,
    $._label,
    $._terminator,
    $._separator,
  ],

  conflicts: ($) => [
    // A name may begin a type or an expression: `a<b> c`, `a[b] c`, `a? b`, `[_]a b`.
    [$._primary_expression, $.generic_type],
    [$._primary_expression, $.generic_type, $._suffixed_array_type],
    [$._primary_expression, $.optional_type],
    [$._primary_expression, $.array_type],

    // A `:` may follow a label, begin an annotation, a cast or a step, or part a slice or a for-each.
    [$._primary_expression, $.variable_declaration],
    [$._primary_expression, $.variable_declaration, $.labeled_statement],
    [$._primary_expression, $.variable_declaration, $._labeled_value],
    [$._primary_expression, $.variable_declaration, $._labeled_value, $._assignable, $.loop_variable],
    [$._primary_expression, $.variable_declaration, $.loop_variable, $._variable_counter],
    [$._primary_expression, $._labeled_value],
    [$._primary_expression, $.labeled_statement],
    [$._operand, $.cast_expression],
    [$.range_expression],
    [$._assignable, $._type],
    [$.variable_declaration, $._variable_target],

    // What a list is a list of shows only after it.
    [$._primary_expression, $._assignable],
    [$._primary_expression, $.loop_variable],
    [$._primary_expression, $._assignable, $.name_list],
    [$._primary_expression, $._assignable, $.name_list, $.loop_variable],
    [$._primary_expression, $.name_list],
    [$._assignable, $._assigned_counter],
    [$.declarator, $._bare_declarator],
    [$.condition_list, $.item_list],
    [$._parenthesized_conditions, $.tuple_literal],
    [$._parenthesized_conditions, $.tuple_literal, $.item_list],
  ],

  rules: {
    source_file: ($) => repeat($._statement),

    // Statements

    _statement: ($) =>
      choice(
        seq($._simple_statement, $._terminator),
        seq($._compound_statement, optional($._statement_end)),
        ';',
        $._abandoned_line,
      ),

    _terminator: ($) => choice(';', $._statement_end),

    _simple_statement: ($) =>
      choice(
        $.variable_declaration,
        $.typed_declaration,
        $.unvar_declaration,
        $.unpacking_declaration,
        $.expression_statement,
        ...actions($),
      ),

    // The precedence keeps `{ } -1` two statements. Lenient: `{ } + 1` is an expression statement.
    _compound_statement: ($) =>
      prec(
        1,
        choice(
          $.function_declaration,
          $.struct_declaration,
          $.enum_declaration,
          $.block,
          $.if_expression,
          $.match_expression,
          $.for_loop,
          $.while_loop,
          ...endingInStatement($),
        ),
      ),

    block: ($) => choice(seq($._block_head, '}'), seq($._unclosed_block, $._abandoned_block)),

    _block_head: ($) => seq('{', repeat($._statement)),

    // tree-sitter supplies a missing token only where that completes a rule.
    _unclosed_block: ($) => seq($._block_head, '}'),

    // Lenient: no assignment with `=` follows a label.
    labeled_statement: ($) => seq(label($), statement($, 'statement')),

    // Lenient: the quote touches the name.
    _quoted_label: ($) => seq("'", field('label', $._label)),

    assignment: ($) =>
      choice(
        seq(field('left', $._assignable), field('operator', choice(...ASSIGNMENT_OPERATORS)), field('right', $._value)),
        seq(field('left', $.target_list), field('operator', '='), field('right', $._value)),
      ),

    expression_statement: ($) => prec.dynamic(PREFER.expression_statement, $._expression),

    break_statement: ($) => seq('break', optional($._destination)),

    continue_statement: ($) => seq('continue', optional($._destination)),

    _destination: ($) => choice(field('label', $._label), $._quoted_label, field('levels', $.integer_literal)),

    return_statement: ($) => seq('return', optional(seq($._value, optional(seq(',', $._value))))),

    yield_statement: ($) => seq('->', field('value', $._value)),

    generator_yield_statement: ($) => seq('yield', field('value', $._value)),

    log_statement: ($) => seq('log', commaSeparated($._expression)),

    assert_statement: ($) =>
      seq('assert', field('condition', $._expression), optional(seq(',', field('message', $._expression)))),

    // Declarations

    function_declaration: ($) => seq($._function_head, field('body', $.block)),

    _function_head: ($) =>
      choice(
        seq(choice('func', 'fn'), signature($), optional(seq(':', result($))), optional('=')),
        seq(result($), signature($)),
      ),

    parameter_list: ($) => seq('(', optional(seq(commaSeparated($.parameter), optional(','))), ')'),

    parameter: ($) =>
      choice(seq(field('name', $.identifier), annotation($)), seq(field('type', $._type), field('name', $.identifier))),

    struct_declaration: ($) => seq('struct', field('name', $._type_identifier), field('body', $.field_list)),

    field_list: ($) => choice(braces($._field), seq($._unclosed_fields, $._abandoned_block)),

    _unclosed_fields: ($) => braces($._field),

    _field: ($) => choice(seq($.field_declaration, $._separator), $._abandoned_line),

    _separator: ($) => choice(',', ';', seq($._statement_end, optional(','))),

    field_declaration: ($) =>
      seq(
        choice(
          seq(field('name', $._member_identifier), annotation($)),
          seq(field('type', $._type), field('name', $._member_identifier)),
        ),
        optional(seq('=', field('default', $._expression))),
      ),

    enum_declaration: ($) => seq('enum', field('name', $._type_identifier), field('body', $.variant_list)),

    variant_list: ($) => choice(braces($._variant), seq($._unclosed_variants, $._abandoned_block)),

    _unclosed_variants: ($) => braces($._variant),

    _variant: ($) => choice(seq($.variant, $._separator), $._abandoned_line),

    // Lenient: the parentheses are not empty.
    variant: ($) => seq(field('name', $._variant_identifier), optional(field('fields', $.parameter_list))),

    variable_declaration: ($) => variable($, $._value),

    typed_declaration: ($) => seq(field('type', $._type), commaSeparated(field('declarator', $.declarator))),

    declarator: ($) => seq(field('name', $.identifier), optional(initializer($._value))),

    unvar_declaration: ($) => seq('unvar', commaSeparated(field('name', $.identifier))),

    unpacking_declaration: ($) =>
      seq(field('keyword', choice('val', 'var', 'mut')), field('names', $.name_list), initializer($._value)),

    // Lenient: but for a pattern's, it has two names or more.
    name_list: ($) => seq('(', commaSeparated($.identifier), optional(','), ')'),

    // What an assignment, a binding or a for-each writes to

    _assignable: ($) => choice($.identifier, $.implicit_variable, $.index_expression, $.member_expression),

    _target: ($) =>
      choice(
        $._assignable,
        alias($._variable_target, $.variable_declaration),
        alias($._typed_target, $.typed_declaration),
      ),

    // Lenient: only the target of `:=` or `?=` has an annotation.
    _variable_target: ($) => seq(keywordAndName($), optional(annotation($))),

    _typed_target: ($) => seq(field('type', $._type), field('declarator', alias($._bare_declarator, $.declarator))),

    _bare_declarator: ($) => field('name', $.identifier),

    target_list: ($) => seq('(', $._target, repeat1(seq(',', $._target)), ')'),

    // Conditions

    _condition: ($) => choice($._expression, $.binding),

    binding: ($) =>
      seq(
        field('left', choice($._target, $.target_list)),
        field('operator', choice(':=', '?=')),
        field('right', $._expression),
      ),

    // Lenient: the header of an `if` or a `while` does not begin with `{`.
    condition_list: ($) => commaSeparated($._condition),

    _parenthesized_conditions: ($) =>
      prec.dynamic(PREFER.header_parentheses, seq('(', commaSeparated($._condition), prec(1, ')'))),

    _conditions: ($) => choice($.condition_list, parenthesizedConditions($)),

    // `if` and the loops come in three shapes, with one node name. With braces they can stand anywhere. Without, a
    // statement has statements for bodies, and a value has bodies that yield or jump.

    if_expression: ($) => prec.right(seq(bracedIf($), optional(elseBranch($, $.else_clause)))),

    _if_head: ($) => seq('if', field('condition', $._conditions)),

    _unbraced_if_head: ($) => seq('if', field('condition', parenthesizedConditions($)), $._before_unbraced_body),

    else_clause: ($) => prec(2, seq('else', field('body', choice($.block, $.if_expression)))),

    _unbraced_if: ($) =>
      prec.right(
        choice(
          seq(bracedIf($), elseBranch($, alias($._else_statement, $.else_clause))),
          seq(
            $._unbraced_if_head,
            statement($, 'consequence'),
            optional(elseBranch($, choice($.else_clause, alias($._else_statement, $.else_clause)))),
          ),
        ),
      ),

    // Lenient: a body without braces is no declaration, and after `else` too it begins with a word, `->`, `++` or `--`.
    _else_statement: ($) => seq('else', statement($, 'body')),

    _if_value: ($) =>
      prec.right(
        choice(
          seq(bracedIf($), elseBranch($, alias($._else_value, $.else_clause))),
          seq(
            $._unbraced_if_head,
            valueBody($, 'consequence'),
            optional(elseBranch($, choice($.else_clause, alias($._else_value, $.else_clause)))),
          ),
        ),
      ),

    _else_value: ($) => seq('else', valueBody($, 'body')),

    _simple_value_body: ($) => choice($.yield_statement, $.break_statement, $.continue_statement),

    _compound_value_body: ($) =>
      choice(
        $.if_expression,
        $.match_expression,
        $.for_loop,
        $.while_loop,
        alias($._if_value, $.if_expression),
        alias($._for_value, $.for_loop),
        alias($._while_value, $.while_loop),
      ),

    // `match`

    // Lenient: the subject does not begin with `{`.
    match_expression: ($) => seq($._match_head, field('body', $.match_block)),

    _match_head: ($) => seq('match', field('subject', $._expression)),

    match_block: ($) => choice(seq($._arms_head, '}'), seq($._unclosed_arms, $._abandoned_block)),

    _arms_head: ($) => seq('{', repeat($._arm)),

    _unclosed_arms: ($) => seq($._arms_head, '}'),

    // The scanner ends a statement before the `,` that follows an arm. Lenient: two arms have one separator between them.
    _arm: ($) => choice(seq($.match_arm, optional(',')), $._abandoned_line),

    match_arm: ($) =>
      seq(
        field('pattern', $._pattern),
        repeat(seq('|', field('pattern', $._pattern))),
        '=>',
        choice(
          seq(field('body', choice($._expression, ...actions($))), $._terminator),
          seq(field('body', choice(...endingInStatement($))), optional($._terminator)),
        ),
      ),

    _pattern: ($) => choice($.variant_pattern, $.literal_pattern, $.range_pattern),

    // `_` is one of these too.
    variant_pattern: ($) =>
      seq(
        optional(seq(field('type', $._type_identifier), '.')),
        field('name', $._variant_identifier),
        optional(field('fields', $.name_list)),
      ),

    literal_pattern: ($) => choice($._signed_integer, $.string_literal, $.boolean_literal),

    _signed_integer: ($) => seq(optional('-'), $.integer_literal),

    range_pattern: ($) => {
      const [start, end] = ['start', 'end'].map((name) => field(name, alias($._signed_integer, $.literal_pattern)));
      return choice(
        seq(optional(start), field('operator', choice('..', '..=')), end),
        seq(start, field('operator', '..')),
      );
    },

    // Loops

    for_loop: ($) => prec.right(seq($._for_head, bracedLoopBody($))),

    _for_head: ($) => choice(seq('for', choice(field('header', $._for_header), $._before_brace)), $._foreach),

    _unbraced_for_head: ($) => {
      const header = choice(
        parenthesizedConditions($),
        alias($._parenthesized_three_part, $.three_part_clause),
        alias($._parenthesized_in, $.in_clause),
        $.each_clause,
      );
      return seq(choice(seq('for', field('header', header)), $._foreach), $._before_unbraced_body);
    },

    _unbraced_for: ($) => seq($._unbraced_for_head, statement($, 'body')),

    _for_value: ($) => seq($._unbraced_for_head, valueBody($, 'body')),

    while_loop: ($) => prec.right(seq($._while_head, bracedLoopBody($))),

    _while_head: ($) => seq('while', field('header', $._conditions)),

    _unbraced_while_head: ($) => seq('while', field('header', parenthesizedConditions($)), $._before_unbraced_body),

    _unbraced_while: ($) => seq($._unbraced_while_head, statement($, 'body')),

    _while_value: ($) => seq($._unbraced_while_head, valueBody($, 'body')),

    // The scanner ends a statement before any `while` that cannot be part of it. Lenient: only this one may follow so.
    do_loop: ($) =>
      seq(
        'do',
        choice(field('body', $.block), seq($._before_unbraced_body, statement($, 'body'), optional($._statement_end))),
        field('keyword', 'while'),
        field('header', $._conditions),
      ),

    _do_value: ($) =>
      seq('do', field('body', $.block), field('keyword', 'while'), field('header', parenthesizedConditions($))),

    _loop_else: ($) => seq('else', field('body', $.block)),

    _for_header: ($) =>
      choice(
        $._conditions,
        $.three_part_clause,
        alias($._parenthesized_three_part, $.three_part_clause),
        $.each_clause,
        $.in_clause,
        alias($._parenthesized_in, $.in_clause),
        $.counted_clause,
      ),

    // A `{` after a `;` opens the body. Lenient: the values here are plain expressions.
    three_part_clause: ($) =>
      seq(
        choice(
          seq(
            optional(field('initializer', $.item_list)),
            ';',
            optional(choice(field('condition', $.condition_list), $._before_brace)),
          ),
          field('condition', $.condition_list),
        ),
        ';',
        choice(field('update', $.item_list), $._before_brace),
      ),

    _parenthesized_three_part: ($) =>
      seq(
        '(',
        optional(field('initializer', $.item_list)),
        ';',
        optional(field('condition', $.condition_list)),
        ';',
        optional(field('update', $.item_list)),
        ')',
      ),

    item_list: ($) => commaSeparated($._item),

    _item: ($) =>
      choice(
        $.variable_declaration,
        $.unpacking_declaration,
        alias($._typed_item, $.typed_declaration),
        $.assignment,
        $._expression,
      ),

    _typed_item: ($) => seq(field('type', $._type), field('declarator', $.declarator)),

    each_clause: ($) =>
      prec.dynamic(
        PREFER.header_parentheses,
        seq('(', field('target', choice($._target, $.target_list)), ':', field('iterable', $._expression), ')'),
      ),

    in_clause: ($) => variablesIn($),

    _parenthesized_in: ($) => seq('(', variablesIn($), ')'),

    loop_variable: ($) => seq(field('name', $.identifier), optional(annotation($))),

    // Anywhere else `foreach` is a name.
    _foreach: ($) => seq($._before_foreach, 'foreach', field('header', $.foreach_clause)),

    foreach_clause: ($) => {
      const [value, key] = ['value', 'key'].map((name) => field(name, alias($._foreach_variable, $.loop_variable)));
      return seq('(', value, optional(seq(',', key)), ':', field('iterable', $._expression), ')');
    },

    _foreach_variable: ($) => seq(field('type', $._type), field('name', $.identifier)),

    counted_clause: ($) =>
      prec.dynamic(
        PREFER.counted,
        seq(
          field(
            'counter',
            choice(
              alias($._variable_counter, $.variable_declaration),
              alias($._typed_counter, $.typed_declaration),
              alias($._assigned_counter, $.assignment),
              $._operand,
            ),
          ),
          $._before_bound,
          field('operator', choice('till', 'to')),
          field('bound', $._expression),
        ),
      ),

    // A counter starts at no range, so that the `to` of `for 0..to { }` is a name.
    _variable_counter: ($) => variable($, $._operand),

    _typed_counter: ($) =>
      prec.dynamic(
        PREFER.typed_counter,
        seq(field('type', $._type), field('declarator', alias($._counter_declarator, $.declarator))),
      ),

    _counter_declarator: ($) => seq(field('name', $.identifier), optional(initializer($._operand))),

    _assigned_counter: ($) => seq(field('left', $.identifier), field('operator', '='), field('right', $._operand)),

    // Expressions, from the loosest to the tightest

    _value: ($) => choice($._expression, $._open_value),

    // What would be ambiguous as an operand.
    _open_value: ($) =>
      choice(alias($._if_value, $.if_expression), $._open_loop, alias($._labeled_value, $.labeled_statement)),

    _open_loop: ($) =>
      choice(alias($._for_value, $.for_loop), alias($._while_value, $.while_loop), alias($._do_value, $.do_loop)),

    _labeled_value: ($) => seq(label($), field('statement', choice($.for_loop, $.while_loop, $._open_loop))),

    _expression: ($) => choice(alias($._loose_binary_expression, $.binary_expression), $.range_expression, $._operand),

    // Lenient: comparisons do not chain.
    _loose_binary_expression: ($) =>
      choice(
        prec.left(PREC.or, infix($._expression, '||')),
        prec.left(PREC.and, infix($._expression, '&&')),
        prec.left(PREC.comparison, infix($._expression, choice('==', '!=', '<', '<=', '>', '>='))),
        prec.right(PREC.fallback, infix($._expression, '?:')),
      ),

    // The end does not begin with `{`, so that `for i in 0.. { }` has a body.
    range_expression: ($) =>
      seq(
        optional(field('start', $._operand)),
        choice(
          seq(field('operator', '..'), optional(choice(field('end', $._operand), $._before_brace))),
          seq(field('operator', '..='), field('end', $._operand)),
        ),
        optional(seq(':', field('step', $._operand))),
      ),

    _operand: ($) =>
      choice(
        $.binary_expression,
        $.unary_expression,
        alias($._prefix_update, $.update_expression),
        $.cast_expression,
        $._primary_expression,
      ),

    binary_expression: ($) =>
      choice(
        prec.left(PREC.bit_or, infix($._operand, '|')),
        prec.left(PREC.bit_xor, infix($._operand, '^')),
        prec.left(PREC.bit_and, infix($._operand, '&')),
        prec.left(PREC.shift, infix($._operand, choice('<<', '>>', '>>>'))),
        prec.left(PREC.additive, infix($._operand, choice('+', '-'))),
        prec.left(PREC.multiplicative, infix($._operand, choice('*', '/', '%'))),
      ),

    unary_expression: ($) =>
      prec(PREC.unary, seq(field('operator', choice('-', '!', '~')), field('operand', $._operand))),

    _prefix_update: ($) => seq(field('operator', choice('++', '--')), field('operand', $._assignable)),

    cast_expression: ($) =>
      seq(field('operand', choice($._primary_expression, $.cast_expression)), ':', field('type', $.primitive_type)),

    _primary_expression: ($) =>
      choice(
        $.identifier,
        $.implicit_variable,
        $.integer_literal,
        $.float_literal,
        $.boolean_literal,
        $.null_literal,
        $.string_literal,
        $.interpolated_string,
        $.array_literal,
        $.map_literal,
        $.tuple_literal,
        $.parenthesized_expression,
        $.call_expression,
        $.index_expression,
        $.slice_expression,
        $.member_expression,
        $.update_expression,
        $.unwrap_expression,
        $.block,
        $.if_expression,
        $.match_expression,
        $.for_loop,
        $.while_loop,
      ),

    call_expression: ($) =>
      seq(
        field('function', choice($.identifier, $.primitive_type, $.member_expression)),
        field('arguments', $.argument_list),
      ),

    // Lenient: the named arguments come last.
    argument_list: ($) =>
      seq('(', optional(seq(commaSeparated(choice($._value, $.named_argument)), optional(','))), ')'),

    named_argument: ($) => seq(field('name', $._member_identifier), initializer($._value)),

    index_expression: ($) => seq(field('operand', $._primary_expression), '[', field('index', $._expression), ']'),

    slice_expression: ($) =>
      seq(
        field('operand', $._primary_expression),
        '[',
        optional(field('start', $._operand)),
        ':',
        optional(field('end', $._operand)),
        ']',
      ),

    // Lenient: `$0` and `$1` are members of a name only, and are not called.
    member_expression: ($) =>
      seq(
        field('operand', $._primary_expression),
        '.',
        field('member', choice($._member_identifier, $.implicit_variable)),
      ),

    update_expression: ($) => seq(field('operand', $._assignable), field('operator', choice('++', '--'))),

    unwrap_expression: ($) => seq(field('operand', $._primary_expression), '?'),

    parenthesized_expression: ($) => seq('(', $._value, ')'),

    tuple_literal: ($) => seq('(', $._value, repeat1(seq(',', $._value)), ')'),

    array_literal: ($) => seq('[', optional(seq(commaSeparated($._value), optional(','))), ']'),

    map_literal: ($) => seq('[', commaSeparated($.map_entry), optional(','), ']'),

    map_entry: ($) => seq(field('key', $._expression), '=', field('value', $._value)),

    // Types

    _type: ($) => choice($.array_type, $._suffixed_type),

    _suffixed_type: ($) =>
      choice(
        $.primitive_type,
        $._type_identifier,
        $.generic_type,
        alias($._suffixed_array_type, $.array_type),
        $.optional_type,
      ),

    // Lenient: the only name that can be a length is `_`.
    array_type: ($) =>
      seq(
        '[',
        field('length', choice($.integer_literal, alias($.identifier, $.any_length))),
        ']',
        field('element', $._type),
      ),

    _suffixed_array_type: ($) => seq(field('element', $._suffixed_type), '[', ']'),

    optional_type: ($) => seq(field('type', $._suffixed_type), '?'),

    generic_type: ($) => seq(field('name', $._type_identifier), field('arguments', $.type_arguments)),

    type_arguments: ($) =>
      choice(prec.dynamic(PREFER.type_arguments, seq('<', commaSeparated($._type), '>')), seq('[', $._type, ']')),

    primitive_type: () => choice('i32', 'i64', 'f32', 'f64'),

    // Tokens

    identifier: () => /[\p{XID_Start}_]\p{XID_Continue}*/,

    _type_identifier: ($) => alias($.identifier, $.type_identifier),

    _member_identifier: ($) => alias($.identifier, $.member_identifier),

    _variant_identifier: ($) => alias($.identifier, $.variant_identifier),

    _label: ($) => alias($.identifier, $.label),

    implicit_variable: () => /\$[01]/,

    integer_literal: () => token(choice(DECIMAL, seq(/0[xX]/, digits(/[0-9a-fA-F]/)), seq(/0[bB]/, digits(/[01]/)))),

    float_literal: () => token(seq(DECIMAL, choice(seq('.', DECIMAL, optional(EXPONENT)), EXPONENT))),

    boolean_literal: () => choice('true', 'True', 'false', 'False'),

    null_literal: () => choice('null', 'Null'),

    string_literal: ($) => seq('"', repeat(choice($.string_content, $.escape_sequence)), token.immediate('"')),

    interpolated_string: ($) =>
      seq(
        '$"',
        repeat(choice(alias($._interpolated_content, $.string_content), $.escape_sequence, $.interpolation)),
        token.immediate('"'),
      ),

    // The precedence is over a comment.
    string_content: () => token.immediate(prec(1, /[^"\\\r\n]+/)),

    _interpolated_content: () => token.immediate(prec(1, /[^"\\{\r\n]+/)),

    // Lenient: the language has fewer escapes.
    escape_sequence: () => token.immediate(choice(/\\u\{[0-9a-fA-F]*\}/, /\\[^\r\n]/)),

    interpolation: ($) => seq(token.immediate('{'), $._expression, optional($._format), '}'),

    _format: ($) => prec.dynamic(PREFER.format, seq(':', optional(field('format', $.format_specifier)))),

    // Only its fill can be a `:` or a `/`, so it holds no comment and no second place where a format could begin.
    format_specifier: () => token.immediate(prec(1, /([:/][<>^]|[^:/{}"\\\r\n])[^:/{}"\\\r\n]*/)),

    comment: () => token(choice(/(\/\/|#)[^\r\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});

/** @typedef {GrammarSymbols<string>} Symbols */

/**
 * One statement, with its terminator if it needs one.
 *
 * @param {Symbols} $
 * @param {string} name
 */
function statement($, name) {
  return choice(seq(field(name, $._simple_statement), $._terminator), field(name, $._compound_statement));
}

/**
 * A body without braces in a value. The only terminator that it can have is a `;` before an `else`.
 *
 * @param {Symbols} $
 * @param {string} name
 */
function valueBody($, name) {
  return choice(
    prec.right(seq(field(name, $._simple_value_body), optional(seq($._before_semicolon_else, ';')))),
    field(name, $._compound_value_body),
  );
}

/**
 * @param {Symbols} $
 * @param {Rule} clause
 */
function elseBranch($, clause) {
  return seq($._before_else, field('alternative', clause));
}

/** @param {Rule} item */
function braces(item) {
  return seq('{', repeat(item), '}');
}

/**
 * The simple statements that are neither a declaration nor an expression.
 *
 * @param {Symbols} $
 */
function actions($) {
  return [
    $.assignment,
    $.do_loop,
    $.break_statement,
    $.continue_statement,
    $.return_statement,
    $.yield_statement,
    $.generator_yield_statement,
    $.log_statement,
    $.assert_statement,
  ];
}

/**
 * The statements that end with another, and so with its terminator.
 *
 * @param {Symbols} $
 */
function endingInStatement($) {
  return [
    $.labeled_statement,
    alias($._unbraced_if, $.if_expression),
    alias($._unbraced_for, $.for_loop),
    alias($._unbraced_while, $.while_loop),
  ];
}

/** @param {Symbols} $ */
function label($) {
  return choice(seq(field('label', $._label), ':'), seq($._quoted_label, optional(':')));
}

/** @param {Symbols} $ */
function signature($) {
  return seq(field('name', $.identifier), field('parameters', $.parameter_list));
}

/** @param {Symbols} $ */
function result($) {
  return seq(optional('conditional'), field('result', $._type));
}

/**
 * `val x : T = e` with or without its last two parts, or `x: T = e`.
 *
 * @param {Symbols} $
 * @param {Rule} value
 */
function variable($, value) {
  return choice(
    seq(keywordAndName($), optional(annotation($)), optional(initializer(value))),
    prec.dynamic(PREFER.annotation, seq(field('name', $.identifier), annotation($), initializer(value))),
  );
}

/** @param {Symbols} $ */
function keywordAndName($) {
  return seq(field('keyword', choice('val', 'var', 'mut')), field('name', $.identifier));
}

/** @param {Symbols} $ */
function annotation($) {
  return seq(':', field('type', $._type));
}

/** @param {Rule} value */
function initializer(value) {
  return seq('=', field('value', value));
}

/** @param {Symbols} $ */
function parenthesizedConditions($) {
  return alias($._parenthesized_conditions, $.condition_list);
}

/** @param {Symbols} $ */
function bracedIf($) {
  return seq($._if_head, field('consequence', $.block));
}

/** @param {Symbols} $ */
function variablesIn($) {
  return seq(
    optional(seq(field('key', $.loop_variable), ',')),
    field('value', choice($.loop_variable, $.name_list)),
    'in',
    field('iterable', $._expression),
  );
}

/** @param {Symbols} $ */
function bracedLoopBody($) {
  const otherwise = field('alternative', alias($._loop_else, $.else_clause));
  return seq(field('body', $.block), optional(seq($._before_else_block, otherwise)));
}

/**
 * @param {Rule} operand
 * @param {RuleOrLiteral} operator
 */
function infix(operand, operator) {
  return seq(field('left', operand), field('operator', operator), field('right', operand));
}

/** @param {Rule} rule */
function commaSeparated(rule) {
  return seq(rule, repeat(seq(',', rule)));
}

/** @param {RegExp} digit */
function digits(digit) {
  return seq(digit, repeat(seq(optional('_'), digit)));
}
