import { join } from 'node:path';
import test from 'ava';
import { History } from '../../src/cli/repl/history.ts';
import { folderWith } from '../support/command.ts';

function historyIn(t, text) {
  process.env.LOOPI_HISTORY = join(folderWith(t, { history: text }), 'history');
  return new History();
}

/** What is shown after each press of Up (-1) or Down (1). */
function shown(history, line, directions) {
  return directions.map((direction) => (line = history.step(line, direction)));
}

test.serial('a file with a line for each line typed opens whole', (t) => {
  const history = historyIn(t, 'for {\r\nprint("\\r")\n}\n');
  t.deepEqual(shown(history, '', [-1, -1, -1, -1]), ['}', 'print("\\r")', 'for {', 'for {']);
});

test.serial('an entry of several lines comes back as one, in the next session too', (t) => {
  const entry = 'func f() {\n\n    print(1)\n}';
  const history = historyIn(t, '1\n');
  history.add(entry);
  for (const each of [history, new History()]) t.deepEqual(shown(each, '', [-1, -1, 1, 1]), [entry, '1', entry, '']);
});

test.serial('what is typed narrows the entries, and comes back', (t) => {
  const history = historyIn(t, 'val a = 1\nprint(a)\nval b = 2\nb\n');
  t.deepEqual(shown(history, 'va', [-1, -1, 1, 1, 1]), ['val b = 2', 'val a = 1', 'val b = 2', 'va', 'va']);
});
