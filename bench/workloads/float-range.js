let area = 0;
for (let k = 0; k < 30000000; k++) {
  const x = k * 0.000001;
  area += x * x * 0.000001;
}
console.log(Math.floor(area));
