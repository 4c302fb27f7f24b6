// The manual as web pages beside the playground, so that its links work wherever the playground is served.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Marked, type RendererObject } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const ROOT = join(import.meta.dirname, '..', '..');

export function writeManual(folder: string): void {
  const inDocs = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const pages = new Map([['README.md', 'index.html']]);
  for (const name of inDocs) pages.set(`docs/${name}`, name.replace(/md$/, 'html'));
  mkdirSync(folder, { recursive: true });
  cpSync(join(ROOT, 'docs/images'), join(folder, 'images'), { recursive: true });
  for (const [path, page] of pages) {
    const markdown = readFileSync(join(ROOT, path), 'utf8');
    const body = new Marked(gfmHeadingId(), { renderer: linksFrom(path, pages) }).parse(markdown, { async: false });
    writeFileSync(join(folder, page), pageOf(/^# (.*)/.exec(markdown)?.[1].replaceAll('`', '') ?? 'Loopi', body));
  }
}

/** A link to a file of the repository that is no page becomes its words alone. `false` renders a token as usual. */
function linksFrom(path: string, pages: ReadonlyMap<string, string>): RendererObject {
  return {
    link(token) {
      if (/^(\w+:|#)/.test(token.href)) return false;
      const [file, anchor] = token.href.split('#');
      const page = pages.get(posix.join(posix.dirname(path), file));
      const words = this.parser.parseInline(token.tokens);
      return page ? `<a href="${page}${anchor ? `#${anchor}` : ''}">${words}</a>` : words;
    },
    image(token) {
      token.href = token.href.replace(/^docs\//, '');
      return false;
    },
  };
}

function pageOf(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<nav><a href="index.html">Manual</a> · <a href="../index.html">Playground</a></nav>
${body}</html>
`;
}
