function isSafe(columns, row, column) {
  for (let earlier = 0; earlier < row; earlier++) {
    const other = columns[earlier];
    if (other === column || other - column === row - earlier || column - other === row - earlier) return false;
  }
  return true;
}

function solutions(columns, row) {
  if (row === columns.length) return 1;
  let count = 0;
  for (let column = 0; column < columns.length; column++) {
    if (isSafe(columns, row, column)) {
      columns[row] = column;
      count += solutions(columns, row + 1);
    }
  }
  return count;
}

const columns = Array.from({ length: 11 }, () => 0);
let total = 0;
for (let round = 0; round < 3; round++) total += solutions(columns, 0);
console.log(total);
