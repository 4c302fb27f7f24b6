let total = 0;
for (let round = 0; round < 250; round++) {
  let text = '';
  for (let i = 0; i < 20000; i++) {
    text += i;
    text += i % 10 === 9 ? '\n' : ', ';
  }
  total += text.length;
}
console.log(total);
