; For nvim-treesitter. Of the nodes that begin on one line, only one indents.

[
  (block)
  (parameter_list)
  (argument_list)
  (array_literal)
  (map_literal)
  (tuple_literal)
  (parenthesized_expression)
  (target_list)
  (index_expression)
  (slice_expression)
] @indent.begin

; Headers and statements that go on in the next line

[
  (condition_list)
  (three_part_clause)
  (each_clause)
  (binary_expression)
  (variable_declaration)
  (typed_declaration)
  (unvar_declaration)
  (assignment)
  (yield_statement)
  (log_statement)
  (assert_statement)
] @indent.begin

; Bodies without braces. No statement but a block begins with one.

((for_loop
  body: (_) @_body) @indent.begin
  (#not-match? @_body "^[{]"))

((while_loop
  body: (_) @_body) @indent.begin
  (#not-match? @_body "^[{]"))

((if_expression
  consequence: (_) @_body) @indent.begin
  (#not-match? @_body "^[{]"))

((else_clause
  body: (_) @_body) @indent.begin
  (#not-match? @_body "^([{]|if[ (])"))

; An `if` without braces indents all its lines, so its `else` goes back out, and what that begins adds no level.

((if_expression
  consequence: (_) @_body
  alternative: (else_clause) @indent.branch @indent.dedent)
  (#not-match? @_body "^[{]"))

((if_expression
  consequence: (_) @_body
  alternative: (else_clause
    body: [
      (block)
      (if_expression)
    ] @indent.dedent))
  (#not-match? @_body "^[{]"))

((if_expression
  consequence: (_) @_body
  alternative: (else_clause
    body: (if_expression
      consequence: (block) @indent.dedent)))
  (#not-match? @_body "^[{]"))

[
  "}"
  ")"
  "]"
] @indent.branch @indent.end

(comment) @indent.auto

; What is half typed keeps the indentation of the line before.
(ERROR) @indent.auto
