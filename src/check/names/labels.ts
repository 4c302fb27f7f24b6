// Which loop a `break`, a `continue` or a label variable belongs to.
import type * as ast from '../../syntax/ast.ts';
import { related, type Reporter } from '../reporter.ts';
import { code, counted, listed } from '../wording.ts';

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
  /** Labels that stand before no loop, and have been reported for that. */
  readonly #rejected = new Set<string>();

  readonly #ended = new Set<string | undefined>();

  constructor(report: Reporter) {
    this.#report = report;
  }

  enter(loop: ast.Loop): OpenLoop {
    const outer = loop.label && this.find(loop.label.text)?.loop.label;
    if (loop.label && outer) {
      this.#report.error('duplicate-label', loop.label, `an enclosing loop is already labelled ${code(outer.text)}`, {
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
    this.#ended.add(this.#open.pop()?.loop.label?.text);
  }

  find(label: string): OpenLoop | undefined {
    return this.#open.findLast(({ loop }) => loop.label?.text === label);
  }

  rejectLabel({ label, statement }: ast.Labelled): void {
    const isSecond = statement.kind === 'loop';
    const message = isSecond ? 'a loop takes one label' : 'only a loop can be labelled';
    this.#report.error('label-not-on-loop', label, message, {
      help: `remove ${code(`${label.text}:`)}${isSecond ? '' : ', or move it to just before a `for`, `while` or `do`'}`,
    });
    this.#rejected.add(label.text);
  }

  targetOf(jump: ast.Jump): ast.Loop | undefined {
    const { kind, label } = jump;
    const open = label ? this.#labelled(label) : this.#counted(jump);
    if (!open || open.phase === 'body') return open?.loop;
    this.#report.error(`${kind}-outside-loop`, jump, `\`${kind}\` cannot stand in the header of its own loop`, {
      help: 'move it into the body, or name the label of an enclosing loop',
    });
    return undefined;
  }

  #labelled(label: ast.Name): OpenLoop | undefined {
    const open = this.find(label.text);
    if (open || this.#rejected.has(label.text) || this.#report.excused.has(label.text)) return open;
    const visible = this.names();
    const help = this.#ended.has(label.text)
      ? 'the loop with that label has ended here; its `else` is outside it too'
      : `label the loop: ${code(`${label.text}: for …`)}`;
    this.#report.error('unknown-label', label, `no enclosing loop is labelled ${code(label.text)}`, {
      ...(this.#report.suggest(label, () => visible) ?? { help }),
      notes: [
        visible.length === 0 ? 'a label is visible only within its loop' : `a jump here can name ${listed(visible)}`,
      ],
    });
    return undefined;
  }

  /** A plain jump is `break 1`. A loop's setup is outside it. */
  #counted(jump: ast.Jump): OpenLoop | undefined {
    const { kind, levels } = jump;
    const around = this.#open.filter(({ phase }) => phase !== 'setup').reverse();
    if (around.length === 0) {
      this.#report.error(`${kind}-outside-loop`, jump, `\`${kind}\` is outside any loop`, {
        help: 'use `return` to leave a function, or `->` to leave a block with a value',
        notes: [
          `\`${kind}\` belongs in the body of a loop; a loop's \`else\`, and a function that it calls, are outside it`,
        ],
      });
    }
    if (!levels || around[0]?.phase !== 'body') return around[0];
    const open = around[Number(levels.value) - 1] as OpenLoop | undefined;
    if (!open) {
      this.#report.error('unknown-label', levels, `this \`${kind}\` stands in ${counted(around.length, 'loop')}`, {
        help: around.length === 1 ? `write \`${kind}\` alone` : `write a number from 1 to ${around.length}`,
        notes: ['1 is the innermost loop, 2 the loop around that, and so on'],
      });
    }
    return open;
  }

  /** For `L.name`, where `L` is the label of `open`. */
  allowsVariable(open: OpenLoop, { name }: ast.Member): boolean {
    if (!LABEL_VARIABLES.includes(name.text)) {
      this.#report.error('label-variable', name, `a loop has no variable ${code(name.text)}`, {
        ...this.#report.suggest(name, () => LABEL_VARIABLES),
        notes: [`the label variables are ${listed(LABEL_VARIABLES)}`],
      });
      return false;
    }
    if (open.phase !== 'setup') return true;
    this.#report.error('label-variable', name, `${code(name.text)} has no value before the loop begins`, {
      notes: ['label variables can be read in the body, the condition and the update'],
    });
    return false;
  }

  names(): string[] {
    return this.#open.flatMap(({ loop }) => loop.label?.text ?? []);
  }
}
