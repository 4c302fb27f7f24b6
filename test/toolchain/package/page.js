// Runs in a page, and then again in a worker that it starts.
import { hostFunction, load } from './loopi.js';

const SOURCE = `mut total = 0
func add(order : Order) : i32 { for i in 0..order.count { total += 1 }; return total + later(1) }
func squares() : Iterator<i32> { for i in 1..=3 { yield i * i } }
func spin() { for { } }`;

async function report() {
  const later = hostFunction(['i32'], 'i32', (n) => new Promise((resolve) => setTimeout(resolve, 1, n)));
  const { script } = (await load()).compile(SOURCE, { types: { Order: { count: 'i32' } }, functions: { later } });
  const lines = [];
  for (const engine of [{ engine: 'ast' }, { engine: 'vm' }, { jit: true }]) {
    const { instance } = script.start(engine);
    const added = await instance.callAsync('add', [{ count: 100_000 }]);
    const spun = await instance.callAsync('spin', [], { signal: AbortSignal.timeout(50) });
    lines.push(`${added.value} ${[...instance.call('squares').value]} ${spun.panic.code}`);
  }
  return lines;
}

await fetch('/report', { method: 'POST', body: JSON.stringify(await report().catch(String)) });
if (globalThis.document) globalThis.worker = new Worker(import.meta.url, { type: 'module' });
