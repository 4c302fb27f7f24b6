// Puts WebAssembly into a bundle as text. Base64 would hide its repeats from gzip, and cost a further 50 KB to download.
// Here a byte has the same printable characters wherever it stands.
import { readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';

/** The character of the digit 0. */
const FIRST = 35;
/**
 * A digit below this is a byte. A higher one is followed by a second: `BASE` itself says that this many zeros follow,
 * of which the parser's tables are mostly made, and `BASE + n` says to add it to `n * BASE` for a byte.
 */
const BASE = 88;

function textOf(bytes: Uint8Array): string {
  const digits: number[] = [];
  for (let at = 0; at < bytes.length;) {
    let zeros = 0;
    while (zeros < BASE && bytes[at + zeros] === 0) zeros++;
    if (zeros > 2) digits.push(BASE, zeros);
    else if (bytes[at] < BASE) digits.push(bytes[at]);
    else digits.push(BASE + Math.floor(bytes[at] / BASE), bytes[at] % BASE);
    at += zeros > 2 ? zeros : 1;
  }
  return Buffer.from(digits.map((digit) => FIRST + digit)).toString('ascii');
}

const DECODER = `export default function (text, length) {
  const digits = new TextEncoder().encode(text);
  const bytes = new Uint8Array(length);
  for (let at = 0, from = 0; at < length; ) {
    const digit = digits[from++] - ${FIRST};
    if (digit < ${BASE}) bytes[at++] = digit;
    else if (digit === ${BASE}) at += digits[from++] - ${FIRST};
    else bytes[at++] = (digit - ${BASE}) * ${BASE} + digits[from++] - ${FIRST};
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
