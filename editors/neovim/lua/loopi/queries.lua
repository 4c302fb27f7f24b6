-- Makes the queries usable, however the plugin was installed and whichever plugins read them.
local paths = require('loopi.paths')

local M = {}

local NAMES = { 'folds', 'highlights', 'indents', 'injections', 'locals', 'textobjects' }

--- queries/loopi holds links, which npm leaves out and git on Windows turns into plain files. Then this returns a
--- folder of copies for the runtime path. They have to be files, or the user's own queries could not extend them.
function M.copy_if_unlinked()
  if vim.fn.getftype(paths.queries .. '/loopi/highlights.scm') == 'link' then
    return nil
  end
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder .. '/queries/loopi', 'p')
  for _, name in ipairs(NAMES) do
    local file = '/' .. name .. '.scm'
    vim.fn.writefile(vim.fn.readfile(paths.queries .. file), folder .. '/queries/loopi' .. file)
  end
  return folder
end

--- textobjects.scm has `#make-range!` for nvim-treesitter's master branch. Without that, Neovim must know to skip it.
function M.allow_make_range()
  local query = require('vim.treesitter.query')
  -- This fails if the directive is known already.
  pcall(query.add_directive, 'make-range!', function() end)
end

return M
