// Compiled against the installed package. Each expected error shows that a type is more than `any`.
import { hostFunction, load, type Diagnostic, type FromLoopi, type HostFunction, type ScriptIterator } from 'loopi';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const types = {
  Order: { total: 'f64', lines: '[_]Line', previous: 'Order?' },
  Line: { count: 'i64', note: 'string?' },
} as const;

export const spellings: [
  Same<FromLoopi<'i64'>, bigint>,
  Same<FromLoopi<'[_]i32?'>, (number | null)[]>,
  Same<FromLoopi<'Array<str>?'>, string[] | null>,
  Same<FromLoopi<'[3][_]bool'>, boolean[][]>,
  Same<FromLoopi<'double[][]'>, number[][]>,
  Same<FromLoopi<'Map<string, Map<i32, Int>>'>, Map<string, Map<number, bigint>>>,
  Same<FromLoopi<'Tuple<Tuple<i32, bool>, Map<i32, f32>, string>'>, [[number, boolean], Map<number, number>, string]>,
  Same<FromLoopi<'Map<Tuple<i32, i32>, Set<str>>'>, Map<[number, number], Set<string>>>,
  Same<FromLoopi<'[_]Line', typeof types>, { count: bigint; note: string | null }[]>,
  Same<NonNullable<FromLoopi<'Order', typeof types>['previous']>['total'], number>,
] = [true, true, true, true, true, true, true, true, true, true];

const loopi = await load();
const { script, diagnostics } = loopi.compile('print(next(id), halve(prices))', {
  inputs: { id: 'i64', prices: '[_]f64' },
  functions: {
    next: hostFunction(['i64'], 'i64', (id) => id + 1n),
    halve: hostFunction(['[_]f64'], '[_]f64', (prices) => prices.map((price) => price / 2)),
  },
});
export const found: Diagnostic[] = diagnostics;
console.log(script?.run({ inputs: { id: 2, prices: [5] } }).output);

const twice: HostFunction = hostFunction(['i32'], 'i32', async (n) => 2 * n);
export const apart = hostFunction(['Line'], 'Line', (line: FromLoopi<'Line', typeof types>) => line);
const rule = loopi.compile('func ticks() : Iterator<i32> { yield 1 }\ncount(order.lines[0]) > twice(1)', {
  types: { Order: { total: 'f64', lines: '[_]Line' }, Line: { count: 'i64', note: 'string?' } },
  inputs: { order: 'Order' },
  functions: { twice, count: hostFunction(['Line'], 'i64', (line) => line.count + 1n) },
  result: 'bool',
}).script;
const started = await rule?.startAsync({
  inputs: { order: { total: 1, lines: [{ count: 2 }] } },
  signal: new AbortController().signal,
});
const verdict: boolean | undefined = started?.value;
const ticks: number[] = [...(started?.instance?.call<ScriptIterator<number>>('ticks').value ?? [])];
console.log(verdict, ticks);

/** As TypeScript types an imported loopi.json. */
declare const config: {
  version: number;
  types: { Order: { total: string } };
  inputs: { order: string };
  functions: { rate: { parameters: string[]; result: string } };
  result: string;
};

export function mistakes() {
  loopi.compile('', { ...config, implementations: { rate: (n: number) => n } }).script?.run({ inputs: { order: {} } });
  // @ts-expect-error an order has a total
  rule?.run({ inputs: { order: { lines: [] } } });
  // @ts-expect-error a note is a string
  rule?.run({ inputs: { order: { total: 1, lines: [{ count: 1, note: 2 }] } } });
  // @ts-expect-error the value is a boolean
  rule?.run({ inputs: { order: { total: 1, lines: [] } } }).value?.toFixed();
  // @ts-expect-error a line has no price
  loopi.compile('', { types, functions: { f: hostFunction(['Line'], 'f64', (line) => line.price) } });
  // @ts-expect-error only an asynchronous run takes a signal
  loopi.compile('').script?.run({ signal: AbortSignal.abort() });
  // @ts-expect-error the inputs are needed
  script?.run();
  // @ts-expect-error a price is a number
  script?.run({ inputs: { id: 2, prices: ['5'] } });
  // @ts-expect-error there is no such engine
  loopi.compile('').script?.run({ engine: 'jit' });
  // @ts-expect-error an i64 arrives as a bigint
  hostFunction(['i64'], 'f64', (id) => Math.sqrt(id));
  // @ts-expect-error the result is not a string
  hostFunction([], 'i32', () => 'one');
}
