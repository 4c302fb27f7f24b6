// The mistakes that planted-bugs.ts makes on purpose. `right` must stand exactly once in its file.

export interface Bug {
  readonly name: string;
  readonly file: string;
  readonly right: string;
  readonly wrong: string;
}

function bugsIn(file: string, ...bugs: [name: string, right: string, wrong: string][]): Bug[] {
  return bugs.map(([name, right, wrong]) => ({ name, file, right, wrong }));
}

const INTERPRETER = [
  ...bugsIn(
    'src/interpreter/iteration.ts',
    ['`to` stops one short', '(current as Integer) <= (', '(current as Integer) < ('],
    ['`else` runs when no iteration was completed', 'running.entered ?', 'running.count > 0 ?'],
    [
      '`continue` ignores its label',
      'signal instanceof Continue && signal.loop === running.loop',
      'signal instanceof Continue',
    ],
    [
      'the key of an element is its position in the loop',
      "over.kind === 'array' ? (iterator as ArrayIterator).index",
      "over.kind === 'array' ? count",
    ],
  ),
  ...bugsIn('src/interpreter/loops.ts', [
    '`do` does not count its iterations',
    'running.count++;\n  } while (',
    '} while (',
  ]),
  ...bugsIn('src/interpreter/shortcuts/loops.ts', [
    '`while` does not count its iterations',
    'for (; holds(frame); running.count++)',
    'while (holds(frame))',
  ]),
  ...bugsIn('src/interpreter/collecting.ts', [
    '`break` drops the partial row',
    'append(row.rowOf, frame.machine.arrayOf(row), frame);',
    '',
  ]),
  ...bugsIn(
    'src/interpreter/shortcuts/expressions.ts',
    ['`?:` takes zero and `false` for null', 'first(frame) ?? second(frame)', 'first(frame) || second(frame)'],
    [
      'the memory limit misses an array that waits for its index',
      'const target = frame.keepWaiting(targetOf(frame));',
      'const target = targetOf(frame); frame.keepWaiting(null);',
    ],
  ),
];

const COMPILER = [
  ...bugsIn(
    'src/vm/compiler/loops.ts',
    [
      '`continue` skips the update',
      'body(c, node, open);\n  for (const item of header.update) statement(c, item);',
      'body(c, { ...node, body: { ...node.body, statements: [...node.body.statements, ...header.update] } }, open);',
    ],
    ['a fused `<=` becomes `<` for `i64`', "jumpIfLessLong: 'loopIfAtMostLong'", "jumpIfLessLong: 'loopIfLessLong'"],
    [
      'an inner loop remembers that it once ran',
      'if (ran !== null) move(c, ran, c.constant(BOOL, false), header);',
      '',
    ],
  ),
  ...bugsIn('src/vm/compiler/ranges.ts', [
    "a range's end is read in each iteration",
    '[0, CALLS | ASSIGNS, CALLS | ASSIGNS]',
    '[0, 0, CALLS | ASSIGNS]',
  ]),
  ...bugsIn('src/vm/compiler/conditions.ts', [
    '`!(a < b)` becomes `a >= b` for floats',
    'when || !isOrder || kindOf(left) !== FLOAT',
    'true',
  ]),
  ...bugsIn(
    'src/vm/compiler/calls.ts',
    ['a call in an argument overwrites the parameters', 'if (later[at] & CALLS) {', 'if (false) {'],
    [
      'recursion does not save floats',
      'mark.tops[file] > base[file]',
      "mark.tops[file] > base[file] && SAVES[file] !== 'saveFloats'",
    ],
  ),
  ...bugsIn('src/vm/compiler/statements.ts', [
    'a panic in `->` is placed at the loop',
    'append(c, owner, evaluate(c, value), node)',
    'append(c, owner, evaluate(c, value), owner)',
  ]),
];

const VM = [
  ...bugsIn(
    'src/vm/machine/walks.ts',
    [
      'the cursor is not adjusted when the current element is removed',
      'if (edit.index > visited) continue;',
      'if (edit.index >= visited) continue;',
    ],
    [
      'a splice moves the cursor too far back',
      'Math.max(visited + edit.change, edit.index - 1)',
      'Math.max(visited + edit.change, -1)',
    ],
    [
      'an inclusive bound is off by one',
      'if (from === to) return inclusive ? from : null;',
      'if (from === to) return null;',
    ],
    ['the length of a long range wraps', '(distance | 0) === distance && (step | 0) === step', '(step | 0) === step'],
  ),
  ...bugsIn(
    'src/vm/machine/dispatch.ts',
    ['`<<` wraps', ' || (x << y) >> y !== x', ''],
    [
      'negating the least `i32` wraps',
      'if (x === -0x80000000) break slow;\n              I[a] = 0 - x;',
      'I[a] = 0 - x;',
    ],
    ['`f32` is computed as `f64`', 'fround(F[b])', 'F[b]'],
    ['a float just beyond `i32` converts', 'x < 0x80000000', 'x <= 0x80000000'],
    ['a fused product wraps', 'product !== x * y || (exact | 0) !== exact', '(exact | 0) !== exact'],
  ),
  ...bugsIn('src/vm/machine/run.ts', [
    'a step is lost on refuelling',
    'runtime.fuel = runtime.refuel();',
    'runtime.fuel = runtime.refuel() + 1;',
  ]),
];

/** Both engines have these, so only the generator's oracles can find them. */
const SHARED = [
  ...bugsIn('src/runtime/arithmetic.ts', [
    '`i64` arithmetic rounds beyond 2^53',
    'Number.isSafeInteger(result) ? result + 0',
    'Math.abs(result) < 2 ** 62 ? result + 0',
  ]),
  ...bugsIn('src/runtime/arrays.ts', ['loops are not told of an insertion', 'this.#record(index, 1, memory);', '']),
];

const PARSERS = [
  ...bugsIn('grammar.js', [
    '`&` and `^` swap their precedence',
    'bit_and: 7,\n  bit_xor: 6,',
    'bit_and: 6,\n  bit_xor: 7,',
  ]),
  ...bugsIn(
    'src/syntax/to-ast/expressions.ts',
    ['`True` is false', "text.toLowerCase() === 'true'", "text === 'true'"],
    ['comparisons chain', 'if (isComparison(node) && isComparison(left)) refuseChain(node, context);', ''],
  ),
  ...bugsIn(
    'src/reference/grammar.ne',
    ['`?:` groups to the left', 'range | range "?:" elvis', 'range | elvis "?:" range'],
    ['a line does not go on after `-`', 'adder -> "+" | "-" _', 'adder -> "+" | "-"'],
    ['the grammar is ambiguous', 'sum -> product | sum adder product', 'sum -> product | sum adder sum'],
  ),
  ...bugsIn('src/reference/lexer.ts', [
    'a comment over two lines ends no line',
    "text.includes('\\n') ?",
    "text === '\\n' ?",
  ]),
];

export const BUGS: readonly Bug[] = [...INTERPRETER, ...COMPILER, ...VM, ...SHARED, ...PARSERS];
