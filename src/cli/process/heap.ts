// V8 aborts the process when its heap is full, which can happen below the memory limit: on a small machine, or with a
// large `--max-memory`. A program that comes near that gets a panic instead.
import { Panic } from '../../runtime/panic.ts';

const MS_BETWEEN_LOOKS = 10;
/** V8 collects garbage well before this, so most of what is counted is live. The rest is room for an array to grow. */
const USABLE_SHARE = 0.75;
/** Part of the heap's limit, but of no use to values that last. */
const YOUNG_BYTES = 48 << 20;

let lastLook: number | undefined;
let isExhausted = false;

/** Called every so often while a program runs. One that ends soon never pays for loading `node:v8`. */
export function checkHeap(): void {
  const now = Date.now();
  if (Math.abs(now - (lastLook ??= now)) < MS_BETWEEN_LOOKS) return;
  lastLook = now;
  const { used_heap_size: used, heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics();
  if (used < USABLE_SHARE * Math.max(limit - YOUNG_BYTES, limit / 2)) return;
  isExhausted = true;
  throw new Panic('memory-limit', 'the system has no more memory to give', {
    help: "look for a value that grows without end, or enlarge Node's heap with NODE_OPTIONS=--max-old-space-size=MB",
    notes: [`the heap holds at most ${Math.round(limit / 2 ** 20)} MB`],
  });
}

/** Where that happens depends on the engine and on chance. */
export function heapWasExhausted(): boolean {
  return isExhausted;
}
