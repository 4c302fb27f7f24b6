// The host's sort cannot be stopped while it copies, nor at all for numbers.
import { allocate } from './memory.ts';
import type { Numbers } from './packed-storage.ts';
import { inPieces, PIECE, work } from './work.ts';

/** The indices `0..count`, in the order of `compare`. Equal ones stay as they were. */
export function stableOrder(count: number, compare: (a: number, b: number) => number): Int32Array {
  const order = allocate(Int32Array, count);
  const scratch = allocate(Int32Array, count >>> 1);
  inPieces(count, (from, to) => {
    for (let at = from; at < to; at++) order[at] = at;
  });

  function mergeSort(from: number, to: number): void {
    if (to - from < 2) return;
    const middle = (from + to) >>> 1;
    mergeSort(from, middle);
    mergeSort(middle, to);
    work(1);
    if (compare(order[middle - 1], order[middle]) <= 0) return;
    for (let at = from; at < middle; at++) scratch[at - from] = order[at];
    for (let left = 0, right = middle, at = from; at < right; at++) {
      work(1);
      order[at] = right < to && compare(scratch[left], order[right]) > 0 ? order[right++] : scratch[left++];
    }
  }

  mergeSort(0, count);
  return order;
}

/** In the host's order: -0 before 0, and NaN last. It partitions until a part is small enough for one native sort. */
export function sortNumbers(numbers: Numbers): void {
  if (numbers.length <= PIECE) {
    work(numbers.length);
    numbers.sort();
    return;
  }
  // No input is slow for a random pivot, and nothing can tell which was chosen.
  const pivot = numbers[Math.floor(Math.random() * numbers.length)];
  let [low, high] = [0, numbers.length - 1];
  while (low <= high) {
    work(1);
    const [first, last] = [numbers[low], numbers[high]];
    if (precedes(first, pivot)) low++;
    else if (precedes(pivot, last)) high--;
    else {
      numbers[low++] = last;
      numbers[high--] = first;
    }
  }
  sortNumbers(numbers.subarray(0, high + 1));
  sortNumbers(numbers.subarray(low));
}

function precedes(a: number | bigint, b: number | bigint): boolean {
  if (a < b) return true;
  if (a > b) return false;
  return a === b ? Object.is(a, -0) && Object.is(b, 0) : !Number.isNaN(a);
}
