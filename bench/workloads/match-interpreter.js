function build(depth, seed) {
  if (depth === 0) return seed % 3 === 0 ? { kind: 'constant', value: seed } : { kind: 'variable', slot: seed % 2 };
  const left = build(depth - 1, (seed * 31 + 7) % 1009);
  const right = build(depth - 1, (seed * 17 + 3) % 1009);
  if (seed % 4 < 2) return { kind: 'add', left, right };
  if (seed % 4 === 2) return { kind: 'multiply', left, right };
  return { kind: 'ifOdd', test: { kind: 'variable', slot: 0 }, odd: left, even: right };
}

function evaluate(expression, variables) {
  switch (expression.kind) {
    case 'constant':
      return expression.value;
    case 'variable':
      return variables[expression.slot];
    case 'add':
      return (evaluate(expression.left, variables) + evaluate(expression.right, variables)) % 10007;
    case 'multiply':
      return (evaluate(expression.left, variables) * evaluate(expression.right, variables)) % 10007;
    case 'ifOdd':
      return evaluate(evaluate(expression.test, variables) % 2 === 1 ? expression.odd : expression.even, variables);
  }
}

const program = build(10, 1);
const variables = [0, 1];
let total = 0;
for (let n = 0; n < 20000; n++) {
  variables[0] = n % 10007;
  variables[1] = evaluate(program, variables);
  total += variables[1];
}
console.log(total);
