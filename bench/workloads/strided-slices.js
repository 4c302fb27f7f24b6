const xs = Array.from({ length: 6000 }, (_, i) => i % 17);
let total = 0;
for (let round = 0; round < 600; round++) {
  for (let stride = 1; stride <= 500; stride++) {
    for (let i = round; i < xs.length; i += stride) total += xs[i];
    for (let i = xs.length - 1; i > round; i -= stride) total -= xs[i];
    total = (Math.abs(total) % 1000003) + stride;
  }
  for (let i = 0; i < xs.length; i += 2) total += xs[i];
}
console.log(total);
