import highlightQuery from '../../../queries/highlights.scm';
import runtime from 'web-tree-sitter/web-tree-sitter.wasm' with { type: 'bytes' };
import { loadParser } from '../../../src/syntax/parser.ts';
import grammar from '../../../src/tree-sitter-loopi.wasm' with { type: 'bytes' };
import type { Reply, Request } from '../protocol.ts';
import { servicesOf } from './services.ts';

function reply(message: Reply): void {
  postMessage(message);
}

const loading = loadParser({ runtime, grammar }).then((parser) =>
  servicesOf(parser, highlightQuery, (output) => reply({ output })),
);

addEventListener('message', async ({ data: { service, operands } }: MessageEvent<Request>) => {
  try {
    const services = await loading;
    reply({ result: (services[service] as (...operands: readonly unknown[]) => unknown)(...operands) });
  } catch (error) {
    reply({ failure: String(error) });
  }
});
