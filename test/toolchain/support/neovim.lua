-- The other side of `ask` in neovim.ts.
vim.g.loopi_lsp = false
vim.o.hidden = true
-- On a busy machine, colours would otherwise come some time after the question.
vim.g._ts_force_sync_parsing = true

input = vim.json.decode(vim.fn.readfile('input.json')[1])

notices = {}
vim.notify = function(message)
  table.insert(notices, message)
end

function open(path)
  vim.cmd('silent edit ' .. vim.fn.fnameescape(path))
end

function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'tx', false)
end

function text()
  return table.concat(vim.fn.getline(1, '$'), '\n') .. '\n'
end

--- Lets what was scheduled run.
function settle()
  local is_done = false
  vim.schedule(function()
    is_done = true
  end)
  vim.wait(10000, function()
    return is_done
  end)
end

--- Gives each of the groups a colour of its own. Returns a function from a place, counted from 0, to the group whose
--- colour is on the screen there.
function watch_screen(groups)
  vim.cmd('set termguicolors nowrap columns=200')
  for colour, group in ipairs(groups) do
    vim.api.nvim_set_hl(0, group, { fg = colour })
  end
  -- The first call renumbers the attributes.
  vim.api.nvim__inspect_cell(1, 0, 0)
  return function(row, column)
    vim.fn.winrestview({ lnum = row + 1, topline = row + 1 })
    vim.cmd('redraw!')
    return groups[vim.api.nvim__inspect_cell(1, 0, column)[2].foreground] or 'plain'
  end
end

local function answer_question()
  local succeeded, answer = pcall(assert(loadfile('question.lua')))
  if not succeeded then
    io.stderr:write(answer)
    vim.cmd('cquit')
  end
  vim.fn.writefile({ vim.json.encode(answer) }, 'answer.json')
  vim.cmd('qall!')
end

-- A question is a coroutine, so that it can yield to Neovim's main loop.
vim.api.nvim_create_autocmd('VimEnter', { nested = true, callback = function() coroutine.wrap(answer_question)() end })
