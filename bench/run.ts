// Times each workload on each engine, as whole processes that take turns, and checks that all print the same.
import { readdirSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { commandFor, ENGINES, installPeers, WORKLOADS, type Engine, type EngineName } from './engines.ts';
import { writePage } from './page.ts';
import {
  fail,
  geometricMean,
  LOOPI,
  median,
  table,
  timed,
  timedOnProcessor,
  timedOnProcessorUpTo,
} from './processes.ts';

const USAGE = 'usage: npm run bench -- [--engines NAME,...] [--rounds N] [--cutoff N] [--write] [WORKLOAD...]';
const STARTS = 41;
const CHARTED: readonly EngineName[] = ['vm', 'off', 'wasmoon', 'luajit'];

interface Options {
  readonly workloads: string[];
  readonly engines: EngineName[];
  readonly rounds: number;
  /** A slow engine is stopped after this many times Lua's time, rounded up to a second. */
  readonly cutoff: number;
  readonly writes: boolean;
}

/** Where an engine was stopped, the value is only a lower bound. */
interface Figure {
  readonly value: number;
  readonly isBound: boolean;
}

function readArguments(): Options {
  const text = { type: 'string' } as const;
  const options = { engines: text, rounds: text, cutoff: text, write: { type: 'boolean' } as const };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const known = readdirSync(WORKLOADS).flatMap((file) => (file.endsWith('.loopi') ? [file.slice(0, -6)] : []));
  const usual = Object.entries<Engine>(ENGINES).flatMap(([name, { isOptional }]) => (isOptional ? [] : name));
  const engines = [...new Set(['lua', ...(values.engines?.split(',') ?? usual)])] as EngineName[];
  const rounds = Number(values.rounds ?? 3);
  const cutoff = Number(values.cutoff ?? Infinity);
  if (!(cutoff > 0)) fail(`--cutoff takes a number above 0\n${USAGE}`);
  if (!positionals.every((name) => known.includes(name))) fail(`the workloads are ${known.join(', ')}\n${USAGE}`);
  if (!engines.every((name) => name in ENGINES)) fail(`the engines are ${Object.keys(ENGINES).join(', ')}\n${USAGE}`);
  if (!Number.isInteger(rounds) || rounds < 1) fail(`--rounds takes a whole number from 1 up\n${USAGE}`);
  return {
    workloads: positionals.length > 0 ? positionals : known,
    engines,
    rounds,
    cutoff,
    writes: values.write ?? false,
  };
}

/** The median processor time of each engine, in seconds. */
function measure(workload: string, engines: readonly Engine[], rounds: number, cutoff: number): Figure[] {
  const times = engines.map((): number[] => []);
  const stopped = new Set<Engine>();
  let expected: string | undefined;
  for (let round = 0; round < rounds; round++) {
    engines.forEach((engine, at) => {
      if (round > 0 && engine.isSlow) return;
      const command = commandFor(engine, workload);
      const most = engine.isSlow ? Math.ceil(cutoff * times[0][0]) : Infinity;
      const result = most === Infinity ? timedOnProcessor(command) : timedOnProcessorUpTo(most, command);
      times[at].push(result?.seconds ?? most);
      if (!result) stopped.add(engine);
      else if (result.output !== (expected ??= result.output))
        fail(`${workload}: ${engine.title} printed ${result.output}, but Lua printed ${expected}`);
    });
  }
  const figures = engines.map((engine, at) => ({ value: median(times[at]), isBound: stopped.has(engine) }));
  console.error(`${workload}: ${engines.map(({ title }, at) => `${title} ${format(figures[at])} s`).join(', ')}`);
  return figures;
}

function startUp(): string {
  const commands = [
    [process.execPath, '-e', '0'],
    [...LOOPI, 'eval', 'print(1)'],
  ];
  const rounds = Array.from({ length: STARTS }, () => commands.map((command) => timed(command).seconds * 1000));
  const [node, loopi] = commands.map((_, at) => median(rounds.map((round) => round[at])));
  const ratio = (loopi / node).toFixed(2);
  return `\`loopi eval 'print(1)'\` takes ${loopi.toFixed(0)} ms, which is ${ratio} times \`node -e 0\` (${node.toFixed(0)} ms).`;
}

function format({ value, isBound }: Figure): string {
  return isBound ? `over ${Math.floor(value)}` : value.toFixed(value < 10 ? 2 : 1);
}

const { workloads, engines: names, rounds, cutoff, writes } = readArguments();
const engines: Engine[] = names.map((name) => ENGINES[name]);
if (engines.some(({ isFromNpm }) => isFromNpm)) installPeers();

const seconds = workloads.map((workload) => measure(workload, engines, rounds, cutoff));
const ratios = seconds.map((row) => row.map((time) => ({ ...time, value: time.value / row[0].value })));
const means = engines.map((_, at) => ({
  value: geometricMean(ratios.map((row) => row[at].value)),
  isBound: ratios.some((row) => row[at].isBound),
}));

const versionOf = (command: string): string => /\d[\w.-]*/.exec(timed([command, '-v']).output)?.[0] ?? 'unknown';
const versions = [
  `Node ${process.versions.node}`,
  `Lua ${versionOf('lua5.4')}`,
  ...(names.includes('luajit') ? [`LuaJIT ${versionOf('luajit')}`] : []),
];

const report = [
  table([
    ['Workload', ...engines.map(({ title }) => title)],
    ...workloads.map((name, at) => [name, `${format(seconds[at][0])} s`, ...ratios[at].slice(1).map(format)]),
    ['**Geometric mean**', '', ...means.slice(1).map((mean) => `**${format(mean)}**`)],
  ]),
  startUp(),
  `Measured on ${cpus().length} cores (${cpus()[0].model}), with ${versions.join(', ')}.`,
].join('\n\n');
console.log(report);
console.error(`The load was ${loadavg()[1].toFixed(1)}. Much above 1, other work has disturbed the times.`);

if (writes) {
  const series = CHARTED.filter((name) => names.includes(name)).map((name) => ({
    title: ENGINES[name].title.replaceAll('`', ''),
    ratios: [...ratios, means]
      .map((row) => row[names.indexOf(name)])
      .map(({ value, isBound }) => (isBound ? NaN : value)),
  }));
  writePage(report, [...workloads, 'geometric mean'], series);
}
