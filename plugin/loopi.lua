-- Makes the checkout a Neovim plugin. The rest of it is in editors/neovim.
if vim.g.loaded_loopi then
  return
end
vim.g.loaded_loopi = true

local root = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h')

--- Puts a folder just before the plugin's own, and in any case before the `after` folders, so that the user's files win.
local function add_to_runtime_path(folder)
  local entries = vim.fn.split(vim.o.runtimepath, [[\\\@<!,]])
  local place = #entries + 1
  for index = #entries, 1, -1 do
    local entry = vim.fn.fnamemodify(entries[index], ':p'):gsub('[/\\]$', '')
    if entry == root or entry:find('[/\\]after$') then
      place = index
    end
  end
  table.insert(entries, place, vim.fn.escape(folder, ','))
  vim.o.runtimepath = table.concat(entries, ',')
end

add_to_runtime_path(root .. '/editors/neovim')

local queries = require('loopi.queries')
local copies = queries.copy_if_unlinked()
if copies then
  add_to_runtime_path(copies)
end
-- Not at once, since older versions of nvim-treesitter fail if the directive is there before they define it.
vim.schedule(queries.allow_make_range)

require('loopi.filetype').register()

vim.api.nvim_create_user_command('LoopiBuild', function()
  require('loopi.build').run()
end, { bar = true, desc = 'Compile the tree-sitter parser for Loopi' })
