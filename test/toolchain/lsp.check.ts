// The language server with a real client: Neovim, in which the plugin starts it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { ROOT } from '../support/command.ts';
import { ask, neovims } from './support/neovim.ts';

const PROGRAM = `val icons = ["😀" = 1]; val size = icons.length
outer: for y in 0..size {
    for x in 0..size {
        if x + y > outer.count { break outer }
    }
}
print("😀😀", size, siz)
var unfinished = size *
`;

const HELPERS = `
vim.g.loopi_lsp = true
open('a.loopi')

local function await(what, is_done)
  assert(vim.wait(60000, is_done, 20), 'waited in vain for ' .. what)
end

local function problems()
  local found = {}
  for _, d in ipairs(vim.diagnostic.get(0)) do
    local line = vim.fn.getline(d.lnum + 1)
    found[d.code or d.user_data.lsp.code] = { text = line:sub(d.col + 1, d.end_col), message = d.message }
  end
  return found
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, 'c') > 0, pattern)
end

await('diagnostics', function() return problems().syntax end)
`;

const MANUAL = readFileSync(join(ROOT, 'docs/editors.md'), 'utf8').replaceAll('/path/to/loopi', ROOT);
const [SET_UP, AS_YOU_TYPE] = Array.from(MANUAL.matchAll(/```lua\n(.*?)```/gs), ([, lua]) => lua);

// Keys go in as a terminal's do, so Neovim stays in Insert mode while the server answers.
const TYPING = `
vim.g.loopi_lsp = true
open('a.loopi')
local thread = coroutine.running()

local function await(what, is_done)
  for _ = 1, 3000 do
    if is_done() then return end
    vim.defer_fn(function() coroutine.resume(thread) end, 20)
    coroutine.yield()
  end
  error('waited in vain for ' .. what)
end

local function choose_after(keys, choice)
  vim.api.nvim_input(keys)
  await('the menu', function() return vim.fn.pumvisible() == 1 end)
  vim.api.nvim_input(choice)
  await('the menu to close', function() return vim.fn.pumvisible() == 0 end)
end

await('the server', function()
  local client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
  return client and client.initialized and vim.bo.omnifunc ~= ''
end)
`;

const SHOP = 'struct Item { price : f64, count : i32 }\nval stock = [Item(1, 2)]\nval total = 0\n';

const SAVED = {
  LF: PROGRAM,
  'CRLF and a byte-order mark': `\uFEFF${PROGRAM.replaceAll('\n', '\r\n')}`,
};

for (const { command, version } of neovims()) {
  const session = (t, text, lua) => ask(t, { command, plugin: ROOT, files: { 'a.loopi': text } }, HELPERS + lua);

  for (const [savedWith, text] of Object.entries(SAVED)) {
    test.serial(
      `Neovim ${version}, ${savedWith}: diagnostics follow the typing, and rename edits the buffer`,
      async (t) => {
        const answer = await session(
          t,
          text,
          `
        local before = problems()['undefined-name']
        go_to('z)')
        press('ae<Esc>')
        await('the error to go', function() return not problems()['undefined-name'] end)
        go_to('size')
        vim.lsp.buf.rename('größe')
        await('the rename', function() return text():find('größe') end)
        go_to([[break \\zsouter]])
        vim.lsp.buf.rename('rows')
        await('the second rename', function() return text():find('rows') end)
        local renamed = text()
        press('GA 2<Esc>')
        await('all errors to go', function() return next(problems()) == nil end)
        return { before = before, renamed = renamed }`,
        );
        t.is(answer.before.text, 'siz');
        t.regex(answer.before.message, /help: did you mean `size`/);
        t.is(answer.renamed, PROGRAM.replace(/size?/g, 'größe').replaceAll('outer', 'rows'));
      },
    );
  }

  const typing = (t, setUp, lua) => ask(t, { command, plugin: ROOT, files: { 'a.loopi': SHOP } }, setUp + TYPING + lua);

  test.serial(
    `Neovim ${version}: set up as in the manual, it completes what is typed and formats on save`,
    async (t) => {
      const lua = `
      vim.o.completeopt = 'menuone'
      for _, keys in ipairs({ 'Goprint(  sto', '[0].pr', ',stock.le' }) do choose_after(keys .. '<C-X><C-O>', '<C-Y>') end
      local function save(keys)
        vim.api.nvim_input(keys .. '<Esc>:write<CR>')
        await('the save', function() return vim.fn.mode() == 'n' and not vim.bo.modified end)
        return vim.fn.readfile('a.loopi')[4]
      end
      local broken = save('')
      vim.cmd('set modified')
      return { broken, save('A)'), vim.fn.col('.') }`;
      const formatted = 'print(stock[0].price, stock.length)';
      t.deepEqual(await typing(t, SET_UP, lua), ['print(  stock[0].price,stock.length', formatted, formatted.length]);
    },
  );

  if (!version.startsWith('0.7.')) {
    test.serial(
      `Neovim ${version}: with the manual's further lines, it completes after a dot and shows types`,
      async (t) => {
        const lua = `
        await('the hints', function() return #vim.lsp.inlay_hint.get({ bufnr = 0 }) > 0 end)
        local hint = vim.lsp.inlay_hint.get({ bufnr = 0 })[1].inlay_hint.label
        choose_after('Golog stock[0].', 'co<C-N><C-Y>')
        return { hint, vim.fn.getline(4) }`;
        t.deepEqual(await typing(t, SET_UP + AS_YOU_TYPE, lua), [': [_]Item', 'log stock[0].count']);
      },
    );
  }

  test.serial(`Neovim ${version}: hover, definition, references, symbols and completion, despite errors`, async (t) => {
    const answer = await session(
      t,
      PROGRAM,
      `
      local answer = {}
      local function listed(request, read)
        vim.cmd('silent! cclose | silent! lclose | call setqflist([], "f") | call setloclist(0, [], "f")')
        local window = vim.fn.win_getid()
        local function items() return vim.list_extend(vim.fn.getqflist(), vim.fn.getloclist(window)) end
        request()
        await('a list', function() return #items() > 0 end)
        local found = vim.tbl_map(read, items())
        vim.fn.win_gotoid(window)
        return found
      end

      go_to([[icons\\.]])
      vim.lsp.buf.hover()
      await('the hover', function() return #vim.api.nvim_list_wins() == 2 end)
      local float = vim.api.nvim_list_wins()[2]
      answer.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, -1, true), ' ')
      vim.api.nvim_win_close(float, true)

      go_to([[break \\zsouter]])
      vim.lsp.buf.definition()
      await('the jump', function() return vim.fn.line('.') ~= 4 end)
      answer.definition = { vim.fn.line('.'), vim.fn.expand('<cword>') }

      go_to('size')
      answer.references = listed(vim.lsp.buf.references, function(item) return item.lnum end)
      answer.symbols = listed(vim.lsp.buf.document_symbol, function(item) return item.text end)

      vim.fn.append(3, '        print("😀", outer.)')
      local function offered()
        local position = { line = 3, character = 26 }
        local params = { textDocument = vim.lsp.util.make_text_document_params(), position = position }
        local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, 60000))
        return reply.result
      end
      local items = offered()
      answer.completions = vim.tbl_map(function(item) return item.label end, items)
      vim.lsp.util.apply_text_edits({ items[3].textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')
      answer.completed = vim.fn.getline(4)
      return answer`,
    );
    t.regex(answer.hover, /val icons : Map<string, i32>/);
    t.deepEqual(answer.definition, [2, 'outer']);
    t.deepEqual(answer.references, [1, 2, 3, 7, 8]);
    t.deepEqual(answer.symbols, ['[Constant] icons', '[Constant] size', '[Key] outer', '[Variable] unfinished']);
    t.deepEqual(answer.completions, ['first', 'count', 'last']);
    t.is(answer.completed, '        print("😀", outer.last)');
  });
}
