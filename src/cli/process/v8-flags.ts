// V8's defaults suit a process that runs for long. A command often ends before they have paid off.

/**
 * Left alone, V8 starts to optimise the parser after a line or two. That takes far longer than the parse, and the
 * process cannot exit until it is done. With this budget it waits for about a thousand lines.
 */
const FOR_ANY_V8 = ['--wasm-tiering-budget=2000000000'];

/** Its V8 has no quick middle tier. A later one lacks the first flag, and would complain of it. */
const FOR_NODE_20 = [
  // Six times the usual wait, so that little is optimised that is only warm.
  '--interrupt-budget=400000',
  // A translation is long, and would else wait many times as long as a short function.
  '--bytecode-size-allowance-per-tick=1000',
  // A hot loop gets hardly anywhere while it waits to be compiled.
  '--no-concurrent-osr',
  // The runtime's small functions are inlined even where a loop has used up its allowance for that.
  '--max-inlined-bytecode-size-small=70',
  // A translation calls many small functions.
  '--max-inlined-bytecode-size-cumulative=1500',
  // The room for young values starts at 4 MB. Less is collected too often, and more costs many page faults.
  '--semi-space-growth-factor=4',
  // A thread that frees typed arrays fights for the allocator's lock with the one that makes them.
  '--no-concurrent-array-buffer-sweeping',
  // Most of the parser's functions are never called.
  '--wasm-lazy-validation',
];

interface FlagSetter {
  setFlagsFromString(flags: string): void;
}

export function tuneV8(): void {
  if (!process.versions.v8.startsWith('11.3.')) return v8Module().setFlagsFromString(FOR_ANY_V8.join(' '));
  (v8Binding() ?? v8Module()).setFlagsFromString([...FOR_ANY_V8, ...FOR_NODE_20].join(' '));
}

function v8Module(): FlagSetter {
  return process.getBuiltinModule('node:v8');
}

/** `node:v8` takes 4 ms to load. Node 20 has a deprecated way round that, which some of its own options forbid. */
function v8Binding(): FlagSetter | undefined {
  const { noDeprecation } = process;
  try {
    Reflect.set(process, 'noDeprecation', true);
    return (process as unknown as { binding(name: string): FlagSetter }).binding('v8');
  } catch {
    return undefined;
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
}
