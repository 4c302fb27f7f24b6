function distance(a, b) {
  const table = [];
  for (let i = 0; i <= a.length; i++) {
    table.push([]);
    for (let j = 0; j <= b.length; j++) table[i].push(i + j);
  }
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : 1;
      table[i][j] = Math.min(table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + change);
    }
  }
  return table[a.length][b.length];
}

function word(seed) {
  let text = '';
  for (let i = 0; i < 300; i++) text += String.fromCharCode(97 + ((i * i + seed * i) % 23));
  return text;
}

let total = 0;
for (let seed = 0; seed < 80; seed++) total += distance(word(seed), word(seed + 1));
console.log(total);
