// Programs of a given number of lines, in shapes that could make some pass take more than linear time.

const times = (count: number, line: (n: number) => string): string =>
  Array.from({ length: Math.floor(count) }, (_, n) => `${line(n)}\n`).join('');

const DEPTH = 100;

export const SHAPES: Readonly<Record<string, (lines: number) => string>> = {
  statements: (lines) => `mut total : i32 = 0\n${times(lines, (n) => `total = (total * 3 + ${n}) % 1000`)}print(total)`,

  globals: (lines) => `val v0 : i32 = 1\n${times(lines, (n) => `mut v${n + 1} : i32 = v${n} % 7 + 1`)}print(v${lines})`,

  'locals and loops': (lines) =>
    `func main() = {\n${times(lines / 2, (n) => `val xs${n} = [${n}]`)}mut total : i32 = 0\n` +
    `${times(lines / 2, (n) => `for x in xs${n} { if x > 9 { break }; total += x }`)}print(total)\n}`,

  'a chain of functions': (lines) =>
    times(
      lines / 4,
      (n) =>
        `func link${n}(x : i32) : i32 = {\n  if x == 0 { return ${n} }\n  return link${(n + 1) % (lines / 4)}(x - 1)\n}`,
    ) + 'print(link0(100))',

  'loops 100 deep': (lines) =>
    `mut total : i32 = 0\n${times(
      lines / (2 * DEPTH + 1),
      () =>
        `${times(DEPTH, (n) => `l${n}: for n${n} in 0..1 {`)}total++; if total < 0 { continue l0 }${'\n}'.repeat(DEPTH)}`,
    )}print(total)`,

  'one long loop': (lines) =>
    `mut total : i32 = 0\nfor i in 0..3 {\n${times(lines, (n) => `if total == ${-1 - n} { continue } else { total++ }`)}}\nprint(total)`,
};
