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

  test(`large maps keep values of every type, with jit ${jit}`, (t) => {
    const program = `val ints : Map<i32, i32> = []
      val longs : Map<i32, i64> = []
      val floats : Map<i32, f64> = []
      val maybes : Map<i32, i32?> = []
      for n in 0..9000 { ints[n] = -n; ints[n] += 1; longs[n] = n << 32; floats[n] = n / 2.0; maybes[n] = null }
      var total = 0
      for value in ints { total += value }
      print(total, ints.get(9000) ?: 7, ints == ints.copy(), longs[8999], floats[8999], maybes[8999])`;
    t.deepEqual(printed(compiled(program), {}, {}, { jit }), [`-40486500 7 true ${8999 * 2 ** 32} 4499.5 null`]);
  });
}
