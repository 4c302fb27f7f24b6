// A real pseudo-terminal, which tmux provides and reads the screen of.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BIN, folderWith } from '../../support/command.ts';

/** Starts a shell script on a terminal of its own. In it, `loopi` is the command. */
export function terminal(t, script = 'loopi', node = process.execPath) {
  const home = folderWith(t);
  const env = { ...process.env, HOME: home, LOOPI_HISTORY: undefined, NO_COLOR: undefined, TMUX: undefined };
  const tmux = (...args) => execFileSync('tmux', ['-u', '-S', join(home, 'tmux'), ...args], { env, encoding: 'utf8' });
  const shell = `trap : INT; loopi() { "${node}" "${BIN}" "$@"; echo "[status $?]"; }; ${script}; sleep 600`;
  tmux('new-session', '-d', '-x', '100', '-y', '60', 'bash', '-c', shell);
  t.teardown(() => tmux('kill-server'));

  return {
    home,
    write: (text) => tmux('send-keys', '-l', '--', text),
    type: (line) => (tmux('send-keys', '-l', '--', line), tmux('send-keys', 'Enter')),
    press: (...keys) => tmux('send-keys', ...keys),
    /** Waits until the screen ends with the text, or matches the pattern. */
    async shows(expected, ...options) {
      const matches = (screen) => (typeof expected === 'string' ? screen.endsWith(expected) : expected.test(screen));
      const capture = () => tmux('capture-pane', '-p', ...options).trimEnd();
      for (let tries = 0; tries < 1200 && !matches(capture()); tries++) await setTimeout(25);
      if (!matches(capture())) throw new Error(`the screen does not show ${expected}:\n${capture()}`);
      t.pass();
    },
  };
}
