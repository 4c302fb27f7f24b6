// Prints one figure of one engine. Each engine's module gives `start`, which makes an instance and gives its function.
const [module, what] = process.argv.slice(2);
const { start, INSTANCES } = await import(`./${module}.js`);

function applyRule(rule, times) {
  let large = 0;
  for (let n = 0; n < times; n++) if (rule({ id: 'A-17', total: n % 2 ? 50.5 : 150.5, count: 3 })) large++;
  if (large !== Math.ceil(times / 2)) throw new Error(`${module} gave wrong results`);
}

/** Processor time for each call, in microseconds, once V8 has optimised the way there. */
async function call() {
  const rule = await start();
  const timeOf = (times) => {
    const before = process.cpuUsage();
    applyRule(rule, times);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / times;
  };
  timeOf(20_000);
  return Math.min(...[1, 2, 3].map(() => timeOf(10_000)));
}

/** How much the process grows for each instance that has been called once, in KB. */
async function instance() {
  const rules = [await start()];
  const resident = () => (globalThis.gc(), process.memoryUsage().rss);
  const before = resident();
  for (let n = 0; n < INSTANCES; n++) applyRule(rules[rules.push(await start()) - 1], 1);
  return (resident() - before) / (rules.length - 1) / 1000;
}

/** Milliseconds from the start of the process. */
async function first() {
  applyRule(await start(), 1);
  return performance.now();
}

console.log(await { call, instance, first }[what]());
