// The REPL's side of the terminal. Entries run in another thread, so that this one is free to see Ctrl-C.
import { isTerminal, STDIN } from '../io/descriptors.ts';
import { Exit, UsageError } from '../io/failure.ts';
import { stdout } from '../io/output.ts';
import { version } from '../process/package-files.ts';
import { defineCommand } from '../usage/command.ts';
import { LIMIT_OPTIONS, limitsOf, SEED_OPTION } from '../usage/run-options.ts';
import { converse } from './conversation.ts';
import { Evaluator } from './evaluator.ts';
import { INTERRUPTED, Prompt } from './prompt.ts';

export const command = defineCommand({
  usage: ['[OPTIONS]'],
  description:
    'Runs each entry as it is typed, and keeps its definitions for the next. The limits apply to each entry. ' +
    'History is kept in the file named by LOOPI_HISTORY, or else in ~/.loopi_history.',
  options: { seed: SEED_OPTION, ...LIMIT_OPTIONS },

  async run(options, operands) {
    if (operands.length > 0) throw new UsageError('the REPL takes no file', 'to run a program, use `loopi eval`');
    const isInteractive = isTerminal(STDIN);
    if (isInteractive) stdout.write(`Loopi ${version()}. Type :help for help, Ctrl-D to leave.\n`);
    const prompt = new Prompt(isInteractive);
    const evaluator = new Evaluator({ limits: limitsOf(options), seed: options.seed }, async (question) => {
      const answer = await prompt.askForData(question);
      return answer === INTERRUPTED ? null : answer;
    });
    prompt.onInterrupt = () => (evaluator.isStopWanted = true);
    try {
      const status = await converse(prompt, evaluator);
      return isInteractive ? Exit.done : status;
    } finally {
      prompt.close();
    }
  },
});
