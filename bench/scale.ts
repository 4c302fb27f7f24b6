// How time and memory grow with the size of the source and of the data. Arguments choose tables: source, data, idioms, stops.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { IDIOMS, sized } from './idioms.ts';
import { fail, LOOPI, table, timed, timedOnProcessor } from './processes.ts';
import { SHAPES } from './shapes.ts';

const LINES = [10_000, 100_000];
const IDIOM_SIZES = [100_000, 1_000_000];

const SIZED: Readonly<Record<string, { readonly size: number; program(size: number): string }>> = {
  'a loop over a range': {
    size: 10_000_000,
    program: (size) => `mut total : i64 = 0\nfor i in 0..${size} { total += i }\nprint(total)`,
  },
  'an array of `i32`': {
    size: 1_000_000,
    program: (size) => `val xs : [_]i32 = for i in 0..${size} { -> i }\nprint(xs.length)`,
  },
  'the same, and loops over two slices of it': {
    size: 1_000_000,
    program: (size) =>
      `val xs : [_]i32 = for i in 0..${size} { -> i }\nmut total : i64 = 0\n` +
      'for x in xs[1..] { total += x }\nfor x in xs[..:-1] { total -= x }\nprint(total)',
  },
  'the same, drained by `pop` in its own loop': {
    size: 1_000_000,
    program: (size) =>
      `val xs : [_]i32 = for i in 0..${size} { -> i }\nwhile !xs.is_empty() { for x in xs { xs.pop() } }\nprint(xs.length)`,
  },
};

/** Each comes close to the default memory limit. */
const LARGE: Readonly<Record<string, string>> = {
  'growing and shifting 100 million `i32`':
    'val xs = filled(50_000_000, 1); xs.extend(xs); xs.remove(13_000_000); xs.insert(13_000_000, 2); xs.reverse()',
  'joining, comparing and searching 90 million characters':
    'val s = "я".repeat(45_000_000); val t = s + s; print(t[..45_000_000] < s, t.contains("x"))',
  'growing and shifting 12 million strings':
    'val xs = filled(6_000_000, "a"); xs.extend(xs); xs.insert(0, "b"); xs.remove(2_000_000); xs.reverse()',
  'a map of 5 million string keys': 'val m : Map<string, i32> = []; for i in 0..5_000_000 { m["k" + i] = i }',
  'building and comparing two lists of 3 million structs': `struct Link { rest : Link? }
    var a : Link? = null; var b = a; for i in 0..3_000_000 { a = Link(a); b = Link(b) }; print(a == b)`,
};

const folder = mkdtempSync(join(tmpdir(), 'loopi-scale-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function sourceRow(name: string): string[] {
  const phases = [process.execPath, '--import=tsx', join(import.meta.dirname, 'phases.ts')];
  const [small, large] = LINES.map(
    (lines) => JSON.parse(timed([...phases, saved('shape.loopi', SHAPES[name](lines))]).output) as number[],
  );
  return [name, ...small.map((figure, at) => `${figure.toFixed(0)} → ${large[at].toFixed(0)}`)];
}

const REPORT_PEAK = saved('peak.cjs', "process.on('exit', () => console.log(process.resourceUsage().maxRSS / 1024));");

function run(program: string): { seconds: number; megabytes: number } {
  const [node, loopi] = LOOPI;
  const { seconds, output } = timed([node, '--require', REPORT_PEAK, loopi, 'eval', saved('sized.loopi', program)]);
  return { seconds, megabytes: Number(output.split('\n').at(-1)) };
}

function dataRow(name: string, empty: number): string[] {
  const { size, program } = SIZED[name];
  const [small, large] = [run(program(size)), run(program(10 * size))];
  return [
    name,
    `${size / 1e6} → ${size / 1e5}`,
    `${small.seconds.toFixed(2)} → ${large.seconds.toFixed(2)}`,
    `${(small.megabytes - empty).toFixed(0)} → ${(large.megabytes - empty).toFixed(0)}`,
  ];
}

function idiomRow(name: string): string[] {
  const [small, large] = IDIOM_SIZES.map((size) => {
    const { loopi, python } = sized(IDIOMS[name], size);
    const ours = timedOnProcessor([...LOOPI, 'eval', saved('idiom.loopi', loopi)]);
    const theirs = timedOnProcessor(['python3', saved('idiom.py', python)]);
    if (ours.output !== theirs.output) fail(`${name}: Loopi printed ${ours.output}, and Python ${theirs.output}`);
    return [ours.seconds, theirs.seconds];
  });
  return [name, ...small.map((seconds, at) => `${seconds.toFixed(2)} → ${large[at].toFixed(2)}`)];
}

function stopRow(name: string): string[] {
  return [
    name,
    timed([process.execPath, '--import=tsx', join(import.meta.dirname, 'scale-stops.ts'), LARGE[name]]).output,
  ];
}

const TABLES: Readonly<Record<string, () => string[][]>> = {
  source: () => [
    ['10,000 → 100,000 lines of', 'Parse, ms', 'Check, ms', 'Compile, ms', 'Memory, MB'],
    ...Object.keys(SHAPES).map(sourceRow),
  ],
  data() {
    const empty = run('print(1)').megabytes;
    const head = ['Program', 'Millions of elements', 'Seconds', 'MB above an empty run'];
    return [head, ...Object.keys(SIZED).map((name) => dataRow(name, empty))];
  },
  idioms: () => [['100,000 → 1,000,000 times', 'Loopi, s', 'Python, s'], ...Object.keys(IDIOMS).map(idiomRow)],
  stops: () => [['Program', 'Longest wait for a stop, ms'], ...Object.keys(LARGE).map(stopRow)],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
for (const name of chosen) if (!Object.hasOwn(TABLES, name)) fail(`there is no table \`${name}\``);
for (const name of chosen) console.log(`${table(TABLES[name]())}\n`);
