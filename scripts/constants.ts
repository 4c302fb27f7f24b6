// esbuild turns each `const` and `class` at the top of a module into a `var`. V8 must then load and test it at each use,
// where it would have folded a constant into the machine code. So they are turned back.
import { parse, type Identifier } from 'acorn';
import { simple } from 'acorn-walk';

interface Constants {
  readonly code: string;
  /** By name: those that the code no longer declares, to be written out where they are used. */
  readonly numbers: Record<string, string>;
}

/** For a bundle whose names have not been shortened yet, so that a name at its top stands for one thing. */
export function withConstants(code: string): Constants {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const writes = new Map<string, number>();
  const countWrite = ({ name }: Identifier): void => void writes.set(name, (writes.get(name) ?? 0) + 1);
  simple(program, {
    Pattern: (node) => node.type === 'Identifier' && countWrite(node),
    UpdateExpression: ({ argument }) => argument.type === 'Identifier' && countWrite(argument),
  });
  const numbers: Record<string, string> = {};
  let [result, end] = ['', 0];
  for (const node of program.body) {
    if (node.type !== 'VariableDeclaration' || node.kind !== 'var') continue;
    if (!node.declarations.every(({ id, init }) => init && id.type === 'Identifier' && writes.get(id.name) === 1))
      continue;
    const declaration = code.slice(node.start, node.end);
    const [, name, number] = /^var (\w+) = (-?\d+);$/.exec(declaration) ?? [];
    if (name) numbers[name] = number;
    result += code.slice(end, node.start) + (name ? '' : declaration.replace('var', 'const'));
    end = node.end;
  }
  return { code: result + code.slice(end), numbers };
}
