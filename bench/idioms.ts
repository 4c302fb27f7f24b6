// Ordinary idioms that a careless runtime makes quadratic, each beside the same in Python. Both read their size as `n`.

export interface Idiom {
  readonly loopi: string;
  readonly python: string;
}

function churn(type: string, key: (n: string) => string, pythonKey = key): Idiom {
  return {
    loopi: `val m : Map<${type}, i32> = []; for i in 0..n { m[${key('i')}] = i }
      for i in 0..n { m.remove(${key('7')}); m[${key('7')}] = i }; print(m.length)`,
    python: `m = {}\nfor i in range(n): m[${pythonKey('i')}] = i
for i in range(n): del m[${pythonKey('7')}]; m[${pythonKey('7')}] = i\nprint(len(m))`,
  };
}

function scanning(word: string): Idiom {
  return {
    loopi: `var s = ""; for i in 0..n { s += "${word} " }; var at = 0; var total = 0
      while val end := s.find(" ", at) { if s.contains("${word}") { total += s[at..end].length }; at = end + 1 }; print(total)`,
    python: `s = "${word} " * n; at = total = 0\nwhile (end := s.find(" ", at)) >= 0:
  if "${word}" in s: total += len(s[at:end])\n  at = end + 1\nprint(total)`,
  };
}

export const IDIOMS: Readonly<Record<string, Idiom>> = {
  'a queue of tuples, by `remove(0)`': {
    loopi: `val q : [_]Tuple<i32, i32> = for i in 0..n { -> (i, 1) }; var total = 0
      while !q.is_empty() { total += q.remove(0)[1] }; print(total)`,
    python: `q = deque((i, 1) for i in range(n)); total = 0\nwhile q: total += q.popleft()[1]\nprint(total)`,
  },
  'a queue of numbers that stays full': {
    loopi: 'val q : [_]i32 = for i in 0..n { -> i }; for i in 0..n { q.push(q.remove(0)) }; print(q[0])',
    python: 'q = deque(range(n))\nfor i in range(n): q.append(q.popleft())\nprint(q[0])',
  },
  '`insert(0, x)`, of numbers and of strings': {
    loopi:
      'val a : [_]i32 = []; val b : [_]string = []; for i in 0..n { a.insert(0, i); b.insert(0, "x") }; print(a[0])',
    python: 'a = deque(); b = deque()\nfor i in range(n): a.appendleft(i); b.appendleft("x")\nprint(a[0])',
  },
  'removing and adding an integer key': churn('i32', (i) => `${i} * 7`),
  'the same with a wide integer': churn('i64', (i) => `${i} + 4611686018427387904`),
  'the same with a string': churn(
    'string',
    (i) => `"k" + ${i}`,
    (i) => `"k" + str(${i})`,
  ),
  'the same with a tuple': churn(
    'Tuple<i32, i32>',
    (i) => `(${i} / 100, ${i} % 100)`,
    (i) => `(${i} // 100, ${i} % 100)`,
  ),
  'a cache that drops its oldest key': {
    loopi: `val m : Map<string, i32> = []
      for i in 0..n { m["k" + i] = i; if m.length > n / 2 { for key, _ in m { m.remove(key); break } } }; print(m.length)`,
    python: `m = OrderedDict()\nfor i in range(n):\n  m["k" + str(i)] = i\n  if len(m) > n // 2: m.popitem(last=False)\nprint(len(m))`,
  },
  '`find`, `contains` and slices of a built string': scanning('word'),
  'the same, not in ASCII': scanning('wö→😀'),
  'taking a string apart from its start': {
    loopi: 'var s = "ab".repeat(n); var total = 0; while s != "" { total += ord(s[0]) % 2; s = s[2..] }; print(total)',
    python: 's = memoryview(b"ab" * n); total = 0\nwhile s: total += s[0] % 2; s = s[2:]\nprint(total)',
  },
  'passing rows of fixed length, as they grow': {
    loopi: `func last(rows : [_][2]i32) : i32 = { return rows[rows.length - 1][1] }
      val rows : [_][2]i32 = []; var total = 0; for i in 0..n { rows.push([i, 1]); total += last(rows) }; print(total)`,
    python: `def last(rows): return rows[-1][1]
rows = []; total = 0\nfor i in range(n): rows.append([i, 1]); total += last(rows)\nprint(total)`,
  },
};

export function sized({ loopi, python }: Idiom, size: number): Idiom {
  return {
    loopi: `val n = ${size}\n${loopi}`,
    python: `from collections import OrderedDict, deque\nn = ${size}\n${python}`,
  };
}
