local M = {}

local function runs_loopi(buffer)
  local line = vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ''
  return line:find('^#!') ~= nil and (line .. ' '):find('[/%s]loopi%s') ~= nil
end

function M.register()
  -- For those who ask `vim.filetype.match`. Neovim 0.7 does not look there by default, so the autocommands do the rest.
  vim.filetype.add({ extension = { loopi = 'loopi' } })

  local group = vim.api.nvim_create_augroup('loopi_filetype', {})
  vim.api.nvim_create_autocmd({ 'BufNewFile', 'BufReadPost', 'StdinReadPost' }, {
    group = group,
    callback = function(event)
      if event.file:find('%.loopi$') or runs_loopi(event.buf) then
        vim.cmd('setfiletype loopi')
      end
    end,
  })
end

return M
