let total = 0;
for (let i = 0; i < 10000; i++) {
  for (let j = 0; j < 8000; j++) {
    total = (total + i * j) % 1000003;
  }
}
console.log(total);
