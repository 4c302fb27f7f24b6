const counts = new Map();
let state = 1;
for (let i = 0; i < 5000000; i++) {
  state = (state * 75 + 74) % 65537;
  const word = `word${state % 5000}`;
  counts.set(word, (counts.get(word) ?? 0) + 1);
}
let most = 0;
for (const count of counts.values()) most = Math.max(most, count);
console.log(most);
