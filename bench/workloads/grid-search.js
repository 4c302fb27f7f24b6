const SIZE = 400;
const MOVES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

function isOpen(x, y, maze) {
  return x >= 0 && y >= 0 && x < SIZE && y < SIZE && (x * x + 3 * x * y + 7 * y + maze) % 11 < 9;
}

function totalDistance(maze) {
  const seen = new Set([200 * SIZE + 200]);
  let frontier = [[200, 200]];
  let total = 0;
  for (let distance = 0; frontier.length > 0; distance++) {
    const next = [];
    for (const [x, y] of frontier) {
      total += distance;
      for (const [dx, dy] of MOVES) {
        const key = (x + dx) * SIZE + y + dy;
        if (!isOpen(x + dx, y + dy, maze) || seen.has(key)) continue;
        seen.add(key);
        next.push([x + dx, y + dy]);
      }
    }
    frontier = next;
  }
  return total;
}

let total = 0;
for (let maze = 0; maze < 10; maze++) total += totalDistance(maze);
console.log(total);
