// Runs a typical program and saves the code that V8 compiled for it. The build bundles this beside the command.
import { writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { loadBundle } from '../src/cli/process/bundle.ts';
import { builtPath } from '../src/cli/process/package-files.ts';

const TYPICAL = `
func weigh(word : string, factor : i32) : i32 = {
  if word.length > 3 && factor != 0 { return word.length * factor } else { return 1 }
}
val weights : [_]i32 = for word in "a few short words".split(" ") { -> weigh(word, 2) }
val seen = ["total" = 0.5]
mut total : i32 = 0
for (int i = 0; i < weights.length; i++) total += weights[i]
for i in 0..3 { while total > 10 { total = total - i - 1 } }
print(1, $"{total} of {weights}", seen["total"])
struct Point { x : f64, y : f64 }
val points : [_]Point = []
mut sum : i64 = 0
for n in 1..=1000 {
  points.push(Point(n, 0.5))
  points[n - 1].x += points[0].y * 2.0
  sum += weigh("word", n) % 7
}
print(total, sum)
`;

async function warmUp(name: 'main' | 'eval'): Promise<number> {
  const bundle = loadBundle(name);
  // A function that reached V8's baseline compiler here would be compiled at its first call in every later process.
  setFlagsFromString('--no-sparkplug');
  // A cache is valid only under the flags that it was made with. With a tiny source first, the command sets none.
  const status = (await bundle.main(['eval', '1'])) || (await bundle.main(['eval', TYPICAL]));
  setFlagsFromString('--sparkplug');
  writeFileSync(builtPath(`${name}.cache`), bundle.createCache());
  return status;
}

void warmUp(process.argv[2] as 'main' | 'eval').then((status) => process.exit(status));
