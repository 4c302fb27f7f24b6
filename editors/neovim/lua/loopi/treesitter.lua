-- Colours and folds.
local folds = require('loopi.folds')
local paths = require('loopi.paths')
local queries = require('loopi.queries')

local M = {}

local language, query = require('vim.treesitter.language'), require('vim.treesitter.query')

-- These were renamed in Neovim 0.9.
local add_language = language.add or language.require_language
local get_query = query.get or query.get_query

--- Neovim 0.7 knows none of these captures, or only their prefixes.
local GROUPS_FOR_0_7 = {
  ['keyword.conditional'] = 'Conditional',
  ['keyword.directive'] = 'PreProc',
  ['keyword.repeat'] = 'Repeat',
  ['module.builtin'] = 'Special',
  ['number.float'] = 'Float',
  ['variable.builtin'] = 'Special',
  ['variable.member'] = 'Identifier',
  ['variable.parameter'] = 'Identifier',
  ['variable.parameter.builtin'] = 'Special',
}

local is_loaded = false
local has_warned = false

function M.is_loaded()
  return is_loaded
end

--- Prefers the plugin's own parser to one that nvim-treesitter has installed.
local function load_parser()
  local path = vim.fn.filereadable(paths.parser) == 1 and paths.parser or nil
  -- A missing parser is an error in old versions, and a second result in new ones.
  local succeeded, _, problem = pcall(add_language, 'loopi', language.add and { path = path } or path)
  return succeeded and not problem
end

local function start_highlighting()
  if vim.treesitter.start then
    return vim.treesitter.start(0, 'loopi')
  end
  local highlighter = vim.treesitter.highlighter
  for capture, group in pairs(GROUPS_FOR_0_7) do
    highlighter.hl_map[capture] = rawget(highlighter.hl_map, capture) or group
  end
  highlighter.new(vim.treesitter.get_parser(0, 'loopi'))
end

--- A fold method that the user has chosen stays, and a file opens with its folds open.
local function start_folding()
  local is_own = vim.wo.foldexpr == folds.EXPRESSION and vim.wo.foldmethod == 'expr'
  if vim.go.foldmethod ~= 'manual' or vim.wo.diff or not (is_own or vim.wo.foldmethod == 'manual') then
    return
  end
  folds.attach(get_query('loopi', 'folds'))
  vim.opt_local.foldmethod = 'expr'
  if vim.o.foldlevelstart == -1 and vim.wo.foldlevel == 0 then
    vim.opt_local.foldlevel = 99
  end
end

local function warn_once(message)
  if not has_warned then
    has_warned = true
    vim.schedule(function()
      vim.notify('Loopi: ' .. message, vim.log.levels.WARN)
    end)
  end
end

--- For the current buffer.
function M.start()
  if not is_loaded then
    if not load_parser() then
      return warn_once('run :LoopiBuild for colours and folds')
    end
    is_loaded = true
    queries.allow_make_range()
  end
  local succeeded, result = pcall(get_query, 'loopi', 'highlights')
  if not (succeeded and result) then
    return warn_once('the queries do not fit the parser; run :LoopiBuild and restart\n' .. (result or ''))
  end
  start_highlighting()
  start_folding()
end

function M.stop()
  folds.detach()
  if vim.treesitter.stop then
    return vim.treesitter.stop(0)
  end
  local active = vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()]
  if active then
    active:destroy()
  end
end

return M
