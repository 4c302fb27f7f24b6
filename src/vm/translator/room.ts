// How deep translated calls may nest on the host's stack. Room is counted in places, of which a frame takes one, one more
// for each reference that it notes, and one more for every few variables. Deeper calls go on the VM's own stack.

/** This much needs no test, being less than the runtime itself may use. */
export const FIRST_ROOM = 64;
const MOST_ROOM = 2048;
const VARIABLES_A_PLACE = 4;

/** What a place may stand for on the host's stack, and what the runtime and V8's compiler may need above the last. */
const BYTES_A_PLACE = 200;
const SPARE_BYTES = 64 * 1024;

export function frameSize(notedRefs: number, variables: number): number {
  return 1 + notedRefs + Math.floor(variables / VARIABLES_A_PLACE);
}

/** The room that there is, if the host's stack has it, for a frame that is to begin at `wanted`. */
export function widened(room: number, wanted: number): number {
  const more = Math.min(4 * wanted, MOST_ROOM);
  return more > room && hostStackHas((more - room) * BYTES_A_PLACE + SPARE_BYTES) ? more : room;
}

/** Each argument of a call takes eight bytes of the stack. */
function hostStackHas(bytes: number): boolean {
  try {
    // oxlint-disable-next-line no-new-array
    Reflect.apply(() => {}, undefined, new Array(bytes >> 3));
    return true;
  } catch {
    return false;
  }
}
