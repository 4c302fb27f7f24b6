; Marks such as TODO, if the editor has a parser for them. An interpolation is parsed as Loopi already.
((comment) @injection.content
  (#set! injection.language "comment"))
