import type { Program } from '../../program/tree.ts';
import type { Outcome } from '../../runtime/engine.ts';
import { Runtime } from '../../runtime/runtime.ts';
import { compile } from '../../vm/compile.ts';
import { execute } from '../../vm/execute.ts';
import { choice, defineCommand, text } from '../usage/command.ts';
import { Exit, UsageError } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { checkedProgram } from '../sources/programs.ts';
import { reportOutcome } from '../io/report.ts';
import { LAYOUT_OPTION, LIMIT_OPTIONS, limitsOf, SEED_OPTION } from '../usage/run-options.ts';
import { fileOrSource, sourceArgument } from '../sources/sources.ts';
import { standardHost } from './standard-host.ts';

export type Engine = (runtime: Runtime) => Outcome;

export const command = defineCommand({
  usage: ['[OPTIONS] FILE|-|SOURCE [ARGS...]', '[OPTIONS] -e SOURCE [ARGS...]'],
  description:
    'Runs a program from a file, from standard input (`-`) or from the command line. An argument that is no file ' +
    'and does not look like a path is source; it may end in an expression, which is printed. Everything after the ' +
    'program is passed to it as `args()`.',
  options: {
    e: text('SOURCE', 'run this text, even if a file has the same name'),
    engine: choice(['vm', 'ast', 'both'], 'the bytecode VM, the interpreter, or both with their results compared'),
    jit: choice(
      ['auto', 'off', 'always'],
      'when the VM translates its code to JavaScript: once it is hot, never, or at once',
    ),
    layout: LAYOUT_OPTION,
    seed: SEED_OPTION,
    ...LIMIT_OPTIONS,
  },
  endsOptions: ({ e }, operands) => e !== undefined || operands.length > 0,

  async run(options, operands) {
    const { e, engine, jit, layout, seed } = options;
    if (e === undefined && operands.length === 0) throw new UsageError('no program was given');
    const given = e === undefined ? fileOrSource(operands[0]) : sourceArgument(e);
    const program = checkedProgram(await loadNodeParser(given.source.text.length), given);
    if (!program) return Exit.rejected;

    const setting = { args: e === undefined ? operands.slice(1) : operands, limits: limitsOf(options), seed };
    const vm: Engine = (runtime) => execute(compile(program, layout), runtime, { jit });
    if (engine === 'both') {
      const { runBoth } = await import('./both-engines.ts');
      return runBoth({ vm, ast: await onInterpreter(program) }, setting);
    }
    const run = engine === 'vm' ? vm : await onInterpreter(program);
    return reportOutcome(run(new Runtime(standardHost(setting), setting.limits)));
  },
});

async function onInterpreter(program: Program): Promise<Engine> {
  const { interpret } = await import('../../interpreter/interpret.ts');
  return (runtime) => interpret(program, runtime);
}
