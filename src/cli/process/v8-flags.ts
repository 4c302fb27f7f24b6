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
  // The room for young values grows at once, and not by doubling.
  '--semi-space-growth-factor=16',
];

export function tuneV8(): void {
  const flags = process.versions.v8.startsWith('11.3.') ? [...FOR_ANY_V8, ...FOR_NODE_20] : FOR_ANY_V8;
  process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '));
}
