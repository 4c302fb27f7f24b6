const counts = new Map();
let state = 1;
for (let i = 0; i < 20000000; i++) {
  state = (state * 75 + 74) % 65537;
  const key = state * 31;
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
let total = 0;
for (const [key, count] of counts) total = (total + (key % 100) * count) % 1000003;
console.log(total);
