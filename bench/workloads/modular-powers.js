const MODULUS = 1000000007n;

function power(base, exponent) {
  let result = 1n;
  while (exponent > 0n) {
    if ((exponent & 1n) === 1n) result = (result * base) % MODULUS;
    base = (base * base) % MODULUS;
    exponent >>= 1n;
  }
  return result;
}

let total = 0n;
for (let n = 1n; n <= 800000n; n++) {
  total = (total + power(n, MODULUS - 2n)) % MODULUS;
}
console.log(`${total}`);
