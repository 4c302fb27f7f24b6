import test from 'ava';
import { sharedServer } from './client.ts';

const server = await sharedServer(test);

const AREA = 'func area(width : i32, height : i32) : i32 { return 0 }\n';

async function shown(text) {
  const help = await server.open(text).ask('signatureHelp');
  if (!help) return null;
  const [{ label, parameters }] = help.signatures;
  const [start, end] = parameters[help.activeParameter]?.label ?? [];
  return end ? `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}` : label;
}

for (const [text, expected] of [
  [`${AREA}area(‸`, 'func area(«width : i32», height : i32) : i32'],
  [`${AREA}area(1, ‸)`, 'func area(width : i32, «height : i32») : i32'],
  [`${AREA}print(area([1, 2][0], (3‸`, 'func area(width : i32, «height : i32») : i32'],
  [`${AREA}area([1, ‸`, 'func area(«width : i32», height : i32) : i32'],
  [`${AREA}area(\n  max(1, 2), // a, b\n  ‸\n)`, 'func area(width : i32, «height : i32») : i32'],
  [`${AREA}func f() {\n  area(\n    1,\n    ‸\n  print(2)\n}`, 'func area(width : i32, «height : i32») : i32'],
  [`${AREA}area(1, 2, ‸)`, 'func area(width : i32, height : i32) : i32'],
  [`${AREA}print($"{area(1, ‸)}")`, 'func area(width : i32, «height : i32») : i32'],
  ['print(1, "a, b‸")', 'print(«values…»)'],
  ['print(pow(1, ‸', 'pow(base, «exponent»)'],
  ['f64(‸', 'f64(«value») : f64'],
  ['val xs = ["a"]\nxs.insert(0, ‸', 'insert(index : integer, «value : string»)'],
  ['val s = "a"\nif s.trim().split(",").push(‸', 'push(«value : string»)'],
  ['console.println(1, ‸)', 'println(«values…»)'],
  [`${AREA}area(1, 2)‸`, null],
  [`${AREA}area(1, 2\nval a = 1\nval b = ‸`, null],
  ['print(for x in [1] { ‸ })', null],
  ['func f(a : i32, ‸', null],
  ['if (‸', null],
  ['nope(‸', null],
]) {
  test(`the signature in ${JSON.stringify(text.replace(AREA, ''))}`, async (t) => {
    t.is(await shown(text), expected);
  });
}

test('a signature comes with the comment above its function', async (t) => {
  const { signatures } = await server.open(`// In square metres.\n${AREA}area(‸)`).ask('signatureHelp');
  t.is(signatures[0].documentation, 'In square metres.');
});
