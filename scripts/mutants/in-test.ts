// Compiled into each test file, where it stands in for `ava`. It holds the switches, and leaves out the tests that
// cannot notice the mutant that is on. While none is on, it records what each test reaches.
import { appendFileSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ava, { type TestFn } from 'ava';

export interface Plan {
  readonly mutant: string | null;
  /** Passing the switch more often than this is taken for a loop that never ends. */
  readonly mostVisits: number;
  /** The titles to leave out, by file. */
  readonly skipped: Readonly<Record<string, readonly string[] | undefined>>;
}

export interface TestRecord {
  readonly file: string;
  /** `null` for what the file does before its first test. */
  readonly title: string | null;
  readonly passed: boolean;
  readonly milliseconds: number;
  readonly visits: Readonly<Record<string, number | undefined>>;
}

const file = fileURLToPath(ava.meta.file);
const plan = JSON.parse(readFileSync(process.env.MUTANT_PLAN as string, 'utf8')) as Plan;
const skipped = new Set(plan.skipped[file]);
let visits: Record<string, number | undefined> = {};
let visitsLeft = plan.mostVisits;
let started = performance.now();

export function isMutantOn(id: string): boolean {
  if (plan.mutant === null) visits[id] = (visits[id] ?? 0) + 1;
  if (id !== plan.mutant) return false;
  if (--visitsLeft < 0) process.kill(process.pid, 'SIGKILL');
  return true;
}

function record(title: string | null, passed: boolean): void {
  const entry: TestRecord = { file, title, passed, milliseconds: performance.now() - started, visits };
  appendFileSync('records.jsonl', `${JSON.stringify(entry)}\n`);
  [visits, started] = [{}, performance.now()];
}

let isRecording = false;

/** Not before the file's first test, since ava starts to run as soon as anything is declared. */
function startRecording(): void {
  isRecording = true;
  let isFirst = true;
  ava.beforeEach(() => {
    if (isFirst) record(null, true);
    isFirst = false;
  });
  ava.afterEach.always((t) => record(t.title.replace('afterEach.always hook for ', ''), t.passed));
}

function selective(declare: TestFn): TestFn {
  return new Proxy(declare, {
    apply(_target, _this, args: [title: string]) {
      if (plan.mutant === null && !isRecording) startRecording();
      if (!skipped.has(args[0])) Reflect.apply(declare, undefined, args);
    },
    get: (_, name) => (name === 'serial' ? selective(declare.serial as TestFn) : Reflect.get(declare, name)),
  });
}

export default selective(ava);
