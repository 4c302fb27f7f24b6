// Runs in a page, and then again in a worker that it starts.
import { load } from './loopi.js';

async function squares() {
  const { script } = (await load()).compile('for i in 1..=3 { write(i * i) }');
  return `${script.run().output} ${script.run({ engine: 'ast' }).output}`;
}

await fetch('/report', { method: 'POST', body: await squares().catch(String) });
if (globalThis.document) globalThis.worker = new Worker(import.meta.url, { type: 'module' });
