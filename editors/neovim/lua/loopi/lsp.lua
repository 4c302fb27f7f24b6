-- One language server for all Loopi buffers.
local paths = require('loopi.paths')

local M = {}

--- How long saving waits for the formatter.
local PATIENCE_MS = 5000

local group = vim.api.nvim_create_augroup('loopi_format', {})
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

local function is_on(option)
  return option and option ~= 0
end

local function format_if_wanted()
  local client = is_on(vim.g.loopi_format_on_save) and client_id and vim.lsp.get_client_by_id(client_id)
  if not (client and vim.wait(PATIENCE_MS, function() return client.initialized end)) then
    return
  end
  if vim.lsp.buf.format then
    return vim.lsp.buf.format({ id = client_id, timeout_ms = PATIENCE_MS })
  end
  vim.lsp.buf.formatting_sync(nil, PATIENCE_MS)
end

--- For the current buffer, if it is a file.
function M.start()
  local is_wanted = vim.g.loopi_lsp == nil or is_on(vim.g.loopi_lsp)
  local command = is_wanted and vim.bo.buftype == '' and vim.api.nvim_buf_get_name(0) ~= '' and find_server()
  if command then
    client_id = start_client({ name = 'loopi', cmd = command }, vim.api.nvim_get_current_buf())
    M.stop()
    vim.api.nvim_create_autocmd('BufWritePre', { group = group, buffer = 0, callback = format_if_wanted })
  end
end

function M.stop()
  vim.api.nvim_clear_autocmds({ group = group, buffer = vim.api.nvim_get_current_buf() })
end

return M
