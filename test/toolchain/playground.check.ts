// Starts the playground as a user does, and drives it in the Chromium on the PATH, or the one that CHROMIUM names.
// The screenshots are left in build/screenshots.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ava from 'ava';
import { readExamples } from '../../playground/scripts/examples.ts';
import { fragmentFor } from '../../playground/src/page/link.ts';
import { loopi, ROOT, run } from '../support/command.ts';

const test = ava.serial;
const START = ['--import=tsx', 'playground/scripts/start.ts'];
const WIDE = { width: 1280, height: 760 };
const NARROW = { width: 390, height: 844 };

let server, address, browser;

test.before(async () => {
  server = spawn(process.execPath, [...START, '--port', '0'], { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(`${line}`);
  const { chromium } = createRequire(join(ROOT, 'playground/package.json'))('playwright-core');
  browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
});

test.after.always(async () => {
  await browser?.close();
  server.kill();
});

/** An error in the page, or a request to anywhere else, fails the test. */
async function visit(t, { program, fragment = '', ...options } = {}) {
  const page = await browser.newPage({ viewport: WIDE, ...options });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
  t.teardown(async () => {
    await page.close();
    if (faults.length > 0) throw new Error(faults.join('\n'));
  });
  await page.goto(address + (program === undefined ? fragment : await fragmentFor(program)));
  await page.waitForSelector(program === undefined ? '#verdict.agree' : '.row');
  return page;
}

const shows = (page, selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const sourceIn = async (page) => (await textsOf(page, '.cm-line')).join('\n');
const outputsIn = (page) => textsOf(page, '.engine pre');
const shoot = (page, name) => page.screenshot({ path: join(ROOT, `build/screenshots/${name}.png`), fullPage: true });

async function variablesIn(page) {
  const [names, values] = [await textsOf(page, '#variables th'), await textsOf(page, '#variables td')];
  return Object.fromEntries(names.map((name, at) => [name, values[at]]));
}

async function retype(page, text) {
  await page.click('.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

test('its types check', async (t) => {
  t.like(await run('npx', ['tsc', '--project', 'playground']), { status: 0, stdout: '' });
});

test('it is a few static files, and its dependencies are not those of Loopi', (t) => {
  const dist = join(ROOT, 'playground/dist');
  t.deepEqual(readdirSync(dist).sort(), ['NOTICES.txt', 'index.html', 'manual', 'page.js', 'style.css', 'worker.js']);
  t.regex(readFileSync(join(dist, 'NOTICES.txt'), 'utf8'), /@codemirror\/view/);
  t.notRegex(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /codemirror|playwright/);
});

test('a port that is bad or taken gets a message', async (t) => {
  for (const [port, message] of [
    ['high', /^error: `--port` takes a number/],
    [new URL(address).port, /^error: .*already in use/],
  ]) {
    const { status, stderr } = await run(process.execPath, [...START, '--port', port]);
    t.is(status, 2);
    t.regex(stderr, message);
  }
});

test('each example prints on both engines what the command prints', async (t) => {
  const page = await visit(t);
  for (const { title, text } of readExamples()) {
    await page.selectOption('#examples', { label: title });
    const { stdout } = await loopi(['eval', '-'], { input: text });
    await page.waitForSelector('#verdict.agree');
    t.is(await sourceIn(page), text);
    t.deepEqual(await outputsIn(page), [stdout, stdout]);
  }
});

test('the queries colour the source, in the colours of the theme', async (t) => {
  for (const [colorScheme, colour] of Object.entries({ light: 'rgb(207, 34, 46)', dark: 'rgb(255, 123, 114)' })) {
    const page = await visit(t, { program: 'L: for { print("😀", L.count); break L }', colorScheme });
    t.deepEqual(await textsOf(page, '[data-capture="label"]'), ['L', 'L', 'L']);
    const keyword = page.locator('[data-capture="keyword.repeat"]').first();
    t.is(await keyword.evaluate((span) => getComputedStyle(span).color), colour);
  }
});

test('diagnostics appear while typing, and go when the program is mended', async (t) => {
  const page = await visit(t);
  await retype(page, 'val total = 1\nfor 0 till 2 {\nprint(totl)\n}');
  await shows(page, '#problems', 'did you mean `total`?');
  await page.waitForFunction(() => document.querySelectorAll('#problems li').length === 1);
  t.is(await sourceIn(page), 'val total = 1\nfor 0 till 2 {\n    print(totl)\n}');
  t.deepEqual(await textsOf(page, '.cm-lintRange-error'), ['totl']);
  await page.keyboard.press('Control+Enter');
  await shows(page, '#verdict', 'Nothing ran');
  await shoot(page, 'errors');
  await page.click('#problems button');
  for (let at = 0; at < 3; at++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('a');
  await page.keyboard.press('Control+Enter');
  await page.waitForSelector('#verdict.agree');
  t.deepEqual(await outputsIn(page), ['1\n1\n', '1\n1\n']);
  t.is(await page.locator('#problems li, .cm-lintRange').count(), 0);
});

test('a panic follows the output, and is underlined', async (t) => {
  const page = await visit(t, { program: 'val xs = [1]\nfor i in 0..2 { print(xs[i]) }' });
  await page.click('#run');
  await shows(page, '#verdict.agree', 'panic');
  for (const output of await outputsIn(page)) t.regex(output, /^1\npanic\[out-of-bounds\].*\n --> playground:2:/);
  t.regex((await textsOf(page, '.cm-lintRange-error')).join(''), /i/);
});

test('the source and the bytecode light each other', async (t) => {
  const page = await visit(t, { program: 'var n = 7\nwhile n > 0 {\n  n -= 2\n  if n == 3 { break }\n}\nprint(n)' });
  await page.hover('.cm-line >> text=break');
  await page.waitForSelector('.arrow.lit', { state: 'attached' });
  t.deepEqual(await textsOf(page, '.row.lit .line'), ['4']);
  t.regex(await page.textContent('#meaning'), /go to L\d/);
  await page
    .locator('.row', { has: page.locator('.line', { hasText: '3' }) })
    .first()
    .hover();
  await shows(page, '.lit-line', 'n -= 2');
  await page.hover('h1');
  await page.waitForSelector('.lit, .lit-line', { state: 'detached' });
});

/** For each arrow, the operands of the row that it leaves and the label of the row that it points at. */
const arrowsIn = (page) =>
  page.$$eval('.arrow .shaft', (shafts) =>
    shafts.map((shaft) => {
      const top = shaft.ownerSVGElement.getBoundingClientRect().top;
      const [from, to] = [0, shaft.getTotalLength()].map((length) => {
        const y = top + shaft.getPointAtLength(length).y;
        return [...document.querySelectorAll('.row')].find((row) => row.getBoundingClientRect().bottom > y);
      });
      return [from.querySelector('.operands').textContent.split(',')[0], to.querySelector('.label').textContent];
    }),
  );

test('every jump has an arrow to its label, in both layouts', async (t) => {
  const program =
    'func f(n : i32) { o: for a in 0..n { for b in 0..a { if b > 2 { break o } } } }\nfor x in [1] { f(x) }';
  const page = await visit(t, { program });
  const listings = [];
  for (const layout of ['top', 'bottom']) {
    await page.getByLabel(layout, { exact: true }).check();
    const operands = await textsOf(page, '.operands');
    const targets = operands.flatMap((text) => /^L\d+/.exec(text) ?? []);
    t.true(targets.length >= 5);
    t.deepEqual(
      await arrowsIn(page),
      targets.map((label) => [label, label]),
    );
    listings.push(operands);
  }
  t.notDeepEqual(...listings);
});

test('stepping shows the variables, goes back, and counts fewer jumps with the test at the bottom', async (t) => {
  const page = await visit(t, { program: 'var sum = 0\nfor i in 1..=4 {\n  sum += i\n  print(sum)\n}' });
  for (let times = 0; times < 4; times++) await page.keyboard.press('F10');
  await shows(page, '#progress', /^3 instructions/);
  await page.click('#back');
  await shows(page, '#progress', /^2 instructions/);
  await page.click('#iterate');
  await page.click('#iterate');
  await shows(page, '#stepped-output', '3');
  t.deepEqual(await variablesIn(page), { 'sum i32': '3', 'i i32': '3' });
  t.is(await page.textContent('.current-line'), '  sum += i');
  t.deepEqual(await textsOf(page, '.row.current :is(.line, .count)'), ['3', '2×']);
  t.is(await page.locator('.arrow.back.taken').count(), 1);

  const jumpsToEnd = async () => {
    await page.click('#finish');
    await shows(page, '#progress', 'has ended');
    t.is(await page.textContent('#stepped-output'), '1\n3\n6\n10\n');
    return Number(/(\d+) jumps/.exec(await page.textContent('#progress'))[1]);
  };
  const atBottom = await jumpsToEnd();
  await page.check('#layout-top');
  t.true(atBottom < (await jumpsToEnd()));
});

test('playing and running to an end that never comes can be paused, and an edit ends the stepping', async (t) => {
  const page = await visit(t, { program: 'var n : i64 = 0\nfor { n++ }' });
  for (const [button, progress] of [
    ['#play', /^2 instructions/],
    ['#finish', /^\d+,\d/],
  ]) {
    await page.click(button);
    await shows(page, '#progress', progress);
    await page.getByRole('button', { name: 'Pause' }).click();
    await shows(page, '#play', 'Play');
    const paused = await page.textContent('#progress');
    await page.waitForTimeout(700);
    t.is(await page.textContent('#progress'), paused);
  }
  await page.click('#finish');
  await retype(page, 'print(1)');
  await page.waitForSelector('#state.idle');
  await shows(page, '.row', 'print(1)');
  await page.click('#finish');
  await shows(page, '#progress', 'has ended');
  t.is(await page.textContent('#stepped-output'), '1\n');
});

test('an endless loop can be stopped, keeps its output, and the next run works', async (t) => {
  const page = await visit(t, { program: 'print("one"); print("two"); for { }' });
  await page.click('#run');
  for (const engine of ['vm', 'ast']) await shows(page, `#${engine}-output`, 'two');
  await page.click('#stop');
  await shows(page, '#verdict', 'Stopped');
  t.deepEqual(await outputsIn(page), ['one\ntwo\n', 'one\ntwo\n']);
  await retype(page, 'print(3)');
  await page.click('#run');
  await page.waitForSelector('#verdict.agree');
  t.deepEqual(await outputsIn(page), ['3\n', '3\n']);
});

for (const [program, panic] of [
  ['for { print("") }', /panic\[interrupted\]: the playground stops a program after/],
  ['var s = "ab"; for 0 till 22 { s += s }; for { write(s) }', /panic\[interrupted\]/],
  ['var s = "ab"; for { s += s }', /panic\[memory-limit\]/],
  ['func f() { f() }; f()', /panic\[depth-limit\]/],
]) {
  test(`the page outlives ${program}`, async (t) => {
    const page = await visit(t, { program });
    await page.click('#run');
    await page.waitForSelector('#verdict.agree');
    for (const output of await outputsIn(page)) {
      t.regex(output.slice(-1000), panic);
      t.true(output.length < 101_000);
    }
  });
}

test('a long program shows the start of its bytecode, and still runs', async (t) => {
  const page = await visit(t, { program: `var n = 0\n${'for 0 till 2 { n++ }\n'.repeat(1500)}print(n)` });
  await shows(page, '.heading', 'not shown');
  await page.click('#run');
  await page.waitForSelector('#verdict.agree');
  t.deepEqual(await outputsIn(page), ['3000\n', '3000\n']);
});

test('markup stays text, wherever it is shown', async (t) => {
  const markup = '<i id=x>a</i>&amp;';
  const page = await visit(t, { program: `val s = "${markup}"\nfor 0 till 2 { print(s) }\nassert false, s` });
  await page.click('#run');
  await page.click('#iterate');
  for (const part of ['#vm-output', '#ast-output', '#problems', '#variables', '#stepped-output', '#rows']) {
    await shows(page, part, markup);
  }
  t.is(await page.locator('#x').count(), 0);
});

test('a link carries the program, which waits to be run', async (t) => {
  const page = await visit(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  await retype(page, 'print("é😀 #%")');
  await page.click('#share');
  await shows(page, '#notice', 'The link is copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  t.is(link, page.url());
  const other = await browser.newPage();
  t.teardown(() => other.close());
  await other.goto(link);
  await other.waitForSelector('.row');
  t.is(await sourceIn(other), 'print("é😀 #%")');
  t.deepEqual(await outputsIn(other), ['', '']);
  t.is(other.url(), link);
  await retype(other, 'print(2)');
  t.is(other.url(), address);
});

test('a damaged link gets a message, and loses nothing', async (t) => {
  const page = await visit(t, { fragment: (await fragmentFor('print("whole")')).slice(0, -4) });
  t.regex(await page.innerText('#notice'), /^This link is damaged/);
  await retype(page, 'print("mine")');
  await page.waitForSelector('#notice', { state: 'hidden' });
  await page.evaluate(() => (location.hash = '#program=!'));
  await shows(page, '#notice', 'damaged');
  t.is(await sourceIn(page), 'print("mine")');
});

test('a reload keeps what was typed', async (t) => {
  const page = await visit(t);
  await retype(page, 'print("draft")');
  await page.reload();
  await page.waitForSelector('.row');
  t.is(await sourceIn(page), 'print("draft")');
});

test('the keyboard reaches everything, and Enter follows a jump', async (t) => {
  const page = await visit(t);
  const reached = [];
  while (reached.at(-1) !== 'ast-output' && reached.length < 30) {
    await page.keyboard.press('Tab');
    reached.push(await page.locator(':focus').evaluate(({ id, ariaLabel, name }) => id || ariaLabel || name));
  }
  t.is(
    reached.join(' '),
    'examples run stop manual share format Program as-javascript layout listing back step iterate reset play finish vm-output ast-output',
  );
  await page.focus('#listing');
  while ((await page.locator('.row.lit .jumps').count()) === 0) await page.keyboard.press('ArrowDown');
  const [label] = (await page.textContent('.row.lit .operands')).split(',');
  t.is(await page.locator('.lit-line').count(), 1);
  await page.keyboard.press('Enter');
  t.is(await page.textContent('.row[aria-selected] .label'), label);
});

test('Stop ends "To end" in an endless loop, and stepping goes on from there', async (t) => {
  const page = await visit(t, { program: 'mut n : i64 = 0\nfor { n++ }' });
  await page.click('#finish');
  await shows(page, '#play', 'Pause');
  await page.click('#stop');
  await shows(page, '#play', 'Play');
  t.is(await page.getAttribute('#stop', 'aria-disabled'), 'true');
  const { 'n i64': n } = await variablesIn(page);
  await page.click('#iterate');
  await page.click('#iterate');
  await page.locator('#variables td', { hasText: new RegExp(`^(${+n + 1}|${+n + 2})$`) }).waitFor();
});

test('in a narrow window, Run brings the output into view and Stop stays in reach', async (t) => {
  const page = await visit(t, { program: 'print("seen")\nfor { }', viewport: NARROW });
  await page.click('#run');
  await shows(page, '#vm-output', 'seen');
  for (const selector of ['#vm-output', '#stop']) {
    const { y, height } = await page.locator(selector).boundingBox();
    t.true(y >= 0 && y + height <= NARROW.height + 1, selector);
  }
});

test('it completes a field, and formats', async (t) => {
  const page = await visit(t);
  await retype(page, 'struct Box{width:i32};print( Box(2).wi');
  await shows(page, '.cm-tooltip-autocomplete', 'width');
  await page.click('.cm-tooltip-autocomplete li');
  await page.click('#format');
  await shows(page, '#notice', 'syntax errors');
  await page.click('.cm-content');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(' )');
  await page.keyboard.press('Shift+Alt+F');
  await shows(page, '.cm-line', 'print(Box(2).width)');
  t.regex(await sourceIn(page), /^struct Box { width : i32 }/);
});

test('it shows the translation that the command shows', async (t) => {
  const program = 'mut sum = 0\nfor i in 0..9 { sum += i }';
  const page = await visit(t, { program });
  await page.check('#as-javascript');
  await shows(page, '#translation', 'sum += i');
  t.is(await page.textContent('#translation'), (await loopi(['disasm', '--js', program])).stdout);
  await shoot(page, 'translation');
});

test('the manual is beside it, and a problem links to its entry', async (t) => {
  const page = await visit(t);
  await retype(page, 'print(nope)');
  await shows(page, '#problems a', 'undefined-name');
  const links = [await page.getAttribute('#manual', 'href'), await page.getAttribute('#problems a', 'href')];
  await page.goto(address + links[0]);
  await page.click('a[href="tutorial.html"]');
  await shows(page, 'h1', /tutorial/i);
  await page.goto(address + links[1]);
  t.is(await page.textContent(':target'), 'undefined-name');
});

for (const [size, viewport] of Object.entries({ wide: WIDE, middling: { width: 820, height: 900 }, narrow: NARROW })) {
  for (const colorScheme of ['light', 'dark']) {
    test(`it fits a ${size} ${colorScheme} window`, async (t) => {
      const page = await visit(t, { viewport, colorScheme });
      for (let times = 0; times < 4; times++) await page.click('#iterate');
      await shows(page, '#stepped-output', '3 4');
      await shows(page, '#variables', /n i325/);
      await shoot(page, `${size}-${colorScheme}`);
      t.is(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
      const [vm, interpreter] = await Promise.all(
        (await page.locator('.engine').all()).map((pane) => pane.boundingBox()),
      );
      t.is(vm.y, interpreter.y);
    });
  }
}
