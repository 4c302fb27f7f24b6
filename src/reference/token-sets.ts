// Which tokens can begin and follow each phrase of a grammar: the classic FIRST and FOLLOW sets.
import { lookaheadOf, type Rule } from './rules.ts';

export class TokenSets {
  readonly #nullable = new Set<string>();
  readonly #first = new Map<string, Set<string>>();
  readonly #follow = new Map<string, Set<string>>();

  constructor(rules: readonly Rule[]) {
    for (const { name } of rules) {
      this.#first.set(name, new Set());
      this.#follow.set(name, new Set());
    }
    untilStable(rules.toReversed(), (rule) => this.#growFirst(rule));
    untilStable(rules, (rule) => this.#growFollow(rule));
  }

  first(name: string): ReadonlySet<string> {
    return setOf(this.#first, name);
  }

  follow(name: string): ReadonlySet<string> {
    return setOf(this.#follow, name);
  }

  /** Whether a rule could match from a place where the next token has this type. */
  canApply(rule: Rule, next: string): boolean {
    for (const symbol of rule.symbols) {
      if (typeof symbol !== 'string') return symbol.type === next;
      if (this.first(symbol).has(next)) return true;
      if (!this.#nullable.has(symbol)) return false;
    }
    return this.follow(rule.name).has(next) && (lookaheadOf(rule)?.allowsNext(next) ?? true);
  }

  #growFirst({ name, symbols }: Rule): boolean {
    const first = setOf(this.#first, name);
    const sizeBefore = first.size + this.#nullable.size;
    if (this.#addFirstOf(symbols, first)) this.#nullable.add(name);
    return first.size + this.#nullable.size > sizeBefore;
  }

  #growFollow({ name, symbols }: Rule): boolean {
    let grew = false;
    symbols.forEach((symbol, at) => {
      if (typeof symbol !== 'string') return;
      const follow = setOf(this.#follow, symbol);
      const sizeBefore = follow.size;
      if (this.#addFirstOf(symbols.slice(at + 1), follow)) for (const type of this.follow(name)) follow.add(type);
      grew ||= follow.size > sizeBefore;
    });
    return grew;
  }

  /** Returns whether the symbols can all be empty. */
  #addFirstOf(symbols: Rule['symbols'], types: Set<string>): boolean {
    for (const symbol of symbols) {
      if (typeof symbol !== 'string') {
        types.add(symbol.type);
        return false;
      }
      for (const type of this.first(symbol)) types.add(type);
      if (!this.#nullable.has(symbol)) return false;
    }
    return true;
  }
}

function untilStable(rules: readonly Rule[], grow: (rule: Rule) => boolean): void {
  while (rules.filter(grow).length > 0);
}

function setOf(sets: Map<string, Set<string>>, name: string): Set<string> {
  const set = sets.get(name);
  if (!set) throw new Error(`the grammar has no rule for ${name}`);
  return set;
}
