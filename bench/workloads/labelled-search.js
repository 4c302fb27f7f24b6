let found = 0;
numbers: for (let n = 0; n < 5500; n++) {
  firsts: for (let a = 0; a * a <= n; a++) {
    for (let b = 0; b <= a; b++) {
      for (let c = 0; c <= b; c++) {
        const sum = a * a + b * b + c * c;
        if (sum === n) {
          found++;
          continue numbers;
        }
        if (sum > n) break;
      }
      if (3 * a * a < n) continue firsts;
    }
  }
}
console.log(found);
