// `npm run playground`: builds the static files, and serves them to this machine alone.
import { parseArgs } from 'node:util';
import { context } from 'esbuild';
import { buildPlayground, DIST, install } from './build.ts';

const USAGE = 'usage: npm run playground [-- --port N | --build-only]';
const HOST = '127.0.0.1';

async function start(): Promise<void> {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, 'build-only': { type: 'boolean' }, help: { type: 'boolean' } },
  });
  if (values.help) return console.log(USAGE);
  const port = values.port === undefined ? undefined : Number(values.port);
  if (port !== undefined && (!/^\d+$/.test(values.port ?? '') || port > 65535)) {
    throw new Error(`\`--port\` takes a number up to 65535, not \`${values.port}\``);
  }
  if (!install()) throw new Error('`npm ci` failed in playground/');
  await buildPlayground();
  if (values['build-only']) return console.log(`The playground is in ${DIST}`);
  const server = await (await context({})).serve({ host: HOST, port, servedir: DIST });
  console.log(`The playground is at http://${HOST}:${server.port}/ (Ctrl-C stops it)`);
}

try {
  await start();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}\n${USAGE}`);
  process.exit(2);
}
