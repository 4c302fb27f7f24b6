; For nvim-treesitter-textobjects. Its main branch makes one range of all the nodes under a capture. Its master branch
; keeps only the last, so `#make-range!` joins that to the first.

(function_declaration) @function.outer

(function_declaration
  body: (block
    "{"
    .
    _ @_first @function.inner
    _* @function.inner
    .
    "}")
  (#make-range! "function.inner" @_first @function.inner))

[
  (struct_declaration)
  (enum_declaration)
] @class.outer

(struct_declaration
  body: (field_list
    "{"
    .
    _ @_first @class.inner
    _* @class.inner
    .
    "}")
  (#make-range! "class.inner" @_first @class.inner))

(enum_declaration
  body: (variant_list
    "{"
    .
    _ @_first @class.inner
    _* @class.inner
    .
    "}")
  (#make-range! "class.inner" @_first @class.inner))

[
  (for_loop)
  (while_loop)
  (do_loop)
] @loop.outer

(for_loop
  body: (block
    "{"
    .
    _ @_first @loop.inner
    _* @loop.inner
    .
    "}")
  (#make-range! "loop.inner" @_first @loop.inner))

(while_loop
  body: (block
    "{"
    .
    _ @_first @loop.inner
    _* @loop.inner
    .
    "}")
  (#make-range! "loop.inner" @_first @loop.inner))

(do_loop
  body: (block
    "{"
    .
    _ @_first @loop.inner
    _* @loop.inner
    .
    "}")
  (#make-range! "loop.inner" @_first @loop.inner))

[
  (if_expression)
  (match_expression)
] @conditional.outer

(if_expression
  condition: (_) @conditional.inner)

(match_expression
  subject: (_) @conditional.inner)

(if_expression
  consequence: (block
    "{"
    .
    _ @_first @conditional.inner
    _* @conditional.inner
    .
    "}")
  (#make-range! "conditional.inner" @_first @conditional.inner))

(if_expression
  alternative: (else_clause
    body: (block
      "{"
      .
      _ @_first @conditional.inner
      _* @conditional.inner
      .
      "}"))
  (#make-range! "conditional.inner" @_first @conditional.inner))

(match_expression
  body: (match_block
    "{"
    .
    _ @_first @conditional.inner
    _* @conditional.inner
    .
    "}")
  (#make-range! "conditional.inner" @_first @conditional.inner))

; Bodies without braces. No statement but a block begins with one.

(for_loop
  body: (_) @loop.inner
  (#not-match? @loop.inner "^[{]"))

(while_loop
  body: (_) @loop.inner
  (#not-match? @loop.inner "^[{]"))

(do_loop
  body: (_) @loop.inner
  (#not-match? @loop.inner "^[{]"))

(if_expression
  consequence: (_) @conditional.inner
  (#not-match? @conditional.inner "^[{]"))

(if_expression
  alternative: (else_clause
    body: (_) @conditional.inner)
  (#not-match? @conditional.inner "^[{]"))

(block) @block.outer

(block
  "{"
  .
  _ @_first @block.inner
  _* @block.inner
  .
  "}"
  (#make-range! "block.inner" @_first @block.inner))

(call_expression) @call.outer

(argument_list
  "("
  .
  _ @_first @call.inner
  _* @call.inner
  .
  ")"
  (#make-range! "call.inner" @_first @call.inner))

; The outer form of a parameter or an argument has the comma before it, or for the first, the comma after.
; No argument begins as a comment does.

(parameter) @parameter.inner

(argument_list
  (_) @parameter.inner
  (#not-match? @parameter.inner "^[#/]"))

(parameter_list
  .
  (parameter) @_first @parameter.outer
  .
  ","? @parameter.outer
  (#make-range! "parameter.outer" @_first @parameter.outer))

(parameter_list
  "," @_first @parameter.outer
  .
  (comment)*
  .
  (parameter) @parameter.outer
  (#make-range! "parameter.outer" @_first @parameter.outer))

(argument_list
  .
  (_) @_first @parameter.outer
  .
  ","? @parameter.outer
  (#make-range! "parameter.outer" @_first @parameter.outer))

(argument_list
  "," @_first @parameter.outer
  .
  (comment)*
  .
  (_) @parameter.outer
  (#make-range! "parameter.outer" @_first @parameter.outer))

(assignment
  left: (_) @assignment.lhs
  right: (_) @assignment.rhs @assignment.inner) @assignment.outer

(variable_declaration
  name: (_) @assignment.lhs
  value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(unpacking_declaration
  names: (_) @assignment.lhs
  value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(typed_declaration
  declarator: (declarator
    name: (_) @assignment.lhs
    value: (_) @assignment.rhs @assignment.inner)) @assignment.outer

(return_statement) @return.outer

(return_statement
  "return"
  .
  _ @_first @return.inner
  _* @return.inner
  .
  (#make-range! "return.inner" @_first @return.inner))

(yield_statement
  value: (_) @return.inner) @return.outer

(generator_yield_statement
  value: (_) @return.inner) @return.outer

(match_arm) @statement.outer

(source_file
  (_) @statement.outer)

(block
  (_) @statement.outer)

(comment) @comment.outer

[
  (integer_literal)
  (float_literal)
] @number.inner
