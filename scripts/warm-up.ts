// Runs a typical program and saves the code that V8 compiled for it. The build bundles this beside the command.
import { writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { loadBundle } from '../src/cli/process/bundle.ts';
import { builtPath } from '../src/cli/process/package-files.ts';

async function warmUp(name: 'main' | 'eval', program: string): Promise<number> {
  const bundle = loadBundle(name);
  // A function that reached V8's baseline compiler here would be compiled at its first call in every later process.
  setFlagsFromString('--no-sparkplug');
  // A cache is valid only under the flags that it was made with. With a tiny source first, the command sets none.
  const status = (await bundle.main(['eval', '1'])) || (await bundle.main(['eval', program]));
  setFlagsFromString('--sparkplug');
  writeFileSync(builtPath(`${name}.cache`), bundle.createCache());
  return status;
}

void warmUp(process.argv[2] as 'main' | 'eval', process.argv[3]).then((status) => process.exit(status));
