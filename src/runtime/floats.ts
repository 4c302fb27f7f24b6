/** The shortest text that reads back as the same float, and never as an integer. */
export function formatFloat(value: number, single: boolean): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (Object.is(value, -0)) return '-0.0';
  const text = String(single ? shortestSingle(value) : value);
  if (text.includes('e')) return text.replace('e+', 'e');
  return text.includes('.') ? text : `${text}.0`;
}

function shortestSingle(value: number): number {
  for (let digits = 1; ; digits++) {
    const nearest = Number(value.toPrecision(digits));
    if (Math.fround(nearest) === value) return nearest;
    // A power of two is closer to its neighbour below, so the decimal on the far side may be the one that reads back.
    const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
    const farther = Number(`${Number(mantissa.replace('.', '')) + Math.sign(value)}e${Number(exponent) - digits + 1}`);
    if (Math.fround(farther) === value) return farther;
  }
}
