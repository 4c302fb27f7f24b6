// The plugin, in real Neovims.
import test from 'ava';
import { chmodSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, folderWith, ROOT } from '../support/command.ts';
import { assertionsIn, programsIn } from '../support/highlight.ts';
import { ask, neovims } from './support/neovim.ts';
import { copyFromCheckout, copyPackage, outputOf } from './support/tools.ts';

const PLUGIN = ['plugin', 'editors', 'queries', 'src/parser.c', 'src/scanner.c', 'src/tree_sitter'];
const NEOVIMS = neovims();
const HIGHLIGHTED = programsIn('test/highlight').map(({ path, text }) => ({ path, places: assertionsIn(text) }));
const CAPTURES = [...new Set(HIGHLIGHTED.flatMap(({ places }) => places.map(({ capture }) => capture)))];
const INDENTED = [...programsIn('test/editor'), ...programsIn('examples')];

/** Before Neovim 0.8 a capture is no group. It has the group of its longest prefix here. */
const CLASSIC_GROUPS = {
  boolean: 'Boolean',
  character: 'SpecialChar',
  comment: 'Comment',
  constant: 'Constant',
  'constant.builtin': 'Special',
  function: 'Function',
  'function.builtin': 'Special',
  keyword: 'Keyword',
  'keyword.conditional': 'Conditional',
  'keyword.directive': 'PreProc',
  'keyword.repeat': 'Repeat',
  label: 'Label',
  module: 'Special',
  number: 'Number',
  'number.float': 'Float',
  operator: 'Operator',
  punctuation: 'Delimiter',
  string: 'String',
  'string.escape': 'SpecialChar',
  type: 'Type',
  variable: 'plain',
  'variable.builtin': 'Special',
  'variable.member': 'Identifier',
  'variable.parameter': 'Identifier',
  'variable.parameter.builtin': 'Special',
};

const FOLDED = `func f() = {
    for x in [
        1,
    ] { print(x) }
    if true {
        print(1)
    } else {
        print(2)
    }
}
print(3)
/* a
   b */
`;

const scratch = mkdtempSync(join(tmpdir(), 'loopi-neovim-'));
const plugin = join(scratch, 'checkout');
const packed = join(scratch, 'package');

test.before(async () => {
  copyFromCheckout(PLUGIN, plugin);
  await outputOf('nvim', ['--clean', '--headless', '--cmd', `set runtimepath^=${plugin}`, '+LoopiBuild', '+quit']);
  await copyPackage(packed);
  symlinkSync(join(ROOT, 'node_modules'), join(packed, 'node_modules'));
  cpSync(join(plugin, 'parser'), join(packed, 'parser'), { recursive: true });
});

test.after.always(() => rmSync(scratch, { recursive: true }));

function unbuiltPlugin(t) {
  const folder = join(folderWith(t), 'loopi');
  copyFromCheckout(PLUGIN, folder);
  return folder;
}

for (const { command, version } of NEOVIMS) {
  const check = (title, body) => test.serial(`Neovim ${version}: ${title}`, body);
  const classicGroup = (capture) => CLASSIC_GROUPS[capture] ?? classicGroup(capture.replace(/\.?[^.]*$/, ''));
  const groupOf = version.startsWith('0.7.') ? classicGroup : (capture) => `@${capture}`;
  const groups = [...new Set(CAPTURES.map(groupOf))].filter((group) => group !== 'plain');

  check('knows a file by its name or its #! line', async (t) => {
    const files = {
      'a.loopi': '# a comment\n',
      env: '#!/usr/bin/env -S loopi eval\n',
      direct: '#!/opt/bin/loopi\n',
      shell: '#!/opt/loopi/bin/sh\n',
      notes: 'run loopi eval\n',
    };
    const lua = `return vim.tbl_map(function(name) open(name) return vim.bo.filetype end, input)`;
    const types = await ask(t, { command, plugin, files, input: [...Object.keys(files), 'new.loopi'] }, lua);
    t.deepEqual(types, ['loopi', 'loopi', 'loopi', 'sh', '', 'loopi']);
  });

  check('sets the comment string, and takes its settings back when the file type changes', async (t) => {
    const lua = `
      local function settings()
        local is_coloured = vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()] ~= nil
        local has_comments = vim.bo.commentstring == '// %s'
        return { has_comments, vim.bo.indentexpr ~= '', vim.wo.foldmethod, vim.bo.shiftwidth, is_coloured }
      end
      local before = settings()
      vim.cmd('set filetype=text')
      return { before, settings() }`;
    t.deepEqual(await ask(t, { command, plugin, args: ['a.loopi'] }, lua), [
      [true, true, 'expr', 4, true],
      [false, false, 'manual', 8, false],
    ]);
  });

  for (const [layout, folder] of Object.entries({ checkout: plugin, package: packed })) {
    check(`draws every highlight of test/highlight, from the ${layout}`, async (t) => {
      const lua = `
        local group_at = watch_screen(input.groups)
        return vim.tbl_map(function(file)
          open(file.path)
          return vim.tbl_map(function(place) return group_at(place.row, place.column) end, file.places)
        end, input.files)`;
      const drawn = await ask(t, { command, plugin: folder, input: { groups, files: HIGHLIGHTED } }, lua);
      for (const [index, { path, places }] of HIGHLIGHTED.entries()) {
        const describe = ({ row, column }, group) => `${row + 1}:${column + 1} ${group}`;
        const expected = places.map((place) => describe(place, groupOf(place.capture)));
        const actual = places.map((place, at) => describe(place, drawn[index][at]));
        t.deepEqual(actual, expected, path);
      }
    });

    check(`lets the user extend or replace a query, from the ${layout}`, async (t) => {
      const files = {
        'a.loopi': 'print(1) // why\n',
        'config/after/queries/loopi/highlights.scm': '; extends\n((integer_literal) @string)\n',
        'config/queries/loopi/folds.scm': '(comment) @own\n',
      };
      const args = ['--cmd', 'set runtimepath^=config runtimepath+=config/after', 'a.loopi'];
      const lua = `
        local group_at, get = watch_screen(input), vim.treesitter.query.get or vim.treesitter.query.get_query
        return { group_at(0, 0), group_at(0, 6), get('loopi', 'folds').captures[1] }`;
      t.deepEqual(await ask(t, { command, plugin: folder, files, args, input: groups }, lua), [
        groupOf('function.builtin'),
        groupOf('string'),
        'own',
      ]);
    });

    check(`runs each of its queries, from the ${layout}`, async (t) => {
      const lua = `
        local get = vim.treesitter.query.get or vim.treesitter.query.get_query
        local root = vim.treesitter.get_parser(0, 'loopi'):parse()[1]:root()
        return vim.tbl_filter(function(name)
          local count = 0
          for _ in get('loopi', name):iter_captures(root, 0, 0, -1) do count = count + 1 end
          return count > 0
        end, input)`;
      const input = ['folds', 'highlights', 'indents', 'injections', 'locals', 'textobjects'];
      const files = { 'a.loopi': `${INDENTED[0].text}val unfinished = [\n` };
      t.deepEqual(await ask(t, { command, plugin: folder, files, args: ['a.loopi'], input }, lua), input);
    });
  }

  // Only later versions give all the nodes of a capture.
  if (!version.startsWith('0.7.')) {
    check('finds the whole inside of a loop as a text object', async (t) => {
      const lua = `
        local query, found = vim.treesitter.query.get('loopi', 'textobjects'), {}
        for _, match in query:iter_matches(vim.treesitter.get_parser():parse()[1]:root(), 0) do
          for id, nodes in pairs(match) do
            if query.captures[id] == 'loop.inner' then
              local _, first = nodes[1]:start()
              local _, last = nodes[#nodes]:end_()
              table.insert(found, vim.fn.getline(1):sub(first + 1, last))
            end
          end
        end
        return found`;
      const files = { 'a.loopi': 'for a { b(); c() } while (d) e()\n' };
      t.deepEqual(await ask(t, { command, plugin, files, args: ['a.loopi'] }, lua), ['b(); c()', 'e()']);
    });
  }

  check('keeps colouring while a line is half typed', async (t) => {
    const lua = `
      local group_at = watch_screen(input)
      press('Ofor (int i = "0<Esc>')
      return { group_at(0, 0), group_at(1, 0), group_at(1, 6) }`;
    const files = { 'a.loopi': 'print(1)\n' };
    const drawn = await ask(t, { command, plugin, files, args: ['a.loopi'], input: groups }, lua);
    t.deepEqual(drawn, ['keyword.repeat', 'function.builtin', 'number'].map(groupOf));
  });

  check('opens a file unfolded, folds what spans lines, and follows edits', async (t) => {
    const lua = `
      local function fold_at(line)
        vim.cmd('normal! zR' .. line .. 'Gzc')
        return { vim.fn.foldclosed(line), vim.fn.foldclosedend(line) }
      end
      local found = { vim.fn.foldclosed(2), fold_at(1), fold_at(3), fold_at(8), fold_at(12), vim.fn.foldlevel(11) }
      press('zR11Gofor {<CR>break<CR>}<Esc>')
      press('ggO<CR><CR><Esc>')
      settle()
      return vim.list_extend(found, { fold_at(11), fold_at(16), fold_at(18) })`;
    const found = await ask(t, { command, plugin, files: { 'a.loopi': FOLDED }, args: ['a.loopi'] }, lua);
    t.deepEqual(found, [-1, [1, 10], [2, 4], [7, 9], [12, 13], 0, [10, 12], [15, 17], [18, 19]]);
  });

  check("leaves the user's own fold method and indent style alone", async (t) => {
    const args = ['--cmd', 'set foldmethod=indent shiftwidth=2 | let g:loopi_recommended_style = 0', 'a.loopi'];
    const lua = `press('ifor {<CR>break<Esc>') return { vim.wo.foldmethod, text() }`;
    t.deepEqual(await ask(t, { command, plugin, args }, lua), ['indent', 'for {\n  break\n']);
  });

  for (const [extension, prefix] of Object.entries({ vim: '', lua: 'vim.cmd' })) {
    check(`lets the user's after/ftplugin and after/indent win, in ${extension}`, async (t) => {
      const setting = (options) => (prefix ? `${prefix}('setlocal ${options}')\n` : `setlocal ${options}\n`);
      const files = {
        [`config/after/ftplugin/loopi.${extension}`]: setting('shiftwidth=2 commentstring=#%s foldmethod=marker'),
        [`config/after/indent/loopi.${extension}`]: setting('indentexpr=7'),
      };
      const lua = `
        return { vim.bo.shiftwidth, vim.bo.commentstring, vim.wo.foldmethod, vim.bo.indentexpr, vim.bo.softtabstop }`;
      // The manual's way puts the plugin last, and a plugin manager puts it before the `after` folders.
      for (const last of [`config/after,${plugin}`, `${plugin},config/after`]) {
        const args = ['--cmd', `set runtimepath-=${plugin} runtimepath+=${last}`, 'a.loopi'];
        t.deepEqual(await ask(t, { command, plugin, files, args }, lua), [2, '#%s', 'marker', '7', 4], last);
      }
    });
  }

  check('restores the indentation of whole programs with =', async (t) => {
    const files = Object.fromEntries(INDENTED.map(({ name, text }) => [name, text.replace(/^ +/gm, '')]));
    const lua = `return vim.tbl_map(function(name) open(name) vim.cmd('silent normal! gg=G') return text() end, input)`;
    const indented = await ask(t, { command, plugin, files, input: Object.keys(files) }, lua);
    for (const [index, { name, text }] of INDENTED.entries()) t.is(indented[index], text, name);
  });

  check('indents whole programs as they are typed, with their brackets still open', async (t) => {
    const lua = `
      return vim.tbl_map(function(typed)
        vim.cmd('enew | setfiletype loopi | setlocal formatoptions-=r formatoptions-=c')
        vim.api.nvim_feedkeys('i' .. typed .. vim.fn.nr2char(27), 'tx', true)
        return text()
      end, input)`;
    const input = INDENTED.map(({ text }) => text.trimEnd().replace(/^ +/gm, ''));
    const typed = await ask(t, { command, plugin, input }, lua);
    for (const [index, { name, text }] of INDENTED.entries()) t.is(typed[index], text, name);
  });

  check('continues comments, and indents past an unclosed bracket or string', async (t) => {
    const lua = `press('ifor {<CR>/*<CR>{<CR>/<CR>print("{<CR>}<CR>// a<CR>b<Esc>') return text()`;
    const typed = await ask(t, { command, plugin, args: ['a.loopi'] }, lua);
    t.is(typed, 'for {\n    /*\n     * {\n     */\n    print("{\n}\n// a\n// b\n');
  });

  check('asks once for :LoopiBuild, which colours the open files', async (t) => {
    const lua = `
      local group_at = watch_screen(input)
      open('b.loopi')
      open('a.loopi')
      settle()
      local before = group_at(0, 0)
      vim.cmd('LoopiBuild')
      return { before, group_at(0, 0), vim.wo.foldmethod, notices }`;
    const files = { 'a.loopi': 'for {}\n' };
    t.deepEqual(await ask(t, { command, plugin: unbuiltPlugin(t), files, input: groups }, lua), [
      'plain',
      groupOf('keyword.repeat'),
      'expr',
      ['Loopi: run :LoopiBuild for colours and folds', 'Loopi: built the parser'],
    ]);
  });

  check("uses a parser from elsewhere on the runtime path, as nvim-treesitter's would be", async (t) => {
    const files = { 'a.loopi': 'for {}\n', 'site/parser/loopi.so': readFileSync(join(plugin, 'parser/loopi.so')) };
    const options = { command, plugin: unbuiltPlugin(t), files, args: ['--cmd', 'set runtimepath+=site', 'a.loopi'] };
    const drawn = await ask(t, { ...options, input: groups }, 'return watch_screen(input)(0, 0)');
    t.is(drawn, groupOf('keyword.repeat'));
  });

  check('says why the parser could not be built', async (t) => {
    const unbuilt = unbuiltPlugin(t);
    writeFileSync(join(unbuilt, 'src/parser.c'), '#error spoilt\n');
    const lua = `vim.cmd('LoopiBuild') vim.env.CC = 'absent-cc' vim.cmd('LoopiBuild') return notices`;
    const [failed, absent] = await ask(t, { command, plugin: unbuilt }, lua);
    t.regex(failed, /not built: \S+ failed\n.*spoilt/s);
    t.regex(absent, /found no C compiler \(tried absent-cc\)/);
    t.false(existsSync(join(unbuilt, 'parser/loopi.so')));
  });

  check('says so when the queries are newer than the parser', async (t) => {
    const updated = unbuiltPlugin(t);
    cpSync(join(plugin, 'parser'), join(updated, 'parser'), { recursive: true });
    writeFileSync(join(updated, 'queries/highlights.scm'), '(new_node) @keyword\n');
    const notices = await ask(t, { command, plugin: updated, args: ['a.loopi'] }, 'settle() return notices');
    t.regex(notices[0], /do not fit the parser; run :LoopiBuild/);
  });

  check('starts one server: its own, else the one on the PATH, else none', async (t) => {
    const lua = `
      vim.g.loopi_lsp = input.option
      vim.env.PATH = input.path
      open('a.loopi')
      open('b.loopi')
      local function clients() return (vim.lsp.get_clients or vim.lsp.get_active_clients)() end
      vim.wait(input.patience, function() return #clients() > 0 end)
      local commands = vim.tbl_map(function(client) return table.concat(client.config.cmd, ' ') end, clients())
      return table.concat(vim.list_extend(commands, notices), ', ')`;
    const started = (folder, input) => ask(t, { command, plugin: folder, input: { patience: 500, ...input } }, lua);
    const bin = folderWith(t, { loopi: `#!/bin/sh\nexec '${process.execPath}' '${BIN}' "$@"\n` });
    chmodSync(join(bin, 'loopi'), 0o755);
    symlinkSync(process.execPath, join(bin, 'node'));

    t.is(await started(packed, { path: bin, patience: 60_000 }), `node ${packed}/dist/cli/loopi.cjs lsp`);
    t.is(await started(plugin, { path: bin, patience: 60_000 }), `${bin}/loopi lsp`);
    t.is(await started(plugin, { path: folderWith(t) }), '');
    t.is(await started(packed, { path: bin, option: false }), '');
  });
}
