// The VM reads and overwrites entries by instructions of its own.
import test from 'ava';
import { compiled, printed } from './programs.ts';

const reading = (type, shift, jit) => (t) => {
  const program = `val m : Map<${type}, i32> = []
    mut seed : i64 = 1
    for turn in 0..20000 {
      seed = seed * 48271 % 2147483647
      val key = ((seed % 3000 - 500) << turn / 7000 * ${shift}):${type}
      if turn > 4000 && seed % 7 < 3 { m.remove(key) } else { m[key] = (m.get(key) ?: turn) + 1 }
      if turn % 3999 == 0 { for k, v in m { print(k, v) } }
    }`;
  const [model, expected] = [new Map(), []];
  for (let turn = 0, seed = 1; turn < 20_000; turn++) {
    seed = (seed * 48271) % 2147483647;
    const key = ((seed % 3000) - 500) * 2 ** (Math.floor(turn / 7000) * shift);
    if (turn > 4000 && seed % 7 < 3) model.delete(key);
    else model.set(key, (model.get(key) ?? turn) + 1);
    if (turn % 3999 === 0) expected.push(...Array.from(model, (entry) => entry.join(' ')));
  }
  t.is(printed(compiled(program), {}, {}, { jit }).join(), expected.join());
};

for (const jit of ['off', 'always']) {
  test(`a map with i32 keys behaves as the host's does, with jit ${jit}`, reading('i32', 9, jit));
  test(`a map with i64 keys behaves as the host's does, with jit ${jit}`, reading('i64', 20, jit));
}
