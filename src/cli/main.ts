// Picks the command, runs it, and turns whatever ends it into a message and an exit status.
import { restartWithin, tightAddressLimit } from './process/address-space.ts';
import { asksForHelp, isOption, readArguments } from './usage/arguments.ts';
import type { Command } from './usage/command.ts';
import { COMMANDS } from './commands.ts';
import { isTerminal, STDIN } from './io/descriptors.ts';
import { ClosedPipe, Exit, Failure, UsageError } from './io/failure.ts';
import { commandHelp, generalHelp, usageOf } from './usage/help.ts';
import { stderr, stdout } from './io/output.ts';
import { version } from './process/package-files.ts';
import { reportFailure } from './io/report.ts';
import { namesAFile } from './sources/sources.ts';
import { didYouMean } from './usage/suggest.ts';

/** Resolves to the exit status, with all output written. */
export async function main(args: readonly string[]): Promise<number> {
  process.on('uncaughtException', (error) => process.exit(statusAfter(error)));
  try {
    const addressLimit = tightAddressLimit();
    if (addressLimit !== undefined) return await restartWithin(addressLimit);
    const status = await dispatch(args);
    stdout.flush();
    return status;
  } catch (error) {
    return statusAfter(error);
  }
}

async function dispatch(args: readonly string[]): Promise<number> {
  const [first, ...rest] = args;
  if (args.length === 0) return isTerminal(STDIN) ? runCommand('repl', []) : runCommand('eval', ['-']);
  if (COMMANDS.has(first)) return runCommand(first, rest);
  if (asksForHelp(first) || first === 'help')
    return rest.length > 0 ? runCommand(rest[0], ['--help']) : show(generalHelp());
  if (first === '--version' || first === '-v' || first === '-V') return show(`loopi ${version()}\n`);
  if (isOption(first)) {
    const meant = didYouMean(first, ['--help', '--version']);
    if (meant !== undefined) throw new Failure(`there is no option \`${first}\``, meant);
    return runCommand('eval', args);
  }
  return namesAFile(first) ? runCommand('eval', args) : runCommand(first, rest);
}

async function runCommand(name: string, args: readonly string[]): Promise<number> {
  const command = await loadCommand(name);
  try {
    const invocation = readArguments(command, args);
    if (invocation === 'help') return show(commandHelp(name, command));
    return await command.run(invocation.options, invocation.operands);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    reportFailure(error);
    stderr.write(`\n${usageOf(name, command)}For the options, run \`loopi ${name} --help\`.\n`);
    return Exit.rejected;
  }
}

async function loadCommand(name: string): Promise<Command> {
  const entry = COMMANDS.get(name);
  if (entry) return (await entry.load()).command;
  const isSource = /[^\w-]|^\d/.test(name);
  const help =
    isSource || name === 'run'
      ? 'to run a program, use `loopi eval`'
      : (didYouMean(name, [...COMMANDS.keys(), 'help', '--version']) ?? 'for the commands, run `loopi --help`');
  throw new Failure(`there is no command or file \`${name}\``, help);
}

function show(text: string): number {
  stdout.write(text);
  return Exit.done;
}

function statusAfter(error: unknown): number {
  if (error instanceof ClosedPipe) return Exit.done;
  const isExpected = error instanceof Failure;
  try {
    reportFailure(isExpected ? error : internalError(error));
    if (!isExpected && /\bloopi\b/i.test(process.env.NODE_DEBUG ?? '')) stderr.write(`${(error as Error).stack}\n`);
  } catch {
    // The output that was still waiting could not be written either. The first failure is the one that counts.
  }
  return isExpected ? Exit.rejected : Exit.internalError;
}

function internalError(error: unknown): Failure {
  return new Failure(
    `internal error: ${error instanceof Error ? error.message : String(error)}`,
    'this is a fault in Loopi, not in your program; set NODE_DEBUG=loopi to see where it happened',
  );
}
