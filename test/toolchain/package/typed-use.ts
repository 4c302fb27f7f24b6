// Compiled against the installed package. Each expected error shows that a type is more than `any`.
import { hostFunction, load, type Diagnostic, type FromLoopi } from 'loopi';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export const spellings: [
  Same<FromLoopi<'i64'>, bigint>,
  Same<FromLoopi<'[_]i32?'>, (number | null)[]>,
  Same<FromLoopi<'Array<str>?'>, string[] | null>,
  Same<FromLoopi<'[3][_]bool'>, boolean[][]>,
  Same<FromLoopi<'double[][]'>, number[][]>,
  Same<FromLoopi<'Map<string, Map<i32, Int>>'>, Map<string, Map<number, bigint>>>,
  Same<FromLoopi<'Tuple<Tuple<i32, bool>, Map<i32, f32>, string>'>, [[number, boolean], Map<number, number>, string]>,
] = [true, true, true, true, true, true, true];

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

export function mistakes() {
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
