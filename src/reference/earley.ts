// Runs nearley with one token of lookahead, which it lacks. It is offered only the rules that can begin with the next
// token, and a finished phrase is dropped if that token cannot follow it. Neither loses a reading; together they save
// most of the work, and keep right recursion linear.
import nearley from 'nearley';
import { MAX_NESTING } from '../syntax/limits.ts';
import { mainPartOf, type Rule } from './rules.ts';
import { TokenSets } from './token-sets.ts';

export type Reading =
  | { readonly kind: 'one'; readonly value: unknown }
  /** No reading goes on with the token at this index. */
  | { readonly kind: 'none'; readonly at: number; readonly expected: ReadonlySet<string> }
  /** So many phrases are open at this index that no reading is within the limit on nesting. */
  | { readonly kind: 'too deep'; readonly at: number }
  /** The tokens from one index up to another are this phrase in more than one way. */
  | { readonly kind: 'several'; readonly phrase: string; readonly from: number; readonly to: number };

interface Typed {
  readonly type: string;
}

// The parts of nearley's chart that its type declarations leave out.
interface State {
  readonly rule: nearley.Rule;
  readonly dot: number;
  readonly reference: number;
  readonly isComplete: boolean;
  readonly data: unknown;
  readonly wantedBy: readonly State[];
}

interface Column {
  readonly index: number;
  readonly states: readonly State[];
  readonly scannable: readonly State[];
}

/** In place of a token's type, where every rule is to be tried. */
const ANY = '';
const START = 'program';
/** nearley keeps every reading apart, so ambiguity multiplies states. A column this large is searched for it. */
const CROWDED = 2000;
/** Each open phrase keeps a column alive. A level of the AST has fewer than this many that begin at different tokens. */
const MOST_OPEN_PHRASES = MAX_NESTING * 6;
/** Measuring the depth takes as long as reading about this many tokens. */
const DEPTH_INTERVAL = 1000;

export class Earley {
  readonly sets: TokenSets;
  /** nearley files its states in objects by phrase, a quarter faster by a phrase's index here than by its name. */
  readonly #phrases: readonly string[];
  readonly #rules: Map<Rule, nearley.Rule>;
  readonly #grammars = new Map<string, nearley.Grammar>();
  #next = ANY;

  constructor(rules: readonly Rule[]) {
    this.sets = new TokenSets(rules);
    this.#phrases = [...new Set(rules.map(({ name }) => name))];
    const blanks = new Set(this.#phrases.filter((name) => this.#isBlank(name)));
    this.#rules = new Map(rules.map((rule) => [rule, this.#compile(rule, blanks)]));
  }

  /** The last token must be one that only ends the start rule. */
  read(tokens: readonly Typed[]): Reading {
    return this.#read(tokens, CROWDED);
  }

  #read(tokens: readonly Typed[], crowded: number): Reading {
    const chart = new Chart(this.#lookAt(tokens[0].type));
    let previous: Column | undefined;
    for (let at = 0; at < tokens.length; at++) {
      const column = chart.save() as unknown as Column;
      if (at > 0 && at % DEPTH_INTERVAL === 0 && isTooDeep(column)) return { kind: 'too deep', at };
      const double = column.states.length > crowded ? findDoubleReading(column, this.#phrases) : undefined;
      if (double) return double;
      if (!chart.advance(tokens[at], this.#lookAt(tokens[at + 1]?.type ?? ANY))) {
        return { kind: 'none', at, expected: this.#expectedAfter(tokens[at - 1], previous) };
      }
      previous = column;
    }
    const results = chart.results as unknown[];
    if (results.length === 1) return { kind: 'one', value: results[0] };
    // Read again, searching every column, to name the smallest phrase at fault.
    return crowded > 0 ? this.#read(tokens, 0) : { kind: 'several', phrase: START, from: 0, to: tokens.length };
  }

  /** Takes the last good step again without lookahead, to learn all that could have come next. */
  #expectedAfter(token: Typed | undefined, before: Column | undefined): Set<string> {
    const chart = new Chart(this.#lookAt(ANY));
    if (token && before) {
      chart.restore(before as unknown as ReturnType<Chart['save']>);
      chart.advance(token, this.#lookAt(ANY));
    }
    const { scannable } = chart.save() as unknown as Column;
    return new Set(scannable.map(({ rule, dot }) => (rule.symbols[dot] as Typed).type));
  }

  /** Notes the type of the next token, and returns the rules that can apply before it. */
  #lookAt(next: string): nearley.Grammar {
    this.#next = next;
    let grammar = this.#grammars.get(next);
    if (!grammar) {
      const usable = [...this.#rules].filter(
        ([rule]) => next === ANY || rule.name === START || this.sets.canApply(rule, next),
      );
      grammar = new nearley.Grammar(usable.map(([, compiled]) => compiled));
      grammar.start = this.#keyOf(START);
      this.#grammars.set(next, grammar);
    }
    return grammar;
  }

  #compile(rule: Rule, blanks: ReadonlySet<string>): nearley.Rule {
    const follow = this.sets.follow(rule.name);
    const build = builderOf(rule, blanks);
    const symbols = rule.symbols.map((symbol) => (typeof symbol === 'string' ? this.#keyOf(symbol) : symbol));
    return new nearley.Rule(this.#keyOf(rule.name), symbols, (parts: unknown[]) =>
      this.#next === ANY || follow.has(this.#next) ? build(parts) : nearley.Parser.fail,
    );
  }

  #keyOf(phrase: string): string {
    return String(this.#phrases.indexOf(phrase));
  }

  /** Whether a phrase is layout or lookahead, and so has no value. */
  #isBlank(name: string): boolean {
    return [...this.sets.first(name)].every((type) => type === '%lineEnd');
  }
}

function builderOf(rule: Rule, blanks: ReadonlySet<string>): (parts: unknown[]) => unknown {
  const { action } = rule;
  if (typeof action === 'function') return action as (parts: unknown[]) => unknown;
  if (rule.symbols.length === 0) return () => null;
  const main = mainPartOf(rule, blanks);
  if (!action || !('allowsValue' in action)) return (parts) => parts[main];
  return (parts) => (action.allowsValue(parts[main] as never) ? parts[main] : nearley.Parser.fail);
}

/** Whether every reading that is left has too many open phrases, not counting one that begins with the one around it. */
function isTooDeep({ scannable }: Column): boolean {
  const seen = new Set<State>();
  let level = [...scannable];
  for (let depth = 0; depth <= MOST_OPEN_PHRASES; depth++) {
    const outer: State[] = [];
    for (let state = level.pop(); state; state = level.pop()) {
      if (state.reference === 0) return false;
      if (seen.has(state)) continue;
      seen.add(state);
      for (const parent of state.wantedBy) (parent.reference === state.reference ? level : outer).push(parent);
    }
    level = outer;
  }
  return level.length > 0;
}

function findDoubleReading({ states, index }: Column, phrases: readonly string[]): Reading | undefined {
  const seen = new Set<string>();
  for (const { rule, reference, isComplete, data } of states) {
    if (!isComplete || data === nearley.Parser.fail) continue;
    const key = `${rule.name} ${reference}`;
    if (seen.has(key)) {
      // What nearley adds to a name, from `$` on, marks a part of that rule.
      const [phrase] = phrases[Number(rule.name)].split('$');
      return { kind: 'several', phrase, from: reference, to: index };
    }
    seen.add(key);
  }
  return undefined;
}

/** Hands nearley one token that has been lexed already. */
class SingleToken {
  token: Typed | undefined;

  next(): Typed | undefined {
    const { token } = this;
    this.token = undefined;
    return token;
  }

  reset(): void {}
  save(): void {}
}

/** A nearley parser that is stepped token by token, and spends no time on describing an error. */
class Chart extends nearley.Parser {
  readonly #input: SingleToken;
  #isStuck = false;

  constructor(grammar: nearley.Grammar) {
    const input = new SingleToken();
    super(grammar, { lexer: input as unknown as nearley.Lexer });
    this.#input = input;
  }

  /** Reads a token and predicts from `grammar`. Returns whether any reading is left. */
  advance(token: Typed, grammar: nearley.Grammar): boolean {
    this.#input.token = token;
    this.grammar = grammar;
    try {
      this.feed('');
    } catch (error) {
      if (!this.#isStuck) throw error;
    }
    return !this.#isStuck;
  }

  reportError(): string {
    this.#isStuck = true;
    return '';
  }
}
