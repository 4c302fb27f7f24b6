; For nvim-treesitter. Of the nodes that begin on one line, only one indents.
; A new, empty line is indented as if it were within the last token above it, unless that token is an `@indent.end`.

[
  (block)
  (field_list)
  (variant_list)
  (match_block)
  (parameter_list)
  (argument_list)
  (array_literal)
  (map_literal)
  (tuple_literal)
  (parenthesized_expression)
  (target_list)
  (name_list)
  (index_expression)
  (slice_expression)
] @indent.begin

; Headers and statements that go on in the next line

[
  (condition_list)
  (three_part_clause)
  (each_clause)
  (foreach_clause)
  (in_clause)
] @indent.begin

([
  (binary_expression)
  (variable_declaration)
  (unpacking_declaration)
  (typed_declaration)
  (unvar_declaration)
  (field_declaration)
  (assignment)
  (match_arm)
  (return_statement)
  (yield_statement)
  (generator_yield_statement)
  (log_statement)
  (assert_statement)
] @indent.begin
  (#lua-match? @indent.begin "^[^\n]*[-+*/%%<>&|^=,:][ \t\r]*\n"))

; Bodies without braces. No statement but a block begins with one.

((for_loop
  body: (_) @_body) @indent.begin
  (#not-match? @_body "^[{]"))

((while_loop
  body: (_) @_body) @indent.begin
  (#not-match? @_body "^[{]"))

((do_loop
  body: (_) @_body) @indent.begin
  (#not-match? @_body "^[{]"))

((do_loop
  body: (_) @_body
  keyword: "while" @indent.branch)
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
] @indent.branch

; What can end a statement. The `)` of a header cannot, since a body follows.

[
  "}"
  "]"
  "\""
  "?"
  "++"
  "--"
  "break"
  "continue"
  "return"
  "true"
  "false"
  "null"
  "i32"
  "i64"
  "f32"
  "f64"
  (identifier)
  (member_identifier)
  (type_identifier)
  (variant_identifier)
  (implicit_variable)
  (label)
  (integer_literal)
  (float_literal)
] @indent.end

(argument_list
  ")" @indent.end)

(parameter_list
  ")" @indent.end)

(parenthesized_expression
  ")" @indent.end)

(tuple_literal
  ")" @indent.end)

(do_loop
  header: (condition_list
    ")" @indent.end))

(_
  (_)
  .
  ";" @indent.end)

(comment) @indent.auto

; Half-typed code. A line within it keeps the indentation of the line before.
(ERROR) @indent.auto

; But where it stops short, the next line goes on with it: one level for a bracket that is open further up, and one for
; the last token.
((ERROR
  [
    "{"
    "("
    "["
  ]) @indent.begin
  (#lua-match? @indent.begin "[-+*/%%<>&|^=,:;({[)eo]%s*$")
  (#set! indent.immediate 1))

(ERROR
  [
    "{"
    "("
    "["
    "="
    "=>"
    "->"
    "+"
    "-"
    "*"
    "/"
    "&&"
    "||"
    "|"
    "?:"
    "else"
    "do"
  ] @indent.begin)
