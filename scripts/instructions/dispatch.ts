// Writes the dispatch loop, and for each instruction a handler: a function that carries out all of it.
import { fieldPath, NAMED_FIELDS } from '../../src/runtime/structs.ts';
import type { OperandKind } from '../../src/vm/operands.ts';
import { fill, type Control, type Filling } from '../../src/vm/translator/template.ts';
import type { Definition } from './definitions.ts';
import { templateOf } from './templates.ts';

const FILES: Readonly<Record<string, string>> = {
  int: 'I',
  index: 'I',
  cursor: 'I',
  long: 'L',
  float: 'F',
  ref: 'R',
  walk: 'R',
};

type Controls = Record<Control, (first: string, second: string) => string>;

const IN_LOOP: Controls = {
  jump: (target) => `{ pc = ${target}; continue; }`,
  stepTo: (target, counts) =>
    `{ pc = ${target}; ${counts === 'true' ? 'break step' : `if (${counts}) break step; continue`}; }`,
  stepOn: () => 'break step;',
  fail: () => 'break slow;',
  slowly: () => 'break slow;',
  resume: () => '',
  stop() {
    throw new Error('`stop` must come after `slowly`');
  },
};

const IN_HANDLER: Controls = {
  jump: (target) => `{ execution.pc = ${target}; return; }`,
  stepTo: (target, counts) => `{ execution.pc = ${target}; return ${counts} ? 'step' : undefined; }`,
  stepOn: () => "return 'step';",
  fail: () => 'explainFailure(execution);',
  slowly: () => '',
  resume: () => '',
  stop: (reason) => `return ${reason};`,
};

/** `columns` name the operands as they are loaded. A register of a known file is a bare index there. */
function filling(kinds: readonly OperandKind[], columns: readonly string[], controls: Controls, field = ''): Filling {
  const kindAt = (at: number): string => kinds[at].replace('=', '');
  const place = (at: number, offset: string): string =>
    `${FILES[kindAt(at)]}[${columns[at]}${offset === '0' ? '' : ` + ${offset}`}]`;
  return {
    read(at, offset) {
      const kind = kindAt(at);
      if (kind === 'any' || kind === 'list') return `execution.${kind === 'any' ? 'read' : 'readList'}(${columns[at]})`;
      if (kind === 'flag') return `(${columns[at]} === 1)`;
      return kind === 'slot' ? field : kind in FILES ? place(at, offset) : columns[at];
    },
    write: (at, offset, value) =>
      kindAt(at) === 'any' ? `execution.write(${columns[at]}, ${value});` : `${place(at, offset)} = ${value};`,
    half: (at, half) => `I[${half.toUpperCase()} + 2 * ${columns[at]}]`,
    boxed: (at) => `readLong(L, ${columns[at]})`,
    isWide: (at) => `I[${columns[at + 1]}] !== 0`,
    reach: (name) => ({ origin: 'origins[at]', following: 'pc' })[name] ?? name,
    control: (name, first, second) => controls[name](first, second),
  };
}

const indent = (lines: readonly string[], by: number): string[] => lines.map((line) => ' '.repeat(by) + line);

/** `null` if the loop leaves the whole instruction to its handler. */
function linesInLoop(definition: Definition): string[] | null {
  const template = templateOf(definition, true);
  if (template.endsWith('\n$slowly();') || template === '$slowly();') return null;
  const { operands } = definition;
  const lines = linesFor(template, operands, ['a', 'b', 'c', 'D[at]', 'E[at]'], IN_LOOP);
  return lines.some((line) => line.includes('execution.')) ? null : lines;
}

/** A field is found by a jump to code that names it. */
function linesFor(
  template: string,
  kinds: readonly OperandKind[],
  columns: readonly string[],
  controls: Controls,
): string[] {
  const withField = (field?: string): string[] => fill(template, kinds, filling(kinds, columns, controls, field));
  if (!kinds.includes('slot')) return withField();
  const slot = columns[kinds.indexOf('slot')];
  const named = Array.from(
    { length: NAMED_FIELDS },
    (_, at) => `case ${at}: ${withField(fieldPath(at)).join(' ')} break;`,
  );
  const rest = `default: ${withField(`rest[${slot} - ${NAMED_FIELDS}]`).join(' ')}`;
  return [`switch (${slot}) {`, ...indent([...named, rest], 2), '}'];
}

export function dispatchLoop(definitions: readonly Definition[]): string {
  const cases = definitions.flatMap((definition, code) => {
    const lines = linesInLoop(definition);
    return lines ? [`case ${code}: { // ${definition.name}`, ...indent([...lines, 'continue;'], 2), '}'] : [];
  });
  return `export function createDispatch(core: Core): Dispatch {
  const [A, B, C, D, E] = core.columns;
  const storage = { OP: core.opcodes, A, B, C, D, E, I: core.ints, L: core.longs, F: core.floats, R: core.refs, LOW: core.low, HIGH: core.high };

  return function dispatch(execution, reserve) {
    // V8 folds these into constants, as long as they are read before the loop.
    const { OP, A, B, C, D, E, I, L, F, R, LOW, HIGH } = storage;
    const { runtime, stack, bytecode: { origins } } = execution;
    const { memory } = runtime;
    reserve |= 0;
    let pc = execution.pc | 0;
    let fuel = runtime.fuel | 0;
    for (;;) {
      const at = pc;
      const a = A[at];
      const b = B[at];
      const c = C[at];
      pc = (at + 1) | 0;
      step: {
        slow: {
          switch (OP[at]) {
${indent(cases, 12).join('\n')}
          }
        }
        execution.at = at;
        execution.pc = pc;
        runtime.fuel = fuel;
        const signal = HANDLERS[OP[at]](execution, a, b, c);
        pc = execution.pc | 0;
        fuel = runtime.fuel | 0;
        if (signal === 'step') break step;
        if (signal === undefined || (signal === 'entered' && reserve === 0)) {
          if (runtime.pauseIsDue === false) continue;
          return 'paused';
        }
        return signal;
      }
      fuel = (fuel - 1) | 0;
      if (fuel >= reserve) continue;
      execution.at = at;
      execution.pc = pc;
      runtime.fuel = fuel;
      return 'step';
    }
  };
}
`;
}

/** What a handler's code may mention, and where that comes from. */
const SOURCES: readonly (readonly [RegExp, string])[] = [
  [/\bI\[/, 'I = execution.ints'],
  [/\bR\[/, 'R = execution.refs'],
  [/\bL\b/, 'L = execution.core.longs'],
  [/\bF\[/, 'F = execution.core.floats'],
  [/\bLOW\b/, 'LOW = execution.core.low'],
  [/\bHIGH\b/, 'HIGH = execution.core.high'],
  [/\bd\b/, 'd = execution.loaded(3)'],
  [/\be\b/, 'e = execution.loaded(4)'],
  [/origins\[/, 'origins = execution.bytecode.origins, at = execution.at'],
  [/= pc\b/, 'pc = execution.pc'],
  [/\bruntime\b/, 'runtime = execution.runtime'],
  [/\bmemory\b/, 'memory = execution.runtime.memory'],
  [/\bstack\b/, 'stack = execution.stack'],
];

export function handlers(definitions: readonly Definition[]): string {
  const entries = definitions.flatMap((definition) => {
    const { name, operands } = definition;
    const lines = linesFor(templateOf(definition), operands, [...'abcde'], IN_HANDLER);
    const needs = SOURCES.filter(([mention]) => lines.some((line) => mention.test(line))).map(([, source]) => source);
    const body = [...(needs.length > 0 ? [`const ${needs.join(', ')};`] : []), ...lines];
    return [`function ${name}Handler(execution, a, b, c) {`, ...indent(body, 2), '},'];
  });
  return `/** By opcode. */
export const HANDLERS: readonly Handler[] = [
${indent(entries, 2).join('\n')}
];
`;
}
