import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Plan } from './in-test.ts';

export interface Result {
  readonly outcome: 'passed' | 'failed' | 'timed out';
  /** The end of what ava printed. */
  readonly report: string;
}

/** Runs the files in this order. With a mutant on, it stops at the first failure. */
export function runAva(root: string, plan: Plan, files: readonly string[], seconds: number): Promise<Result> {
  const [planPath, configPath] = ['json', 'config.js'].map((ending) => join(root, `${plan.mutant}.${ending}`));
  const config = `const paths = ${JSON.stringify(files)};
    export default {
      files: ${JSON.stringify(files.map((file) => relative(root, file)))},
      sortTestFiles: (a, b) => paths.indexOf(a) - paths.indexOf(b),
      failFast: ${plan.mutant !== null},
      timeout: '${Math.ceil(seconds)}s',
      serial: true,
      cache: false,
      workerThreads: false,
      nodeArguments: ['--max-old-space-size=2048'],
    };`;
  writeFileSync(configPath, config);
  writeFileSync(planPath, JSON.stringify(plan));
  const args = [join(root, 'node_modules/ava/entrypoints/cli.mjs'), '--config', configPath];
  const options = { cwd: root, env: { ...process.env, MUTANT_PLAN: planPath }, maxBuffer: Infinity };
  return new Promise((resolve) => {
    const end = (): void => void child.kill('SIGINT');
    process.once('exit', end);
    const child = execFile(process.execPath, args, options, (error, stdout, stderr) => {
      process.off('exit', end);
      const outcome = !error ? 'passed' : stdout.includes('Timed out while running tests') ? 'timed out' : 'failed';
      resolve({ outcome, report: (stdout + stderr).slice(-2000) });
    });
  });
}
