// V8 compiles only the paths that it has seen taken, and starts again on meeting another. Each translation has a few
// that are taken seldom but surely, so it is led through them before it runs. That halves the time spent compiling.
import type { Value } from '../../runtime/values.ts';
import { LoopiMap } from '../../runtime/maps.ts';
import { Memory } from '../../runtime/memory.ts';
import { Runtime } from '../../runtime/runtime.ts';
import { work, WORK_BETWEEN_POLLS } from '../../runtime/work.ts';
import { Generator } from '../machine/generators.ts';
import { fileOf, FLOAT } from '../registers.ts';
import type { Crossing } from './crossing.ts';
import type { Linked } from './linker.ts';
import { PRIMING_ENTRY } from './sites.ts';

/** V8 takes no notes on a function until it has run for some multiple of its length. */
const CHARACTERS_A_TURN = 8;
const ASKING_CALLS = 100;

/** The counts of work and of memory are inlined wherever values are touched, and run out only after V8 has compiled that. */
export function primeRuntime(): void {
  const memory = new Memory(ASKING_CALLS - 10);
  new Runtime({ args: [], write() {}, readLine: () => null }).during(() => {
    for (let turn = 0; turn < ASKING_CALLS; turn++) {
      work(turn % 2 === 0 ? 1 : WORK_BETWEEN_POLLS);
      memory.charge(1);
    }
  });
  // V8 takes a field for a constant until it has seen one change, and drops all code that relied on that.
  new LoopiMap(new Memory(2 ** 20)).clear();
}

export function prime(vm: Crossing, { code, parameters, steps, unit }: Linked, length: number): void {
  const { runtime, limit } = vm;
  const [{ fuel }, { allowance }] = [runtime, vm.memory];
  // Without a loop there is only the admission of a call, and real calls can show that.
  if (steps.size === 0) {
    vm.askingCalls = ASKING_CALLS;
    vm.limit = Math.min(limit, 0);
    return;
  }
  const operands = parameters.map((register): Value => (fileOf(register) === FLOAT ? 0.5 : 0));
  if (unit.isFunction && unit.within.definition.isGenerator) operands[0] = new Generator(unit.within, [undefined]);
  vm.isPriming = true;
  vm.limit = -1;
  try {
    for (let turn = 0; turn * CHARACTERS_A_TURN < length; turn++) {
      runtime.fuel = turn & 1;
      vm.entry = PRIMING_ENTRY;
      code(0, ...operands);
    }
  } finally {
    vm.isPriming = false;
    vm.limit = limit;
    vm.entry = 0;
    runtime.fuel = fuel;
    vm.memory.allowance = allowance;
  }
}
