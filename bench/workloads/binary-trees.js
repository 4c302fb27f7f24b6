function build(depth) {
  if (depth === 0) return { left: null, right: null };
  return { left: build(depth - 1), right: build(depth - 1) };
}

function size(tree) {
  let count = 1;
  if (tree.left) count += size(tree.left);
  if (tree.right) count += size(tree.right);
  return count;
}

const lasting = build(16);
let total = 0;
for (let depth = 4; depth <= 16; depth += 4) {
  for (let round = 0; round < 1 << (18 - depth); round++) total += size(build(depth));
}
console.log(total + size(lasting));
