// A dot for each engine on each workload, on a logarithmic scale of time relative to Lua's.

export interface Series {
  readonly title: string;
  /** By row; `NaN` leaves a gap. */
  readonly ratios: readonly number[];
}

const WIDTH = 760;
const LEFT = 140;
const RIGHT = 24;
const TOP = 64;
const ROW = 24;
const COLOURS = ['#0b62d6', '#d97706', '#16875b', '#8b5bb5'];
/** Each is about 10 units across, so that the series differ without their colours too. */
const SHAPES = [
  'M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0',
  'M-4-4h8v8h-8z',
  'M0-5.5l5.5 9.5h-11z',
  'M0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z',
];

/** The last row is a summary, and is set in bold. */
export function chart(rows: readonly string[], series: readonly Series[]): string {
  const powers = series.flatMap(({ ratios }) => ratios.map(Math.log2)).filter(Number.isFinite);
  const [lowest, highest] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const xOf = (ratio: number): number =>
    Math.round(LEFT + ((Math.log2(ratio) - lowest) / (highest - lowest)) * (WIDTH - LEFT - RIGHT));
  const yOf = (row: number): number => TOP + ROW * row + ROW / 2;
  const bottom = TOP + ROW * rows.length;
  const dot = (at: number, x: number, y: number): string =>
    `<path transform="translate(${x} ${y})" d="${SHAPES[at]}" fill="${COLOURS[at]}"/>`;

  const grid = Array.from({ length: highest - lowest + 1 }, (_, at) => 2 ** (lowest + at)).flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP}V${bottom}" stroke="${ratio === 1 ? '#333' : '#ddd'}"/>`,
    `<text x="${xOf(ratio)}" y="${bottom + 18}" text-anchor="middle">${ratio === 1 ? 'Lua 5.4' : `${ratio}×`}</text>`,
  ]);
  const labels = rows.flatMap((name, row) => [
    `<path d="M${LEFT} ${yOf(row)}H${WIDTH - RIGHT}" stroke="#eee"/>`,
    `<text x="${LEFT - 12}" y="${yOf(row) + 4}" text-anchor="end"${row === rows.length - 1 ? ' font-weight="bold"' : ''}>${name}</text>`,
  ]);
  const dots = series.flatMap(({ title, ratios }, at) => [
    dot(at, LEFT + 6 + 120 * at, 44),
    `<text x="${LEFT + 18 + 120 * at}" y="48">${title}</text>`,
    ...ratios.flatMap((ratio, row) => (Number.isNaN(ratio) ? [] : [dot(at, xOf(ratio), yOf(row))])),
  ]);
  const height = bottom + 32;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="${LEFT}" y="22" font-size="15" font-weight="bold">Time relative to Lua 5.4 (further left is faster)</text>`,
    ...labels,
    ...grid,
    ...dots,
    '</svg>\n',
  ].join('\n');
}
