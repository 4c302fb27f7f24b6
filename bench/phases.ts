// Run by scale.ts in a process of its own: the milliseconds that each phase takes on a file, then the peak memory in MB.
import { readFileSync } from 'node:fs';
import { check } from '../src/check/check.ts';
import { loadNodeParser } from '../src/cli/sources/load-parser.ts';
import { Source } from '../src/syntax/source.ts';
import { compile } from '../src/vm/compile.ts';
import { fail } from './processes.ts';

const figures: number[] = [];

function phase<Result>(work: () => Result): Result {
  const start = performance.now();
  const result = work();
  figures.push(performance.now() - start);
  return result;
}

const parser = await loadNodeParser();
const source = new Source('shape', readFileSync(process.argv[2], 'utf8'));
const before = process.resourceUsage().maxRSS;
const parsed = phase(() => parser.parse(source));
const { program, diagnostics } = phase(() => check(source, parsed));
if (!program) fail(diagnostics[0].message);
phase(() => compile(program));
console.log(JSON.stringify([...figures, (process.resourceUsage().maxRSS - before) / 1024]));
