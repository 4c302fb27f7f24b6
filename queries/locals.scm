; The captures have no suffixes such as `.var`: tree-sitter's highlighter ignores those, and its tagger refuses them.
; Labels are left out, since they are a name space of their own. So are fields and variants, which depend on types.

[
  (source_file)
  (function_declaration)
  (block)
  (variant)
  (if_expression)
  (match_arm)
  (for_loop)
  (while_loop)
  (do_loop)
] @local.scope

; nvim-treesitter's way to say that a function's name belongs to the scope around the function.
(function_declaration
  name: (identifier) @local.definition
  (#set! local.definition.scope "parent"))

(struct_declaration
  name: (type_identifier) @local.definition)

(enum_declaration
  name: (type_identifier) @local.definition)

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

(name_list
  (identifier) @local.definition
  (#not-eq? @local.definition "_"))

[
  (identifier)
  (type_identifier)
] @local.reference
