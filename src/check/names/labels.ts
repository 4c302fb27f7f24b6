// Which loop a `break`, a `continue` or a label variable belongs to.
import type * as ast from '../../syntax/ast.ts';
import { related, type Reporter } from '../reporter.ts';

export const LABEL_VARIABLES: readonly string[] = ['first', 'last', 'count', 'entry'];

/** `setup` runs once, before the loop; `control` is the conditions and the update. */
export type Phase = 'setup' | 'control' | 'body';

export interface OpenLoop {
  readonly loop: ast.Loop;
  phase: Phase;
}

export class Labels {
  readonly #open: OpenLoop[] = [];
  readonly #report: Reporter;
  /** Names whose absence follows from an error that has been reported. */
  readonly #excused: Set<string>;

  constructor(report: Reporter, excused: Iterable<string>) {
    this.#report = report;
    this.#excused = new Set(excused);
  }

  enter(loop: ast.Loop): OpenLoop {
    const outer = loop.label && this.find(loop.label.text)?.loop.label;
    if (loop.label && outer) {
      this.#report.error('duplicate-label', loop.label, `an enclosing loop is already labelled \`${outer.text}\``, {
        ...related('the label is first used here', outer),
        help: 'give the inner loop another label',
        notes: ['loops that follow one another may share a label'],
      });
    }
    const open: OpenLoop = { loop, phase: 'setup' };
    this.#open.push(open);
    return open;
  }

  leave(): void {
    this.#open.pop();
  }

  find(label: string): OpenLoop | undefined {
    return this.#open.findLast(({ loop }) => loop.label?.text === label);
  }

  rejectLabel({ label, statement }: ast.Labelled): void {
    const isSecond = statement.kind === 'loop';
    this.#report.error(
      'label-not-on-loop',
      label,
      isSecond ? 'a loop takes one label' : 'only a loop can be labelled',
      {
        help: `remove \`${label.text}:\`${isSecond ? '' : ', or move it to just before a `for`, `while` or `do`'}`,
      },
    );
    this.#excused.add(label.text);
  }

  targetOf(jump: ast.Jump): ast.Loop | undefined {
    const { kind, label } = jump;
    const open = label ? this.find(label.text) : this.#open.findLast(({ phase }) => phase !== 'setup');
    if (open?.phase === 'body') return open.loop;
    if (open) {
      this.#report.error(`${kind}-outside-loop`, jump, `\`${kind}\` cannot stand in the header of its own loop`, {
        help: 'move it into the body, or name the label of an enclosing loop',
      });
    } else if (!label) {
      this.#report.error(`${kind}-outside-loop`, jump, `\`${kind}\` is outside any loop`, {
        help: 'use `return` to leave a function, or `->` to leave a block with a value',
        notes: [
          `\`${kind}\` belongs in the body of a loop; a loop's \`else\`, and a function that it calls, are outside it`,
        ],
      });
    } else if (!this.#excused.has(label.text)) {
      const visible = this.names();
      this.#report.error('unknown-label', label, `no enclosing loop is labelled \`${label.text}\``, {
        help: this.#report.didYouMean(label.text, () => visible) ?? `label the loop: \`${label.text}: for …\``,
        notes: [
          visible.length === 0
            ? 'a label is visible only within its loop'
            : `the labels here are \`${visible.join('`, `')}\``,
        ],
      });
    }
    return undefined;
  }

  /** For `L.name`, where `L` is the label of `open`. */
  allowsVariable(open: OpenLoop, { name }: ast.Member): boolean {
    if (!LABEL_VARIABLES.includes(name.text)) {
      this.#report.error('label-variable', name, `a loop has no variable \`${name.text}\``, {
        help: this.#report.didYouMean(name.text, () => LABEL_VARIABLES),
        notes: ['the label variables are `first`, `count`, `last` and `entry`'],
      });
      return false;
    }
    if (open.phase !== 'setup') return true;
    this.#report.error('label-variable', name, `\`${name.text}\` has no value before the loop begins`, {
      notes: ['label variables can be read in the body, the condition and the update'],
    });
    return false;
  }

  names(): string[] {
    return this.#open.flatMap(({ loop }) => loop.label?.text ?? []);
  }
}
