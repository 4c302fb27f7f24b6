function product(a, b) {
  const n = a.length;
  const result = [];
  for (let i = 0; i < n; i++) {
    const row = [];
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      row.push(sum);
    }
    result.push(row);
  }
  return result;
}

const a = Array.from({ length: 200 }, (_, i) => Array.from({ length: 200 }, (_, j) => (i * j) % 7));
let trace = 0;
for (let round = 0; round < 8; round++) {
  const square = product(a, a);
  for (let i = 0; i < 200; i++) trace += square[i][i];
}
console.log(trace);
