// The form in which the compiled grammar states its rules, and the tests that it may put in place of a builder.

/** A token's type: its spelling, or `%` and the name of its kind. */
export interface Terminal {
  readonly type: string;
}

/** Makes a rule's value from the values of its parts. Each builder declares the parts that it is given. */
export type Builder = (parts: never) => unknown;

/** Lets an empty rule match only before certain tokens. */
export interface Lookahead {
  readonly allowsNext: (type: string) => boolean;
}

/** Lets a rule match only if its value passes a test. */
export interface Restriction {
  readonly allowsValue: (value: never) => boolean;
}

export interface Rule {
  readonly name: string;
  readonly symbols: readonly (string | Terminal)[];
  /** Without a builder, a rule's value is that of its main part: see `mainPartOf`. */
  readonly action?: Builder | Lookahead | Restriction;
}

export function before(...types: string[]): Lookahead {
  return { allowsNext: (type) => types.includes(type) };
}

export function notBefore(...types: string[]): Lookahead {
  return { allowsNext: (type) => !types.includes(type) };
}

export function only<Value>(test: (value: Value) => boolean): Restriction {
  return { allowsValue: test };
}

export function unless<Value>(test: (value: Value) => boolean): Restriction {
  return { allowsValue: (value: Value) => !test(value) };
}

export function lookaheadOf({ action }: Rule): Lookahead | undefined {
  return action && 'allowsNext' in action ? action : undefined;
}

/** The index of the one part that is a phrase, not counting tokens and those in `blanks`; without one, the first. */
export function mainPartOf(rule: Rule, blanks: ReadonlySet<string>): number {
  const phrases = rule.symbols.filter((symbol) => typeof symbol === 'string' && !blanks.has(symbol));
  if (phrases.length > 1) throw new Error(`a rule for ${rule.name} has several parts and needs a builder`);
  return phrases.length === 0 ? 0 : rule.symbols.indexOf(phrases[0]);
}
