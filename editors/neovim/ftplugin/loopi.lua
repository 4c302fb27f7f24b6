if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1

vim.bo.commentstring = '// %s'
vim.bo.comments = 's1:/*,mb:*,ex:*/,://,b:#'
vim.cmd('setlocal formatoptions-=t formatoptions+=croql')

local undo = 'setlocal commentstring< comments< formatoptions< omnifunc< tagfunc<'
undo = undo .. ' foldmethod< foldexpr< foldlevel<'

if vim.g.loopi_recommended_style ~= false and vim.g.loopi_recommended_style ~= 0 then
  vim.cmd('setlocal expandtab shiftwidth=4 softtabstop=4')
  undo = undo .. ' expandtab< shiftwidth< softtabstop<'
end

vim.b.undo_ftplugin = undo .. " | call v:lua.require'loopi.treesitter'.stop()"

require('loopi.treesitter').start()
require('loopi.lsp').start()
