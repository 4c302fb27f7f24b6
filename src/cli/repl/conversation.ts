// Gathers lines into entries and commands, and has each carried out.
import { Exit } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { reportFailure } from '../io/report.ts';
import { didYouMean } from '../usage/suggest.ts';
import type { Evaluator } from './evaluator.ts';
import { INTERRUPTED, type Prompt } from './prompt.ts';
import type { Completions } from './session.ts';

const HELP = `Type a statement to run it, or an expression to see its value. Definitions last until you leave.
An unfinished entry continues on the next line.

  Tab            complete a name; twice, list the choices
  Up, Down       earlier entries
  :type EXPR     show the type of an expression or a function, and run nothing
  :help          show this help
  Ctrl-C         stop what is running, or drop what is being typed
  Ctrl-D, :quit  leave
`;

const COMMANDS = [':help', ':quit', ':type'];
const COMMAND = /^\s*(:[a-z]+)(?:\s+(.*?))?\s*$/s;
const INDENT: Completions = { typed: '', words: ['    '] };

/** Resolves to the status of the last entry that failed, if any did. */
export async function converse(prompt: Prompt, evaluator: Evaluator): Promise<number> {
  let status: number = Exit.done;
  let lines: string[] = [];
  for (;;) {
    const line = await prompt.askForCode(lines.length === 0 ? '> ' : '. ', (typed) =>
      complete(evaluator, lines, typed),
    );
    evaluator.isStopWanted = false;
    if (line === null) return (lines.length > 0 && (await evaluator.ask('run', lines.join('\n')))) || status;
    if (line === INTERRUPTED) {
      prompt.remember(lines.join('\n'));
      lines = [];
      continue;
    }
    const [, name, operand = ''] = COMMAND.exec(line) ?? [];
    // Within an entry, a line such as `:f64` is code.
    if (name !== undefined && (lines.length === 0 || COMMANDS.includes(name))) {
      prompt.remember(line);
      if (name === ':quit') return status;
      status = (await obey(evaluator, name, operand)) || status;
    } else if (lines.length > 0 || line.trim() !== '') {
      lines.push(line);
      const entry = lines.join('\n');
      // In pasted text, the line that follows can show that a complete statement goes on.
      if (/^\s*else\b/.test(prompt.typedAhead ?? '') || (await evaluator.ask('isUnfinished', entry))) continue;
      prompt.remember(entry);
      lines = [];
      status = (await evaluator.ask('run', entry)) || status;
    }
  }
}

/** Resolves to an exit status. */
async function obey(evaluator: Evaluator, name: string, operand: string): Promise<number> {
  if (name === ':type' && operand !== '') return evaluator.ask('showType', operand);
  if (name === ':help') {
    stdout.write(HELP);
    return Exit.done;
  }
  reportFailure(
    name === ':type'
      ? { message: '`:type` needs an expression', help: 'try `:type [1.5, 2]`' }
      : { message: `there is no command \`${name}\``, help: didYouMean(name, COMMANDS) ?? 'type `:help` for help' },
  );
  return Exit.rejected;
}

async function complete(evaluator: Evaluator, lines: readonly string[], typed: string): Promise<Completions> {
  if (/(^|\n)[ \t]*$/.test(typed)) return INDENT;
  if (/^:[a-z]*$/.test(typed)) return { typed, words: COMMANDS.filter((name) => name.startsWith(typed)) };
  return evaluator.ask('complete', typed.startsWith(':type ') ? typed.slice(6) : [...lines, typed].join('\n'));
}
