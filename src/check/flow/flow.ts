// The third pass: what can be reached, and what is surely assigned there.
import { childrenOf } from '../../program/children.ts';
import type * as tree from '../../program/tree.ts';
import type { Span } from '../../syntax/source.ts';
import { related, type Reporter } from '../reporter.ts';
import { code } from '../wording.ts';
import { has, intersection, NO_BITS, union, withBit, type BitSet } from './bit-set.ts';

/**
 * A bit for each variable that may still be unassigned at a point; `null` if the point cannot be reached.
 * A statement with an error might have done anything, so it clears them all, `SURELY_REACHED` included.
 */
type State = BitSet | null;

const SURELY_REACHED = 0;

function join(a: State, b: State): State {
  return a === null ? b : b === null ? a : union(a, b);
}

/** After both have run. Assignments only ever clear bits, so this needs no second visit. */
function both(a: State, b: State): State {
  return a === null || b === null ? null : intersection(a, b);
}

function afterError(state: State): State {
  return state === null ? null : NO_BITS;
}

/** By the last statement of a function that does not return. */
const WHY_IT_ENDS: Partial<Record<tree.Statement['kind'], readonly string[]>> = {
  loop: ['the body of a loop may never run'],
  match: ['for the value of the arm that runs, write `return match …`'],
};

type Outcomes = [whenTrue: State, whenFalse: State];

/** Returns, for each global, the position of the top-level statement after which it is surely assigned. */
export function checkFlow(definition: tree.FunctionDefinition, report: Reporter): Map<tree.Variable, number> {
  return new Flow(report).function(definition);
}

class Flow {
  readonly #report: Reporter;
  #state: State = withBit(NO_BITS, SURELY_REACHED, true);
  /** Only variables declared without a value have a bit. */
  readonly #bits = new Map<tree.Variable, number>();
  /** The states in which jumps reach their targets. */
  readonly #breaks = new Map<tree.Loop, State>();
  readonly #continues = new Map<tree.Loop, State>();
  readonly #yields = new Map<tree.ValueBlock, State>();
  #abandoned: State = null;
  #warnsOfUnreachable = true;
  /** How many broken statements have been met. */
  #errors = 0;
  readonly #assignedGlobals: tree.Variable[] = [];

  constructor(report: Reporter) {
    this.#report = report;
  }

  function({ name, span, result, isGenerator, body }: tree.FunctionDefinition): Map<tree.Variable, number> {
    const assignedAfter = new Map<tree.Variable, number>();
    let errorsBeforeLast = 0;
    body.statements.forEach((statement, position) => {
      errorsBeforeLast = this.#errors;
      this.#statement(statement);
      for (const global of this.#assignedGlobals.splice(0)) {
        if (!this.#mayBeUnassigned(global) && !assignedAfter.has(global)) assignedAfter.set(global, position);
      }
    });
    const fallsOff = this.#isSurelyReached && this.#errors === errorsBeforeLast;
    if (fallsOff && name !== '' && !isGenerator && result.kind !== 'void' && result.kind !== 'unknown') {
      this.#report.error('missing-return', span, `${code(name)} can reach its end without returning ${code(result)}`, {
        ...related('it ends here', { start: body.span.end - 1, end: body.span.end }),
        help: `end it with \`return ${result.kind === 'conditional' ? 'false' : '…'}\``,
        notes: WHY_IT_ENDS[body.statements.at(-1)?.kind ?? 'block'],
      });
    }
    return assignedAfter;
  }

  get #isSurelyReached(): boolean {
    return this.#state !== null && has(this.#state, SURELY_REACHED);
  }

  #mayBeUnassigned(variable: tree.Variable): boolean {
    const bit = this.#bits.get(variable);
    return bit !== undefined && this.#state !== null && has(this.#state, bit);
  }

  #declareUnassigned(variable: tree.Variable): void {
    const bit = this.#bits.size + 1;
    this.#bits.set(variable, bit);
    if (variable.type.kind !== 'unknown') this.#setBit(bit, true);
  }

  #setBit(bit: number, isSet: boolean): void {
    if (this.#state !== null) this.#state = withBit(this.#state, bit, isSet);
  }

  #assign(variable: tree.Variable): void {
    if (variable.global) this.#assignedGlobals.push(variable);
    const bit = this.#bits.get(variable);
    if (bit !== undefined) this.#setBit(bit, false);
  }

  #jump<Target>(states: Map<Target, State>, target: Target): void {
    states.set(target, join(states.get(target) ?? null, this.#state));
    this.#state = null;
  }

  #statement(node: tree.Statement): void {
    // One warning serves for all that follows, until something can be reached again.
    if (this.#state === null && this.#warnsOfUnreachable && this.#errors === 0 && node.kind !== 'block') {
      const span = node.kind === 'loop' ? node.header.span : node.span;
      this.#report.warning('unreachable', span, 'this can never run');
    }
    if (node.kind !== 'block') this.#warnsOfUnreachable = this.#state !== null;
    this.#effectOf(node);
  }

  #effectOf(node: tree.Statement): void {
    switch (node.kind) {
      case 'declare':
        if (!node.value) return this.#declareUnassigned(node.variable);
        this.#expression(node.value);
        return this.#assign(node.variable);
      case 'assign':
        if (node.place.kind !== 'read') this.#expression(node.place);
        this.#expression(node.value);
        return node.place.kind === 'read' ? this.#assign(node.place.variable) : undefined;
      case 'update':
        this.#expression(node.place);
        return this.#expression(node.value);
      case 'unpack':
        this.#expression(node.value);
        return this.#receive(node.receiver);
      case 'evaluate':
        return this.#expression(node.expression);
      case 'abandonable': {
        const abandoned = this.#abandonedIn(() => this.#effectOf(node.statement));
        this.#state = join(this.#state, abandoned);
        return;
      }
      case 'block':
        return node.statements.forEach((statement) => this.#statement(statement));
      case 'if':
        return this.#if(node);
      case 'match':
        return this.#match(node);
      case 'loop':
        return this.#loop(node);
      case 'break':
      case 'continue':
        return this.#jump(node.kind === 'break' ? this.#breaks : this.#continues, node.loop);
      case 'return':
        if (node.value) this.#expression(node.value);
        this.#state = null;
        return;
      case 'yield':
        this.#expression(node.value);
        return node.owner.kind === 'valueBlock' ? this.#jump(this.#yields, node.owner) : undefined;
      case 'generatorYield':
        return this.#expression(node.value);
      case 'assert': {
        const [whenTrue, whenFalse] = this.#test(node.condition);
        this.#state = whenFalse;
        if (node.message) this.#expression(node.message);
        this.#state = whenTrue;
        return;
      }
      case 'broken':
        this.#errors++;
        this.#state = afterError(this.#state);
        return;
      default:
        node satisfies never;
    }
  }

  /** The state in which an `e?` abandons what `visit` visits. */
  #abandonedIn(visit: () => void): State {
    const outer = this.#abandoned;
    this.#abandoned = null;
    visit();
    const abandoned = this.#abandoned;
    this.#abandoned = outer;
    return abandoned;
  }

  #receive(receiver: tree.Receiver): void {
    if (receiver.kind === 'tupleReceiver') receiver.parts.forEach((part) => this.#receive(part));
    else if (receiver.place.kind === 'read') this.#assign(receiver.place.variable);
    else this.#expression(receiver.place);
  }

  #if({ branches, otherwise }: tree.If): void {
    let after: State = null;
    for (const { conditions, body } of branches) {
      const whenFalse = this.#conditions(conditions);
      this.#part(body);
      after = join(after, this.#state);
      this.#state = whenFalse;
    }
    if (otherwise) this.#part(otherwise);
    this.#state = join(after, this.#state);
  }

  /** `atEndOf` is called in the state in which each arm ends. */
  #match({ subject, arms }: tree.Match, atEndOf?: (arm: tree.Arm) => void): void {
    this.#expression(subject);
    const before = this.#state;
    let after: State = null;
    for (const arm of arms) {
      this.#state = before;
      this.#part(arm.body);
      atEndOf?.(arm);
      after = join(after, this.#state);
    }
    this.#state = after;
  }

  /** A body or an `else`, whose being unreachable says nothing of what follows it. */
  #part(...statements: tree.Statement[]): void {
    const warns = this.#warnsOfUnreachable;
    for (const statement of statements) this.#statement(statement);
    this.#warnsOfUnreachable = warns;
  }

  /** Exactly one of the body and the `else` runs, so the test that skips the body is told apart from later ones. */
  #loop(loop: tree.Loop): void {
    const { header } = loop;
    const skipped = this.#enter(header);
    this.#part(loop.body);
    this.#state = join(this.#state, this.#continues.get(loop) ?? null);
    if (header.kind === 'threePart') this.#part({ ...loop.body, statements: header.update });
    const ended = header.kind === 'doWhile' ? this.#conditions(header.conditions) : both(skipped, this.#state);
    this.#state = skipped;
    if (loop.otherwise) this.#part(loop.otherwise);
    this.#state = join(join(this.#state, ended), this.#breaks.get(loop) ?? null);
  }

  /** Goes on into the body, and returns the state in which the body is skipped. */
  #enter(header: tree.Header): State {
    switch (header.kind) {
      case 'doWhile':
        return null;
      case 'threePart':
        header.init.forEach((item) => this.#effectOf(item));
        return this.#conditions(header.conditions);
      case 'while':
        return this.#conditions(header.conditions);
      case 'counted':
        if (header.init) this.#effectOf(header.init);
        this.#expression(header.counter);
        return join(
          this.#abandonedIn(() => this.#expression(header.bound)),
          this.#state,
        );
      case 'each': {
        const { iterable } = header;
        const abandoned = this.#abandonedIn(() => this.#expression(iterable));
        const skipped = iterable.kind === 'range' && !iterable.to ? abandoned : join(abandoned, this.#state);
        for (const { receiver } of header.receivers) this.#receive(receiver);
        return skipped;
      }
    }
  }

  /** Goes on where all are true, and returns the state in which one is false. */
  #conditions(conditions: readonly tree.Condition[]): State {
    let failed: State = null;
    for (const { value, receiver } of conditions) {
      const abandoned = this.#abandonedIn(() => {
        const [whenTrue, whenFalse] = this.#test(value);
        failed = join(failed, whenFalse);
        this.#state = whenTrue;
      });
      failed = join(failed, abandoned);
      if (receiver) this.#receive(receiver);
    }
    return failed;
  }

  #test(node: tree.Expression): Outcomes {
    if (node.kind === 'constant' && typeof node.value === 'boolean') {
      return node.value ? [this.#state, null] : [null, this.#state];
    }
    if (node.kind === 'unary' && node.operator === '!') return this.#test(node.operand).reverse() as Outcomes;
    if (node.kind === 'logical') {
      const [leftTrue, leftFalse] = this.#test(node.left);
      this.#state = node.operator === '&&' ? leftTrue : leftFalse;
      const [rightTrue, rightFalse] = this.#test(node.right);
      return node.operator === '&&'
        ? [rightTrue, join(leftFalse, rightFalse)]
        : [join(leftTrue, rightTrue), rightFalse];
    }
    this.#expression(node);
    // A condition with an error may have been meant as `true`, as in `while 1`.
    return [this.#state, node.kind === 'invalid' ? afterError(this.#state) : this.#state];
  }

  #expression(node: tree.Expression): void {
    switch (node.kind) {
      case 'read':
        return this.#read(node);
      case 'arithmetic':
        this.#expression(node.left);
        return this.#expression(node.right);
      case 'logical':
        this.#state = join(...this.#test(node));
        return;
      case 'fallback': {
        this.#expression(node.left);
        const present = this.#state;
        this.#expression(node.right);
        this.#state = join(present, this.#state);
        return;
      }
      case 'unwrap':
        this.#expression(node.operand);
        this.#abandoned = join(this.#abandoned, this.#state);
        return;
      case 'valueBlock':
        return this.#valueBlock(node);
      case 'collect':
        return this.#loop(node.loop);
      case 'invalid': {
        // Whatever was meant, what follows it can be reached.
        const before = this.#state;
        for (const operand of node.operands) this.#expression(operand);
        this.#state ??= before;
        return;
      }
      case 'constant':
      case 'text':
      case 'labelVariable':
      case 'unary':
      case 'comparison':
      case 'convert':
      case 'increment':
      case 'index':
      case 'field':
      case 'structField':
      case 'struct':
      case 'variant':
      case 'slice':
      case 'range':
      case 'library':
      case 'call':
      case 'hostCall':
        for (const operand of childrenOf(node)) this.#expression(operand as tree.Expression);
        return;
      default:
        node satisfies never;
    }
  }

  #read({ variable, span }: tree.Read): void {
    if (!this.#mayBeUnassigned(variable)) return;
    this.#report.error('unassigned', span, `${code(variable.name)} may be read before it is assigned`, {
      ...related('declared here without a value', variable.span),
      help: 'give it a value where it is declared, or on every path that leads here',
    });
    this.#assign(variable);
  }

  #valueBlock(node: tree.ValueBlock): void {
    const { body } = node;
    const warns = this.#warnsOfUnreachable;
    // An earlier error casts no doubt on what happens within the block.
    const wasSurelyReached = this.#isSurelyReached;
    this.#setBit(SURELY_REACHED, true);
    if (body.kind === 'match') {
      this.#match(body, (arm) => this.#requireValue('arm', arm.span, arm.body));
    } else {
      this.#effectOf(body);
      this.#requireValue(body.kind === 'if' ? '`if`' : 'block', node.span, body);
    }
    this.#warnsOfUnreachable = warns;
    this.#state = join(this.#state, this.#yields.get(node) ?? null);
    if (!wasSurelyReached) this.#setBit(SURELY_REACHED, false);
  }

  /** At the end of what must be left by `->` or a jump. */
  #requireValue(what: string, span: Span, body: tree.Block | tree.If): void {
    if (!this.#isSurelyReached) return;
    const endsInLoop = body.kind === 'block' && body.statements.at(-1)?.kind === 'loop';
    const needsElse = body.kind === 'if' && !body.otherwise;
    this.#report.error('missing-value', span, `this ${what} can end without a value`, {
      help: needsElse ? 'add `else { -> value }`' : 'end every path through it with `-> value`',
      notes: endsInLoop ? ['a loop is the value of a block only where an array type is written for it'] : undefined,
    });
  }
}
