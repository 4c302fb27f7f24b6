// The grammar, for the native `tree-sitter` package.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..', '..');
const addon = join(import.meta.dirname, 'build', 'Release', 'tree_sitter_loopi_binding.node');
const read = (path) => readFileSync(join(root, path), 'utf8');

if (!existsSync(addon)) {
  throw new Error(`Loopi's native binding is not built: run \`npm run build:node-binding\` in ${root}`);
}

const binding = {
  name: 'loopi',
  language: createRequire(import.meta.url)(addon).language,
  nodeTypeInfo: JSON.parse(read('src/node-types.json')),
  HIGHLIGHTS_QUERY: read('queries/highlights.scm'),
  INJECTIONS_QUERY: read('queries/injections.scm'),
  LOCALS_QUERY: read('queries/locals.scm'),
  TAGS_QUERY: read('queries/tags.scm'),
};

// The second name is what `require` returns.
export { binding as default, binding as 'module.exports' };
