if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal indentexpr=v:lua.require'loopi.indent'.of_line(v:lnum)
setlocal indentkeys=0{,0},0),0],0=else,0=while,!^F,o,O
let b:undo_indent = 'setlocal indentexpr< indentkeys<'
