" Not Lua: older Neovims run every Lua ftplugin after the user's after/ftplugin/loopi.vim.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal commentstring=//\ %s comments=s1:/*,mb:*,ex:*/,://,b:#
setlocal formatoptions-=t formatoptions+=croql
let b:undo_ftplugin = 'setlocal commentstring< comments< formatoptions< omnifunc< tagfunc<'
let b:undo_ftplugin .= ' foldmethod< foldexpr< foldlevel<'

if get(g:, 'loopi_recommended_style', 1)
  setlocal expandtab shiftwidth=4 softtabstop=4
  let b:undo_ftplugin .= ' expandtab< shiftwidth< softtabstop<'
endif

let b:undo_ftplugin .= " | call v:lua.require'loopi.treesitter'.stop() | call v:lua.require'loopi.lsp'.stop()"

lua require('loopi.treesitter').start()
lua require('loopi.lsp').start()
