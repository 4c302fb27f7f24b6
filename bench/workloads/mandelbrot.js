const size = 900;
let inside = 0;
for (let row = 0; row < size; row++) {
  for (let column = 0; column < size; column++) {
    const cr = (2 * column) / size - 1.5;
    const ci = (2 * row) / size - 1;
    let zr = 0;
    let zi = 0;
    let left = 60;
    while (left > 0 && zr * zr + zi * zi <= 4) {
      const next = zr * zr - zi * zi + cr;
      zi = 2 * zr * zi + ci;
      zr = next;
      left--;
    }
    if (left === 0) inside++;
  }
}
console.log(inside);
