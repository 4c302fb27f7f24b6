// V8 aborts the process when its heap is full, which can happen below the memory limit: on a small machine, or with a
// large `--max-memory`. A program that comes near that gets a panic instead.
import { Panic } from '../../runtime/panic.ts';

const MS_BETWEEN_LOOKS = 10;
/** On Bun a look walks the heap. The program gets this many times as long before the next. */
const WORK_FOR_EACH_LOOK = 50;
/** Above this share of the heap, garbage is collected, to see how much is live. */
const CROWDED_SHARE = 0.8;
/** The rest is room for an array to grow. */
const USABLE_SHARE = 0.7;
/** The most that any version of V8 keeps for young values by default. It is of no use to values that last. */
const YOUNG_BYTES = 192 << 20;
/** No heap is crowded while the whole process has less than this, unless a flag has set its size. */
const SMALL_KILOBYTES = 128 << 10;

let nextLook: number | undefined;
let lastCost = 0;
let isExhausted = false;

/** Called every so often while a program runs. */
export function checkHeap(): void {
  const start = clock();
  if (start < (nextLook ??= start + MS_BETWEEN_LOOKS)) return;
  if (isSurelyRoomy()) {
    nextLook = start + MS_BETWEEN_LOOKS;
    return;
  }
  const { getHeapStatistics } = process.getBuiltinModule('node:v8');
  const beforeLook = clock();
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  const cost = clock() - beforeLook;
  // One slow look may only mean that the process had to wait for its turn.
  nextLook = start + Math.max(MS_BETWEEN_LOOKS, WORK_FOR_EACH_LOOK * Math.min(cost, lastCost));
  lastCost = cost;
  const room = requestedRoom() ?? limit - Math.min(YOUNG_BYTES, limit / 8);
  if (used < CROWDED_SHARE * room) return;
  collectGarbage();
  if (getHeapStatistics().used_heap_size < USABLE_SHARE * room) return;
  isExhausted = true;
  throw new Panic('memory-limit', 'the system has no more memory to give', {
    help: "look for a value that grows without end, or enlarge Node's heap with NODE_OPTIONS=--max-old-space-size=MB",
    notes: [`the heap holds at most ${Math.round(room / 2 ** 20)} MB`],
  });
}

/** It saves a small program the loading of `node:v8`. */
function isSurelyRoomy(): boolean {
  // Not every runtime has it.
  const peakKilobytes = process.resourceUsage?.().maxRSS ?? Infinity;
  return peakKilobytes < SMALL_KILOBYTES && !/max[-_]\S*size/.test(nodeFlags());
}

/** Where that happens depends on the engine and on chance. */
export function heapWasExhausted(): boolean {
  return isExhausted;
}

/** In milliseconds. `performance` would have to be loaded first. */
function clock(): number {
  return 1000 * process.uptime();
}

/** V8 reports one limit for old and young values together, and a flag that sets the first leaves the second as it was. */
function requestedRoom(): number | undefined {
  const megabytes = [...nodeFlags().matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(megabytes) > 0 ? Number(megabytes) * 2 ** 20 : undefined;
}

function nodeFlags(): string {
  return `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
}

function collectGarbage(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  process.getBuiltinModule('node:vm').runInNewContext('globalThis.gc?.()');
}
