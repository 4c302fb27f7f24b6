import test from 'ava';
import { execute } from '../../src/vm/execute.ts';
import { executeRecording, Stepper } from '../../src/vm/stepper.ts';
import { compiled, printed, recording } from './programs.ts';

const PROGRAM = compiled(`func square(n : i32) : i32 = { return n * n }
val words = ["a"]
for i in 2..4 { val s = square(i); print(s) }
for (int j = 0; j < 2; j++) { }
print(words[1])`);

test('stepping ends as an ordinary run does, with other runs in between', (t) => {
  const [stepped, plain] = [recording(), recording()];
  const stepper = new Stepper(PROGRAM, stepped.runtime);
  while (!stepper.step()) printed(compiled('for x in [7, 8] { print(x) }'));
  t.deepEqual(stepper.outcome, execute(PROGRAM, plain.runtime));
  t.deepEqual(stepped.lines, ['4', '9']);
});

test('it shows the variables that are in scope', (t) => {
  const stepper = new Stepper(PROGRAM, recording().runtime);
  const views = new Set();
  do {
    const shown = stepper.variables().map(({ variable, value }) => `${variable.name}=${value}`);
    views.add(`${stepper.depth} ${shown.join(' ')}`);
  } while (!stepper.step());
  for (const view of ['0 ', '1 words=["a"] n=3', '0 words=["a"] i=3 s=9', '0 words=["a"] j=1'])
    t.true(views.has(view), view);
  t.false([...views].some((view) => view.includes(' n=') && view.includes(' i=')));
});

test('it steps into a generator and out again', (t) => {
  const { lines, runtime } = recording();
  const stepper = new Stepper(
    compiled('func up(n : i32) : Iterator<i32> { yield n; yield n + 1 }\nfor x in up(5) { print(x) }'),
    runtime,
  );
  const depths = [];
  do if (stepper.depth !== depths.at(-1)) depths.push(stepper.depth);
  while (!stepper.step());
  t.deepEqual(
    [lines, depths],
    [
      ['5', '6'],
      [0, 1, 0, 1, 0, 1, 0],
    ],
  );
});

test('a loop of one instruction is stepped an iteration at a time', (t) => {
  const stepper = new Stepper(compiled('for { }'), recording().runtime);
  for (let step = 0; step < 5; step++) t.is(stepper.step(), null);
});

test('a recording has the opcodes that ran, and no others', (t) => {
  const executed = new Set();
  executeRecording(
    compiled('mut x = 1.5\nif x > 2.0 { x = sqrt(x) } else { x = floor(x) }'),
    recording().runtime,
    executed,
  );
  t.deepEqual([executed.has('floor'), executed.has('sqrt')], [true, false]);
});
