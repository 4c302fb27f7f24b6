let total = 0;
for (let round = 0; round < 30; round++) {
  const doubles = new Map();
  for (let n = 1; n <= 300000; n++) doubles.set(n, 2 * n);
  for (let n = 1; n <= 300000; n++) total = (total + doubles.get(n)) % 1000003;
  for (const [key, value] of doubles) total = (total + key + value) % 1000003;
}
console.log(total);
