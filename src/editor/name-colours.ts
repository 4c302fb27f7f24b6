// The names that a grammar colours by a guess, with what they really are. All else is left to the editor's grammar.
import { LABEL_VARIABLES } from '../check/names/labels.ts';
import type { Span } from '../syntax/source.ts';
import type { Analysis } from './analysis/analysis.ts';
import type { Definition } from './analysis/definitions.ts';
import { nameBeforeDot } from './analysis/members.ts';

export const COLOURED_KINDS = ['struct', 'enum', 'variant', 'field', 'variable'] as const;

export interface NameColour {
  readonly span: Span;
  readonly kind: (typeof COLOURED_KINDS)[number];
}

/** In the order of the text. */
export function nameColoursIn(analysis: Analysis): NameColour[] {
  const { names } = analysis;
  const guessed = new Set(names.definitions.filter(isGuessed).map(({ name }) => name.text));
  return names.all.flatMap((name): NameColour[] => {
    const meaning = guessed.has(name.text) ? names.meaningOf(name) : undefined;
    if (!meaning || !isGuessed(meaning)) return [];
    const own = { span: name, kind: meaning.kind as NameColour['kind'] };
    const owner = meaning.kind === 'field' && nameBeforeDot(analysis, name);
    return owner ? [{ span: owner, kind: 'variable' }, own] : [own];
  });
}

/** To a grammar, `node.count` looks like a label and its variable. */
function isGuessed({ kind, name }: Definition): boolean {
  return kind === 'field' ? LABEL_VARIABLES.includes(name.text) : ['struct', 'enum', 'variant'].includes(kind);
}
