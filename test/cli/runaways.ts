// Programs that would take any amount of memory.

/** An array with 2^60 leaves, made of 60 small ones. */
const shared = (name) =>
  Array.from(
    { length: 61 },
    (_, at) => `val ${name}${at} = ${at === 0 ? '[1]' : `[${name}${at - 1}, ${name}${at - 1}]`}\n`,
  ).join('');

export const RUNAWAYS = {
  'an array of numbers': 'val xs = [0.5]; for { xs.push(1) }',
  'an array of strings': 'val xs = [""]; for i in 0.. { xs.push($"line {i}") }',
  'an array of maps': 'val xs = [[0 = 0]]; for { xs.push([1 = 2]) }',
  'a map': 'val m = ["" = 0]; for i in 0.. { m["key " + i] = i }',
  'a string that doubles': 'mut s = "é😀"; for { s += s }',
  'a huge range made into an array': 'val xs : [_]i64 = for i in 0..9_000_000_000_000 { -> i }',
  'a recursion with large frames':
    'func f() : i32 { val xs : [_]i64 = for i in 0..100_000 { -> i }; return f() + xs.length }; f()',
  'printing an enormous value': `${shared('a')}print(a60)`,
  'comparing enormous values': `${shared('a')}${shared('b')}print(a60 == b60)`,
};
