// Loops that only work on a few arrays of numbers. Nearly any other loop prints or makes something, and so misses the
// short cuts that translated code takes where a loop does not call the runtime.
import type { Draft } from './scope.ts';

const HEADERS = ['for i in 0..12', 'for i, x in a', 'for i, x in b[..:2]', 'for n in 0..3 { for i in 0..4'];

/** None empties an array, and each array stays short. */
const STATEMENTS = [
  'sum = (sum + a[i % a.length]) % 97',
  'sum = (sum + i * b[0] - 5) % 13',
  'sum += a.length + 2 * b.length',
  'sum += rows[row][0]',
  'sum += rows[i % 3].length',
  'if i < 0 { sum += rows[row + 3][0] }',
  'a[i % a.length] = i',
  'rows[row][0] = i + 1',
  'if a.length < 20 { a.push(i) }',
  'if b.length < 20 { b.push(a.length) }',
  'if a.length > 1 { sum += a.pop() }',
  'a = b',
  'b = rows[i % 3]',
  'rows[row] = a',
  'row = (row + 1) % 3',
  'text += a.length',
  'if text[i % text.length] == "1" { continue }',
];

/** Defines a function with such a loop, and gives the call of it. */
export function quietLoop(draft: Draft): string {
  const { random } = draft;
  const name = draft.name('quiet');
  const numbers = (): string => `[${random.several(1, 5, () => random.between(-3, 9)).join(', ')}]`;
  const header = random.pick(HEADERS);
  const statements = [
    `mut a : [_]i32 = ${numbers()}`,
    `mut b : [_]i32 = ${random.chance(0.5) ? 'a' : numbers()}`,
    `val rows : [_][_]i32 = [a, ${numbers()}, b]`,
    'mut row : i32 = 0; mut sum : i32 = 0; mut text = "0"',
    `${header} { ${random.several(2, 4, () => random.pick(STATEMENTS)).join('\n')} }${header.includes('{') ? ' }' : ''}`,
    'print(a, b, rows, sum, text)',
  ];
  draft.definitions.push(`func ${name}() {\n${statements.join('\n')}\n}`);
  return `${name}()`;
}
