import { mock } from 'node:test';
import test from 'ava';
import { CancellationToken } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { loadNodeParser } from '../../../src/cli/sources/load-parser.ts';
import { OpenFile } from '../../../src/editor/lsp/open-file.ts';

const parser = await loadNodeParser();

test('a check that is due waits for the reply to a request, and a request alone starts none', async (t) => {
  mock.timers.enable({ apis: ['setTimeout'] });
  t.teardown(() => mock.timers.reset());
  let checks = 0;
  const file = new OpenFile(TextDocument.create('untitled:a', 'loopi', 1, 'print(1)'), parser, () => checks++);

  file.changed();
  await file.answer(CancellationToken.None, () => mock.timers.tick(14));
  mock.timers.tick(14);
  t.is(checks, 0);
  mock.timers.tick(1000);
  t.is(checks, 1);

  await file.answer(CancellationToken.None, () => {});
  mock.timers.tick(1000);
  t.is(checks, 1);
});
