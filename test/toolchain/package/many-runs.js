// Prints how much the live memory grows over 50,000 runs, a third of which panic and a third of which meet an exception.
import { hostFunction, load } from 'loopi';

const RUNS = 50_000;
const engine = process.argv[2];
const refuse = (n) => {
  if (n % 3 === 2) throw new Error('refused');
  return n % 3;
};
const { script } = (await load()).compile(
  'val seen = ["start" = 0]; for word in words { seen[word + n] = n }; print(seen, 1 / refuse(n))',
  { inputs: { n: 'i32', words: '[_]string' }, functions: { refuse: hostFunction(['i32'], 'i32', refuse) } },
);

async function liveBytesAfter(runs) {
  for (let n = 0; n < runs; n++) {
    const { status } = script.run({ engine, inputs: { n, words: ['a', 'b', 'c'] } });
    if (status !== (n % 3 === 1 ? 0 : 1)) throw new Error(`run ${n} ended with ${status}`);
  }
  // The storage of typed arrays is released a little after the collection that frees them.
  globalThis.gc();
  await new Promise((resolve) => setTimeout(resolve, 100));
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const before = await liveBytesAfter(RUNS / 2);
const after = await liveBytesAfter(RUNS);
console.log(JSON.stringify({ before, after, bytesPerRun: (after - before) / RUNS }));
