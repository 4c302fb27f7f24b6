// The mistakes that planted-bugs.ts makes on purpose. `right` must stand exactly once in its file.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Bug {
  readonly name: string;
  readonly file: string;
  readonly right: string;
  readonly wrong: string;
}

function bugsIn(file: string, ...bugs: [name: string, right: string, wrong: string][]): Bug[] {
  return bugs.map(([name, right, wrong]) => ({ name, file, right, wrong }));
}

/** Those that cannot be planted in the checkout at `root`. */
export function staleBugs(bugs: readonly Bug[], root: string): Bug[] {
  return bugs.filter(({ file, right }) => {
    const path = join(root, file);
    return !existsSync(path) || readFileSync(path, 'utf8').split(right).length !== 2;
  });
}

const INTERPRETER = [
  ...bugsIn(
    'src/interpreter/loops.ts',
    ['`to` stops one short', 'inclusive ? current > (bound', 'inclusive ? current >= (bound'],
    ['`else` runs when no iteration was completed', '!running.entered)', 'running.count === 0)'],
    ['`continue` ignores its label', 'jump instanceof Continue && jump.loop === loop', 'jump instanceof Continue'],
    ['the key of an element is its position in the loop', '(running.iterator as ArrayIterator).index', 'running.count'],
    ['`do` does not count its iterations', 'running.count++;\n  } while (', '} while ('],
  ),
  ...bugsIn('src/interpreter/collecting.ts', [
    '`break` drops the partial row',
    'append(node.rowOf, array, frame);',
    '',
  ]),
  ...bugsIn('src/interpreter/places.ts', [
    'a loop variable skips its length check',
    'convert(value, from, place.type)',
    "place.type.kind === 'array' ? value : convert(value, from, place.type)",
  ]),
  ...bugsIn('src/interpreter/branches.ts', [
    'a range in a pattern lacks its last value',
    '(subject as Integer) <= pattern.max',
    '((subject as Integer) < pattern.max || subject === pattern.min)',
  ]),
  ...bugsIn('src/interpreter/generators.ts', [
    'the memory limit misses what a waiting generator holds',
    'this.frame?.addRoots(census);',
    '',
  ]),
];

/** It accepts too much, which both engines may then run alike. */
const CHECKER = [
  ...bugsIn(
    'src/check/typing/relations.ts',
    [
      'any collection fits any `Iterable<T>`',
      'given !== undefined && widens(given, to.element)',
      'given !== undefined',
    ],
    [
      'an array widens',
      "    case 'conditional':\n      return partsMatch(from, to, widens);\n    case 'array':",
      "    case 'conditional':\n    case 'array':\n      return partsMatch(from, to, widens);",
    ],
    [
      'an optional fits its content',
      'if (sameType(from, to) || from',
      'if (sameType(withoutOptional(from), to) || sameType(from, to) || from',
    ],
    [
      'any struct fits any other',
      "    case 'struct':\n    case 'enum':\n    case 'i32':",
      "    case 'struct':\n      return from.kind === 'struct';\n    case 'enum':\n    case 'i32':",
    ],
  ),
  ...bugsIn(
    'src/check/flow/flow.ts',
    ['the body of a loop surely runs', 'this.#state = skipped;', 'this.#state = loop.otherwise ? skipped : null;'],
    ['`continue` leads nowhere', 'this.#state = join(this.#state, this.#continues.get(loop) ?? null);', ''],
    [
      '`break` leads nowhere',
      'join(join(this.#state, ended), this.#breaks.get(loop) ?? null)',
      'join(this.#state, ended)',
    ],
    ['what `?` abandons still assigns', 'this.#state = join(this.#state, abandoned);', ''],
    [
      'the right side of `&&` always runs',
      '[rightTrue, join(leftFalse, rightFalse)]',
      '[rightTrue, rightFalse ?? leftFalse]',
    ],
    ['the right side of `?:` always runs', 'this.#state = join(present, this.#state);', ''],
  ),
  ...bugsIn('src/check/flow/globals.ts', [
    'a function that another calls may read any global',
    'pending.push(node.callee.body);',
    '',
  ]),
  ...bugsIn('src/check/typing/cases.ts', [
    'a `match` may lack its last variant',
    'this.#taken.size === this.#count;',
    'this.#taken.size >= Math.max(1, this.#count - 1);',
  ]),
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
    "when || operator === '==' || operator === '!=' || kindOf(left) !== FLOAT",
    'true',
  ]),
  ...bugsIn(
    'src/vm/compiler/calls.ts',
    [
      'a call in an argument overwrites the parameters',
      '(c.effects.of(operand) | later[at]) & CALLS',
      'c.effects.of(operand) & CALLS',
    ],
    [
      'recursion does not save floats',
      'if (tops[file] > base[file])',
      "if (tops[file] > base[file] && !names[file].endsWith('Floats'))",
    ],
  ),
  ...bugsIn('src/vm/compiler/call-graph.ts', [
    'a generator that loops over another loses its registers',
    "group.includes('any generator')",
    'false',
  ]),
  ...bugsIn('src/vm/compiler/match.ts', [
    'the last arm that fits wins',
    'of intervals.toReversed())',
    'of [...intervals.slice(-1), ...intervals.slice(0, -1)])',
  ]),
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
    'src/vm/instructions/ints.ts',
    ['`<<` wraps', 'if (shifted >> count !== x) fail();', ''],
    ['negating the least `i32` wraps', 'if (x === -0x80000000) fail();\n  return (0 - x) | 0;', 'return (0 - x) | 0;'],
    ['a fused product wraps', 'const first = mulInt(x, y);', 'const first = wrappingMulInt(x, y);'],
  ),
  ...bugsIn(
    'src/vm/instructions/moves.ts',
    ['`f32` is computed as `f64`', 'return Math.fround(x);', 'return x;'],
    ['a float just beyond `i32` converts', 'x < 0x80000000', 'x <= 0x80000000'],
  ),
  ...bugsIn('src/vm/machine/execution.ts', [
    'a step is lost on refuelling',
    '\n    runtime.fuel = runtime.refuel() | 0;',
    '\n    runtime.fuel = runtime.refuel() + 1;',
  ]),
  ...bugsIn('src/vm/machine/generators.ts', [
    'a generator forgets its floats while it waits',
    'slots[firstSlots[FLOAT] + n] = core',
    'slots[firstSlots[FLOAT] + n] ??= core',
  ]),
];

const TRANSLATOR = [
  ...bugsIn('src/vm/translator/fuel.ts', [
    'a jump out of a loop forgets its steps',
    'loop && loop !== this.#loops.get(to ?? -1)',
    'false',
  ]),
  ...bugsIn(
    'src/vm/translator/headers.ts',
    ['a loop keeps the length of an array that it replaces', '!written.has(placeOf(register)) && ', ''],
    [
      'a loop keeps the length of an array that grows under another name',
      ' && growing.every((other) => other === register)',
      '',
    ],
    ['a loop appends to storage that its array has outgrown', '? this.beforeLoop(pc) : []', '? [] : []'],
  ),
  ...bugsIn('src/vm/translator/operands.ts', [
    'a wide index passes for its low half',
    "isLong(at) ? places.half(operand(at), 'high') : '0'",
    "'0'",
  ]),
  ...bugsIn(
    'src/vm/translator/places.ts',
    [
      'functions never see what the top level assigns',
      '${this.inFile(register)} = ${this.read(register)}',
      '${this.read(register)}',
    ],
    ['-0.0 loses its sign', 'value < 0 || Object.is(value, -0) ?', 'value < 0 ?'],
    ['a global is copied though a call assigns it', '!survey.changingGlobals.has(placeOf(register)) && ', ''],
    ['a bool is stored as a number', 'return `(${this.read(register)} !== 0)`;', 'return this.read(register);'],
  ),
  ...bugsIn(
    'src/vm/translator/calls.ts',
    ['a caller goes on when its callee has left', '`if (runtime.fuel < 0) ${t.leave(site)}`,', ''],
    ['a recursive call overwrites the parameters of its caller', 'places.beginArguments();', ''],
    ['a generator goes on from its first `yield`', '.point = ${point};', '.point = ${Math.min(point, 1)};'],
  ),
  ...bugsIn('src/vm/translator/hand-back.ts', [
    'frames that leave do not save their registers',
    "kind === 'call' ? saves : []",
    '[]',
  ]),
  ...bugsIn('src/vm/translator/notes.ts', [
    'the memory limit misses what a loop assigns',
    '(register) => !written.has(register)',
    '() => true',
  ]),
  ...bugsIn('src/vm/translator/structure.ts', [
    'a loop that was entered in its middle is entered there again',
    "arrives ? 'entry = 0; ' : ''",
    "''",
  ]),
  ...bugsIn('src/vm/translator/crossing.ts', [
    'a refused call keeps its step',
    'if (!this.#thrown) this.runtime.fuel++;',
    '',
  ]),
];

/** Both engines have these, so only the generator's oracles can find them. */
const SHARED = [
  ...bugsIn('src/runtime/arithmetic.ts', [
    '`i64` arithmetic rounds beyond 2^53',
    'Number.isSafeInteger(result) ? result + 0',
    'Math.abs(result) < 2 ** 62 ? result + 0',
  ]),
  ...bugsIn(
    'src/runtime/arrays.ts',
    ['loops are not told of an insertion', 'this.resize(1);\n    this.record(edit);', 'this.resize(1);'],
    ['a `pop` is merged into an edit that a loop has seen', ' && !newest.seen)', ')'],
  ),
  ...bugsIn(
    'src/runtime/compare.ts',
    [
      'maps are compared without their lengths',
      'if (a.length !== b.length) return false;\n    this.#visits.enter(16',
      'this.#visits.enter(16',
    ],
    ['the first fields of tuples decide their order', 'if (found !== 0) return found;', 'return found;'],
  ),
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

export const BUGS: readonly Bug[] = [
  ...INTERPRETER,
  ...CHECKER,
  ...COMPILER,
  ...VM,
  ...TRANSLATOR,
  ...SHARED,
  ...PARSERS,
];
