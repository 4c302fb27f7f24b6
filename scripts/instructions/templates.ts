// Turns a definition into a template: see src/vm/translator/template.ts.
import type * as js from 'acorn';
import type { Definition } from './definitions.ts';

const LETTERS = 'abcde';
/** Which of the registers in a row a property of a `Walk` or a `Cursor` is. */
const OFFSETS: Readonly<Record<string, number>> = { array: 0, seen: 1, index: 0, left: 1, stride: 2, firstLength: 3 };
const OPERATORS = /^(Binary|Logical|Conditional|Assignment|Unary)Expression$/;

/** What each parameter and variable of the function being written out stands for. */
type Names = ReadonlyMap<string, string>;
/** The statement that takes the value of a `return`. */
type Deliver = (value: string) => string;

/** With `isFastOnly`, whatever follows a `slowly()` in its block is left out. */
export function templateOf(definition: Definition, isFastOnly = false): string {
  const { node, hasResult } = definition;
  const holes = node.params.map((_, at) => `$${LETTERS[at + Number(hasResult)]}`);
  return new Writer(definition, isFastOnly).body(node, holes, (value) => `$a = ${value};`).join('\n');
}

class Writer {
  readonly #definition: Definition;
  readonly #isFastOnly: boolean;
  readonly #taken = new Set<string>();

  constructor(definition: Definition, isFastOnly: boolean) {
    this.#definition = definition;
    this.#isFastOnly = isFastOnly;
  }

  body(node: js.FunctionDeclaration, operands: readonly string[], deliver: Deliver): string[] {
    return this.#statements(node.body.body, namesFor(node, operands), deliver);
  }

  #statements(nodes: readonly js.Statement[], outer: Names, deliver: Deliver): string[] {
    const names = new Map(outer);
    const lines: string[] = [];
    for (const [at, node] of nodes.entries()) {
      // No template leaves early, so what follows an `if` that returns becomes its `else`.
      if (node.type === 'IfStatement' && contentsOf(node.consequent).at(-1)?.type === 'ReturnStatement')
        return [...lines, ...this.#choice(node, nodes.slice(at + 1), names, deliver)];
      lines.push(...this.#statement(node, names, deliver));
      if (this.#isFastOnly && lines.at(-1) === '$slowly();') break;
    }
    return lines;
  }

  #statement(node: js.Statement, names: Map<string, string>, deliver: Deliver): string[] {
    switch (node.type) {
      case 'VariableDeclaration': {
        const [{ id, init }] = node.declarations;
        const name = this.#freshName((id as js.Identifier).name);
        const lines = this.#value(init as js.Expression, names, (value) => `const ${name} = ${value};`);
        names.set((id as js.Identifier).name, name);
        return lines;
      }
      case 'ReturnStatement':
        return this.#value(node.argument as js.Expression, names, deliver);
      case 'ExpressionStatement':
        return this.#value(node.expression, names, (value) => `${value};`);
      case 'IfStatement':
        return this.#choice(node, node.alternate ? contentsOf(node.alternate) : [], names, deliver);
      case 'ForStatement':
      case 'ThrowStatement':
        return [this.#text(node, names)];
      default:
        throw new Error(`${this.#definition.name}: a definition cannot hold a ${node.type}`);
    }
  }

  #choice(node: js.IfStatement, otherwise: readonly js.Statement[], names: Names, deliver: Deliver): string[] {
    const head = `if (${this.#text(node.test, names)})`;
    const [yes, no] = [contentsOf(node.consequent), otherwise].map((nodes) => {
      const lines = this.#statements(nodes, names, deliver);
      const resumes = !this.#isFastOnly && lines.includes('$slowly();') && !/\$(jump|step|stop)/.test(lines.join());
      return resumes ? [...lines, '$resume();'] : lines;
    });
    const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
    if (no.length > 0) return [`${head} {`, ...indented(yes), '} else {', ...indented(no), '}'];
    return yes.length === 1 ? [`${head} ${yes[0]}`] : [`${head} {`, ...indented(yes), '}'];
  }

  /** A call of a function with statements in it is written out here. */
  #value(node: js.Expression, names: Names, deliver: Deliver): string[] {
    const callee = this.#calleeOf(node);
    if (!callee) return [deliver(this.#text(node, names))];
    return this.body(callee, this.#argumentsOf(node as js.CallExpression, names), deliver);
  }

  #text(node: js.AnyNode, names: Names): string {
    const { code, notation } = this.#definition.module;
    if (node.type === 'Identifier')
      return names.get(node.name) ?? (notation.has(node.name) ? `$${node.name}` : node.name);
    // V8 would unpack a bigint literal at each use, but folds this.
    if (/^-?\d+n$/.test(code.slice(node.start, node.end)) || (node.type === 'Literal' && node.bigint))
      return `BigInt(${BigInt(code.slice(node.start, node.end - 1))})`;
    if (node.type === 'Literal' && typeof node.value === 'string') return `'${node.value}'`;
    if (node.type === 'UnaryExpression' && node.operator === 'void') return 'undefined';
    const special =
      node.type === 'MemberExpression'
        ? this.#member(node, names)
        : node.type === 'CallExpression' && this.#call(node, names);
    if (special) return special;
    let [text, end] = ['', node.start];
    for (const child of childrenOf(node)) {
      text += code.slice(end, child.start) + this.#text(child, names);
      end = child.end;
    }
    return (text + code.slice(end, node.end)).replace(/\s+/g, ' ');
  }

  #member({ object, property, computed }: js.MemberExpression, names: Names): string | undefined {
    const owner = this.#text(object, names);
    const key = computed ? this.#text(property, names) : (property as js.Identifier).name;
    const { operands } = this.#definition;
    const kindOf = (hole: string, after = 0): string | undefined =>
      /^\$[a-e]$/.test(hole) ? operands[LETTERS.indexOf(hole[1]) + after] : undefined;
    if (computed && kindOf(key) === 'slot') return `${owner}.${key}`;
    if (computed) return kindOf(owner, 1) === 'count' ? `${owner}{${key}}` : undefined;
    if (kindOf(owner) === 'walk' || kindOf(owner) === 'cursor') return `${owner}{${OFFSETS[key]}}`;
    return kindOf(owner)?.startsWith('=') ? owner : undefined;
  }

  #call(node: js.CallExpression, names: Names): string | undefined {
    const operands = this.#argumentsOf(node, names);
    const callee = this.#calleeOf(node);
    if (callee) {
      const [only] = callee.body.body;
      if (only.type !== 'ReturnStatement') throw new Error(`${callee.id.name} must be called as a whole value`);
      return `(${this.#text(only.argument as js.Expression, namesFor(callee, operands))})`;
    }
    const name = node.callee.type === 'Identifier' && this.#definition.module.notation.get(node.callee.name);
    if (!name) return undefined;
    if (name === 'origin') return '$origin';
    if (['low', 'high', 'boxed', 'isWide'].includes(name)) return `${operands[0]}.${name === 'isWide' ? 'wide' : name}`;
    if (name !== 'unboxed') return `$${name}(${operands.join(', ')})`;
    // This also tells V8 what the value is.
    return { Int: `${operands[0]} | 0`, Float: `+${operands[0]}` }[this.#definition.member] ?? operands[0];
  }

  #calleeOf(node: js.Expression): js.FunctionDeclaration | undefined {
    const isNamed = node.type === 'CallExpression' && node.callee.type === 'Identifier';
    return isNamed ? this.#definition.module.functions.get((node.callee as js.Identifier).name) : undefined;
  }

  #argumentsOf(node: js.CallExpression, names: Names): string[] {
    return node.arguments.map((item) =>
      OPERATORS.test(item.type) ? `(${this.#text(item, names)})` : this.#text(item, names),
    );
  }

  #freshName(written: string): string {
    // esbuild numbers a variable that hides a function.
    const wanted = written.replace(/\d+$/, '');
    let name = wanted;
    for (let number = 2; this.#taken.has(name); number++) name = wanted + number;
    this.#taken.add(name);
    return name;
  }
}

function namesFor({ params }: js.FunctionDeclaration, operands: readonly string[]): Names {
  return new Map(params.map((parameter, at) => [(parameter as js.Identifier).name, operands[at]]));
}

function contentsOf(node: js.Statement): js.Statement[] {
  return node.type === 'BlockStatement' ? node.body : [node];
}

/** In the order of the source, without the names of properties. */
function childrenOf(node: js.AnyNode): js.AnyNode[] {
  const parts: unknown[] =
    node.type === 'MemberExpression' && !node.computed ? [node.object] : Object.values(node).flat();
  const children = parts.filter(
    (part): part is js.AnyNode => typeof part === 'object' && part !== null && 'type' in part,
  );
  return children.sort((a, b) => a.start - b.start);
}
