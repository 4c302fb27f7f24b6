; The last pattern that matches a node wins, so the general ones come first.
; Only tokens are captured: the code inside an interpolation inherits no colour from its string.

; Names

(identifier) @variable

(member_identifier) @variable.member

(parameter
  name: (identifier) @variable.parameter)

(implicit_variable) @variable.parameter.builtin

(member_expression
  operand: (identifier) @module.builtin
  (#eq? @module.builtin "console"))

; Labels. No value has a member named like a label variable.

(label) @label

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
    "print" "write" "abs" "min" "max" "sqrt" "pow" "floor" "ceil" "sin" "cos" "exp" "ln" "ord" "chr" "readline" "args"))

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

; Keywords. `to` and `till` are tokens only in a counted loop; elsewhere they are identifiers.

[
  "val"
  "var"
  "mut"
  "unvar"
  "log"
] @keyword

"conditional" @keyword.modifier

"assert" @keyword.debug

[
  "func"
  "fn"
] @keyword.function

[
  "return"
  "->"
] @keyword.return

[
  "if"
  "else"
] @keyword.conditional

[
  "for"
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
  "&="
  "^="
  "|="
  ":="
  "?="
  "?:"
  "?"
  ".."
  "..="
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
    "}"
  ] @punctuation.special)

; Comments

(comment) @spell

(comment) @comment

((comment) @keyword.directive
  (#match? @keyword.directive "^[#][!] *[/]"))
