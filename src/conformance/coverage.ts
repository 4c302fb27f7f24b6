// What the fuzzer's programs have reached. Each list is a record, so that tsc notices a kind that is missing from it.
import { walk } from '../program/children.ts';
import type * as checked from '../program/tree.ts';
import { OPERATIONS } from '../runtime/library/index.ts';
import { childrenOf, type Node, type Program } from '../syntax/ast.ts';
import { WIDTH, type Bytecode } from '../vm/bytecode.ts';
import { OP_NAMES, type OpName } from '../vm/opcodes.ts';
import { COMPILED_OPCODES, executeRecording } from '../vm/stepper.ts';
import type { Agreement } from './examine.ts';
import type { Engine } from './run-engines.ts';

// prettier-ignore
const SYNTAX_KINDS: Record<Node['kind'], 0> = {
  program: 0, name: 0, namedType: 0, arrayType: 0, optionalType: 0, function: 0, parameter: 0, declaration: 0,
  declarator: 0, targetList: 0, assignment: 0, expressionStatement: 0, block: 0, if: 0, branch: 0, binding: 0,
  labelled: 0, break: 0, continue: 0, return: 0, yield: 0, log: 0, assert: 0, invalid: 0, loop: 0, threePart: 0,
  while: 0, doWhile: 0, forIn: 0, loopVariable: 0, forEach: 0, counted: 0, implicit: 0, integer: 0, float: 0, bool: 0,
  null: 0, string: 0, interpolation: 0, implicitName: 0, parenthesised: 0, tuple: 0, array: 0, map: 0, mapEntry: 0,
  call: 0, index: 0, slice: 0, member: 0, increment: 0, unwrap: 0, cast: 0, unary: 0, binary: 0, range: 0,
  struct: 0, field: 0, enum: 0, variant: 0, unpacking: 0, nameList: 0, wildcard: 0, match: 0, arm: 0, variantPattern: 0,
  literalPattern: 0, rangePattern: 0, generatorYield: 0, format: 0, namedArgument: 0,
};

/** Left out: what stands for an error, and so is in no program that runs, and a call that needs an embedding host. */
// prettier-ignore
const CHECKED_KINDS: Record<Exclude<checked.Node['kind'], 'broken' | 'invalid' | 'hostCall'>, 0> = {
  declare: 0, assign: 0, update: 0, unpack: 0, placeReceiver: 0, tupleReceiver: 0, evaluate: 0, abandonable: 0,
  block: 0, if: 0, branch: 0, condition: 0, break: 0, continue: 0, return: 0, yield: 0, assert: 0, loop: 0,
  threePart: 0, while: 0, doWhile: 0, counted: 0, each: 0, constant: 0, text: 0, read: 0, labelVariable: 0, unary: 0,
  arithmetic: 0, comparison: 0, logical: 0, fallback: 0, unwrap: 0, convert: 0, increment: 0, index: 0, field: 0,
  slice: 0, range: 0, library: 0, call: 0, valueBlock: 0, collect: 0, struct: 0, variant: 0, structField: 0, match: 0,
  arm: 0, generatorYield: 0,
};

/** Only the REPL calls `show`. */
const LIBRARY_NAMES = Object.keys(OPERATIONS).filter((name) => name !== 'show');

const OPCODES = COMPILED_OPCODES.filter((name) => name !== 'callHost');

export interface Reach {
  readonly what: string;
  readonly total: number;
  readonly missed: readonly string[];
}

/** A node or a library function is reached by being in a program; an opcode only by being executed. */
export class Coverage {
  readonly #syntaxKinds = new Set<string>();
  readonly #checkedKinds = new Set<string>();
  readonly #libraryNames = new Set<string>();
  readonly #opcodes = new Set<OpName>();

  add({ syntax, program }: Agreement): void {
    this.#addSyntax(syntax.program);
    if (program) this.#addChecked(program);
  }

  #addSyntax(program: Program): void {
    const pending: Node[] = [program];
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.#syntaxKinds.add(node.kind);
      pending.push(...childrenOf(node));
    }
  }

  #addChecked({ script, functions }: checked.Program): void {
    for (const { body } of [script, ...functions]) {
      walk(body, (node) => {
        this.#checkedKinds.add(node.kind);
        if (node.kind === 'library') this.#libraryNames.add(node.name);
      });
    }
  }

  /** Recording is slow, so it is done only where there is something new to record. */
  recordersFor(bytecode: Bytecode): Engine[] {
    const holdsNew = bytecode.code.some((word, at) => at % WIDTH === 0 && !this.#opcodes.has(OP_NAMES[word]));
    if (!holdsNew) return [];
    return [{ name: 'the VM (stepping)', run: (runtime) => executeRecording(bytecode, runtime, this.#opcodes) }];
  }

  report(): Reach[] {
    return [
      reach('syntax nodes', Object.keys(SYNTAX_KINDS), this.#syntaxKinds),
      reach('checked nodes', Object.keys(CHECKED_KINDS), this.#checkedKinds),
      reach('library functions', LIBRARY_NAMES, this.#libraryNames),
      reach('opcodes', OPCODES, this.#opcodes),
    ];
  }
}

function reach(what: string, all: readonly string[], reached: ReadonlySet<string>): Reach {
  return { what, total: all.length, missed: all.filter((name) => !reached.has(name)) };
}
