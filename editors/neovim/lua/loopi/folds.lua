-- Folds from queries/folds.scm. Neovim 0.7 has no `vim.treesitter.foldexpr`, and that of 0.11.4 misplaces folds after
-- an edit to a file that was named on the command line.
local M = {}

M.EXPRESSION = "v:lua.require'loopi.folds'.level(v:lnum)"
local group = vim.api.nvim_create_augroup('loopi_folds', {})

local query
--- By buffer, the value of 'foldexpr' for each line.
local levels = {}

--- By first line, the last line of the longest fold that begins there.
local function find_folds(buffer)
  local folds = {}
  for _, node in query:iter_captures(vim.treesitter.get_parser(buffer, 'loopi'):parse()[1]:root(), buffer) do
    local first, _, last = node:range()
    if last > first then
      folds[first + 1] = math.max(folds[first + 1] or 0, last + 1)
    end
  end
  return folds
end

local function find_levels(buffer)
  local folds, open, found = find_folds(buffer), {}, {}
  for line = 1, vim.api.nvim_buf_line_count(buffer) do
    -- A line that ends one fold and begins another, as `} else {` does, belongs to the second.
    while #open > 0 and open[#open] < (folds[line] and line + 1 or line) do
      table.remove(open)
    end
    open[#open + 1] = folds[line]
    found[line] = (folds[line] and '>' or '') .. #open
  end
  return found
end

function M.level(line)
  local buffer = vim.api.nvim_get_current_buf()
  levels[buffer] = levels[buffer] or find_levels(buffer)
  return levels[buffer][line] or '0'
end

--- Neovim asks only about the lines that changed, and before the parser has heard of the change.
local function refresh(event)
  levels[event.buf] = nil
  for _, window in ipairs(vim.fn.win_findbuf(event.buf)) do
    if vim.wo[window].foldmethod == 'expr' then
      vim.fn.win_execute(window, 'setlocal foldmethod=expr')
    end
  end
end

function M.attach(folds_query)
  query = folds_query
  M.detach()
  vim.api.nvim_create_autocmd({ 'TextChanged', 'InsertLeave' }, { group = group, buffer = 0, callback = refresh })
  vim.api.nvim_create_autocmd('BufUnload', {
    group = group,
    buffer = 0,
    callback = function(event)
      levels[event.buf] = nil
    end,
  })
  vim.opt_local.foldexpr = M.EXPRESSION
end

function M.detach()
  local buffer = vim.api.nvim_get_current_buf()
  levels[buffer] = nil
  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
end

return M
