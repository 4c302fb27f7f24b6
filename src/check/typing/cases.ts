// Which values the arms of a `match` have taken so far, and the error for those that are left.
import type { Pattern } from '../../program/tree.ts';
import type { Type, Variant } from '../../program/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Fix } from '../../syntax/diagnostic.ts';
import { fix } from '../help/spelling.ts';
import { code, listed, LONGEST_LIST } from '../wording.ts';
import type { Context } from './context.ts';

/** What a fix puts in an arm that is still to be written. It suits a statement and a value alike. */
const UNWRITTEN = '{ assert false, "not written yet" }';

export class Coverage {
  readonly #type: Type;
  readonly #taken = new Set<Variant | string | boolean>();
  #takesAll = false;

  constructor(type: Type) {
    this.#type = type;
  }

  /** Integers and strings are complete only with `_`. */
  get isComplete(): boolean {
    return this.#takesAll || this.#taken.size === this.#count;
  }

  get #count(): number {
    return this.#type.kind === 'enum'
      ? this.#type.definition.variants.length
      : this.#type.kind === 'bool'
        ? 2
        : Infinity;
  }

  /** Whether the pattern may take a value that is left. Ranges that merely overlap count as if they did. */
  add(pattern: Pattern): boolean {
    if (this.isComplete) return false;
    const before = this.#taken.size;
    switch (pattern.kind) {
      case 'any':
        return (this.#takesAll = true);
      case 'variant':
        return this.#taken.add(pattern.variant).size > before;
      case 'integers':
        return this.#taken.add(`${pattern.min} ${pattern.max}`).size > before;
      case 'text':
      case 'bool':
        return this.#taken.add(pattern.value).size > before;
    }
  }

  reportMissing(context: Context, node: ast.Match): void {
    const span = { start: node.start, end: node.subject.end };
    const fixes = context.report.search(() => armsAdded(context, node, this.#missing(Infinity, patternFor)));
    if (this.#count === Infinity) {
      const help = 'end it with an arm for every other value: `_ => …`';
      return context.report.error('missing-case', span, `a \`match\` on ${code(this.#type)} needs a \`_\``, {
        help,
        fixes,
      });
    }
    const total = this.#count - this.#taken.size;
    const names = listed(
      this.#missing(LONGEST_LIST, ({ name }) => name),
      total,
    );
    context.report.error('missing-case', span, `this \`match\` has no arm for ${names}`, {
      help: `add ${total === 1 ? 'one' : 'one for each'}, or \`_ => …\` for every other value`,
      fixes,
    });
  }

  #missing(most: number, spell: (variant: Variant) => string): string[] {
    const type = this.#type;
    if (type.kind === 'bool') return [true, false].filter((value) => !this.#taken.has(value)).map(String);
    if (type.kind !== 'enum') return ['_'];
    const missing: string[] = [];
    for (const variant of type.definition.variants) {
      if (!this.#taken.has(variant) && missing.push(spell(variant)) === most) break;
    }
    return missing;
  }
}

function patternFor({ name, fields }: Variant): string {
  return fields.length === 0 ? name : `${name}(${fields.map(() => '_').join(', ')})`;
}

/** The new arms stand as the others do: each on a line of its own, or all in the line of the `match`. */
function armsAdded({ source }: Context, node: ast.Match, patterns: readonly string[]): Fix[] {
  const arms = patterns.map((pattern) => `${pattern} => ${UNWRITTEN}`);
  const last = node.arms.at(-1);
  const brace = node.end - 1;
  const indentAt = (offset: number): string => /^[ \t]*/.exec(source.lineText(source.lineAt(offset)))?.[0] ?? '';
  const insert = (at: number, text: string): Fix[] => fix('Add the missing cases', [[{ start: at, end: at }, text]]);
  const lineStart = source.lineStarts[source.lineAt(brace) - 1];
  if (lineStart + indentAt(brace).length === brace) {
    const indent = last ? indentAt(last.start) : `${indentAt(brace)}    `;
    return insert(lineStart, arms.map((arm) => `${indent}${arm}\n`).join(''));
  }
  return last ? insert(last.end, arms.map((arm) => `, ${arm}`).join('')) : insert(brace, `${arms.join(', ')} `);
}
