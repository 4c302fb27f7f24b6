// VS Code as code-server serves it, installed from npm and shown in the Chromium on the PATH.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../support/command.ts';
import { installRuntime } from './support/runtimes.ts';
import { CACHE, outputOf } from './support/tools.ts';

const VERSION = '4.139.1';
const FOLDER = join(CACHE, `code-server-${VERSION}`);
const PACKAGE = join(FOLDER, 'node_modules/code-server');

/** Its native modules stay unbuilt. They serve its logs and terminals, and would need headers from elsewhere. */
async function install(env) {
  const finished = join(FOLDER, 'installed');
  if (existsSync(finished)) return;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), JSON.stringify({ dependencies: { 'code-server': VERSION } }));
  for (const cwd of [FOLDER, join(PACKAGE, 'lib/vscode'), join(PACKAGE, 'lib/vscode/extensions')]) {
    await outputOf('npm', ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, env });
  }
  writeFileSync(finished, '');
}

/** Opens a folder with one extension installed. `home` takes all that VS Code stores. */
export async function startVsCode({ vsix, home, folder, settings }) {
  const PATH = `${await installRuntime('node@24')}${delimiter}${process.env.PATH}`;
  await install({ PATH });
  const env = { PATH, HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}' };
  const entry = join(PACKAGE, 'out/node/entry.js');
  await outputOf('node', [entry, '--install-extension', vsix], { env });
  mkdirSync(join(home, 'code-server/User'), { recursive: true });
  writeFileSync(join(home, 'code-server/User/settings.json'), JSON.stringify(settings));

  const quiet = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map((what) => `--disable-${what}`);
  const args = [entry, '--auth', 'none', '--bind-addr', '127.0.0.1:0', ...quiet];
  const server = spawn('node', args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(server, 'exit');
  let browser;
  const stop = async () => {
    await browser?.close();
    // With the extension host and the language server.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await exited;
  };
  try {
    const address = await addressOf(server);
    const { chromium } = createRequire(join(ROOT, 'editors/vscode/package.json'))('playwright-core');
    browser = await chromium.launch({
      executablePath:
        process.env.CHROMIUM ?? execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
      args: [
        '--disable-gpu',
        '--disable-background-networking',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    const page = await browser.newPage({ viewport: { width: 1100, height: 600 } });
    page.setDefaultTimeout(60_000);
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    return { page, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    createInterface(server.stdout)
      .on('line', (line) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? [];
        if (address) resolve(address);
      })
      .on('close', () => reject(new Error('code-server ended before it served')));
  });
}
