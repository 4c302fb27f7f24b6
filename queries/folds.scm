[
  (function_declaration)
  (struct_declaration)
  (enum_declaration)
  (if_expression)
  (match_expression)
  (for_loop)
  (while_loop)
  (do_loop)
  (argument_list)
  (array_literal)
  (map_literal)
  (tuple_literal)
  (comment)
] @fold

; Any other block is a body, and folds with its header.

(else_clause
  body: (block)) @fold

(match_arm
  body: (block) @fold)

(source_file
  (block) @fold)

(block
  (block) @fold)

(variable_declaration
  value: (block) @fold)

(unpacking_declaration
  value: (block) @fold)

(declarator
  value: (block) @fold)

(assignment
  right: (block) @fold)

(return_statement
  (block) @fold)

(yield_statement
  value: (block) @fold)

(generator_yield_statement
  value: (block) @fold)
