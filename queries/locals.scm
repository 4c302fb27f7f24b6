; The captures have no suffixes such as `.var`: tree-sitter's highlighter ignores those, and its tagger refuses them.
; Labels are left out, since they are a name space of their own.

[
  (source_file)
  (function_declaration)
  (block)
  (if_expression)
  (for_loop)
  (while_loop)
  (do_loop)
] @local.scope

; nvim-treesitter's way to say that a function's name belongs to the scope around the function.
(function_declaration
  name: (identifier) @local.definition
  (#set! definition.scope "parent"))

(parameter
  name: (identifier) @local.definition)

(variable_declaration
  name: (identifier) @local.definition)

(declarator
  name: (identifier) @local.definition)

(unvar_declaration
  name: (identifier) @local.definition)

(loop_variable
  name: (identifier) @local.definition)

(identifier) @local.reference
