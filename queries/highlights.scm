; The last pattern that matches a node wins, so the general ones come first.
; Only tokens are captured: the code inside an interpolation inherits no colour from its string.

; Names

(identifier) @variable

(member_identifier) @variable.member

(parameter
  name: (identifier) @variable.parameter)

(variant
  fields: (parameter_list
    (parameter
      name: (identifier) @variable.member)))

(implicit_variable) @variable.parameter.builtin

(member_expression
  operand: (identifier) @module.builtin
  (#eq? @module.builtin "console"))

; An enum in an expression is known only by its capital, as in `Token.values`.
(member_expression
  operand: (identifier) @type
  (#match? @type "^[A-Z].*[a-z]"))

; Labels. `rows.count` could also be a field, which only the checker can tell.

[
  "'"
  (label)
] @label

(member_expression
  operand: (identifier) @label
  member: (member_identifier) @variable.builtin
  (#any-of? @variable.builtin "first" "last" "count" "entry"))

; Functions

(function_declaration
  name: (identifier) @function)

(call_expression
  function: (identifier) @function.call)

(call_expression
  function: (member_expression
    member: (member_identifier) @function.method.call))

(call_expression
  function: (identifier) @function.builtin
  (#any-of? @function.builtin
    "print" "write" "eprint" "readline" "args" "abs" "min" "max" "floor" "ceil" "round" "sqrt" "pow" "exp" "ln" "log2"
    "log10" "sin" "cos" "tan" "atan2" "wrapping_add" "wrapping_sub" "wrapping_mul" "wrapping_shl" "random" "filled"
    "ord" "chr"))

; Structs and variants

(call_expression
  function: (identifier) @type
  (#match? @type "^[A-Z]"))

(variant_identifier) @constant

(member_expression
  operand: (identifier) @type
  member: (member_identifier) @constant
  (#match? @type "^[A-Z]")
  (#match? @constant "^[A-Z]"))

((variant_identifier) @character.special
  (#eq? @character.special "_"))

(name_list
  (identifier) @character.special
  (#eq? @character.special "_"))

; Types, also where they convert

(type_identifier) @type

(primitive_type) @type.builtin

((type_identifier) @type.builtin
  (#any-of? @type.builtin
    "int" "Int" "int64" "float" "double" "bool" "Boolean" "string" "String" "str" "StringBuffer" "void"))

(call_expression
  function: (identifier) @type.builtin
  (#any-of? @type.builtin "int" "Int" "int64" "float" "double" "bool" "Boolean" "string" "String" "str" "StringBuffer"))

(any_length) @character.special

; Literals

(integer_literal) @number

(float_literal) @number.float

(boolean_literal) @boolean

(null_literal) @constant.builtin

[
  "\""
  "$\""
  (string_content)
] @string

(escape_sequence) @string.escape

(format_specifier) @string.special

; Keywords. `foreach`, `to` and `till` are tokens only in the header of a loop; elsewhere they are identifiers.

[
  "val"
  "var"
  "mut"
  "unvar"
  "log"
] @keyword

((type_identifier) @keyword
  (#eq? @keyword "auto"))

[
  "struct"
  "enum"
] @keyword.type

"conditional" @keyword.modifier

"assert" @keyword.debug

[
  "func"
  "fn"
] @keyword.function

[
  "return"
  "yield"
  "->"
] @keyword.return

[
  "if"
  "else"
  "match"
] @keyword.conditional

[
  "for"
  "foreach"
  "while"
  "do"
  "in"
  "to"
  "till"
  "break"
  "continue"
] @keyword.repeat

(for_loop
  alternative: (else_clause
    "else" @keyword.repeat))

(while_loop
  alternative: (else_clause
    "else" @keyword.repeat))

; A reserved word is read as a name if it has no use yet, or stands where half-typed code does not expect it.
([
  (identifier)
  (type_identifier)
] @keyword
  (#any-of? @keyword
    "case" "catch" "class" "const" "enum" "export" "import" "let" "match" "struct" "switch" "throw" "try" "yield"
    "assert" "break" "conditional" "continue" "do" "else" "fn" "for" "func" "if" "in" "log" "mut" "return" "unvar"
    "val" "var" "while"))

; Symbols

[
  "+"
  "-"
  "*"
  "/"
  "%"
  "<<"
  ">>"
  ">>>"
  "&"
  "^"
  "|"
  "~"
  "!"
  "&&"
  "||"
  "=="
  "!="
  "<"
  "<="
  ">"
  ">="
  "++"
  "--"
  "="
  "+="
  "-="
  "*="
  "/="
  "%="
  "<<="
  ">>="
  ">>>="
  "&="
  "^="
  "|="
  ":="
  "?="
  "?:"
  "?"
  ".."
  "..="
  "=>"
] @operator

[
  ","
  ";"
  "."
  ":"
] @punctuation.delimiter

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @punctuation.bracket

(range_expression
  ":" @operator)

(slice_expression
  ":" @operator)

(cast_expression
  ":" @operator)

(type_arguments
  [
    "<"
    ">"
  ] @punctuation.bracket)

(interpolation
  [
    "{"
    ":"
    "}"
  ] @punctuation.special)

; Comments

(comment) @spell

(comment) @comment

((comment) @keyword.directive
  (#match? @keyword.directive "^[#][!] *[/]"))
