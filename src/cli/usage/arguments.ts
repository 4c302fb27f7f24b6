// Node's own parseArgs cannot stop at the program, and would take the source `-1` for an option.
import type { Command, Option, Options, ValuesOf } from './command.ts';
import { UsageError } from '../io/failure.ts';
import { didYouMean } from './suggest.ts';

export interface Invocation {
  readonly options: ValuesOf<Options>;
  readonly operands: readonly string[];
}

const OPTION = /^(--?[a-z][\w-]*)(?:=(.*))?$/is;

export function isOption(argument: string): boolean {
  return OPTION.test(argument);
}

export function asksForHelp(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}

export function spellingOf(name: string, { spelling }: Option<unknown>): string {
  if (spelling !== undefined) return spelling;
  return name.length === 1 ? `-${name}` : `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function readArguments(command: Command, args: readonly string[]): Invocation | 'help' {
  const names = Object.keys(command.options);
  const spellings = names.map((name) => spellingOf(name, command.options[name]));
  const options = Object.fromEntries(names.map((name) => [name, command.options[name].absent]));
  const operands: string[] = [];
  let at = 0;
  while (at < args.length && !command.endsOptions?.(options, operands)) {
    const argument = args[at++];
    if (argument === '--') break;
    if (asksForHelp(argument)) return 'help';
    const match = OPTION.exec(argument);
    if (!match) {
      operands.push(argument);
      continue;
    }

    const spelling = match[1];
    const attached = match.at(2);
    const name = names.find((_, known) => spellings[known] === spelling);
    if (name === undefined) {
      throw new UsageError(`there is no option \`${spelling}\``, didYouMean(spelling, [...spellings, '--help']));
    }
    const option = command.options[name];
    if (option.placeholder === null && attached !== undefined) throw new UsageError(`\`${spelling}\` takes no value`);
    const value = option.placeholder === null ? '' : (attached ?? args.at(at++));
    if (value === undefined) throw new UsageError(`\`${spelling}\` needs a value: ${option.placeholder}`);
    options[name] = option.read(value, spelling);
  }
  return { options, operands: operands.concat(args.slice(at)) };
}
