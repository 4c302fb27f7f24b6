// The command on a terminal.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { installRuntime } from './support/runtimes.ts';
import { terminal } from './support/terminal.ts';

test.serial('definitions persist, entries continue, values print, and errors lose nothing', async (t) => {
  const { type, press, shows } = terminal(t);
  await shows(/^Loopi .*\n>$/);
  type('func square(n : i32) : i32 {');
  await shows('{\n.');
  type('return n * n }');
  await shows('}\n>');
  type('val side = 4');
  await shows('= 4\n>');
  type('val side = square(100000)');
  await shows(/panic\[overflow\].*\n --> <entry 1>:2:8[^]*\n>$/);
  type('sqare(1)');
  await shows(/did you mean `square`\?\n>$/);
  type('[square(side)]');
  await shows('\n[16]\n>');
  type('write("open")');
  await shows('\nopen\n>');
  press('C-d');
  await shows('>\n[status 0]');
});

test.serial('Ctrl-C stops a loop, a long comparison, a read and a half-typed entry, but not the REPL', async (t) => {
  const { type, press, shows } = terminal(t);
  await shows('>');
  type('mut turns : i64 = 0; for { turns++; if turns == 5 { print("spinning") } }');
  await shows('\nspinning');
  press('C-c');
  await shows(/spinning\n\^C\n+panic\[interrupted\][^]*\n>$/);
  type('val long = "a".repeat(50_000_000); print("comparing"); for { if long < long { break } }');
  await shows('\ncomparing');
  press('C-c');
  await shows(/comparing\n\^C\n+panic\[interrupted\][^]*\n>$/);
  type('write("name? "); print(readline()); print(readline())');
  await shows('\nname?');
  type('Ada');
  await shows('\nname? Ada\nAda');
  press('C-c');
  await shows(/Ada\n\^C\n+panic\[interrupted\][^]*\n>$/);
  type('for {');
  await shows('\n.');
  press('a', 'b', 'C-c');
  await shows('^C\n>');
  type('turns >= 5');
  await shows('> turns >= 5\ntrue\n>');
});

test.serial("Ctrl-D ends a program's input, and not the REPL", async (t) => {
  const { type, press, shows } = terminal(t);
  await shows('>');
  type('mut count = 0; for { write("more? "); if readline() == null { break }; count++ }');
  await shows('\nmore?');
  type('yes');
  await shows('yes\nmore?');
  press('C-d');
  await shows('more?\n>');
  type('count');
  await shows('> count\n1\n>');
});

test.serial('history is there in the next session, and is private', async (t) => {
  const { home, type, press, shows } = terminal(t, 'loopi; loopi');
  await shows('>');
  type('6 * 7');
  await shows('42\n>');
  press('C-d');
  await shows(/status 0\]\nLoopi .*\n>$/);
  press('Up', 'Enter');
  await shows(/status 0\][^]*> 6 \* 7\n42\n>$/);
  t.regex(readFileSync(join(home, '.loopi_history'), 'utf8'), /^6 \* 7\n/);
  t.is(statSync(join(home, '.loopi_history')).mode & 0o777, 0o600);
});

// Node's line editor changed in 24.
for (const specifier of ['node@20.19.0', 'node@26']) {
  test.serial(`on ${specifier}, Tab completes, Up recalls a whole entry, and echoed strings have quotes`, async (t) => {
    const { write, type, press, shows } = terminal(t, 'loopi', join(await installRuntime(specifier), 'node'));
    await shows('>');
    type('func greeting() : string {');
    await shows('{\n.');
    press('Tab');
    type('return "a\u2028b" }');
    await shows(/\n\. {5}return .*\n>$/);
    press('Up');
    await shows(/}\n> func greeting\(\) : string {\n.* {4}return .*}$/);
    press('Enter');
    await shows(/}\n>$/);
    write('gree');
    await shows('> gree');
    press('Tab');
    await shows('> greeting');
    write('().leng');
    await shows('.leng');
    press('Tab');
    await shows('> greeting().length');
    press('Enter');
    await shows('\n3\n>');
    type('"1" + "\\n"');
    await shows('\n"1\\n"\n>');
    type(':type [greeting()]');
    await shows('\n[_]string\n>');
  });
}

test.serial('eval prompts on a terminal, and Ctrl-C stops it while it waits', async (t) => {
  const { type, press, shows } = terminal(t, `loopi eval 'for { write("word? "); print(readline()) }'`);
  await shows('word?');
  type('one');
  await shows('word? one\none\nword?');
  press('C-c');
  await shows('[status 130]');
});

test.serial('diagnostics are coloured on a terminal, unless NO_COLOR is set', async (t) => {
  const { shows } = terminal(t, 'loopi eval nope; echo next; NO_COLOR=1 loopi eval nope');
  await shows(/^\p{Cc}\[[^]*next\nerror\[undefined-name\](\n|\P{Cc})*status 2\]$/u, '-e');
});
