import test from 'ava';
import { stripVTControlCharacters } from 'node:util';
import { loopi } from '../support/command.ts';

const HOSTILE = 'print("</code></pre><script>a</script> &amp; ]]>") // </text></svg><!--\n/* a\n\n b */ 1 < 2\n';

async function highlight(format, input) {
  const { status, stdout, stderr } = await loopi(['highlight', '--format', format, '-'], { input });
  if (status !== 0 || stderr !== '') throw new Error(`status ${status}: ${stderr}`);
  return stdout;
}

function textOfMarkup(markup) {
  const entities = { lt: '<', gt: '>', quot: '"', amp: '&' };
  return markup.replace(/<[^>]*>|&(\w+);/g, (_, name) => (name ? entities[name] : ''));
}

const TEXT_OF = {
  ansi: stripVTControlCharacters,
  html: (html) => textOfMarkup(html.trimEnd()),
  svg: (svg) => textOfMarkup(svg.match(/^<text.*\n/gm).join('')),
};

for (const [format, textOf] of Object.entries(TEXT_OF)) {
  test(`${format}: source text stays text`, async (t) => {
    const output = await highlight(format, HOSTILE);
    t.is(textOf(output), HOSTILE);
    if (format !== 'ansi') t.notRegex(output, /<script|<!--|]]>/);
  });

  test(`${format}: a program with errors comes out whole`, async (t) => {
    const broken = 'for (int i = @ {\nprint("open\n}} \\ val é = 1\n';
    t.is(textOf(await highlight(format, broken)), broken);
  });

  test(`${format}: control characters are spelled out`, async (t) => {
    const output = await highlight(format, 'log "\x1b[2J\x07" \x9b // \u202e\x7f\n');
    t.is(textOf(output), 'log "\\u{1b}[2J\\u{7}" \\u{9b} // \\u{202e}\\u{7f}\n');
  });
}

test('ansi is the default, and ends each colour before the line does', async (t) => {
  const { stdout } = await loopi(['highlight', '/* a\nb */\tfor {}']);
  t.is(stdout, '\x1b[90m/* a\x1b[0m\n\x1b[90mb */\x1b[0m\t\x1b[31mfor\x1b[0m {}');
});

test("html has GitHub's class names, and code in an interpolation is not a string", async (t) => {
  t.is(
    await highlight('html', 'f($"a{x}", 1)'),
    '<pre class="highlight highlight-source-loopi"><code><span class="pl-en">f</span>(' +
      '<span class="pl-s">$&quot;a</span><span class="pl-s pl-pse">{</span>x<span class="pl-s pl-pse">}</span>' +
      '<span class="pl-s">&quot;</span>, <span class="pl-c1">1</span>)</code></pre>\n',
  );
});

test('svg expands tabs, and is as wide as the widest line in cells', async (t) => {
  const widthOf = (svg) => Number(/ width="(\d+)"/.exec(svg)[1]);
  const [tabbed, wide, narrow] = await Promise.all(
    ['x\n名\ty\tz\n', 'abcdefghi', 'abcdefgh'].map((text) => highlight('svg', text)),
  );
  t.is(TEXT_OF.svg(tabbed), 'x\n名  y   z\n');
  t.is(widthOf(tabbed), widthOf(wide));
  t.true(widthOf(narrow) < widthOf(wide));
});

test('every way of saving a file gives the same result', async (t) => {
  const text = 'log "é😀" // a\nlog 1\n';
  const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
  const saved = [
    text,
    `\ufeff${text}`,
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
    utf16(),
    utf16().swap16(),
  ];
  const [clean, ...others] = await Promise.all(saved.map((input) => highlight('html', input)));
  for (const other of others) t.is(other, clean);
});

test('an empty file gives an empty result', async (t) => {
  t.is(await highlight('ansi', ''), '');
});

test('another encoding is refused', async (t) => {
  const { status, stdout, stderr } = await loopi(['highlight', '-'], { input: Buffer.from('log "é"', 'latin1') });
  t.deepEqual({ status, stdout }, { status: 2, stdout: '' });
  t.regex(stderr, /^error\[encoding]/);
});
