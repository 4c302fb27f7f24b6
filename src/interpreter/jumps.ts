// Every jump is an exception. These are no `Error`s, so throwing one takes no stack trace.
import type { Loop, ValueBlock } from '../program/tree.ts';
import type { Value } from '../runtime/values.ts';

export class Break {
  readonly loop: Loop;

  constructor(loop: Loop) {
    this.loop = loop;
  }
}

export class Continue {
  readonly loop: Loop;

  constructor(loop: Loop) {
    this.loop = loop;
  }
}

export class Return {
  readonly value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}

/** The `->` of a block, an `if` or a `match`. */
export class Leave {
  readonly block: ValueBlock;
  readonly value: Value;

  constructor(block: ValueBlock, value: Value) {
    this.block = block;
    this.value = value;
  }
}

/** An `e?` met null. */
export const ABANDON = Symbol('abandon');
