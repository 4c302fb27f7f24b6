// The package as users get it: packed or from git, into a project or globally. It needs git, Chromium and the npm registry.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { ROOT, run } from '../support/command.ts';

const scratch = mkdtempSync(join(tmpdir(), 'loopi-package-'));
const repository = join(scratch, 'repository');
const noCompilers = join(scratch, 'no-compilers');
const origins = {};

/** What a user's shell has: nothing of `npm run`, and compilers that refuse to work. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env).flatMap((name) => (name.startsWith('npm_') ? [[name, undefined]] : [])),
  ),
  PATH: [noCompilers, ...process.env.PATH.split(delimiter).filter((path) => !path.includes('node_modules'))].join(
    delimiter,
  ),
};

async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env, timeout: 600_000 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`);
  return stdout;
}

const npm = (cwd, ...args) => succeed(cwd, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');

function newProject(name) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  return project;
}

test.before(async () => {
  mkdirSync(noCompilers);
  for (const name of ['cc', 'c++', 'gcc', 'g++', 'clang', 'make', 'cargo']) {
    writeFileSync(join(noCompilers, name), '#!/bin/sh\nexit 1\n');
    chmodSync(join(noCompilers, name), 0o755);
  }
  // A repository of the files as they are now, committed or not.
  const files = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file), { verbatimSymlinks: true, recursive: true });
  }
  await succeed(repository, 'git', 'init', '--quiet');
  await succeed(repository, 'git', 'add', '--all');
  await succeed(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Test',
  );
  origins['a git URL'] = `git+${pathToFileURL(repository)}`;

  await npm(repository, 'ci');
  await succeed(repository, process.execPath, 'dist/cli/loopi.cjs', '--version');
  origins['a tarball'] = join(
    scratch,
    (await npm(repository, 'pack', '--silent', '--pack-destination', scratch)).trim(),
  );
});

test.after.always(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

async function useCommand(t, loopi) {
  t.is(await succeed(scratch, loopi, 'eval', '--engine', 'both', 'for i in 1..=3 { write(i) }'), '123');
  t.regex(await succeed(scratch, loopi, 'parse', '--parser', 'both', '1'), /integer 1/);
  t.regex(
    await succeed(scratch, loopi, 'highlight', '--format', 'html', join(ROOT, 'test/toolchain/package/sum.loopi')),
    /<span/,
  );
  t.is((await run(loopi, ['repl'], { cwd: scratch, env, input: '6 * 7' })).stdout, '42\n');
}

for (const origin of ['a tarball', 'a git URL']) {
  test.serial(`it installs from ${origin} into a project`, async (t) => {
    const project = newProject(`project from ${origin}`);
    await npm(project, 'install', origins[origin]);
    await useCommand(t, join(project, 'node_modules/.bin/loopi'));
  });

  test.serial(`it installs from ${origin} globally`, async (t) => {
    const prefix = join(scratch, `global from ${origin}`);
    await npm(scratch, 'install', '--global', '--prefix', prefix, origins[origin]);
    await useCommand(t, join(prefix, 'bin/loopi'));
  });
}

const installed = (path) => join(scratch, 'project from a tarball', path);

function compileTypeScript(file) {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  return succeed(installed(''), process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', file);
}

test.serial('the suite of programs ships, and no other package comes along', async (t) => {
  await t.notThrowsAsync(succeed(scratch, installed('node_modules/.bin/loopi'), 'conform'));
  t.deepEqual(
    readdirSync(installed('node_modules')).filter((name) => !name.startsWith('.')),
    ['loopi'],
  );
});

test.serial('the API and its types work from the package', async (t) => {
  cpSync(join(ROOT, 'test/toolchain/package'), installed(''), { recursive: true });
  await compileTypeScript('typed-use.ts');
  t.is(
    await succeed(installed(''), process.execPath, '--disallow-code-generation-from-strings', 'typed-use.js'),
    '3 [2.5]\n\ntrue [ 1 ]\n',
  );
  const required = 'require("loopi").load().then((loopi) => console.log(loopi.check("").length))';
  t.is(await succeed(installed(''), process.execPath, '--input-type=commonjs', '--eval', required), '0\n');
});

test.serial('the examples in TypeScript compile and run from the package', async (t) => {
  const expected = {
    'rules-engine':
      /^rule "misspelt" is refused: .*\n(rule "endless" failed.*\n)ada: 12% by loyalty\n\1brian: 10% by large order\n$/,
    'game-loop': /^ 1 \.A\.{8}B\.\n.*\nAnn runs to the noise\n.* 9 \.{6}AB\.{4}\n10 /s,
  };
  for (const [name, output] of Object.entries(expected)) {
    cpSync(installed(`node_modules/loopi/examples/${name}.ts`), installed(`${name}.ts`));
    await compileTypeScript(`${name}.ts`);
    t.regex(await succeed(installed(''), process.execPath, `${name}.js`), output);
  }
});

test.serial('the schema of loopi.json is exported', async (t) => {
  const version = 'console.log(require("loopi/loopi.schema.json").properties.version.const)';
  t.is(await succeed(installed(''), process.execPath, '--input-type=commonjs', '--eval', version), '1\n');
});

async function useInChromium(t, policy) {
  const reports = [];
  const server = createServer(async (request, response) => {
    response.setHeader('Content-Security-Policy', `default-src 'self' ${policy}`);
    response.setHeader('Content-Type', request.url === '/' ? 'text/html' : 'text/javascript');
    if (request.url === '/report' && reports.push(await text(request)) === 2) server.emit('reported');
    const file = { '/page.js': 'page.js', '/loopi.js': 'node_modules/loopi/dist/index.js' }[request.url];
    response.end(file ? readFileSync(installed(file)) : '<script type="module" src="/page.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((part) => `--disable-${part}`);
  const flags = ['--headless', '--no-first-run', ...quiet, `--user-data-dir=${join(scratch, 'browser')}`];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const browser = spawn('chromium', [...flags, `http://127.0.0.1:${server.address().port}/`], {
    stdio: 'ignore',
    timeout: 180_000,
  });
  const closed = once(browser, 'close');
  t.teardown(() => server.close().closeAllConnections());
  await Promise.race([once(server, 'reported'), closed]);
  browser.kill();
  await closed;
  const onEachEngine = Array.from({ length: 3 }, () => '100001 1,4,9 interrupted');
  t.deepEqual(
    reports.map((report) => JSON.parse(report)),
    [onEachEngine, onEachEngine],
  );
}

test.serial('the API works in Chromium, in a page and in a worker, under a policy that forbids eval', (t) =>
  useInChromium(t, "'wasm-unsafe-eval'"),
);

test.serial('and under one that lets it translate', (t) => useInChromium(t, "'unsafe-eval'"));

for (const engine of ['vm', 'ast']) {
  test.serial(`50,000 runs on ${engine} leave memory flat`, async (t) => {
    const growth = JSON.parse(await succeed(installed(''), process.execPath, '--expose-gc', 'many-runs.js', engine));
    t.log(growth);
    // Keeping as little as one small object from each run would exceed this.
    t.true(growth.bytesPerRun < 16);
  });
}
