// The REPL's side of the terminal. Entries run in another thread, so that this one is free to see Ctrl-C.
import { defineCommand } from '../usage/command.ts';
import { isTerminal, STDIN } from '../io/descriptors.ts';
import { Exit, UsageError } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { version } from '../process/package-files.ts';
import { Evaluator } from './evaluator.ts';
import { INTERRUPTED, Prompt } from './prompt.ts';
import { LIMIT_OPTIONS, limitsOf } from '../usage/run-options.ts';

const HELP = `Type a statement to run it, or an expression to see its value. Definitions last until you leave.
An unfinished entry continues on the next line.

  Up, Down       earlier lines
  Ctrl-C         stop what is running, or drop what is being typed
  Ctrl-D, :quit  leave
`;

export const command = defineCommand({
  usage: ['[OPTIONS]'],
  description:
    'Runs each entry as it is typed, and keeps its definitions for the next. The limits apply to each entry. ' +
    'History is kept in the file named by LOOPI_HISTORY, or else in ~/.loopi_history.',
  options: LIMIT_OPTIONS,

  async run(options, operands) {
    if (operands.length > 0) throw new UsageError('the REPL takes no file', 'to run a program, use `loopi eval`');
    const isInteractive = isTerminal(STDIN);
    if (isInteractive) stdout.write(`Loopi ${version()}. Type :help for help, Ctrl-D to leave.\n`);
    const prompt = new Prompt(isInteractive);
    const evaluator = new Evaluator(limitsOf(options), async (question) => {
      const answer = await prompt.askForData(question);
      return answer === INTERRUPTED ? null : answer;
    });
    prompt.onInterrupt = () => evaluator.interrupt();
    try {
      const status = await converse(prompt, evaluator);
      return isInteractive ? Exit.done : status;
    } finally {
      prompt.close();
    }
  },
});

/** Resolves to the status of the last entry that failed, if any did. */
async function converse(prompt: Prompt, evaluator: Evaluator): Promise<number> {
  let status: number = Exit.done;
  let entry = '';
  for (;;) {
    const line = await prompt.askForCode(entry === '' ? '> ' : '. ');
    if (line === INTERRUPTED) {
      entry = '';
    } else if (line === null) {
      return (entry !== '' && (await evaluator.run(entry))) || status;
    } else if (line.trim() === ':quit') {
      return status;
    } else if (line.trim() === ':help') {
      stdout.write(HELP);
    } else if (entry !== '' || line.trim() !== '') {
      entry += entry === '' ? line : `\n${line}`;
      // In pasted text, the line that follows can show that a complete statement goes on.
      if (/^\s*else\b/.test(prompt.typedAhead ?? '') || (await evaluator.isUnfinished(entry))) continue;
      status = (await evaluator.run(entry)) || status;
      entry = '';
    }
  }
}
