import test from 'ava';
import { BUGS, staleBugs } from '../scripts/bugs-to-plant.ts';
import { ROOT } from './support/command.ts';

test('each bug that `npm run planted-bugs` plants still finds the one place that it patches', (t) => {
  t.true(BUGS.length > 40);
  t.deepEqual(staleBugs(BUGS, ROOT), []);
});

test('a patch that finds no place, or several, is stale', (t) => {
  const bug = (file, right) => ({ name: right, file, right, wrong: '' });
  const stale = [bug('package.json', 'no such text'), bug('package.json', '"'), bug('gone.ts', 'x')];
  t.deepEqual(staleBugs([bug('package.json', '"name": "loopi"'), ...stale], ROOT), stale);
});
