// The REPL's session, on generated entries. SESSIONS=5000 in the environment makes it a longer run.
import test from 'ava';
import { ReplSession } from '../../src/cli/repl/session.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { generate } from '../../src/conformance/generate/program.ts';
import { Random } from '../../src/conformance/generate/random.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { DEFAULT_LIMITS } from '../../src/runtime/runtime.ts';
import { compile } from '../../src/vm/compile.ts';
import { execute } from '../../src/vm/execute.ts';

const parser = await loadNodeParser();
const SESSIONS = Number(process.env.SESSIONS ?? 40);
const onVm = (program, runtime) => execute(compile(program), runtime, { jit: 'auto' });

/** `enter` gives all that a user would see of an entry, but for its number. */
function open(engine = onVm) {
  let seen = '';
  const write = (text) => void (seen += text);
  const session = new ReplSession({
    parser,
    engine,
    quotes: true,
    limits: { ...DEFAULT_LIMITS, maxSteps: 5000, maxMemory: 16 },
    host: { args: [], seed: 1, write, writeError: write, readLine: () => null },
    report: (_, diagnostics) => diagnostics.forEach(({ code, message }) => write(`${code}: ${message}\n`)),
  });
  const enter = (entry) => {
    seen = '';
    const outcome = session.run(entry);
    return { entry, seen, isAccepted: outcome !== null, panic: outcome?.panic?.message, steps: outcome?.steps };
  };
  return { session, enter };
}

const NAME = /\b[a-z]\w*/g;

/** With one name in place of another, so that it redefines, assigns or uses something else. */
function confused(random, entry, names) {
  const { index, 0: name } = random.pick([...entry.matchAll(NAME), { index: 0, 0: '' }]);
  return entry.slice(0, index) + random.pick(names) + entry.slice(index + name.length);
}

function rejectedEntry(random, entries, names) {
  const entry = random.pick(entries);
  const damaged = random.pick([
    entry,
    confused(random, entry, names),
    `${random.pick(names)} = ${random.pick(['1', '"a"', '[]', 'no_such_name'])}`,
    `val ${random.pick(names)} = "hidden"`,
    `struct ${random.pick(names)} { n : i32 }`,
  ]);
  return `${damaged}\n${random.pick(['no_such_function()', 'val wrong : bool = 1', 'break', 'print(1 +)'])}`;
}

/** Some declarations are split, so that a later entry gives the variable its type. */
function entriesOf(random) {
  const entries = generate(random, 'full').entries.flatMap((entry) => {
    const [, name, value] = /^var (\w+) = ([^\n]*)$/.exec(entry) ?? [];
    return name ? [`unvar ${name}`, `${name} = ${value}`] : [entry];
  });
  return { entries, names: [...new Set(entries.join('\n').match(NAME))] };
}

test('rejected entries, :type and Tab change nothing in a session', (t) => {
  let [accepted, rejected] = [0, 0];
  for (let seed = 1; seed <= SESSIONS; seed++) {
    const random = new Random(seed);
    const { entries, names } = entriesOf(random);
    const [calm, disturbed] = [open(), open()];
    for (const entry of entries) {
      t.false(disturbed.enter(rejectedEntry(random, entries, names)).isAccepted, `seed ${seed}`);
      rejected++;
      const other = random.pick(entries);
      disturbed.session.typeOf(other);
      disturbed.session.complete(other.slice(0, random.between(0, other.length)));
      const expected = calm.enter(entry);
      t.deepEqual(disturbed.enter(entry), expected, `seed ${seed}`);
      if (expected.isAccepted) accepted++;
    }
  }
  t.true(accepted > 5 * SESSIONS && accepted > 0.8 * rejected, `${accepted} accepted, ${rejected} rejected`);
});

test('entries that are confused, repeated and out of order run alike on both engines', (t) => {
  let compared = 0;
  for (let seed = 1; seed <= SESSIONS; seed++) {
    const random = new Random(seed);
    const { entries, names } = entriesOf(random);
    const [vm, interpreter] = [open(), open(interpret)];
    for (const entry of entries.flatMap((next) => [next, confused(random, next, names), random.pick(entries)])) {
      const expected = interpreter.enter(entry);
      t.deepEqual(vm.enter(entry), expected, `seed ${seed}`);
      if (expected.isAccepted) compared++;
    }
  }
  t.true(compared > 10 * SESSIONS, `${compared} compared`);
});

test('Tab offers the names, fields and variants of earlier entries', (t) => {
  const { session, enter } = open();
  enter('struct Lamp { watts : i32 }; enum Wick { Dry, Wet }; val lamps = [Lamp(4)]; for lamps { }');
  t.deepEqual(session.complete('print(lam'), { typed: 'lam', words: ['lamps'] });
  t.deepEqual(session.complete('for lamp in lamps {\n lamp.w').words, ['watts']);
  t.deepEqual(session.complete('Wick.D').words, ['Dry']);
});

test('an echoed string has its quotes, and a printed one has none', (t) => {
  const { enter } = open();
  t.deepEqual(
    ['"a\\n"', 'print("a")', '["k" = "v"].get("k")'].map((entry) => enter(entry).seen),
    ['"a\\n"\n', 'a\n', '"v"\n'],
  );
});
