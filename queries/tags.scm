(
  (comment)* @doc
  .
  (function_declaration
    name: (identifier) @name) @definition.function
  (#strip! @doc "^(//|#|/\\*+)\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.function)
)

; Top-level variables, which every function sees.

(source_file
  (variable_declaration
    keyword: "val"
    name: (identifier) @name) @definition.constant)

(source_file
  (variable_declaration
    name: (identifier) @name) @definition.variable)

(source_file
  (typed_declaration
    declarator: (declarator
      name: (identifier) @name) @definition.variable))

(source_file
  (unvar_declaration
    name: (identifier) @name) @definition.variable)

; A program cannot define members, so a call of one refers to nothing.
(call_expression
  function: (identifier) @name) @reference.call

(labeled_statement
  label: (label) @name) @definition.label

(break_statement
  label: (label) @name) @reference.label

(continue_statement
  label: (label) @name) @reference.label
