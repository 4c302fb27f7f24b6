(
  (comment)* @doc
  .
  (function_declaration
    name: (identifier) @name) @definition.function
  (#strip! @doc "^(//|#|/\\*+)\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.function)
)

(
  (comment)* @doc
  .
  (struct_declaration
    name: (type_identifier) @name) @definition.class
  (#strip! @doc "^(//|#|/\\*+)\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.class)
)

(
  (comment)* @doc
  .
  (enum_declaration
    name: (type_identifier) @name) @definition.type
  (#strip! @doc "^(//|#|/\\*+)\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.type)
)

(field_declaration
  name: (member_identifier) @name) @definition.field

(variant
  name: (variant_identifier) @name) @definition.constant

(variant_pattern
  name: (variant_identifier) @name
  (#not-eq? @name "_")) @reference.constant

((type_identifier) @name @reference.type
  (#match? @name "^[A-Z]"))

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
  (unpacking_declaration
    names: (name_list
      (identifier) @name)
    (#not-eq? @name "_")) @definition.variable)

(source_file
  (unvar_declaration
    name: (identifier) @name) @definition.variable)

; A program cannot define methods, so a call of one refers to nothing.
(call_expression
  function: (identifier) @name) @reference.call

(labeled_statement
  label: (label) @name) @definition.label

(break_statement
  label: (label) @name) @reference.label

(continue_statement
  label: (label) @name) @reference.label
