// The JavaScript function round a unit's code: how it is called, entered in mid-run, and refuelled.
import { nameAt } from '../bytecode.ts';
import { slotOf } from '../machine/generators.ts';
import { ENDS_FLOW } from '../opcodes.ts';
import { fileOf, FLOAT, INT, REF, type Register } from '../registers.ts';
import { keptAt, nameOfFunction, passedTo } from './calls.ts';
import { SHARED_NAMES } from './shared.ts';
import { PRIMING_ENTRY } from './sites.ts';
import type { Line } from './structure.ts';
import { FAILURE_VARIABLES, type Translation } from './translate.ts';
import { chargeOf } from './units.ts';

function nameOf({ unit }: Translation): string {
  return unit.isFunction ? nameOfFunction(unit.within.index) : `from${unit.start}`;
}

function parametersOf({ unit }: Translation): Register[] {
  return unit.isFunction ? passedTo(unit.within) : [];
}

export function functionLines(t: Translation): Line[] {
  const { places, unit } = t;
  const hasEntries = t.steps.size > 0 || t.resumeEntries.length > 0;
  const parameters = parametersOf(t).map((register) => places.read(register));
  const admission = unit.isFunction ? admit(t) : [];
  const entering = hasEntries ? enter(t) : [];
  const body = checked(t, refuelled(t));
  const copies = [...places.copiedGlobals].map((global) => `${places.read(global)} = ${places.inFile(global)};`);
  const others = [...places.variables].filter(([name]) => !parameters.includes(name));
  const variables = others.map(([name, register]) => (fileOf(register) === REF ? name : `${name} = 0`));
  if (t.fuel.hasVariable) variables.push('fuel = 0');
  variables.push(...t.headers.variables, ...FAILURE_VARIABLES.slice(0, t.failureWidth));
  const head = [
    ...(variables.length > 0 ? [`let ${variables.join(', ')};`] : []),
    ...admission,
    ...copies,
    ...entering,
  ];
  // With steps, the body reads them again in its own loop.
  const shared = sharedFor(t.steps.size === 0 ? [...lines(head), ...body] : lines(head));
  return [
    ...lines([`function ${nameOf(t)}(${['sp', ...parameters].join(', ')}) {`]),
    ...indented([...lines([...shared, ...head]), ...body]),
    ...lines(['}']),
  ];
}

/** A function takes the step and the charge of its own call, and refuses the call if the dispatch loop has to make it. */
function admit(t: Translation): string[] {
  const parameters = parametersOf(t);
  const refusal = t.site('refusal', t.unit.start, t.unit.start, t.unit.within.definition.isGenerator ? [] : parameters);
  const typed = typing(t, parameters);
  const charge = chargeOf(t.unit);
  if (charge === 0)
    return [`if ((--runtime.fuel < 0 || sp > vm.limit) && !vm.admits(sp, 0)) ${t.leave(refusal)}`, ...typed];
  const lacks = `--runtime.fuel < 0 || sp > vm.limit || memory.allowance < ${charge}`;
  return [
    `if ((${lacks}) && !vm.admits(sp, ${charge})) ${t.leave(refusal)}`,
    `memory.allowance -= ${charge};`,
    ...typed,
  ];
}

/** Tells V8 that these are numbers, where it cannot see where they come from. It would else box a float at each change. */
function typing({ places }: Translation, registers: readonly Register[]): string[] {
  const statements = registers.flatMap((register) => {
    const name = places.read(register);
    return fileOf(register) === INT ? `${name} |= 0;` : fileOf(register) === FLOAT ? `${name} = +${name};` : [];
  });
  return statements.length > 0 ? [statements.join(' ')] : [];
}

function enter(t: Translation): string[] {
  const { places, unit } = t;
  const loads = t.stepRegisters.map((register) => `${places.read(register)} = ${places.inFile(register)};`);
  const fromRegisters = `if (entry !== 0) { ${['vm.entry = 0;', ...loads].join(' ')} }`;
  if (t.resumeEntries.length === 0) return ['let entry = vm.entry;', fromRegisters];
  const generator = places.read(unit.within.parameters[0]);
  const cases = t.resumeEntries.map((entry, point) => {
    const restores = keptAt(t, point).map((register) =>
      places.writeBoxed(register, `slots[${slotOf(unit.within, register)}]`),
    );
    return `  case ${point}: ${[...restores, `entry = ${entry}; break;`].join(' ')}`;
  });
  return [
    `const slots = ${generator}.slots;`,
    `${generator}.state = 'running';`,
    'let entry = vm.entry;',
    fromRegisters,
    `else switch (${generator}.point) {`,
    ...cases,
    '}',
  ];
}

/** Without fuel, the code breaks out to here, and finds its way back in by `entry`. */
function refuelled(t: Translation): Line[] {
  const { unit, bytecode } = t;
  const runsOn = !ENDS_FLOW.has(nameAt(bytecode, unit.end - 1));
  const body = [...t.body, ...lines(runsOn ? [t.leaveFor(unit.end)] : [])];
  if (t.steps.size === 0) return body;
  // V8 may switch to optimised code in mid-loop, and then knows nothing about the variables until it comes by here.
  const typed = typing(t, [...t.stepRegisters, ...t.places.copiedGlobals]);
  const run = [
    ...lines([...typed, `run: if (entry !== ${PRIMING_ENTRY}) {`]),
    ...indented(body),
    ...lines(['}', `if (!vm.refuels()) ${t.leave('entry', t.stepRegisters)}`]),
  ];
  return [...lines(['for (;;) {']), ...indented([...lines(sharedFor(run)), ...run]), ...lines(['}'])];
}

export function wordsOf(code: string): Set<string> {
  return new Set(code.match(/[A-Za-z]\w*/g));
}

function sharedFor(code: readonly Line[]): string[] {
  const words = wordsOf(code.map((line) => line.text).join(' '));
  const used = SHARED_NAMES.filter((name) => words.has(name));
  return used.length > 0 ? [`const { ${used.join(', ')} } = shared;`] : [];
}

function checked({ failureWidth }: Translation, body: readonly Line[]): readonly Line[] {
  if (failureWidth === 0) return body;
  const leave = `return vm.leave(${FAILURE_VARIABLES.slice(0, failureWidth).join(', ')});`;
  return [...lines(['checks: {']), ...indented(body), ...lines(['}', leave])];
}

function lines(texts: readonly string[]): Line[] {
  return texts.map((text) => ({ text, depth: 0, pc: null }));
}

function indented(inner: readonly Line[]): Line[] {
  return inner.map((line) => ({ ...line, depth: line.depth + 1 }));
}
