function chain(n) {
  let steps = 0;
  while (n !== 1) {
    n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    steps++;
  }
  return steps;
}

let best = 0;
for (let start = 1; start < 400000; start++) {
  best = Math.max(best, chain(start));
}
console.log(best);
