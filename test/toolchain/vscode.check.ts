// Builds the extension as a user does, installs it in code-server, and types in it.
// A screenshot is left in build/screenshots.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import ava from 'ava';
import { ROOT } from '../support/command.ts';
import { startVsCode } from './vscode-server.ts';
import { outputOf } from './support/tools.ts';

const test = ava.serial;

const FILES = {
  'shop.loopi': 'struct Item { price : f64 }\nval stock = [Item(limit)]\n',
  'loopi.json': '{ "version": 1, "inputs": { "limit": "f64" } }\n',
};

const SETTINGS = {
  '[loopi]': { 'editor.formatOnSave': true },
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'chat.disableAIFeatures': true,
};

const scratch = mkdtempSync(join(tmpdir(), 'loopi-vscode-'));
const folder = join(scratch, 'project');
let page, stop;

test.before(async () => {
  await outputOf('npm', ['run', 'build:vscode']);
  mkdirSync(folder);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const vsix = join(ROOT, 'dist/loopi.vsix');
  ({ page, stop } = await startVsCode({ vsix, home: join(scratch, 'home'), folder, settings: SETTINGS }));
  await page.getByRole('treeitem', { name: 'shop.loopi' }).dblclick();
});

test.after.always(async () => {
  await page?.screenshot({ path: join(ROOT, 'build/screenshots/vscode.png') });
  await stop?.();
  rmSync(scratch, { recursive: true });
});

const line = (hasText) => page.locator('.view-line', { hasText });

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function eventually(isSo) {
  for (let tries = 0; tries < 600 && !(await isSo()); tries++) await sleep(100);
  return isSo();
}

test('the extension type-checks', async (t) => {
  await t.notThrowsAsync(outputOf('npx', ['tsc', '--project', 'editors/vscode']));
});

test('a script has colours, and hints of the types that loopi.json and the checker give', async (t) => {
  await line(/val\sstock.*\[_\]Item/).waitFor();
  const colourOf = (word) =>
    line(/^val/)
      .getByText(word)
      .last()
      .evaluate((span) => getComputedStyle(span).color);
  t.true(await eventually(async () => (await colourOf('val')) !== (await colourOf('stock'))));
  t.is(await page.locator('.squiggly-error').count(), 0);
});

test('typing closes brackets, and brings signatures and completions', async (t) => {
  await line(/^val/).click();
  await press('Control+End');
  await page.keyboard.type('print(');
  await page.locator('.parameter-hints-widget', { hasText: 'print(values…)' }).waitFor();
  await page.keyboard.type('stock[0].');
  await page.locator('.suggest-widget .focused', { hasText: 'price' }).waitFor();
  await press('Enter');
  await t.notThrowsAsync(line('print(stock[0].price)').waitFor());
});

test('a misspelt name is marked, and a quick fix mends it', async (t) => {
  await press('End', 'Enter');
  await page.keyboard.type('log   stokk');
  await press('Escape');
  await page.locator('.squiggly-error').waitFor();
  await page.locator('.codicon-lightbulb-autofix, .codicon-gutter-lightbulb-auto-fix').first().waitFor();
  await press('Control+Period');
  await page.locator('.action-widget .monaco-list-row.focused', { hasText: 'stock' }).waitFor();
  await press('Enter');
  await t.notThrowsAsync(line(/log\s+stock/).waitFor());
});

test('saving formats', async (t) => {
  const saved = () => readFileSync(join(folder, 'shop.loopi'), 'utf8');
  await press('Control+s');
  await eventually(() => saved().includes('log'));
  t.is(saved(), `${FILES['shop.loopi']}print(stock[0].price)\nlog stock\n`);
});

test('loopi.json is completed from its schema', async (t) => {
  await page.getByRole('treeitem', { name: 'loopi.json' }).dblclick();
  await line('"version"').click();
  await press('Home', 'ArrowRight', 'Space');
  const offered = page.locator('.suggest-widget .monaco-list-row', { hasText: 'functions' });
  // The JSON server may still be starting.
  for (let tries = 0; tries < 30 && !(await offered.isVisible()); tries++) {
    await press('Escape', 'Control+Space');
    await sleep(1000);
  }
  t.true(await offered.isVisible());
});
