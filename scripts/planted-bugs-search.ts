// What planted-bugs.ts bundles and runs for each bug: the search of `loopi fuzz`, without the time that shrinking takes.
import { createWatchdog } from '../src/cli/conformance/watchdog.ts';
import { loadNodeParser } from '../src/cli/sources/load-parser.ts';
import { search } from '../src/conformance/fuzz.ts';

export interface Catch {
  /** How many seeds it took. */
  readonly seeds: number;
  readonly title: string;
}

const [seed, count] = process.argv.slice(2).map(Number);
const { tally, failed } = search(await loadNodeParser(), seed, count, { watchdog: createWatchdog() });
const caught: Catch | null = failed ? { seeds: tally.program.made, title: failed.fault.title } : null;
console.log(JSON.stringify(caught));
