// The calls in progress at a panic.
import { compiled, onEveryEngine } from './engines.ts';

function traceOf(source, options) {
  const { panic } = compiled(source, { name: 'a.loopi' }).run(options);
  const calls = panic.trace.map((call) => `${call.function} ${call.line}${call.omitted ? ` +${call.omitted}` : ''}`);
  return { calls, shown: panic.rendered.split('= trace: ')[1]?.replaceAll(/\n +/g, '\n') };
}

onEveryEngine('the innermost call is first, and each is placed where it was made', (t, engine) => {
  const source = `func inner(n : i32) : i32 { return 1 / n }
func each() : Iterator<i32> {
    for n in 20000..=0:-1 { yield inner(n) }
}
func main() {
    val all = each()
    for n in all { }
}`;
  t.deepEqual(traceOf(source, engine), {
    calls: ['inner 3', 'each 7', 'main 5'],
    shown: 'in `inner`, called at a.loopi:3:35\nin `each`, called at a.loopi:7:14\nin `main`, defined at a.loopi:5:6\n',
  });
});

onEveryEngine('a call that has ended, or has not begun, is not listed', (t, engine) => {
  const f = 'func f(n : i32) : i32 { return n }\n';
  t.deepEqual(traceOf(`${f}f(1 / f(0))`, engine), { calls: [], shown: undefined });
  t.deepEqual(traceOf(`${f}f(1)`, { ...engine, maxSteps: 0 }).calls, []);
  t.deepEqual(traceOf(`${f}func g() { f(1) }\ng()`, { ...engine, maxDepth: 1 }).calls, ['g 3']);
});

onEveryEngine('a long recursion is folded, and every call is accounted for', (t, engine) => {
  const direct = traceOf('func f() { f() }\nf()', engine);
  t.deepEqual(direct.calls, ['f 1', 'f 1', 'f 1 +9996', 'f 2']);
  t.regex(direct.shown, /1:12\n\.\.\. 9996 more calls\nin `f`, called at a.loopi:2:1\n$/);

  const mutual = 'func a() { b() }\nfunc b() { a() }\nfunc start() { a() }\nstart()';
  t.deepEqual(traceOf(mutual, { ...engine, maxDepth: 100 }).calls, [
    'a 2',
    'b 1',
    'a 2',
    'b 1',
    'a 2',
    'b 1 +92',
    'a 3',
    'start 4',
  ]);
});

onEveryEngine('a long chain of different calls keeps its ends', (t, engine) => {
  const chain = Array.from({ length: 100 }, (_, n) => `func g${n}() { g${n + 1}() }\n`).join('');
  const { calls } = traceOf(`${chain}func g100() { assert false }\ng0()`, engine);
  t.deepEqual([calls.length, calls[0], ...calls.slice(-2)], [30, 'g100 100', 'g72 72 +71', 'g0 102']);
});
