// Each binding, built from the package that ships it and used to parse.
import test from 'ava';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith, ROOT, run } from '../support/command.ts';
import { CACHE, copyFromCheckout, copyPackage, outputOf } from './support/tools.ts';

// The line end and the `to` need the scanner.
const PROGRAM = JSON.stringify('x++\nfor 1 to 3 {}');
const TREE =
  '(source_file (expression_statement (update_expression operand: (identifier))) ' +
  '(for_loop header: (counted_clause counter: (integer_literal) bound: (integer_literal)) body: (block)))';

/** A project with these files that has installed `loopi` and both of tree-sitter's runtimes. */
async function projectWith(t, files) {
  const cwd = folderWith(t, files);
  await copyPackage(join(cwd, 'node_modules/loopi'));
  for (const name of ['tree-sitter', 'web-tree-sitter', '@types']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
  }
  return cwd;
}

test.serial('Node, native: nothing is built until it is asked for', async (t) => {
  const use = `
    const parser = new Parser();
    parser.setLanguage(Loopi);
    const { rootNode } = parser.parse(${PROGRAM});
    console.log(rootNode.toString());
    console.log(new Parser.Query(Loopi, Loopi.HIGHLIGHTS_QUERY).captures(rootNode)[1].name);`;
  const imported = `import Parser from 'tree-sitter'; import Loopi from 'loopi/tree-sitter'; ${use}`;
  const cwd = await projectWith(t, {
    'imported.mjs': imported,
    'typed.mts': imported,
    'required.cjs': `const Parser = require('tree-sitter'), Loopi = require('loopi/tree-sitter'); ${use}`,
  });
  t.false(existsSync(join(cwd, 'node_modules/loopi/binding.gyp')));
  t.regex(
    (await run(process.execPath, ['imported.mjs'], { cwd })).stderr,
    /not built: run `npm run build:node-binding`/,
  );

  // This Node's own headers, which node-gyp would otherwise download.
  const env = { npm_config_nodedir: dirname(dirname(process.execPath)) };
  await outputOf('npm', ['explore', 'loopi', '--', 'npm', 'run', 'build:node-binding'], { cwd, env });
  for (const file of ['imported.mjs', 'required.cjs']) {
    t.is(await outputOf(process.execPath, [file], { cwd }), `${TREE}\noperator\n`);
  }
  const strictly = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node'];
  t.is(await outputOf(join(ROOT, 'node_modules/.bin/tsc'), [...strictly, 'typed.mts'], { cwd }), '');
});

test.serial('Node, wasm', async (t) => {
  const cwd = await projectWith(t, {
    'main.mjs': `
      import { readFileSync } from 'node:fs';
      import { Language, Parser, Query } from 'web-tree-sitter';
      const read = (name) => readFileSync(new URL(import.meta.resolve(name)));
      await Parser.init();
      const language = await Language.load(read('loopi/tree-sitter-loopi.wasm'));
      const { rootNode } = new Parser().setLanguage(language).parse(${PROGRAM});
      console.log(rootNode.toString());
      console.log(new Query(language, String(read('loopi/queries/highlights.scm'))).captures(rootNode)[1].name);`,
  });
  t.is(await outputOf(process.execPath, ['main.mjs'], { cwd }), `${TREE}\noperator\n`);
});

test.serial("C: installed by CMake, found by pkg-config, and linked with the system's libtree-sitter", async (t) => {
  const cwd = await projectWith(t, {
    'main.c': `
      #include <stdio.h>
      #include <string.h>
      #include <tree_sitter/api.h>
      #include <tree_sitter/tree-sitter-loopi.h>
      int main(void) {
        TSParser *parser = ts_parser_new();
        if (!ts_parser_set_language(parser, tree_sitter_loopi())) return 1;
        TSTree *tree = ts_parser_parse_string(parser, NULL, ${PROGRAM}, strlen(${PROGRAM}));
        puts(ts_node_string(ts_tree_root_node(tree)));
      }`,
  });
  const prefix = join(cwd, 'prefix');
  const options = { cwd, env: { PKG_CONFIG_PATH: `${prefix}/lib/pkgconfig`, LD_LIBRARY_PATH: `${prefix}/lib` } };
  const places = [`-DCMAKE_INSTALL_PREFIX=${prefix}`, '-DCMAKE_INSTALL_LIBDIR=lib'];
  await outputOf('cmake', ['-S', 'node_modules/loopi/bindings/c', '-B', 'build', ...places], options);
  await outputOf('cmake', ['--build', 'build', '--target', 'install'], options);
  const flags = await outputOf('pkg-config', ['--cflags', '--libs', 'tree-sitter', 'tree-sitter-loopi'], options);
  await outputOf('cc', ['-std=c11', '-Wall', '-Werror', 'main.c', ...flags.trim().split(' '), '-o', 'main'], options);
  t.is(await outputOf(join(cwd, 'main'), [], options), `${TREE}\n`);
  t.true(readdirSync(join(prefix, 'share/tree-sitter/queries/loopi')).includes('highlights.scm'));
});

test.serial('Rust: the packaged crate parses, highlights and tags', async (t) => {
  const cwd = folderWith(t);
  const target = join(CACHE, 'cargo');
  const cargo = (args, options) =>
    outputOf('nice', ['cargo', ...args, '--locked', '-j1', '--target-dir', target], options);
  await cargo(['package', '--allow-dirty', '--no-verify']);
  const crate = join(target, 'package', `tree-sitter-loopi-${versionIn('Cargo.toml')}.crate`);
  await outputOf('tar', ['--extract', '--touch', '--strip-components=1', '--file', crate], { cwd });
  const passed = (await cargo(['test'], { cwd })).match(/^test .* \.\.\. ok$/gm);
  t.is(passed.length, readFileSync(join(cwd, 'bindings/rust/tests.rs'), 'utf8').match(/#\[test]/g).length + 1);
});

function exampleIn(language) {
  return readFileSync(join(ROOT, 'docs/bindings.md'), 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

/** Nothing but what a binding is made of, so that building it leaves nothing in the checkout. */
function sourcesFor(cwd, paths) {
  copyFromCheckout(
    ['LICENSE', 'queries', 'src/parser.c', 'src/scanner.c', 'src/tree_sitter', ...paths],
    join(cwd, 'loopi'),
  );
}

test.serial('Python: a wheel built from the source package parses and has the queries', async (t) => {
  const cwd = folderWith(t, {
    'example.py': exampleIn('python'),
    'main.py': [
      'import tree_sitter_loopi as loopi',
      'from tree_sitter import Language, Parser, Query',
      'language = Language(loopi.language())',
      `print(Parser(language).parse(b${PROGRAM}).root_node)`,
      'queries = [getattr(loopi, name) for name in loopi.__all__ if name.endswith("_QUERY")]',
      'print(sum(Query(language, query).pattern_count > 0 for query in queries))',
    ].join('\n'),
  });
  sourcesFor(cwd, ['pyproject.toml', 'setup.py', 'bindings/python']);
  await outputOf('python3', ['-m', 'venv', 'venv'], { cwd });
  const python = (...args) => outputOf(join(cwd, 'venv/bin/python'), args, { cwd });
  await python('-m', 'pip', 'install', 'build', 'tree-sitter~=0.25.0');
  // This packs the sources first, and builds the wheel from that package.
  await python('-m', 'build', '--outdir', 'dist', 'loopi');
  const [wheel] = readdirSync(join(cwd, 'dist')).filter((name) => name.endsWith('.whl'));
  t.regex(wheel, /-cp310-abi3-/);
  await python('-m', 'pip', 'install', `${join(cwd, 'dist', wheel)}[core]`);
  t.is(await python('example.py'), 'for_loop\n');
  t.is(await python('main.py'), `${TREE}\n4\n`);
});

test.serial('Go: a module that requires it parses', async (t) => {
  const example = exampleIn('go');
  const cwd = folderWith(t, {
    'example/main.go': example,
    'tree/main.go': example.replace(/"for i .*"/, PROGRAM).replace('Child(0).Kind()', 'ToSexp()'),
  });
  sourcesFor(cwd, ['go.mod', 'bindings/go']);
  const go = (...args) => outputOf('go', args, { cwd });
  await go('mod', 'init', 'example');
  await go('mod', 'edit', '-replace', 'tree-sitter-loopi=./loopi');
  await go('get', 'tree-sitter-loopi/bindings/go', 'github.com/tree-sitter/go-tree-sitter@v0.25.0');
  t.is(await go('run', './example'), 'for_loop\n');
  t.is(await go('run', './tree'), `${TREE}\n`);
});

test('the grammar and all its packages have one version', (t) => {
  for (const file of ['Cargo.toml', 'pyproject.toml', 'tree-sitter.json'])
    t.is(versionIn(file), versionIn('package.json'));
});

function versionIn(file) {
  return /\bversion"? ?[:=] "(.+?)"/.exec(readFileSync(join(ROOT, file), 'utf8'))[1];
}
