function countPrimes(limit) {
  const composite = new Uint8Array(limit + 1);
  let count = 0;
  for (let n = 2; n <= limit; n++) {
    if (composite[n]) continue;
    count++;
    for (let multiple = 2 * n; multiple <= limit; multiple += n) composite[multiple] = 1;
  }
  return count;
}

let total = 0;
for (let round = 0; round < 80; round++) total += countPrimes(300000 + round);
console.log(total);
