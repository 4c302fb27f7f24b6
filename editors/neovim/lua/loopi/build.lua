local paths = require('loopi.paths')
local treesitter = require('loopi.treesitter')

local M = {}

local function find_compiler()
  local candidates = (vim.env.CC or '') ~= '' and { vim.env.CC } or { 'cc', 'gcc', 'clang' }
  for _, candidate in ipairs(candidates) do
    local command = vim.split(vim.trim(candidate), '%s+')
    if vim.fn.executable(command[1]) == 1 then
      return command
    end
  end
  return nil, 'found no C compiler (tried ' .. table.concat(candidates, ', ') .. '); install one, or name it in $CC'
end

--- Returns what went wrong, if anything did.
local function compile()
  local command, problem = find_compiler()
  if not command then
    return problem
  end
  local folder = vim.fn.fnamemodify(paths.parser, ':h')
  if not pcall(vim.fn.mkdir, folder, 'p') or vim.fn.filewritable(folder) ~= 2 then
    return 'cannot write to ' .. folder
  end

  -- Writing over the library would crash every Neovim that has it loaded.
  local unfinished = folder .. '/unfinished-' .. vim.fn.getpid()
  vim.list_extend(command, { '-shared', '-fPIC', '-Os', '-std=c11', '-I', paths.sources, '-o', unfinished })
  vim.list_extend(command, { paths.sources .. '/parser.c', paths.sources .. '/scanner.c' })
  local output = vim.fn.system(command)
  if vim.v.shell_error ~= 0 then
    return command[1] .. ' failed\n' .. output
  end
  if vim.fn.rename(unfinished, paths.parser) ~= 0 then
    vim.fn.delete(unfinished)
    return 'cannot replace ' .. paths.parser
  end
end

function M.run()
  local problem = compile()
  if problem then
    return vim.notify('Loopi: the parser was not built: ' .. problem, vim.log.levels.ERROR)
  end
  if treesitter.is_loaded() then
    return vim.notify('Loopi: built the parser; restart Neovim to use it')
  end
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == 'loopi' then
      vim.api.nvim_buf_call(buffer, treesitter.start)
    end
  end
  vim.notify('Loopi: built the parser')
end

return M
