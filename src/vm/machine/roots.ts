// What the program can still reach, for the memory limit. The compiler has noted for each instruction which registers
// are in use, so a reference that a temporary has left behind counts for nothing.
import type { Edit } from '../../runtime/edits.ts';
import { ITERATOR_BYTES } from '../../runtime/iterators.ts';
import { Counted, type Census } from '../../runtime/memory.ts';
import type { Value } from '../../runtime/values.ts';
import type { Held } from '../bytecode.ts';
import { indexOf, kindOf, REF } from '../registers.ts';
import type { Run } from './run.ts';

/** A running loop weighs as much as an iterator, although it lives in registers. */
class RunningLoops extends Counted {
  count = 0;

  measure(): number {
    return this.count * ITERATOR_BYTES;
  }
}

export function addRoots({ bytecode, core, stack, at: pc }: Run, census: Census): void {
  const loops = new RunningLoops();
  census.add(loops);

  function addFrame(first: Held | null, refs: readonly Value[], offset: number): void {
    for (let held = first; held; held = held.next) {
      if (held.role === 'walk' || held.role === 'range') loops.count++;
      if (kindOf(held.register) !== REF) continue;
      const at = offset + indexOf(held.register);
      census.add(refs[at]);
      if (held.role === 'walk') census.add((refs[at + 1] as unknown as Edit).next);
    }
  }

  for (const { register } of bytecode.globals) if (kindOf(register) === REF) census.add(core.refs[indexOf(register)]);
  addFrame(bytecode.held[pc], core.refs, 0);
  let saved = stack.refs.length;
  for (let depth = stack.depth - 1; depth >= 0; depth--) {
    const call = stack.returns[depth] - 1;
    const { savedRefs } = bytecode.origins[call];
    if (!savedRefs) addFrame(bytecode.held[call], core.refs, 0);
    else addFrame(bytecode.held[call], stack.refs, (saved -= savedRefs.count) - savedRefs.first);
  }
}
