// Node reserves 10 GB of addresses for each WebAssembly memory, which `ulimit -v` may forbid. It can do without, but
// only if it is told so when it starts: under such a limit the command therefore starts itself again.
import { readFileSync } from 'node:fs';

const NO_RESERVATION = '--disable-wasm-trap-handler';
/** Room for the parsers of a few threads. */
const AMPLE_BYTES = 2 ** 37;
/** The addresses that Node takes for itself. */
const NODE_MEGABYTES = 400;
const WASM_PAGE_BYTES = 2 ** 16;

/** In bytes, if it is low enough to matter. Only Linux enforces one. */
export function tightAddressLimit(): number | undefined {
  if (process.platform !== 'linux' || process.execArgv.includes(NO_RESERVATION)) return undefined;
  try {
    const limit = Number(/^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1]);
    return limit < AMPLE_BYTES ? limit : undefined;
  } catch {
    return undefined;
  }
}

const starter = process.env.LOOPI_STARTED_BY;
delete process.env.LOOPI_STARTED_BY;

/** SIGKILL cannot be passed on, so a second process has to notice that the first one is gone. */
export function isOrphaned(): boolean {
  return starter !== undefined && starter !== `${process.ppid}`;
}

/** Resolves to the exit status of the new process, which shares this one's input and output. */
export function restartWithin(limit: number): Promise<number> {
  const parserPages = Math.floor(Math.min(limit / 8, 2 ** 31) / WASM_PAGE_BYTES);
  // With a heap that fits, a program that fills it gets a panic (see heap.ts).
  const heapMegabytes = Math.floor(Math.min(Math.max(64, (limit / 2 ** 20 - NODE_MEGABYTES) / 2), 4096));
  const sizes = [`--wasm-max-mem-pages=${parserPages}`, `--max-old-space-size=${heapMegabytes}`];
  const flags = [NO_RESERVATION, ...sizes, ...process.execArgv];
  const child = process
    .getBuiltinModule('node:child_process')
    .spawn(process.execPath, [...flags, ...process.argv.slice(1)], {
      stdio: 'inherit',
      // The C library would reserve 64 MB for each thread.
      env: { MALLOC_ARENA_MAX: '1', ...process.env, LOOPI_STARTED_BY: `${process.pid}` },
    });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  return new Promise((resolve) => {
    child.on('exit', (status, signal) => {
      if (signal === null) return resolve(status ?? 0);
      process.removeAllListeners(signal).kill(process.pid, signal);
    });
  });
}
