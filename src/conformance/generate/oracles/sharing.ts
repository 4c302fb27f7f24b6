// Structs that share and reach each other: how they print, compare and are copied.
import type { Scope } from '../scope.ts';
import { prints, type Check } from './check.ts';

interface Node {
  readonly n: number;
  readonly links: (Node | null)[];
}

const LINKS = ['left', 'right'];

export function linkedStructs({ draft, random }: Scope): Check {
  const name = draft.name('Node');
  const nodes = random.several(2, 4, (): Node => ({ n: random.pick([1, 1, 1, 2]), links: [null, null] }));
  const lines = [`val all = [${nodes.map(({ n }) => `${name}(${n})`).join(', ')}]`];
  const anyNode = (): number => random.between(0, nodes.length - 1);
  for (let left = random.between(1, 5); left > 0; left--) {
    const [from, link, to] = [anyNode(), random.pick([0, 0, 1]), anyNode()];
    nodes[from].links[link] = nodes[to];
    lines.push(`all[${from}].${LINKS[link]} = all[${to}]`);
  }
  const show = (node: Node | null, around: readonly Node[] = []): string => {
    if (!node || around.includes(node)) return node ? '...' : 'null';
    const links = node.links.map((link, at) => `${LINKS[at]} = ${show(link, [...around, node])}`);
    return `${name}(n = ${node.n}, ${links.join(', ')})`;
  };
  const [first, second] = nodes;
  const shallow = { ...first, n: 7 };
  const recurs = show(first).replace(/n = \d/, 'n = 7');
  lines.push(
    prints('(all[0], all[0] == all[1])', `(${show(first)}, ${equal(first, second, 2 * nodes.length)})`),
    'val shallow = all[0].copy(); shallow.n = 7',
    prints('shallow', show(shallow)),
    'val deep = filled(2, all[0]); deep[0].n = 7',
    prints('(deep[0], deep[1] == all[0])', `(${recurs}, true)`),
    prints('all[0]', show(first)),
  );
  return { definitions: [`struct ${name} { n : i32, left : ${name}? = null, right : ${name}? = null }`], lines };
}

/** If two nodes differ at all, they do so within as many links as there are nodes. */
function equal(a: Node | null, b: Node | null, depth: number): boolean {
  if (!a || !b) return a === b;
  return a.n === b.n && (depth === 0 || a.links.every((link, at) => equal(link, b.links[at], depth - 1)));
}
