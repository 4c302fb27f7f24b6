// The options that more than one command takes.
import { DEFAULT_LIMITS, type Limits } from '../../runtime/runtime.ts';
import { choice, wholeNumber, type ValuesOf } from './command.ts';

export const LAYOUT_OPTION = choice(['bottom', 'top'], "where the VM's code tests a loop's condition");

export const SEED_OPTION = wholeNumber('N', 'make `random` give the same numbers in every run');

export const LIMIT_OPTIONS = {
  maxSteps: wholeNumber('N', 'the most loop iterations and calls (default: no limit)'),
  maxDepth: wholeNumber('N', `the most calls in progress at once (default: ${DEFAULT_LIMITS.maxDepth})`),
  maxMemory: wholeNumber('MB', `the most memory for values (default: ${DEFAULT_LIMITS.maxMemory})`, { least: 1 }),
};

export function limitsOf({ maxSteps, maxDepth, maxMemory }: ValuesOf<typeof LIMIT_OPTIONS>): Limits {
  return {
    maxSteps: maxSteps ?? DEFAULT_LIMITS.maxSteps,
    maxDepth: maxDepth ?? DEFAULT_LIMITS.maxDepth,
    maxMemory: maxMemory ?? DEFAULT_LIMITS.maxMemory,
  };
}
