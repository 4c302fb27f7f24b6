// Helix on a terminal, set up with the lines of the manual.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { BIN, ROOT, folderWith } from '../support/command.ts';
import { terminal } from './support/terminal.ts';
import { fromCondaForge } from './support/tools.ts';

const HELIX = fromCondaForge('helix', '25.07.1', 'hx');

const MANUAL = readFileSync(join(ROOT, 'docs/editors.md'), 'utf8').replaceAll('/path/to/loopi', ROOT);
const [, LANGUAGES, COLOURS] = /## Helix.*?```toml\n(.*?)```.*?```sh\n(.*?)```/s.exec(MANUAL);

const THEME = `
"constant.numeric" = "#000001"
"constant.builtin.boolean" = "#000002"
"constant.character.escape" = "#000003"
"keyword" = "#000004"
"label" = "#000005"
"function" = "#000006"
"ui.selection" = { modifiers = ["underlined"] }
`;

const PROGRAM = `// A shop
func twice(n : i32) : i32 { return n * 2 }
val stock = [twice(41)]
rows: while true { print("\\n"); break rows }
print(  nope,  )
`;

test('set up as in the manual, Helix colours, shows errors, completes and formats on save', async (t) => {
  const folder = folderWith(t, {
    'a.loopi': PROGRAM,
    'bin/loopi': `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
    '.config/helix/languages.toml': LANGUAGES,
    '.config/helix/config.toml': 'theme = "probe"\n[editor]\ntrue-color = true\nauto-pairs = false\n',
    '.config/helix/themes/probe.toml': THEME,
    'start.sh': `${COLOURS}\nhx a.loopi`,
  });
  const path = `${folder}/bin:${dirname(HELIX)}:$PATH`;
  const start = `HOME=${folder} XDG_CONFIG_HOME= XDG_CACHE_HOME= PATH="${path}" bash -e start.sh`;
  const { write, type, press, shows } = terminal(t, `cd ${folder}; chmod +x bin/loopi; ${start}`);

  for (const [at, text] of ['41', 'true', '\\\\n', 'while', 'rows', 'twice'].entries()) {
    await shows(new RegExp(`38;2;0;0;${at + 1}m${text}`), '-e');
  }
  await shows(/NOR.*● 1/);
  write('geglhi');
  await shows(/INS/);
  write('sto');
  await shows(/stock +variable/);
  press('Tab', 'Enter', 'Escape');
  await shows(/NOR/);
  type(':write');
  await shows(/written/);
  t.is(readFileSync(join(folder, 'a.loopi'), 'utf8'), PROGRAM.replace('(  nope,  )', '(nope, stock)'));
});
