// What every bundle of Loopi needs from esbuild.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile, Plugin } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');

const TREE_SITTER_EDITS: readonly [from: RegExp, to: string][] = [
  // It is handed the bytes of its wasm, so it needs neither Node's modules nor its own address.
  [/var ENVIRONMENT_IS_NODE = .*;|var require = createRequire.*;/g, ''],
  [/\bENVIRONMENT_IS_NODE\b/g, 'false'],
  [/await import\("[\w/]+"\)/g, 'undefined'],
  [/new URL\("web-tree-sitter.wasm", import.meta.url\).href/, '"web-tree-sitter.wasm"'],
  [/import\.meta\.url/g, '""'],
  // Renaming its 300 functions costs start-up time, and serves only stack traces.
  [/var __name = .*;/, 'var __name = (target) => target;'],
  // Only a grammar with JavaScript in it gets here. One direct `eval` would slow down the whole bundle.
  [/\beval\(func\)/g, 'abort("a grammar may not hold JavaScript")'],
];

/** Makes web-tree-sitter the same code for Node, browsers and workers, with no imports and no `eval`. */
export const portableTreeSitter: Plugin = {
  name: 'portable-tree-sitter',
  setup(build) {
    build.onLoad({ filter: /[/\\]web-tree-sitter\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const [from, to] of TREE_SITTER_EDITS) {
        if (contents.search(from) < 0) throw new Error(`web-tree-sitter no longer has ${from}`);
        contents = contents.replace(from, to);
      }
      return { contents };
    });
  },
};

/** The licences of the packages whose code is in the bundles, whose paths must be relative to the root. */
export function notices(metafiles: readonly Metafile[]): string {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const noticeOf = (folder: string): string => {
    const licence = readdirSync(join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(ROOT, folder, licence), 'utf8').trim()}\n`;
  };
  return ['The files in this folder include code from these packages.\n', ...[...folders].sort().map(noticeOf)].join(
    '\n---\n\n',
  );
}
