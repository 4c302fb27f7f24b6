// The files that are generated from the definitions of the instructions.
import { readDefinitions, type Definition, type Helper } from './definitions.ts';
import { dispatchLoop, handlers } from './dispatch.ts';
import { templateOf } from './templates.ts';

const HEADER = '// Generated from src/vm/instructions by `npm run generate:vm`. Do not edit.\n// @ts-nocheck\n';

/** By path from the root of the project. */
export function generatedFiles(): Record<string, string> {
  const { definitions, helpers } = readDefinitions();
  if (definitions.length > 256) throw new Error('an opcode must fit in a byte');
  return {
    'src/vm/opcodes.generated.ts': HEADER + opcodes(definitions),
    'src/vm/machine/dispatch.generated.ts': HEADER + dispatch(definitions, helpers),
    'src/vm/translator/templates.generated.ts': HEADER + templates(definitions, helpers),
  };
}

function opcodes(definitions: readonly Definition[]): string {
  const rows = definitions.map(
    ({ name, operands, meaning }, code) =>
      `  ${name}: { code: ${code}, operands: ${JSON.stringify(operands)}, meaning: ${JSON.stringify(meaning)} },`,
  );
  return `export const OPCODES = {\n${rows.join('\n')}\n} as const;\n`;
}

function dispatch(definitions: readonly Definition[], helpers: readonly Helper[]): string {
  return `${imports(helpers)}
import { readLong } from '../../runtime/longs.ts';
import type { Core, Dispatch, Handler } from './core.ts';
import { explainFailure } from './failures.ts';

${dispatchLoop(definitions)}
${handlers(definitions)}`;
}

function templates(definitions: readonly Definition[], helpers: readonly Helper[]): string {
  const rows = definitions.map((definition) => `    ${JSON.stringify(templateOf(definition))}, // ${definition.name}`);
  return `${imports(helpers)}

/** By opcode. */
export function templates(): readonly string[] {
  return [
${rows.join('\n')}
  ];
}

/** What the templates call, by name. */
export function helpers(): Readonly<Record<string, unknown>> {
  return { ${helpers.map(({ local }) => local).join(', ')} };
}
`;
}

function imports(helpers: readonly Helper[]): string {
  const paths = [...new Set(helpers.map(({ path }) => path))].sort();
  const namesFrom = (from: string): string[] =>
    helpers.flatMap(({ local, imported, path }) =>
      path !== from ? [] : local === imported ? local : `${imported} as ${local}`,
    );
  return paths.map((path) => `import { ${namesFrom(path).join(', ')} } from '${path}';`).join('\n');
}
