// What a command is, and the kinds of option that it can take.
import { UsageError } from '../io/failure.ts';
import { didYouMean } from './suggest.ts';

export interface Option<Value> {
  /** What stands for the value in the help; `null` if the option takes none. */
  readonly placeholder: string | null;
  readonly help: string;
  /** For a flag whose spelling someone else has fixed. */
  readonly spelling?: string;
  /** The value when the option is not given. */
  readonly absent: Value;
  read(text: string, spelling: string): Value;
}

/** By name: `maxSteps` is spelled `--max-steps`, and `e` is spelled `-e`. */
export type Options = Readonly<Record<string, Option<unknown>>>;
export type ValuesOf<Declared extends Options> = { readonly [Name in keyof Declared]: Declared[Name]['absent'] };

export interface Command<Declared extends Options = Options> {
  /** The ways to call it, without `loopi NAME`. */
  readonly usage: readonly string[];
  readonly description: string;
  readonly options: Declared;
  /** Whether the arguments read so far end the options, so that all the rest are operands. */
  endsOptions?(options: ValuesOf<Declared>, operands: readonly string[]): boolean;
  /** Resolves to the exit status. The process ends as soon as it does. */
  run(options: ValuesOf<Declared>, operands: readonly string[]): Promise<number>;
}

/** Infers the types of the options that `run` is given. */
export function defineCommand<Declared extends Options>(command: Command<Declared>): Command<Declared> {
  return command;
}

export function flag(help: string): Option<boolean> {
  return { placeholder: null, help, absent: false, read: () => true };
}

export function text(placeholder: string, help: string): Option<string | undefined> {
  return { placeholder, help, absent: undefined, read: (given) => given };
}

/** The first choice is the default. */
export function choice<const Choice extends string>(choices: readonly Choice[], help: string): Option<Choice> {
  return {
    placeholder: choices.join('|'),
    help: `${help} (default: ${choices[0]})`,
    absent: choices[0],
    read(given, spelling) {
      const chosen = choices.find((known) => known === given);
      if (chosen !== undefined) return chosen;
      const all = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
      throw new UsageError(`\`${spelling}\` takes ${all}, not \`${given}\``, didYouMean(given, choices));
    },
  };
}

/** Written as in a program: `1000000`, `1_000_000` or `1e6`. */
export function wholeNumber(
  placeholder: string,
  help: string,
  { least = 0, most = Number.MAX_SAFE_INTEGER } = {},
): Option<number | undefined> {
  return {
    placeholder,
    help,
    absent: undefined,
    read(given, spelling) {
      const value = /^\d+(_\d+)*(e\d+)?$/i.test(given) ? Number(given.replaceAll('_', '')) : NaN;
      if (value >= least && value <= most) return value;
      const bound = value > most ? `at most ${most}` : `at least ${least}`;
      throw new UsageError(`\`${spelling}\` takes a whole number of ${bound}, not \`${given}\``);
    },
  };
}
