// A program in the fragment of an address, which a browser sends to no server. Deflate's checksum reveals damage.

const PREFIX = '#program=';
const MAX_BYTES = 2 ** 20;
const TOO_LONG = 'A link can carry at most 1 MB of program.';
const DAMAGED =
  'This link is damaged, so its program cannot be read. It may have been cut short: copy all of it and try again.';

export class BadLink extends Error {}

export async function fragmentFor(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > MAX_BYTES) throw new BadLink(TOO_LONG);
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function programIn(fragment: string): Promise<string> {
  if (!fragment.startsWith(PREFIX)) throw new BadLink(DAMAGED);
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const packed = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
    const chunks: BlobPart[] = [];
    let size = 0;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      if ((size += read.value.length) > MAX_BYTES) throw new BadLink(TOO_LONG);
      chunks.push(read.value);
    }
    return new TextDecoder('utf-8', { fatal: true }).decode(await new Blob(chunks).arrayBuffer());
  } catch (error) {
    throw error instanceof BadLink ? error : new BadLink(DAMAGED);
  }
}
