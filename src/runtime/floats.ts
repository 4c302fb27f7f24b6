import { nearestSingle } from './formats/decimal.ts';

/** The shortest text that reads back as the same float, and never as an integer. */
export function formatFloat(value: number, single: boolean): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (Object.is(value, -0)) return '-0.0';
  const text = String(single ? Math.sign(value) * shortestSingle(Math.abs(value)) : value);
  if (text.includes('e')) return text.replace('e+', 'e');
  return text.includes('.') ? text : `${text}.0`;
}

function shortestSingle(size: number): number {
  for (let decimals = 0; ; decimals++) {
    const [mantissa, exponent] = size.toExponential(decimals).split('e');
    const nearest = Number(mantissa.replace('.', ''));
    // A power of two is closer to its neighbour below, so the decimal on the far side may be the one that reads back.
    for (const digits of [nearest, nearest + 1]) {
      const decimal = `${digits}e${Number(exponent) - decimals}`;
      if (nearestSingle(decimal) === size) return Number(decimal);
    }
  }
}
