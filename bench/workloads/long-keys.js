const visits = new Map();
let x = 500000;
let y = 500000;
let state = 1;
for (let step = 0; step < 6000000; step++) {
  state = (state * 48271) % 2147483647;
  x += (state % 3) - 1;
  y += (state % 5) - 2;
  const key = x * 2 ** 32 + y;
  visits.set(key, (visits.get(key) ?? 0) + 1);
}
let most = 0;
for (const count of visits.values()) most = Math.max(most, count);
console.log(`${visits.size} ${most}`);
