// Puts WebAssembly into a bundle as text. Base64 would hide its repeats from gzip, and cost a further 50 KB to download.
// Here each byte is one printable character, or two, wherever it stands.
import { readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';

/** The character of the byte 0. */
const FIRST = 35;
/** The bytes below this take one character. The others take one more before it, which tells how often to add this. */
const BASE = 88;

function textOf(bytes: Uint8Array): string {
  const digit = (value: number): string => String.fromCharCode(FIRST + value);
  return Array.from(
    bytes,
    (byte) => (byte < BASE ? '' : digit(BASE + Math.floor(byte / BASE))) + digit(byte % BASE),
  ).join('');
}

const DECODER = `export default function (text, length) {
  const digits = new TextEncoder().encode(text);
  const bytes = new Uint8Array(length);
  for (let at = 0, from = 0; at < length; at++) {
    const digit = digits[from++] - ${FIRST};
    bytes[at] = digit < ${BASE} ? digit : (digit - ${BASE}) * ${BASE} + digits[from++] - ${FIRST};
  }
  return bytes;
}`;

/** For a bundle that imports these files `with { type: 'bytes' }`. The texts go in a banner, where no line limit cuts them up. */
export function embedding(files: readonly string[]): Required<Pick<BuildOptions, 'banner'>> & { plugin: Plugin } {
  const contents = files.map((file) => readFileSync(file));
  const plugin: Plugin = {
    name: 'embedded-wasm',
    setup(build) {
      build.onResolve({ filter: /^wasm-decoder$/ }, ({ path }) => ({ path, namespace: path }));
      build.onLoad({ filter: /^/, namespace: 'wasm-decoder' }, () => ({ contents: DECODER }));
      build.onLoad({ filter: /\.wasm$/ }, ({ path }) => {
        const at = contents.findIndex((bytes) => bytes.equals(readFileSync(path)));
        if (at < 0) throw new Error(`${path} is not among the files to embed`);
        return {
          contents: `import decode from 'wasm-decoder'; export default decode(WASM_${at}, ${contents[at].length});`,
        };
      });
    },
  };
  const js = contents.map((bytes, at) => `const WASM_${at}=${JSON.stringify(textOf(bytes))};`).join('\n');
  return { banner: { js }, plugin };
}
