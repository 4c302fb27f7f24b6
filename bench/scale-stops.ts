// Run by scale.ts in a process of its own: the longest time in ms for which a program does not ask `shouldStop`.
import { check } from '../src/check/check.ts';
import { loadNodeParser } from '../src/cli/sources/load-parser.ts';
import { Runtime } from '../src/runtime/runtime.ts';
import { Source } from '../src/syntax/source.ts';
import { compile } from '../src/vm/compile.ts';
import { execute } from '../src/vm/execute.ts';
import { fail } from './processes.ts';

let longest = 0;
let last: readonly [clock: number, processor: number] | undefined;

/** The clock also counts other processes, and processor time the collector's threads, so the lesser is taken. */
function shouldStop(): boolean {
  const { user, system } = process.cpuUsage();
  const now = [performance.now(), (user + system) / 1000] as const;
  if (last) longest = Math.max(longest, Math.min(now[0] - last[0], now[1] - last[1]));
  last = now;
  return false;
}

const source = new Source('large', process.argv[2]);
const { program, diagnostics } = check(source, (await loadNodeParser()).parse(source), {});
const runtime = new Runtime({ args: [], readLine: () => null, write() {}, shouldStop });
const { panic } = execute(compile(program ?? fail(diagnostics[0].message)), runtime);
shouldStop();
if (panic) fail(panic.message);
console.log(longest.toFixed(0));
