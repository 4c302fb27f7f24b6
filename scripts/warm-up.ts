// Runs a typical program and saves the code that V8 compiled for it. The build bundles this beside the command.
import { writeFileSync } from 'node:fs';
import { loadBundle } from '../src/cli/bundle.ts';
import { builtPath } from '../src/cli/package-files.ts';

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
`;

const bundle = loadBundle();
void bundle.main(['eval', '-e', TYPICAL]).then((status) => {
  writeFileSync(builtPath('main.cache'), bundle.createCache());
  process.exit(status);
});
