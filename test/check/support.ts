// Checks a program, runs it, and tells all that a user would see, as the lines that a case expects.
import { check, EMPTY_SESSION } from '../../src/check/check.ts';
import { loadNodeParser } from '../../src/cli/sources/load-parser.ts';
import { soundnessCheck } from '../../src/conformance/soundness/soundness.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { DEFAULT_LIMITS, Runtime } from '../../src/runtime/runtime.ts';
import { Source } from '../../src/syntax/source.ts';

const parser = await loadNodeParser();

export function checked(text, options = {}) {
  const source = new Source('case.loopi', text);
  const parsed = parser.parse(source);
  return { source, parsed, ...check(source, parsed, options) };
}

/** Every value is held to the type that the checker gave it. */
export function run(program, globals = new Map()) {
  let output = '';
  const write = (text) => (output += text);
  const host = { args: [], seed: 1, write, writeError: write, readLine: () => null, call: () => 1, globals };
  const runtime = new Runtime({ ...host, keepsGlobals: true }, { ...DEFAULT_LIMITS, maxSteps: 10_000 });
  const { panic, status } = interpret(program, runtime, { onValue: soundnessCheck(program) });
  const lines = output === '' ? [] : output.replace(/\n$/, '').split('\n');
  if (panic) return [...lines, `panic[${panic.code}] ${quoted(panic.source, panic.span)}`];
  return status === 0 ? lines : [...lines, `exit ${status}`];
}

function quoted(source, span) {
  const text = source.slice(span).replaceAll('\n', '⏎');
  return `«${text.length > 70 ? `${text.slice(0, 30)} … ${text.slice(-30)}` : text}»`;
}

/** The text alone may stand more than once in the program, so a later one is numbered. */
function placeOf(source, span) {
  const text = source.slice(span);
  const earlier = text === '' ? 0 : source.text.slice(0, span.end - 1).split(text).length - 1;
  return quoted(source, span) + (earlier > 0 ? `#${earlier + 1}` : '');
}

export function withFix(text, { edits }) {
  const lastFirst = edits.toSorted((a, b) => b.span.start - a.span.start);
  return lastFirst.reduce((fixed, { span, text }) => fixed.slice(0, span.start) + text + fixed.slice(span.end), text);
}

/** A fix must remove its diagnostic, and bring none that is as grave. The lines show the change and its effect. */
function describeFix(fix, severity, { source, diagnostics }, options) {
  const fixed = checked(withFix(source.text, fix), options);
  const count = (all) => all.filter((found) => found.severity === 'error' || found.severity === severity).length;
  if (count(fixed.diagnostics) >= count(diagnostics)) {
    return [`  fix: ${fix.title} DOES NOT MEND IT: ${fixed.diagnostics.map(({ message }) => message).join('; ')}`];
  }
  const before = new Set(source.text.split('\n'));
  const changed = fixed.source.text.split('\n').filter((line) => !before.has(line));
  const result = fixed.program && !options.session ? run(fixed.program) : [];
  return [`  fix: ${fix.title}`, ...changed.map((line) => `    ${line}`), ...result.map((line) => `    → ${line}`)];
}

export function describeDiagnostics(result, options = {}) {
  const { source, parsed } = result;
  const own = result.diagnostics.filter((diagnostic) => !parsed.diagnostics.includes(diagnostic));
  const described = own.flatMap(({ severity, code, span, message, help, notes = [], related = [], fixes = [] }) => [
    `${severity}[${code}] ${placeOf(source, span)}: ${message}`,
    ...related.map((place) => `  ${placeOf(source, place.span)}: ${place.message}`),
    ...(help === undefined ? [] : [`  help: ${help}`]),
    ...notes.map((note) => `  note: ${note}`),
    ...fixes.flatMap((fix) => describeFix(fix, severity, result, options)),
  ]);
  return [...parsed.diagnostics.map(() => 'an error of the parser'), ...described];
}

export function describeProgram(text, options = {}) {
  const result = checked(text, options);
  return [...describeDiagnostics(result, options), ...(result.program ? run(result.program) : [])];
}

/** Each line is an entry of a REPL. */
export function describeSession(text) {
  const globals = new Map();
  let session = EMPTY_SESSION;
  return text.split('\n').flatMap((entry) => {
    const options = { session, echo: true };
    const result = checked(entry, options);
    session = result.session;
    return [...describeDiagnostics(result, options), ...(result.program ? run(result.program, globals) : [])];
  });
}
