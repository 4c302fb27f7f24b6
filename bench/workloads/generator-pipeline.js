function* noise(count) {
  let state = 1;
  for (let i = 0; i < count; i++) {
    state = (state * 75 + 74) % 65537;
    yield state;
  }
}

function* withoutMultiples(numbers, divisor) {
  for (const n of numbers) if (n % divisor !== 0) yield n;
}

function* gaps(numbers) {
  let previous = 0;
  for (const n of numbers) {
    yield Math.abs(n - previous);
    previous = n;
  }
}

let total = 0;
for (const gap of withoutMultiples(gaps(withoutMultiples(noise(2500000), 3)), 5)) total = (total + gap) % 1000003;
console.log(total);
