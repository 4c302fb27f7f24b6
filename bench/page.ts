// Puts the results of a run into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chart, type Series } from './chart.ts';
import { fail } from './processes.ts';

const PAGE = join(import.meta.dirname, '../docs/performance.md');
const CHART = join(import.meta.dirname, '../docs/images/performance.svg');
const RESULTS = /(?<=<!-- results -->\n)[^]*(?=<!-- end of results -->)/;

export function writePage(report: string, rows: readonly string[], series: readonly Series[]): void {
  const page = readFileSync(PAGE, 'utf8');
  if (!RESULTS.test(page)) fail(`${PAGE} has lost the comments round its results`);
  writeFileSync(
    PAGE,
    page.replace(RESULTS, () => `\n${report}\n\n`),
  );
  writeFileSync(CHART, chart(rows, series));
}
