// How an operation on values is stopped. Whatever reads, writes or makes elements counts its work here, and every so
// often that polls the execution that is running, which may throw a `Panic`. The count is no parameter, so that code
// built on arrays, maps and text is stoppable without knowing it.
//
// So an operation may be cut short wherever it counts work. It counts before it changes a value, or builds the new
// state aside, so that every value stays whole.

/** The most elements to give to one native call or raw loop. */
export const PIECE = 1 << 15;

export const WORK_BETWEEN_POLLS = 1 << 16;

interface Polled {
  poll(): void;
}

const meter: { left: number; polled: Polled | null } = { left: WORK_BETWEEN_POLLS, polled: null };

/** A unit is one element, entry or code point. */
export function work(units: number): void {
  if (units < meter.left) meter.left -= units;
  else poll();
}

function poll(): void {
  meter.left = WORK_BETWEEN_POLLS;
  meter.polled?.poll();
}

/** Covers `0..length` with pieces, in order, and counts each. */
export function inPieces(length: number, handle: (from: number, to: number) => void): void {
  for (let from = 0; from < length; from += PIECE) {
    const to = Math.min(from + PIECE, length);
    work(to - from);
    handle(from, to);
  }
}

/** The work of `body` polls `polled`. Calls may nest. */
export function polling<Result>(polled: Polled, body: () => Result): Result {
  const { left, polled: outer } = meter;
  meter.left = WORK_BETWEEN_POLLS;
  meter.polled = polled;
  try {
    return body();
  } finally {
    meter.left = left;
    meter.polled = outer;
  }
}
