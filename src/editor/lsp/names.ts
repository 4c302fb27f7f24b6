// Every name in a document, tied to its definition. The checker says what a name means; where it cannot, as in a
// statement that did not parse, the name is looked up among the definitions in scope.
import { LABEL_VARIABLES } from '../../check/names/labels.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { definitionBy, guessDefinition, type Definition, type Neighbours } from './definitions.ts';

export class Names {
  /** In the order of the text, as are the definitions. */
  readonly all: readonly ast.Name[];
  readonly definitions: Definition[] = [];
  readonly #analysis: Analysis;
  readonly #meanings = new Map<Span, Definition>();
  readonly #byText = new Map<string, Definition[]>();
  /** The names of definitions that the checker has not seen. */
  readonly #unchecked = new Set<string>();
  readonly #neighbours: (name: ast.Name) => Neighbours;
  #functions: Span[] | undefined;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    this.#neighbours = neighboursIn(analysis);
    this.all = [...analysis.parents.keys()].filter((node) => node.kind === 'name').sort((a, b) => a.start - b.start);
    for (const name of this.all) this.#define(name);
    for (const name of this.all) {
      const meaning = this.#meanings.get(name) ?? this.#resolve(name);
      if (meaning) this.#meanings.set(name, meaning);
    }
  }

  meaningOf(name: ast.Node): Definition | undefined {
    return this.#meanings.get(name);
  }

  /** Its own name is one of them. */
  occurrencesOf(definition: Definition): ast.Name[] {
    return this.all.filter((name) => this.#meanings.get(name) === definition);
  }

  /** The variables and functions in scope at an offset, without those that they hide. */
  valuesAt(offset: number): Definition[] {
    return [...this.#byText.keys()].flatMap((text) => this.find('value', text, offset) ?? []);
  }

  labelsAt(offset: number): Definition[] {
    return [...this.#byText.keys()].flatMap((text) => this.find('label', text, offset) ?? []);
  }

  find(space: 'value' | 'label', text: string, offset: number): Definition | undefined {
    const named = this.#byText.get(text)?.filter(({ kind }) => (kind === 'label') === (space === 'label')) ?? [];
    const isInScope = ({ scope }: Definition): boolean => scope.start <= offset && offset <= scope.end;
    const isGlobal = ({ owner }: Definition): boolean => owner.kind === 'program';
    return (
      named.findLast((definition) => !isGlobal(definition) && isInScope(definition)) ??
      named.find((definition) => isGlobal(definition) && (isInScope(definition) || this.#isInFunction(offset)))
    );
  }

  #isInFunction(offset: number): boolean {
    this.#functions ??= this.definitions.filter(({ kind }) => kind === 'function').map(({ node }) => node);
    return this.#functions.some(({ start, end }) => start < offset && offset <= end);
  }

  #define(name: ast.Name): void {
    const definition =
      this.#analysis.parents.get(name)?.kind === 'invalid'
        ? guessDefinition(this.#analysis, name, this.#neighbours(name))
        : definitionBy(this.#analysis, name);
    if (!definition) return;
    if (!definition.binding && definition.kind !== 'label') this.#unchecked.add(name.text);
    this.definitions.push(definition);
    this.#meanings.set(name, definition);
    const named = this.#byText.get(name.text);
    if (named) named.push(definition);
    else this.#byText.set(name.text, [definition]);
  }

  #resolve(name: ast.Name): Definition | undefined {
    const { parents, resolution } = this.#analysis;
    const parent = parents.get(name) as ast.Node;
    const lookUp = (space: 'value' | 'label'): Definition | undefined => this.find(space, name.text, name.start);
    if (parent.kind === 'namedType' || parent.kind === 'labelled') return undefined;
    if (parent.kind === 'break' || parent.kind === 'continue') return lookUp('label');
    if (parent.kind === 'member' && parent.name === name) return undefined;

    const binding = resolution.bindings.get(name);
    if (binding && binding.kind !== 'host' && !this.#unchecked.has(name.text)) {
      return this.#meanings.get(binding.kind === 'variable' ? binding.variable.span : binding.definition.span);
    }
    const { before, after } = this.#neighbours(name);
    if (before[0] === '.') return undefined;
    if (parent.kind === 'invalid' && (before[0] === 'break' || before[0] === 'continue')) return lookUp('label');
    if (after[0] !== '.') return lookUp('value');
    return LABEL_VARIABLES.includes(after[1])
      ? (lookUp('label') ?? lookUp('value'))
      : (lookUp('value') ?? lookUp('label'));
  }
}

/** A name's neighbours are those on its own line. */
function neighboursIn({ tokens, source }: Analysis): (name: ast.Name) => Neighbours {
  const indices = new Map(tokens.map(({ start }, at) => [start, at]));
  return ({ start }) => {
    const at = indices.get(start) ?? 0;
    const texts = (from: number, to: number): string[] =>
      tokens
        .slice(Math.max(0, from), to)
        .filter((token) => source.lineAt(token.start) === source.lineAt(start))
        .map(({ text }) => text);
    return { before: texts(at - 1, at), after: texts(at + 1, at + 4) };
  };
}
