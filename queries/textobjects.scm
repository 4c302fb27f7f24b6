; For nvim-treesitter-textobjects. Several nodes under one capture make one range.

(function_declaration) @function.outer

(function_declaration
  body: (block
    "{"
    _+ @function.inner
    "}"))

[
  (for_loop)
  (while_loop)
  (do_loop)
] @loop.outer

(for_loop
  body: (block
    "{"
    _+ @loop.inner
    "}"))

(while_loop
  body: (block
    "{"
    _+ @loop.inner
    "}"))

(do_loop
  body: (block
    "{"
    _+ @loop.inner
    "}"))

(if_expression) @conditional.outer

(if_expression
  condition: (_) @conditional.inner)

(if_expression
  consequence: (block
    "{"
    _+ @conditional.inner
    "}"))

(if_expression
  alternative: (else_clause
    body: (block
      "{"
      _+ @conditional.inner
      "}")))

; Bodies without braces. No statement but a block begins with one.

(for_loop
  body: (_) @loop.inner
  (#not-match? @loop.inner "^[{]"))

(while_loop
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
  _+ @block.inner
  "}")

(call_expression) @call.outer

(argument_list
  "("
  _+ @call.inner
  ")")

; The outer form of a parameter or an argument has the comma before it, or for the first, the comma after.
; No argument begins as a comment does.

(parameter) @parameter.inner

(argument_list
  (_) @parameter.inner
  (#not-match? @parameter.inner "^[#/]"))

(parameter_list
  .
  (parameter) @parameter.outer
  .
  ","? @parameter.outer)

(parameter_list
  "," @parameter.outer
  .
  (comment)*
  .
  (parameter) @parameter.outer)

(argument_list
  .
  (_) @parameter.outer
  .
  ","? @parameter.outer)

(argument_list
  "," @parameter.outer
  .
  (comment)*
  .
  (_) @parameter.outer)

(assignment
  left: (_) @assignment.lhs
  right: (_) @assignment.rhs @assignment.inner) @assignment.outer

(variable_declaration
  name: (_) @assignment.lhs
  value: (_) @assignment.rhs @assignment.inner) @assignment.outer

(typed_declaration
  declarator: (declarator
    name: (_) @assignment.lhs
    value: (_) @assignment.rhs @assignment.inner)) @assignment.outer

(return_statement) @return.outer

(return_statement
  "return"
  _+ @return.inner)

(yield_statement
  value: (_) @return.inner) @return.outer

(source_file
  (_) @statement.outer)

(block
  (_) @statement.outer)

(comment) @comment.outer

[
  (integer_literal)
  (float_literal)
] @number.inner
