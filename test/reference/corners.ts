// The corners of the syntax, by rule: texts that both parsers accept with one tree, and texts that both reject.
const raw = String.raw;

// prettier-ignore
export const CORNERS = {
  'spaces and comments': {
    accepted: [
      '', '\n\n', ';;', '#!/bin/loopi', 'a\u00A0=\u2007\u202F1\f', 'a /* /* */ + b', 'a /*\n*/ b', 'a /* \0 */',
      'a +/*\n*/b', 'a // \0 \u2028 b', '/**/a/***/', 'a\r\nb\rc',
    ],
    rejected: [
      'a /* b', 'a /*/ b', 'a /*\n*/ + b', 'a\v', 'a\u2003= 1', 'a \uFEFF', 'a\0', 'a\u2028b', '\uFEFF\uFEFFa',
      'a \\\nb',
    ],
  },
  names: {
    accepted: [
      'é = 変数', 'a·b = 𝑥', '_ = _1', 'to = till', 'iffy = format + i32x + elsewhere', 'if a {}\nelsewhere',
      'if a {}\nelseé', 'a.to', 'a.$1',
    ],
    rejected: [
      '·a', '😀 = 1', 'let = 1', 'a.if', 'a.i32', 'a.true', 'val null = 1', 'val else = 1', 'a: for {}\nbreak in',
      'yield', '$2', '$01', 'for $0to 3 {}', '$a', 'a.b.$0', 'f(a$0)',
    ],
  },
  numbers: {
    accepted: [
      '1_0', '0XaB', '0b1_0', '007', '0_1', '1.5e+1_0', '1e999', '1..2', '1.e5', '1.toString()', '0xe+1', '1.5.a',
      '1.5..2.5',
    ],
    rejected: [
      '1_', '1__0', '0x', '0x_1', '0b12', '1x', '1.5f', '1e', '1e+', '.5', '1.', '1._5 = 2.', '1é', 'for 1to 3 {}',
      'if (a) x = 1else y', 't.0',
    ],
  },
  strings: {
    accepted: [
      '"{a"', '"// #"', '"\0\t\u2028"', raw`"\u{0}\u{10FFFF}"`, '$""', '$"}"', '$"\0"', '$" {a} // "', '$"/* {a} */"',
      '$"{$"{"}"}"}"', '$"{ {-> 1} }"', '$"{a /**/}"', '$"{a..}"', raw`$"\u{41}{a}"`,
    ],
    rejected: [
      '"a', '"a\nb"', '"a\\\nb"', raw`"\x41"`, raw`"\u41"`, raw`"\u{}"`, raw`"\u{0000041}"`, raw`"\u{dfff}"`,
      raw`"\u{110000}"`, '$ ""', '$"{}"', '$"{a"', '$"{a +\nb}"', '$"{(a\n)}"', '$"{a /*\n*/}"', '$"{ {\n} }"',
      '$"{a, b}"', '$"{a: for {}}"',
    ],
  },
  'longest match': {
    accepted: [
      '1- -2', 'a-- -b', 'a+++b', 'a<-b', 'a?.b', 'a? ?: b', 'x: A<B>= 1', 'x: A<B<C>>= 1', 'A<B<C<D>>> x', 'a>>=b',
      'a-->b',
    ],
    rejected: [
      '1--2', 'x: T?= 1', 'a > > b', 'a > = b', 'a >> = b', 'x: A<B>== 1', 'x = a?:i32', 'x = a[b?:]',
      'for ;; {}->', 'x = 1...2', 'x = a..==b', 'if (a) -=b', 'x = a|||b', 'x = a&&&b', 'x = a<<<b', 'x = a!==b',
      '{}--1', 'x = --1',
    ],
  },
  'line ends that are ignored': {
    accepted: [
      'f(a\n+ b\n,\n)', 'x = [\na\n.b\n]', 'x = a -\nb >\nc', 'x = a >>\nb <\nc', 'x = a..=\nb', 'x =\n\n1', '->\n1',
      'log a,\nb', 'a:\nfor {}', 'x = a:\nfor {}', 'A<B>\nx', '[_]A<B<C>>\nf() {}', 'A<B,\nC> x',
      'if a\n{}\n\nelse\n{}', 'if (a)\nb;\nelse\nc', 'for\n{}', 'for a;\nb;\nc\n{}', 'for a in 0..\n{}',
      'do\n{}\nwhile a', 'fn f()\n{}', 'fn f(): A<B>\n{}', 'fn f() =\n{}', 'f({\na\nb\n})', 'f(if a\n{}\nelse\n{})',
    ],
    rejected: [],
  },
  'line ends that end a statement': {
    accepted: [
      'a\n-b', 'a\n(b)', 'a\n[b]', 'a\n++b', 'x = a..\nb', 'T\nx', 'T?\nx', 'return\na', 'break\na', 'f()\n{}',
      'val x: A<B>\ny', 'for a {}\n\n{}',
      'a: [1]\nb = c', 'a: [_]\nb = c', 'a: [b]\nc = d', '[1]\na b',
    ],
    rejected: [
      'val x\n= 1', 'val\nx', 'if a\n&& b {}', 'if\na {}', 'if\n(a) {}', 'xs\n.length', 'xs.\nlength',
      'for x in\nxs {}', 'for x\nin xs {}', 'for x to\n3 {}', 'for a\n; b {}', 'x = -\na', 'x = !\na', 'x = a:\ni32',
      'x = a..b:\nc', 'x:\nT = 1', 'val x:\nT', 'A<\nB> x', 'A<B\n> x', 'A<B>[]\nx', '[_]A\nx', 'log\na', 'log\n{}',
      'assert\n{}', 'for a in\n{} {}', 'for a to\n{} {}', '..:\n{}', 'x = !\n{}', 'log a\n, b', 'fn\nf() {}',
      'fn f\n() {}', 'fn f()\n= {}', 'fn f()\n: T {}', 'do {} while\na', 'f({a\n+ b})', 'if (a) b\n; else c',
    ],
  },
  terminators: {
    accepted: [
      '{} a', '{} -1', '{} [0].a = 1', '{} (a)', 'if a {} ++b', 'if (a) for b {} c', 'a: {} b', 'fn f() {} a',
      'a: fn f() {} b', '{ a }', 'if (a) b else {} c',
    ],
    rejected: [
      'a b c', 'a {}', 'x = {} y', 'x = if a {} y', '-> {} a', 'do {} while (a) b', 'do {}; while a', '{} + 1',
      '{}.a = 1', 'if a {}.b', 'if (a) b c = 1',
    ],
  },
  'labels, casts and declarations': {
    accepted: [
      'a: x = 1', 'a: x[y] = 1', 'a: x += 1', 'a: b: c = 1', 'a: b: for {}', 'a:i32', 'a:i32 = 1', 'a: i32(b)',
      'a: i32 b', 'a:i32:i64 + 1', 'a: b', 'a: b:i32', 'a<b> c', 'a<b, c> d, e = 1', 'a? b', 'a[b] c', '[3]a b',
      '[_][2]a?[] b', 'unvar a, b', 'val a',
    ],
    rejected: [
      'a: x.y = 1', 'a: x[0] = 1', 'a: (x, y) = 1', 'a:\nx = 1', 'a:', 'a: ;', 'val a, b', 'unvar a = 1', 'T a,',
      'a<> b', 'a<b,> c', 'i32<a> b', 'i32[a] b', 'a?[b] c', '[]a b', '[n]a b', 'x = i32', 'x = a:int',
    ],
  },
  assignments: {
    accepted: ['(a, val b, T c, d[0], e.f, $0) = x', 'f().a = 1', 'a?.b = 1', '(a).b = 1', 'a.$0 = 1', '++a++.b'],
    rejected: [
      '(a) = 1', '(a, b) += 1', '(a, b,) = 1', '((a, b), c) = 1', '(val a: T, b) = 1', 'a[1:2] = 1', 'f() = 1',
      'a = b = c', 'a := b', '(a)++', 'a++ ++', '++a++', '++a:i32', '++f()',
    ],
  },
  functions: {
    accepted: ['fn f(a: T, T b,) {}', 'func f(): conditional T = {}', 'conditional T? f() {}', '{ T f() {} }'],
    rejected: [
      'fn f(,) {}', 'fn f(a) {}', 'T f() = {}', 'fn f() = 1', 'conditional f() {}', 'fn f(): conditional {}',
      'if (a) fn f() {}', 'if (a) T f() {}',
    ],
  },
  conditions: {
    accepted: [
      'if (a, b) {}', 'if ((a, b)) {}', 'if (a) && b {}', 'if (a), b {}', 'if (a, b).c {}', 'if (a, b) := f() {}',
      'if val a: T ?= b {}', 'if a<b, c> d {}', 'if a<b, c> d := e {}', 'if a, {} {}', 'if ({}) {}',
      'if (if (a) -> b) + 1 {}', 'do {} while (a) || b',
    ],
    rejected: [
      'if {} {}', 'if {}.a {}', 'if a, {}', 'if () {}', 'if (a,) {}', 'if (a: for {}) {}', 'if (if (a) -> b) {}',
      'if a: T := b {}', 'if (val a: T, b) := c {}', 'if a = b {}', 'do {} while {}', 'do {} while (if (a) -> b)',
    ],
  },
  'bodies without braces': {
    accepted: [
      'if (a) ++b', 'if (a) $0++', 'if (a) -> 1', 'if (a) true', 'if (a) i32(b)', 'if (a) b: val c', 'if (a) b: {}',
      'if a {} else b', 'if (a) do {} while b',
    ],
    rejected: [
      'if a b', 'if (a);', 'if (a) val b', 'if (a) T b', 'if (a) b: T = 1', 'if (a) unvar b', 'if (a) -b', 'if (a) 1',
      'if (a) "b"', 'if (a) $"b"', 'if (a) [b]', 'if a {} else (b)', 'if a {} else val b', 'for a b()',
      'do a() b while c',
    ],
  },
  else: {
    accepted: [
      'if (a) if (b) c else d', 'if (a) if (b) c; else d; else e', 'if (a) for (;;) {} else {}',
      'if (a) for (;;) {} else {} else {}', 'if (a) for (;;) {} else b', 'if (a) for (;;) {} else if b {}',
      'if (a) for (;;) b; else {}', 'if (a) x = for b {} else {}', 'if (a) x = for b {} else c',
      'if (a) x = if b {}; else c', 'if (a) x = if (b) -> 1; else -> 2', 'if (a) do {} while (b) else {}',
      'if (a) return else b', 'if a {} else b: if c {}', 'for (x = if (a) -> 1; else -> 2;;) {}',
    ],
    rejected: [
      'if a {}; else {}', 'if (a) b;; else c', '-> if (a) for {}; else {}', 'if (a) if b {}; else c',
      'for a {}; else {}', 'for a {} else b', 'for a {} else if b {}', 'for (a) b else {}', 'do {} while a else {}',
      'if (a) x = if b {} else c', 'if (a) x = if (b) -> 1 else c', 'else {}',
    ],
  },
  'loop headers': {
    accepted: [
      'for (a) {}', 'for a {}', 'for (a), b {}', 'for (a); b {}', 'for a; {}', 'for a; {}; {}', 'for {};; {}',
      'for {}; a; b\n{}', 'for a.. {} {}', 'for a, b; c {}', 'for ;; {}', 'for a := b; c {}', 'for (a:i32) {}',
      'for (a: i32(b)) {}', 'for (a: for b {}) {}', 'for (a: b..c:d) {}', 'for ((a, T b) : c) {}',
      'for a: T, b: U in c {}', 'for a in {} {}', 'for a.. {}', 'for for {} {}', 'for ({}; {}; {}) {}',
      'for ;; if a {} {}', 'for (A<B, C> a;;) {}', 'for (;; a, b < c) {}', 'for (T a = 1, b = 2;;) {}',
      'for (a = b: for {};;) {}',
    ],
    rejected: [
      'for () {}', 'for ; {}', 'for (a; b) {}', 'for a = 1; b {}', 'for {}.a;; {}', 'for ; {}; {}', 'for a.. {}.b {}',
      'for (a in b; c) {}', 'for a : b {}', 'for a, b, c in d {}', 'for val a in b {}', 'for (val a: T : b) {}',
      'for (unvar a;;) {}', 'for (a < b, c;;) {}', 'for a = b: for {};; {}', 'for a = if (b) -> 1;; {}', 'while {}',
      'while (;;) {}',
    ],
  },
  'counted loops': {
    accepted: [
      'for to to to {}', 'for {} to', 'for {} till(a)\n{}', 'for a? to -b {}', 'for T to = 1 to 2 {}',
      'for var to till till {}', 'for a: T = 1 to 2 {}', 'for a:i32 to 2 {}', 'for [3] to a to b {}',
      'for (a) to (b)\n{}', 'for (a, b) to (c)\n{}', 'for (a: for b {}) to (c)\n{}', 'for (a : b) to(c)\n{}',
      'for (a := b) to++', 'while (a) to++', 'for (;;) to++', 'for a to {} {}',
    ],
    rejected: [
      'for T to to a {}', 'for a < b to c {}', 'for a = 1..2 to b {}', 'for a.b = 1 to 2 {}', 'for a += 1 to 2 {}',
      'for (a) to++', 'for (a)\ntill = 1', 'for (a, b) to++', 'for (a: for b {}) to++', 'for (var a to b) {}',
    ],
  },
  values: {
    accepted: [
      'x = a: for {}', 'x = a: for (b) break', 'x = a: do {} while (b)', 'x = if (a) -> 1 + 2',
      'x = if a {} else if b {} + 1', 'x = if a {} else for b {}', 'x = if (a) if b {}', 'x = for {} else {}.a',
      'f(for (a : b) if (a) -> a, c)', '[a = if (b) continue]', 'return if (a) -> 1, 2', 'x = 1 + for {}',
    ],
    rejected: [
      'x = a: b: for {}', 'x = a: if b {}', 'x = a: for {} + 1', 'x = 1 + if (a) -> 1', 'x = if (a) b',
      'x = if (a) return', 'x = if (a) b: for {}', 'x = if (a) do {} while (b)', 'x = if (a) -> 1 else {} + 1',
      'x = do {} while a', 'x = do {} while (a) + 1', 'log if (a) -> 1', 'a[if (b) -> 1]', 'return a, b, c',
    ],
  },
  operators: {
    accepted: [
      'a || b && c == d ?: e ?: f..g | h ^ i & j << k + l * -m:i64', 'a * b + c << d & e ^ f | g..h ?: i < j && k || l',
      '..', '..:1', '..=a:b', 'a..-b', 'a..b:i32', 'a..b:i32(c)', 'a..:i32(c)', 'a..b:{}', 'a..={}', 'a.. < b', 'a[:]',
      'a[b:i32]', 'a[b:i32:]', 'a[b..c:d]', 'a[b: for {}]', 'a??', 'a.b().c()', '[a = 1,]', '!~-++a',
    ],
    rejected: [
      'a < b < c', 'a == b != c', 'a..b..c', 'a..=', 'a..b:c:d', 'a.. * b', '-..', 'x = a..{}', 'a[b < c:d]', 'x = a[]',
      'a:i32.b', 'f()()', '(f)()', 'a[0]()', '$0()', 'a.$0()', '()', '(a,)', '[,]', '[a = 1, b]', '+a', 'a ? b : c + 1',
    ],
  },
  'shifts that fill with zeros': {
    accepted: [
      'a >>> b >> c', 'a >>>= 1', 'a >>>\nb', 'a >>>=\nb', 'A<B<C<D>>> e', 'a : A<B<C<D>>>= e', 'a : A<B<C<D<E>>>>= f',
      'for (A<B, C<D<E>>> f : g) {}', 'a < b >>> c',
    ],
    rejected: ['a >> > b', 'a > >> b', 'a >>>> b', 'a >>> = b', 'a\n>>> b'],
  },
  foreach: {
    accepted: [
      'foreach (int a : b) c', 'foreach (auto a, auto b : c) {} else {}', 'foreach (A<B, C> d, [_]E? f : g)\n{}',
      'a = foreach (auto b : c) -> b', 'a: foreach (B c : i32(d)) {}', 'f(foreach\n(A b : c) {})', 'foreach (A b : c) {} -1',
      'a\nforeach (/* : */ A b // )\n: c) d', 'if (a) foreach (B c : d) e', 'foreach(a:i32)', 'foreach(a < b, c > d : i32)',
      'foreach(a > b : i32 + 1)', 'foreach(for a : B in c {})', 'foreach(a, b: for {})', 'foreach(a[b > c..d : e])',
      'foreach(a? ?: b)', 'foreach = foreach', 'foreach: for {}', 'foreach foreach', 'A<B> foreach(C d, e : F) {}',
      'foreach (foreach foreach : foreach) foreach',
    ],
    rejected: [
      'foreach (a : b) {}', 'foreach (val a : b) {}', 'foreach A b : c {}', 'foreach (a in b) {}', 'foreach\n(A b : c) {}',
      'foreach (A b, C d, E f : g) {}', 'foreach (A b : c) {} + 1', 'foreach (A b : c) {}[0] = 1',
    ],
  },
  'auto, and unpacking': {
    accepted: [
      'auto a = 1, b', 'auto = auto', 'auto? a', 'a : auto = 1', 'for auto a till 3 {}', 'for a : auto in b {}',
      'for (auto a : b) {}', 'val (a, _, _) = b', 'mut (\na,\nb,\n) =\nc', 'for (var (a, b) = c;;) {}', 'for (a, b) in c {}',
      'for (a, b) in c\n{}', 'for a, (b, c) in d {}', 'for (a in b) c', 'for (a, b in c) {}', 'for ((a, b) in c) d',
      'for (a : A, (b, c) in d) to', 'x = for (a in b) -> a',
    ],
    rejected: [
      'val (a) = b', 'val () = b', 'val (a, b)', 'val (a, (b, c)) = d', 'val (a : A, b) = c', 'val (a, b) : A = c',
      'for (a) in b {}', 'for (a, b), c in d {}', 'for (a, b) in c d', 'for (a, b)\nin c {}', 'if (a) val (b, c) = d',
      'if val (a, b) := c {}', 'for auto to to 3 {}',
    ],
  },
  'a do without braces': {
    accepted: [
      'do a++; while (b)', 'do a++ while b', 'do\na()\nwhile b', 'do a;\nwhile b', 'do if (a) b; else c; while d',
      'do if (a) b while c', 'do for {}\nwhile a', 'do do a while b while c', 'do while (a) b; while c', 'do break while a',
      'do return while (a) {}\nwhile b', 'do a = b.. while c {} while d', 'if a {} while b {}', 'a; while b {}',
    ],
    rejected: [
      'do a;; while b', 'do {}; while a', 'do int a; while b', 'do (a) while b', 'do return while a', 'x = do -> a while (b)',
      'a while b {}', 'a = {} while b {}', 'if (a) b while c {}', 'a /* ; */ while b {}', 'do {} while a while b {}',
    ],
  },
  'quoted labels and numbered jumps': {
    accepted: [
      "'a for {}", "'a: while b {}", "'a\nfor {}", "'a do {} while b", "x = 'a for {}", "if (a) 'b for {}", "'a b: for {}",
      "'to {}", "break 'a", "continue 'é", 'break 2', 'continue 0x1', "x = for (a) if (b) break 'c else continue 2",
    ],
    rejected: ["' a for {}", "'for for {}", "'a' for {}", "break ' a", 'break -1', 'break 1.0', 'break a 2', "'a b = 1", "x = 'a"],
  },
  'structs and enums': {
    accepted: [
      'struct A {}', 'struct A\n{\n\n}', 'struct A { b : B, C d = 1; e : Map<E, F> = []\ng : G? }', 'struct A { b : B, }',
      'struct A {\nb : B, // c\n/* d */ e : E;\n}', 'struct A { b : B =\n1 } c', 'struct A { b : B<C>= [] }', 'enum A {}',
      'enum A { B, C(d : D, E f,); G\nH(\ni : I\n)\n}', 'enum A { B, }', 'A(b, c = 1, d =\n2,)', 'A.B(c = for (d) -> e)',
      'yield a', 'yield if (a) -> 1 else -> 2', 'if (a) yield b',
    ],
    rejected: [
      'struct A', 'struct {}', 'struct A { b }', 'struct A { b : B c : C }', 'struct A { , }', 'struct A { b : B,, }',
      'struct A { b : B;; }', 'struct A { b : B\n, }', 'struct A { B c, d }', 'struct A { val b : B }', 'struct A { b :\nB }',
      'enum A { B() }', 'enum A { B = 1 }', 'enum A { B C }', 'enum A { B\n(c : C) }', 'if (a) struct B {}', 'A(b = 1, c)',
      'A(b.c = 1)', 'yield\na', 'x = yield a', '{ a, }',
    ],
  },
  match: {
    accepted: [
      'match a {}', 'match a\n{\n}', 'match a { B => c, D.E(f, _) => { }; _ => 1\n}', 'match a { 1 |\n-2 =>\nb, "c,=>" => d, true => e, }',
      'match a { 1..2 => b, ..=-1 => c, 3.. => d\n..0 => e }', 'match a { B => {}\n-1 => {} - 1 }', 'x = 1 + match a {}.b',
      'match a { B => return c, D => return e, f, G(h, i) => log j, k, _ => assert l, m, }', 'match a { B => log c, d\nE => f }',
      'match a { B => if (c) d, E => for (f) g; H => if (i) j; else k\nL => m: for {}, N => do o while p, q, R => s = t }',
      'match a.. {} -1', 'match match a {} {}', 'f(match a {\nB => c\nD => e\n})', 'x = for (a) match b {}', 'match a { B => c:i32 }',
    ],
    rejected: [
      'match {}', 'match {} {}', 'match a { B }', 'match a { B => }', 'match a { B => c D => e }', 'match a { B => {} C => d }',
      'match a { B => if (c) for {} D => e }', 'match a { B => c;, }', 'match a { B => c\n, }', 'match a { B\n=> c }',
      'match a { B => val c = 1 }', 'match a { B() => c }', 'match a { B(C(d)) => e }', 'match a { 1.5 => b }', 'match a { null => b }',
      'match a { .. => b }', 'match a { -\n1 => b }', 'match a { B\n| C => d }', 'match a { $"" => b }', 'match a {} + 1',
    ],
  },
  formats: {
    accepted: [
      '$"{a:>12,.2f}"', '$"{a:}"', '$"{a: }"', '$"{a :5}"', '$"{a:=^9}"', '$"{a::<9}"', '$"{a:#>9}"', '$"{a:/>9}"', '$"{a:#x}"',
      "$\"{a:'>9}\"", '$"{a:(<9}{b:]>9}"', '$"{a:😀^9}"', '$"{a:f64}"', '$"{a:f64:>9}"', '$"{a:f64 + 1}"', '$"{a:f64 +}"', '$"{a:f}"',
      '$"{0..9:x}"', '$"{0..9:>9}"', '$"{0..9:2:>9}"', '$"{0..9:08.2f}"', '$"{a?:5}"', '$"{a? :5}"', '$"{a[1:2]}"', '$"{a[1:]:5}"',
      '$"{-a + b:5}"', '$"{a:/*}*/f64}"', '$"{$"{a:>2}":>4}"', '$"{if a { -> 1 } else { -> 2 }:3}"', raw`"\b\f"`,
    ],
    rejected: [
      '$"{a:5/**/}"', '$"{a:/**/}"',
      '$"{:5}"', '$"{a:{b}}"', '$"{a:5:5}"', '$"{a:">5}"', raw`$"{a:\>5}"`, '$"{(a:5)}"', '$"{a?:>5}"', '$"{a:5"', '$"{a:5\n}"',
    ],
  },
};
