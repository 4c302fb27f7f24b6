// The command on a real pseudo-terminal, which tmux provides and reads the screen of.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { BIN, folderWith } from '../support/command.ts';

/** Starts a shell script on a terminal of its own. In it, `loopi` is the command. */
function terminal(t, script = 'loopi') {
  const home = folderWith(t);
  const env = { ...process.env, HOME: home, LOOPI_HISTORY: undefined, NO_COLOR: undefined, TMUX: undefined };
  const tmux = (...args) => execFileSync('tmux', ['-u', '-S', join(home, 'tmux'), ...args], { env, encoding: 'utf8' });
  const shell = `trap : INT; loopi() { "${process.execPath}" "${BIN}" "$@"; echo "[status $?]"; }; ${script}; sleep 600`;
  tmux('new-session', '-d', '-x', '100', '-y', '60', 'bash', '-c', shell);
  t.teardown(() => tmux('kill-server'));

  return {
    home,
    type: (line) => (tmux('send-keys', '-l', '--', line), tmux('send-keys', 'Enter')),
    press: (...keys) => tmux('send-keys', ...keys),
    /** Waits until the screen ends with the text, or matches the pattern. */
    async shows(expected, ...options) {
      const matches = (screen) => (typeof expected === 'string' ? screen.endsWith(expected) : expected.test(screen));
      const capture = () => tmux('capture-pane', '-p', ...options).trimEnd();
      for (let tries = 0; tries < 1200 && !matches(capture()); tries++) await setTimeout(25);
      return matches(capture()) ? t.pass() : t.fail(`the screen does not show ${expected}:\n${capture()}`);
    },
  };
}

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

test.serial('Ctrl-C stops a loop, a read and a half-typed entry, but not the REPL', async (t) => {
  const { type, press, shows } = terminal(t);
  await shows('>');
  type('mut turns : i64 = 0; for { turns++; if turns == 5 { print("spinning") } }');
  await shows('\nspinning');
  press('C-c');
  await shows(/spinning\n\^C\n+panic\[interrupted\][^]*\n>$/);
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
