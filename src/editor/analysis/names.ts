// Every name in a document, tied to its definition. The checker says what a name means; where it cannot, as in a
// statement that did not parse, the name is looked up among the definitions in scope.
import { LABEL_VARIABLES } from '../../check/names/labels.ts';
import type { Binding } from '../../check/names/scopes.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Token } from '../../syntax/errors/tokens.ts';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { definitionBy, guessDefinition, type Definition, type Neighbours } from './definitions.ts';
import { ownerOf, partsIn, type TokenPlace } from './parts.ts';

/** Fields and variants are in none: they are found through their owners. */
const SPACES = {
  value: ['variable', 'function', 'struct', 'enum'],
  type: ['struct', 'enum'],
  label: ['label'],
} as const satisfies Record<string, readonly Definition['kind'][]>;

type Space = keyof typeof SPACES;

export class Names {
  /** In the order of the text, as are the definitions. */
  readonly all: readonly ast.Name[];
  readonly definitions: Definition[] = [];
  readonly #analysis: Analysis;
  readonly #declared = new Map<Span, Definition>();
  readonly #byText = new Map<string, Definition[]>();
  /** The names of definitions that the checker has not seen. */
  readonly #unchecked = new Set<string>();
  readonly #tokens = new Map<ast.Node, { tokens: Token[]; indexes: Map<number, number> }>();
  #functions: Span[] | undefined;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    this.all = [...analysis.parents.keys()].filter((node) => node.kind === 'name').sort((a, b) => a.start - b.start);
    for (const name of this.all) this.#define(name);
  }

  meaningOf(name: ast.Node): Definition | undefined {
    return name.kind === 'name' ? (this.#declared.get(name) ?? this.#resolve(name)) : undefined;
  }

  /** Takes the `span` of something that the checker has defined. */
  declaredAt(span: Span): Definition | undefined {
    return this.#declared.get(span);
  }

  /** Its own name is one of them. */
  occurrencesOf(definition: Definition): ast.Name[] {
    return this.all.filter((name) => name.text === definition.name.text && this.meaningOf(name) === definition);
  }

  /** The definitions in scope at an offset, without those that they hide. */
  visibleAt(space: Space, offset: number): Definition[] {
    return [...this.#byText.keys()].flatMap((text) => this.find(space, text, offset) ?? []);
  }

  find(space: Space, text: string, offset: number): Definition | undefined {
    const kinds: readonly string[] = SPACES[space];
    const named = this.#byText.get(text)?.filter(({ kind }) => kinds.includes(kind)) ?? [];
    const isInScope = ({ scope }: Definition): boolean => scope.start <= offset && offset <= scope.end;
    const isGlobal = ({ owner }: Definition): boolean => owner.kind === 'program';
    return (
      named.findLast((definition) => !isGlobal(definition) && isInScope(definition)) ??
      named.find((definition) => isGlobal(definition) && (isInScope(definition) || this.#isInFunction(offset)))
    );
  }

  /** As `find`, but it also knows what is defined outside the text. */
  bindingAt(text: string, offset: number): Binding | undefined {
    const definition = this.find('value', text, offset);
    return definition ? definition.binding : this.#analysis.outerBindings.get(text);
  }

  /** For a name in a statement that did not parse. */
  tokensAround(name: ast.Name): TokenPlace {
    const statement = this.#analysis.parents.get(name) as ast.Node;
    let known = this.#tokens.get(statement);
    if (!known) {
      const tokens = this.#analysis.tokensIn(statement);
      known = { tokens, indexes: new Map(tokens.map(({ start }, at) => [start, at])) };
      this.#tokens.set(statement, known);
    }
    return { tokens: known.tokens, at: known.indexes.get(name.start) ?? 0 };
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
    if (!definition.binding && SPACES.value.some((kind) => kind === definition.kind)) this.#unchecked.add(name.text);
    this.definitions.push(definition);
    this.#declared.set(name, definition);
    const named = this.#byText.get(name.text);
    if (named) named.push(definition);
    else this.#byText.set(name.text, [definition]);
  }

  #resolve(name: ast.Name): Definition | undefined {
    const { parents, resolution } = this.#analysis;
    const parent = parents.get(name) as ast.Node;
    const lookUp = (space: Space): Definition | undefined => this.find(space, name.text, name.start);
    if (parent.kind === 'labelled') return undefined;
    if (parent.kind === 'namedType') return lookUp('type');
    if (parent.kind === 'break' || parent.kind === 'continue') return lookUp('label');

    const owner = ownerOf(this.#analysis, name);
    if (owner) {
      const part = partsIn(owner).find((each) => each.name === name.text);
      return part && this.#declared.get(part.span);
    }
    const binding = resolution.bindings.get(name);
    if (binding && !this.#unchecked.has(name.text)) return this.#declared.get(placeOf(binding) ?? name);

    const { before, after } = parent.kind === 'invalid' ? this.#neighbours(name) : { before: [], after: [] };
    if (['break', 'continue', "'"].includes(before[0])) return lookUp('label');
    const member = parent.kind === 'member' ? parent.name.text : after[0] === '.' ? (after[1] ?? '') : undefined;
    if (member === undefined) return lookUp('value');
    return LABEL_VARIABLES.includes(member)
      ? (lookUp('label') ?? lookUp('value'))
      : (lookUp('value') ?? lookUp('label'));
  }

  /** A name's neighbours are those on its own line. */
  #neighbours(name: ast.Name): Neighbours {
    const { source } = this.#analysis;
    const { tokens, at } = this.tokensAround(name);
    const texts = (from: number, to: number): string[] =>
      tokens
        .slice(Math.max(0, from), to)
        .filter((token) => source.lineAt(token.start) === source.lineAt(name.start))
        .map(({ text }) => text);
    return { before: texts(at - 1, at), after: texts(at + 1, at + 4) };
  }
}

/** The name in the declaration. */
function placeOf(binding: Binding): Span | undefined {
  switch (binding.kind) {
    case 'variable':
      return binding.variable.span;
    case 'function':
      return binding.definition.span;
    case 'type':
      return binding.type.definition.span;
    case 'host':
      return undefined;
  }
}
