// Every later pass recurses over the tree, so its depth is bounded here, well within a JavaScript stack.
import { childrenOf, type Node, type Program } from './ast.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { Source, Span } from './source.ts';

export const MAX_SOURCE_LENGTH = 16 * 1024 * 1024;
/** Line ends count too. At worst, this many fill most of the 2 GB that tree-sitter's wasm can address. */
export const MAX_TOKENS = 4_000_000;
export const MAX_NESTING = 500;

/** A link of a chain such as `a + b + c` takes less stack than other nesting, and counts as a third of a level. */
const LEVEL = 3;
export const MAX_CHAIN = MAX_NESTING * LEVEL;

export function checkSize(source: Source): Diagnostic | undefined {
  return source.text.length > MAX_SOURCE_LENGTH ? sourceTooLong() : undefined;
}

export function sourceTooLong(): Diagnostic {
  return {
    severity: 'error',
    code: 'limit',
    message: `the source is longer than ${MAX_SOURCE_LENGTH} characters`,
    span: { start: 0, end: 0 },
    help: 'keep data in a file of its own and read it with `readline()`',
  };
}

export function nestedTooDeeply({ start, end }: Span): Diagnostic {
  return {
    severity: 'error',
    code: 'limit',
    message: 'this is nested too deeply',
    span: { start, end },
    help: 'move a part of it into a function or a variable',
    notes: [`the limit is ${MAX_NESTING} levels, or a chain of about ${MAX_CHAIN} operators`],
  };
}

export function checkNesting(program: Program): Diagnostic | undefined {
  const nodes: Node[] = [program];
  const depths = [0];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = depths.pop() ?? 0;
    if (depth > MAX_CHAIN) return nestedTooDeeply(node);
    for (const child of childrenOf(node)) {
      nodes.push(child);
      depths.push(depth + costOf(child, node));
    }
  }
  return undefined;
}

function costOf(child: Node, parent: Node): number {
  if (child.kind === 'branch') return 0;
  return parent.kind === 'binary' && child === parent.left ? 1 : LEVEL;
}
