-- One language server for all Loopi buffers.
local paths = require('loopi.paths')

local M = {}

local client_id

local function find_server()
  if vim.fn.filereadable(paths.command) == 1 and vim.fn.executable('node') == 1 then
    return { 'node', paths.command, 'lsp' }
  end
  return vim.fn.executable('loopi') == 1 and { vim.fn.exepath('loopi'), 'lsp' } or nil
end

local function start_client(config, buffer)
  if vim.lsp.start then
    return vim.lsp.start(config, { bufnr = buffer })
  end
  -- Later versions set these by themselves.
  vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
  vim.bo.tagfunc = 'v:lua.vim.lsp.tagfunc'
  local id = client_id and vim.lsp.get_client_by_id(client_id) and client_id or vim.lsp.start_client(config)
  return id and vim.lsp.buf_attach_client(buffer, id) and id or nil
end

--- For the current buffer, if it is a file.
function M.start()
  local is_wanted = vim.g.loopi_lsp ~= false and vim.g.loopi_lsp ~= 0
  local command = is_wanted and vim.bo.buftype == '' and vim.api.nvim_buf_get_name(0) ~= '' and find_server()
  if command then
    client_id = start_client({ name = 'loopi', cmd = command }, vim.api.nvim_get_current_buf())
  end
end

return M
