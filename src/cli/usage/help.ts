import { spellingOf } from './arguments.ts';
import type { Command } from './command.ts';
import { COMMANDS } from '../commands.ts';

const WIDTH = 100;

export function generalHelp(): string {
  return `Loopi is a small, statically typed scripting language with every kind of loop.

Usage: loopi COMMAND [OPTIONS] ...
       loopi FILE [ARGS...]    the same as \`loopi eval FILE [ARGS...]\`
       loopi                   the REPL on a terminal; otherwise, run standard input

Commands:
${table([...COMMANDS].map(([name, { summary }]) => [name, summary]))}
Options:
${table([
  ['-h, --help', "show this help; after a command, show that command's"],
  ['-v, --version', 'show the version'],
])}
Exit status: 0 done, 1 panic, 2 bad program, file or usage, 3 the engines or parsers disagree.
`;
}

export function commandHelp(name: string, command: Command): string {
  const rows = Object.entries(command.options).map(([key, option]) => [
    `${spellingOf(key, option)} ${option.placeholder ?? ''}`.trimEnd(),
    option.help,
  ]);
  const options = table([...rows, ['-h, --help', 'show this help']]);
  return `${usageOf(name, command)}\n${wrap(command.description, WIDTH)}\n\nOptions:\n${options}`;
}

export function usageOf(name: string, { usage }: Command): string {
  return `Usage: ${usage.map((form) => `loopi ${name} ${form}`.trimEnd()).join('\n       ')}\n`;
}

function table(rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length)) + 4;
  const hanging = (text: string): string => wrap(text, WIDTH - width).replaceAll('\n', `\n${' '.repeat(width)}`);
  return rows.map(([term, text]) => `${`  ${term}`.padEnd(width)}${hanging(text)}\n`).join('');
}

function wrap(text: string, width: number): string {
  return text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, 'g'), '$1\n');
}
