-- Makes the checkout a Neovim plugin. The rest of it is in editors/neovim.
if vim.g.loaded_loopi then
  return
end
vim.g.loaded_loopi = true

local root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h')
vim.opt.runtimepath:append(vim.fn.escape(root .. '/editors/neovim', ','))

require('loopi.filetype').register()

vim.api.nvim_create_user_command('LoopiBuild', function()
  require('loopi.build').run()
end, { bar = true, desc = 'Compile the tree-sitter parser for Loopi' })
