# # The grammar of Loopi
#
# This is the whole syntax of the language. It is also a working parser, `loopi parse --parser nearley`, which is written
# apart from the tree-sitter grammar and must build the same tree from every text. If a text had two readings, that
# would be reported as a fault of this grammar; neither would be chosen.
#
# ## Notation
#
# | Form | Meaning |
# | --- | --- |
# | `"for"`, `%word` | a token as spelt, and a token of a kind |
# | `a:?`, `a:*`, `a:+` | at most one, any number, at least one |
# | `null` | no text |
# | `list[a]` | the rule `list`, with `a` for its parameter `$ITEM` |
# | `⟨before …⟩`, `⟨not before …⟩` | no text, and only where the next token is, or is not, one of those listed |
# | `⟨if …⟩`, `⟨unless …⟩` | a restriction, which the text above the rule explains |

@lexer tokens

@{%
import * as data from './build/data.ts';
import * as expression from './build/expressions.ts';
import * as loop from './build/loops.ts';
import * as statement from './build/statements.ts';
import * as type from './build/types.ts';
import { append, first } from './build/sequence.ts';
import * as is from './restrictions.ts';
import { before, notBefore, only, unless } from './rules.ts';
%}

# ## Tokens
#
# The longest token always wins, so `1--2` and `T?= e` are errors. `?:`, `?=`, `:=`, `..=`, `->` and `=>` are one token
# each; `?.` is two.
#
# | Token | Spelling |
# | --- | --- |
# | space | a space, tab, form feed, U+00A0, U+2007 or U+202F; it only separates tokens |
# | comment | from `//` or `#` to the line's end, or from `/*` to the next `*/`; it counts as a space, or as a line end if it holds one |
# | `%word` | `_` or an XID_Start character, then XID_Continue characters; never normalised, and never a reserved word |
# | `%quoted` | `'` and a name, with no space between |
# | `%integer` | `42`, `0xff`, `0b101`, with `0X` and `0B` too; `007` is decimal |
# | `%float` | `1.5`, `2e9`, `1.5E-3`; a point has a digit on each side, so `1..2` is a range |
# | `%string` | `"`, text and escapes, `"` |
# | `%templateStart`, `%text`, `%templateEnd` | `$"`, text and escapes up to a `{` or `"`, and the closing `"` |
# | `%format` | `:` and the format of a value in a template: see [Operands](#operands) |
# | `%lineEnd` | one or more of LF, CRLF and CR |
# | `%end` | the end of the text |
#
# A single `_` may stand between two digits. A number, `$0` or `$1` may not run on into a letter, a digit or `_`, as
# `1x` and `0b12` do.
#
# A string stays on one line, with all that is interpolated in it. The escapes are
# `\n \t \r \b \f \0 \\ \" \' \{ \} \$`, and `\u{…}` with one to six hexadecimal digits that name a Unicode scalar value.
#
# The reserved words are `assert break conditional continue do else enum fn for func if in log match mut return struct`,
# `unvar val var while yield`, `true True false False null Null`, `i32 i64 f32 f64` and, kept for later use,
# `case catch class const export import let switch throw try`.
# `to`, `till`, `foreach` and `_` mean something in certain places, and are names everywhere. So is `auto`, which in place
# of a type before a variable's name asks for the type to be inferred.

name -> (%word | "to" | "till" | "foreach" | "_")  {% expression.name %}

# `>>`, `>>>`, `>=`, `>>=` and `>>>=` are read a character at a time, so that a `>` in them can close type arguments.
# `%joinedAngle` is a `>` that the rest of such an operator follows.

closingAngle -> ">" | %joinedAngle
shiftRight -> %joinedAngle:? %joinedAngle ">"                    {% expression.joined %}
atLeast -> %joinedAngle "="                                      {% expression.joined %}
shiftRightAssign -> %joinedAngle:? %joinedAngle %joinedAngle "=" {% expression.joined %}

# Three tokens are known by what follows them. `%elseBeforeBrace` is an `else` before `{`. `%semicolonBeforeElse` is a
# `;` before `else`. `%finalComma` is a `,` before `}`, or before the patterns and the `=>` of an arm.

else -> "else" | %elseBeforeBrace

# ## Line ends
#
# A line end is no token at all:
#
# - where the innermost open bracket is `(` or `[`;
# - before `else`;
# - after `,` `;` `{` `->` `=>` `do` `else` `:=` `?=`, after `=` and the other assignment operators, and after
#   `+` `*` `/` `%` `<<` `&` `^` `|` `..=` `?:` `==` `!=` `<=` `>=` `&&` `||`.
#
# Any other ends a statement, unless it stands where a rule has `_`: after the remaining binary operators but `..`,
# after a label, between a header and its body, and before the `while` of a `do`. So no line goes on with `.length`,
# `&& b` or `= 1`.

_ -> null | %lineEnd

# ## Lists
#
# Commas separate the items of every list. Calls, parameters, arrays, maps and lists of names allow one after the last.
# A list that can end a statement takes every comma; saying so spares the parser from building the statement at each of them.

list[ITEM] -> ($ITEM ","):* $ITEM  {% append %}
finalList[ITEM] -> list[$ITEM] noComma
noComma -> null                    {% notBefore(',') %}

# Fields, variants and arms stand in braces, with one separator between two and perhaps one after the last.

members[ITEM] -> "{" ($ITEM separator {% first %}):* $ITEM:? "}"   {% data.members %}
separator -> "," | %finalComma | ";" | %lineEnd

# ## Programs and blocks
#
# A _closed_ statement ends with the `}` of its own body, and the next may follow at once. An _open_ one needs a
# terminator, unless it is the last.

program -> statements %end        {% statement.program %}
block -> "{" statements "}"       {% statement.block %}

statements ->
    finished
  | finished openStatement              {% append %}

finished ->
    null
  | finished closedStatement            {% append %}
  | finished openStatement terminator   {% append %}
  | finished terminator                 {% first %}

terminator -> ";" | %lineEnd

# ## Statements
#
# A statement that begins with `{`, `if`, `match`, `for` or `while` is never an expression or an assignment, so `{ } -1`
# is two statements. Nor is one _beginning with a loop_ that is spelt `foreach`. What follows a label is no _plain
# assignment_, one with `=`, because `a: x = 1` declares `a` of type `x`. A `while` that could begin a value does, and
# so does not end the body of a `do`.

closedStatement ->
    block
  | function
  | struct
  | enum
  | closedIf
  | match
  | closedLoop
  | label closedStatement                     {% statement.labelled %}

openStatement ->
    declaration
  | noCompound (assignment[value] | expressionStatement)   {% unless(is.beginningWithLoop) %}
  | openIf
  | openLoop
  | doLoop
  | label labelledOpen                        {% statement.labelled %}
  | ("break" | "continue") destination:?      {% statement.jump %}
  | "return" (value | noWhile)                {% statement.returning %}
  | "return" value "," value                  {% statement.returningPair %}
  | "->" value                                {% statement.yielding %}
  | "yield" value                             {% statement.generatorYield %}
  | "log" finalList[expression]               {% statement.log %}
  | "assert" expression ("," expression):?    {% statement.assertion %}

label ->
    name ":" _                                {% statement.label %}
  | %quoted ":":? _                           {% statement.quotedLabel %}

destination ->
    name
  | integer
  | %quoted                                   {% statement.unquoted %}

labelledOpen -> openStatement                 {% unless(is.plainAssignment) %}
expressionStatement -> expression             {% statement.ofExpression %}
noCompound -> null                            {% notBefore('{', 'if', 'match', 'for', 'while') %}
noWhile -> null                               {% notBefore('while') %}

# ## Declarations
#
# The parameter `VALUE` is what may follow `=`, which is narrower in some loop headers. An unpacking has no
# _single_ name.

declaration ->
    namedFirst[value]
  | unpacking[value]
  | leadingType finalList[declarator[value]]  {% statement.typeFirst %}
  | "unvar" finalList[bareDeclarator]         {% statement.unvar %}

namedFirst[VALUE] ->
    variableKeyword name annotation:? ("=" $VALUE):?   {% statement.keywordFirst %}
  | name annotation "=" $VALUE                         {% statement.nameFirst %}

unpacking[VALUE] -> variableKeyword parts "=" $VALUE   {% statement.unpacking %}
parts -> names                                {% unless(is.single) %}
names -> "(" list[name] ",":? ")"             {% data.nameList %}

declarator[VALUE] -> name ("=" $VALUE):?      {% statement.declarator %}
bareDeclarator -> name                        {% statement.declarator %}
variableKeyword -> "val" | "var" | "mut"

# ## Functions

function ->
    ("func" | "fn") name parameters result:? ("=" | _) block   {% statement.keywordFunction %}
  | "conditional":? leadingType name parameters _ block        {% statement.typedFunction %}

parameters -> "(" (list[parameter] ",":? {% first %}):? ")"
result -> ":" "conditional":? type            {% statement.result %}

parameter ->
    name annotation                           {% statement.nameFirstParameter %}
  | type name                                 {% statement.typeFirstParameter %}

# ## Structs and enums

struct -> "struct" name _ members[field]      {% data.struct %}
field -> parameter ("=" expression):?         {% data.field %}

enum -> "enum" name _ members[variant]        {% data.enumeration %}

variant ->
    name                                      {% data.variant %}
  | name "(" list[parameter] ",":? ")"        {% data.variant %}

# ## Assignments

assignment[VALUE] ->
    assignable assignmentOperator $VALUE      {% statement.assignment %}
  | targetList "=" $VALUE                     {% statement.assignment %}

assignmentOperator ->
    "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "<<=" | shiftRightAssign | "&=" | "^=" | "|="

assignable ->
    name
  | ("$0" | "$1")                             {% expression.implicitName %}
  | name "." ("$0" | "$1")                    {% expression.ownedImplicitName %}
  | postfix "[" expression "]"                {% expression.index %}
  | member

target ->
    assignable
  | variableKeyword name                      {% statement.keywordFirst %}
  | leadingType bareDeclarator                {% statement.typeFirstSingle %}

targetList -> "(" target ("," target):+ ")"   {% statement.targetList %}

# ## Types
#
# A prefix binds less tightly than a suffix: `[_]i32?` is an array of optionals. Between a type and the name that it
# declares, a line may end only if the type _ends in an angle_ bracket.

type ->
    suffixedType
  | "[" "_" "]" type                          {% type.growableArray %}
  | "[" integer "]" type                      {% type.sizedArray %}

suffixedType ->
    (name | numberType)                       {% type.named %}
  | name "<" list[type] closingAngle          {% type.generic %}
  | name "[" type "]"                         {% type.square %}
  | suffixedType "[" "]"                      {% type.suffixArray %}
  | suffixedType "?"                          {% type.optional %}

numberType -> ("i32" | "i64" | "f32" | "f64") {% expression.name %}
annotation -> ":" type

leadingType ->
    type
  | type %lineEnd                             {% only(is.endingInAngle) %}

# ## Conditions
#
# Conditions that are _all in parentheses_, a single `(a)` or `(a, b)`, are never bare: the parentheses belong to the
# header, so `if (a, b) { }` has two conditions. `if (a) && b { }` is bare.

conditions -> finalList[condition]
enclosedConditions -> "(" conditions ")"      {% loop.enclosed %}
bareConditions -> noBrace conditions          {% unless(is.allInParentheses) %}
noBrace -> null                               {% notBefore('{') %}

condition ->
    expression
  | (target | targetList | annotatedTarget) (":=" | "?=") expression   {% statement.binding %}

annotatedTarget -> variableKeyword name annotation   {% statement.keywordFirst %}

# ## Bodies
#
# A body without braces follows a header in parentheses, a `do`, or the `else` of an `if`. It is no _definition_ of a
# variable, function or type, and it begins with a token that cannot be taken for more of the header.

closedBody -> block | unbracedClosed
unbracedClosed -> bodyStart closedStatement   {% unless(is.definition) %}
unbracedOpen -> bodyStart openStatement       {% unless(is.definition) %}

bodyStart -> null  {% notBefore('{', '(', '[', '-', '!', '~', '..', '..=', '%integer', '%float', '%string', '%templateStart') %}

# ## If
#
# An `else` goes to the nearest `if` or loop that can take it, so an `if` does not end before one. A `;` may come
# between an open body and its `else`.

closedIf ->
    branchAndElse:* closedBranch noElse                   {% statement.ifWithoutElse %}
  | branchAndElse:+ noIf closedBody                       {% statement.ifWithElse %}

openIf ->
    branchAndElse:* openBranch noElse noSemicolonElse     {% statement.ifWithoutElse %}
  | branchAndElse:+ noIf unbracedOpen                     {% statement.ifWithElse %}

branchAndElse ->
    closedBranch else                         {% first %}
  | openBranch %semicolonBeforeElse:? else    {% first %}

closedBranch ->
    "if" enclosedConditions _ closedBody      {% statement.enclosedBranch %}
  | "if" bareConditions _ block               {% statement.branch %}

openBranch -> "if" enclosedConditions _ unbracedOpen   {% statement.enclosedBranch %}

noIf -> null                                  {% notBefore('if') %}
noElse -> null                                {% notBefore('else', '%elseBeforeBrace') %}
noSemicolonElse -> null                       {% notBefore('%semicolonBeforeElse') %}

# ## Match
#
# The body of an arm is any expression, or a statement that is no _definition or expression_.

match -> "match" noBrace expression _ members[arm]   {% data.match %}
arm -> (pattern "|"):* pattern "=>" armBody          {% data.arm %}

armBody ->
    expression                                       {% data.asStatement %}
  | (closedStatement | openStatement)                {% unless(is.definitionOrExpression) %}

pattern ->
    (name "."):? name names:?                        {% data.variantPattern %}
  | (signedInteger | string | bool)                  {% data.literalPattern %}
  | signedInteger:? (".." | "..=") signedInteger     {% data.rangePattern %}
  | signedInteger ".."                               {% data.rangePattern %}

signedInteger ->
    integer
  | "-" integer                                      {% expression.unary %}

# ## Loops
#
# A loop takes an `else` only if both its body and the `else` have braces. A `do` needs no terminator before its `while`.

closedLoop ->
    (enclosedWhile | enclosedFor | bareHeader) _ block loopElse   {% loop.braced %}
  | headerOfUnbraced unbracedClosed                  {% loop.unbraced %}

openLoop -> headerOfUnbraced unbracedOpen            {% loop.unbraced %}

loopElse -> %elseBeforeBrace block | noBracedElse
noBracedElse -> null                                 {% notBefore('%elseBeforeBrace') %}

doLoop ->
    "do" doBody "while" enclosedConditions           {% loop.enclosedDo %}
  | "do" doBody "while" bareConditions               {% loop.bareDo %}

doBody ->
    closedBody _
  | unbracedOpen terminator:?                        {% first %}

doValue -> "do" (block _) "while" enclosedConditions {% loop.enclosedDo %}

# `for (n) to (m) { }` counts from `(n)`. So if what follows `for` also reads as a _start_ (a tuple, or a value in
# parentheses), the body does not begin with `to` or `till`.

headerOfUnbraced ->
    enclosedWhile _
  | enclosedFor _ noBound
  | enclosedFor _ atBound                     {% unless(is.start) %}

noBound -> null                               {% notBefore('to', 'till') %}
atBound -> null                               {% before('to', 'till') %}

# ## Loop headers
#
# In a bare header neither the first part nor one after a `;` begins with `{`, which is always the body. A `for` with
# one bare expression is the implicit loop.

enclosedWhile -> "while" enclosedConditions                             {% loop.enclosedWhile %}

enclosedFor ->
    "for" enclosedConditions                                            {% loop.enclosedWhile %}
  | "for" "(" items:? ";" conditions:? ";" items:? ")"                  {% loop.enclosedThreePart %}
  | "for" "(" (target | targetList) ":" expression ")"                  {% loop.forEach %}
  | "for" "(" variablesIn ")"                                           {% loop.enclosedForIn %}
  | "foreach" "(" typedVariable ("," typedVariable):? ":" expression ")"   {% loop.valueFirst %}

bareHeader ->
    "while" bareConditions                                              {% loop.bareWhile %}
  | "for" bareConditions:?                                              {% loop.bareFor %}
  | "for" bareItems:? ";" (noBrace conditions):? ";" bareItems:?        {% loop.bareThreePart %}
  | "for" (noBrace conditions) ";" bareItems:?                          {% loop.bareTwoPart %}
  | "for" variablesIn                                                   {% loop.forIn %}
  | "for" (noBrace counter) ("till" | "to") expression                  {% loop.counted %}

variablesIn -> (loopVariable ","):? (loopVariable | parts) "in" expression   {% loop.variablesIn %}
loopVariable -> name annotation:?             {% loop.variable %}
typedVariable -> type name                    {% loop.typedVariable %}

# An item before a comma is no _less-than_ comparison, because `Map<K, V> m` declares `m`.

items -> itemsOf[item[value]]
bareItems -> noBrace itemsOf[item[expression]]

itemsOf[ITEM] -> ($ITEM "," {% unless(is.lessThan) %}):* $ITEM   {% append %}

item[VALUE] ->
    namedFirst[$VALUE]
  | unpacking[$VALUE]
  | leadingType declarator[$VALUE]            {% statement.typeFirstSingle %}
  | assignment[$VALUE]
  | expressionStatement

# A counter with a leading type and no value is not a _bare bound word_, `to` or `till`: `for n to to { }` counts `n`.

counter ->
    namedFirst[bitOr]
  | leadingType counterDeclarator             {% statement.typeFirstSingle %}
  | name "=" bitOr                            {% statement.assignment %}
  | bitOr

counterDeclarator -> declarator[bitOr]        {% unless(is.bareBoundWord) %}

# ## Values
#
# A value is an expression, or a form that may end without a bracket and so cannot be an operand.
#
# An `if` or loop is _braced_ if all its bodies are blocks (`else if` only adds a branch). It is _yielding_ if it is not
# braced, and each body is a block, a `match`, `->`, `break`, `continue`, or an `if` or unlabelled `for` or `while`
# that is braced or yielding in turn: `print(for (val x : xs) if (x > 0) -> x)`.

value ->
    expression
  | yieldingIf
  | openLoopValue
  | label (bracedLoop | openLoopValue)        {% statement.labelled %}

openLoopValue -> yieldingLoop | doValue

bracedIf -> closedIf                          {% only(is.braced) %}
bracedLoop -> closedLoop                      {% only(is.braced) %}
yieldingIf -> (closedIf | openIf)             {% only(is.yielding) %}
yieldingLoop -> (closedLoop | openLoop)       {% only(is.yielding) %}

# ## Operators
#
# Loosest first. Comparisons and ranges do not chain, `?:` groups to the right, and the others to the left.

expression -> and | expression "||" and       {% expression.binary %}
and -> comparison | and "&&" comparison       {% expression.binary %}
comparison -> elvis | elvis comparator elvis  {% expression.binary %}
elvis -> range | range "?:" elvis             {% expression.binary %}

range ->
    bitOr
  | bitOr:? ".." (noBrace bitOr | noWhile) (":" bitOr):?   {% expression.range %}
  | bitOr:? "..=" bitOr (":" bitOr):?                      {% expression.range %}

bitOr -> bitXor | bitOr "|" bitXor            {% expression.binary %}
bitXor -> bitAnd | bitXor "^" bitAnd          {% expression.binary %}
bitAnd -> shift | bitAnd "&" shift            {% expression.binary %}
shift -> sum | shift shifter sum              {% expression.binary %}
sum -> product | sum adder product            {% expression.binary %}
product -> prefix | product multiplier prefix {% expression.binary %}

comparator -> "==" | "!=" | "<" _ | "<=" | ">" _ | atLeast
shifter -> "<<" | shiftRight _
adder -> "+" | "-" _
multiplier -> "*" | "/" | "%"

prefix ->
    cast
  | ("-" | "!" | "~") prefix                  {% expression.unary %}
  | ("++" | "--") assignable                  {% expression.preIncrement %}

cast -> postfix | cast ":" numberType         {% expression.cast %}

postfix ->
    primary
  | assignable
  | assignable ("++" | "--")                  {% expression.postIncrement %}
  | postfix "?"                               {% expression.unwrap %}
  | postfix "[" bitOr:? ":" bitOr:? "]"       {% expression.slice %}
  | (name | numberType | member) "(" arguments:? ")"   {% expression.call %}

member -> postfix "." name                    {% expression.member %}

arguments ->
    values
  | (value ","):* list[namedArgument] ",":?   {% expression.withNamed %}

values -> list[value] ",":?                   {% first %}
namedArgument -> name "=" value               {% expression.namedArgument %}

# ## Operands
#
# In a template a `}` that closes nothing is text.
#
# A `%format` is a `:` and the raw text from there to the `}` of its hole, as in `{total:>8.2f}`. The text has no
# `{ } " \`, and a `:` or `/` only as its first character and before `<`, `>` or `^`. If all that is in the hole reads
# as an expression, there is no format: `{x:f64}` is a cast and `{0..9:2}` a step.

primary ->
    integer
  | %float                                    {% expression.float %}
  | string
  | bool
  | ("null" | "Null")                         {% expression.nullLiteral %}
  | %templateStart %text:? hole:* %templateEnd   {% expression.interpolation %}
  | "(" value ")"                             {% expression.parenthesised %}
  | "(" value ("," value):+ ")"               {% expression.tuple %}
  | "[" values:? "]"                          {% expression.array %}
  | "[" list[entry] ",":? "]"                 {% expression.map %}
  | block
  | bracedIf
  | match
  | bracedLoop

integer -> %integer                           {% expression.integer %}
string -> %string                             {% expression.string %}
bool -> ("true" | "True" | "false" | "False") {% expression.bool %}
hole -> "{" expression %format:? "}" %text:?  {% expression.hole %}
entry -> expression "=" value                 {% expression.entry %}
