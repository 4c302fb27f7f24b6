function step(x, y) {
  return [(x + 2 * y) % 1009, (3 * x + y + 1) % 1013];
}

let x = 1;
let y = 1;
let total = 0;
for (let i = 0; i < 3000000; i++) {
  [x, y] = step(x, y);
  const around = [x - 1, x + 1, y - 1, y + 1];
  for (const n of around) total = (total + n + 1) % 1000003;
}
console.log(total);
