// The first pass: what each name means.
import * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';
import { resolveResultType, resolveType, SCALAR_TYPES } from '../annotations.ts';
import { CONSOLE, GLOBAL_FUNCTIONS } from '../library.ts';
import { FOREIGN_NAMES, FOREIGN_STATEMENTS, respelledCall } from '../newcomers.ts';
import { related, type Reporter } from '../reporter.ts';
import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import { conditionalOf, NEVER, typeName, UNKNOWN, VOID, type Type } from '../../program/types.ts';
import { LABEL_VARIABLES, Labels, type OpenLoop } from './labels.ts';
import { continuedName, Resolution } from './resolution.ts';
import { Scopes, type Binding } from './scopes.ts';

export interface Surroundings {
  readonly source: Source;
  readonly report: Reporter;
  readonly script: FunctionDefinition;
  /** What the host and earlier REPL entries define. The program may hide it. */
  readonly outer: ReadonlyMap<string, Binding>;
  /** The program's own are added. */
  readonly globals: Variable[];
  /** Names in text that did not parse, which may have been meant to declare them. */
  readonly excused: Set<string>;
}

export function resolveNames(
  program: ast.Program,
  surroundings: Surroundings,
): { resolution: Resolution; topLevel: ReadonlyMap<string, Binding> } {
  const resolver = new Resolver(surroundings);
  return { topLevel: resolver.program(program), resolution: resolver.resolution };
}

class Resolver {
  readonly resolution = new Resolution();
  readonly #surroundings: Surroundings;
  readonly #report: Reporter;
  readonly #scopes = new Scopes();
  readonly #labels: Labels;
  /** The latest variable of each name, in scope or not. */
  readonly #declared = new Map<string, Span>();
  readonly #standIns = new Set<Binding>();
  #function: FunctionDefinition;
  /** Of the innermost scope; `null` at the top level, where variables are global. */
  #locals: Variable[] | null = null;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#report = surroundings.report;
    this.#labels = new Labels(surroundings.report, surroundings.excused);
    this.#function = surroundings.script;
  }

  /** Functions are declared first and their bodies resolved last, so that they see each other and every global. */
  program({ statements }: ast.Program): ReadonlyMap<string, Binding> {
    this.#scopes.enter();
    for (const [name, binding] of this.#surroundings.outer) this.#scopes.define(name, binding);
    this.#scopes.enter();
    for (const statement of statements) if (statement.kind === 'function') this.#declareFunction(statement);
    for (const statement of statements) if (statement.kind !== 'function') this.#visit(statement);
    for (const [declaration, definition] of this.resolution.functions) this.#functionBody(declaration, definition);
    return this.#scopes.innermost;
  }

  #visit(node: ast.Node | null): void {
    if (!node) return;
    switch (node.kind) {
      case 'integer':
      case 'float':
      case 'string':
        return;
      case 'name':
        return this.#use(node);
      case 'binary':
        this.#visit(node.left);
        return this.#visit(node.right);
      case 'member':
        return this.#member(node);
      case 'call':
        return this.#call(node);
      case 'declaration':
        if (node.type?.kind === 'namedType' && FOREIGN_STATEMENTS.has(node.type.name.text)) {
          // It was not meant to declare anything, so it must not hide or clash with what is there.
          return this.#scoped(node, () => this.#declaration(node, 'mutable'));
        }
        return this.#declaration(node, node.keyword === 'val' ? 'val' : 'mutable');
      case 'assignment':
      case 'binding':
        this.#visit(node.value);
        return node.target.kind === 'name' ? this.#assignTo(node.target) : this.#visit(node.target);
      case 'block':
        return this.#scoped(node, () => this.#visitAll(node.statements));
      case 'if':
        this.#visitAll(node.branches);
        return this.#visit(node.otherwise);
      case 'branch':
        return this.#scoped(node, () => this.#visitAll([...node.conditions, node.body]));
      case 'loop':
        return this.#loop(node);
      case 'labelled':
        return this.#labelled(node);
      case 'break':
      case 'continue':
        return this.#jump(node);
      case 'function':
        return this.#nestedFunction(node);
      case 'invalid':
        return this.#visitAll(node.blocks);
      default:
        return this.#visitAll(ast.childrenOf(node));
    }
  }

  #visitAll(nodes: readonly ast.Node[]): void {
    for (const node of nodes) this.#visit(node);
  }

  #scoped(owner: Span, resolve: () => void): void {
    const outer = this.#locals;
    this.#locals = [];
    this.resolution.locals.set(owner, this.#locals);
    this.#scopes.enter();
    resolve();
    this.#scopes.leave();
    this.#locals = outer;
  }

  #declareFunction(node: ast.FunctionDeclaration): void {
    const parameters = node.parameters.map(({ name, type }, slot) =>
      newVariable(name.text, name, 'mutable', resolveType(type, this.#report), slot),
    );
    const written = node.result && (node.conditional ? resolveType : resolveResultType)(node.result, this.#report);
    const definition: FunctionDefinition = {
      name: node.name.text,
      source: this.#surroundings.source,
      span: node.name,
      parameters,
      result: written && node.conditional ? conditionalOf(written) : (written ?? VOID),
      body: { kind: 'block', span: node.body, variables: [], statements: [] },
      isGenerator: false,
      slotCount: parameters.length,
    };
    this.resolution.functions.set(node, definition);
    this.#define(node.name, { kind: 'function', definition });
  }

  #functionBody(node: ast.FunctionDeclaration, definition: FunctionDefinition): void {
    this.#function = definition;
    this.#scoped(node.body, () => {
      definition.parameters.forEach((variable, at) =>
        this.#define(node.parameters[at].name, { kind: 'variable', variable }),
      );
      this.#visitAll(node.body.statements);
    });
  }

  /** Its body is left unread: any error in it may only follow from where it stands. */
  #nestedFunction(node: ast.FunctionDeclaration): void {
    this.#report.error('syntax', node.name, 'a function must be declared at the top level', {
      help: `move \`${node.name.text}\` out of this block, and pass it what it needs`,
    });
    this.#declareFunction(node);
    this.resolution.functions.delete(node);
  }

  #declaration({ declarators }: ast.Declaration, origin: Variable['origin']): void {
    for (const { name, value } of declarators) {
      this.#visit(value);
      this.#declareVariable(name, origin);
    }
  }

  #declareVariable(name: ast.Name, origin: Variable['origin']): void {
    const { globals } = this.#surroundings;
    const global = this.#locals === null;
    const slot = global ? globals.length : this.#function.slotCount++;
    const variable = newVariable(name.text, name, origin, NEVER, slot, global);
    (this.#locals ?? globals).push(variable);
    this.#declared.set(name.text, name);
    this.#define(name, { kind: 'variable', variable });
  }

  #define(name: ast.Name, binding: Binding): void {
    const other = this.#scopes.innermost.get(name.text);
    this.resolution.bindings.set(name, binding);
    if (other && other.kind !== 'host' && !this.#standIns.has(other)) {
      const otherSpan = other.kind === 'variable' ? other.variable.span : other.definition.span;
      const [first, second] = otherSpan.start < name.start ? [otherSpan, name] : [name, otherSpan];
      const bothVariables = other.kind === 'variable' && binding.kind === 'variable';
      this.#report.error('redeclared', second, `\`${name.text}\` is already declared in this scope`, {
        ...related('first declared here', first),
        help: bothVariables ? `choose another name, or assign with \`${name.text} = …\`` : 'choose another name',
      });
      // Its uses could mean either, so they are left unchecked.
      const variable = newVariable(name.text, first, 'mutable', UNKNOWN, 0);
      this.#scopes.define(name.text, { kind: 'variable', variable });
    } else {
      this.#scopes.define(name.text, binding);
    }
  }

  #use(name: ast.Name, advice?: Advice): void {
    const { text } = name;
    const binding = this.#scopes.find(text);
    if (binding) this.resolution.bindings.set(name, binding);
    else if (!GLOBAL_FUNCTIONS.has(text) && text !== CONSOLE && !this.#surroundings.excused.has(text)) {
      this.#report.error('undefined-name', name, `\`${text}\` is not defined`, advice ?? this.#adviceOn(text));
    }
  }

  /** An assignment to a name that is not defined stands in for its declaration, so that it is reported once. */
  #assignTo(name: ast.Name, advice?: Advice): void {
    this.#use(name, advice);
    if (this.#scopes.find(name.text) || GLOBAL_FUNCTIONS.has(name.text)) return;
    const standIn: Binding = { kind: 'variable', variable: newVariable(name.text, name, 'mutable', UNKNOWN, 0) };
    this.#standIns.add(standIn);
    this.#scopes.define(name.text, standIn);
  }

  #adviceOn(text: string): Advice {
    if (this.#labels.find(text)) return { help: `\`${text}\` is a label: did you mean \`${text}.count\`?` };
    const earlier = this.#declared.get(text);
    if (earlier) {
      return { ...related('this one is out of scope here', earlier), help: 'declare it before the block or loop' };
    }
    const candidates = (): string[] => [...this.#scopes.names(), ...GLOBAL_FUNCTIONS.keys(), 'true', 'false', 'null'];
    const help = FOREIGN_NAMES.get(text) ?? this.#report.didYouMean(text, candidates);
    return { help: help ?? `declare it before its first use, as in \`var ${text} = …\`` };
  }

  /** No value has a member named like a label variable, so a variable and a label of one name do not clash. */
  #member(node: ast.Member): void {
    const { target, name } = node;
    if (target.kind !== 'name') return this.#visit(target);
    const open = this.#labels.find(target.text);
    const looksLikeOne = LABEL_VARIABLES.includes(name.text);
    if (open && (looksLikeOne || !this.#scopes.find(target.text))) {
      if (this.#labels.allowsVariable(open, node)) this.resolution.labelVariables.set(node, open.loop);
      return;
    }
    if (!looksLikeOne || this.#scopes.find(target.text)) return this.#use(target);
    const help = this.#report.didYouMean(target.text, () => this.#labels.names());
    this.#use(target, { help, notes: [`\`.${name.text}\` needs the label of an enclosing loop`] });
  }

  #call({ callee, arguments: operands }: ast.Call): void {
    const help = callee.kind === 'name' ? respelledCall(callee.text, operands, this.#surroundings.source) : undefined;
    if (callee.kind === 'name') this.#use(callee, help ? { help } : undefined);
    else this.#member(callee);
    this.#visitAll(operands);
  }

  #labelled(node: ast.Labelled): void {
    const { label, statement } = node;
    const written = statement.kind === 'expressionStatement' ? statement.expression : undefined;
    const type = written?.kind === 'name' ? SCALAR_TYPES.get(written.text) : undefined;
    if (!type || !written) {
      this.#labels.rejectLabel(node);
      return this.#visit(statement);
    }
    const [name, spelling] = [label.text, typeName(type)];
    this.#report.error('syntax', node, 'this is neither a whole declaration nor a conversion', {
      help: `to declare, write \`mut ${name} : ${spelling}\`; to convert, \`${spelling}(${name})\``,
    });
    this.#surroundings.excused.add(name);
  }

  #jump(node: ast.Jump): void {
    const loop = this.#labels.targetOf(node);
    if (loop) this.resolution.jumps.set(node, loop);
  }

  #loop(node: ast.Loop): void {
    const open = this.#labels.enter(node);
    this.#scoped(node, () => {
      // What the conditions of a `do` declare comes too late for its body.
      if (node.header.kind !== 'doWhile') this.#header(node.header, open);
      open.phase = 'body';
      this.#visit(node.body);
      if (node.header.kind === 'doWhile') this.#header(node.header, open);
    });
    this.#labels.leave();
    this.#visit(node.otherwise);
  }

  #header(header: ast.Header, open: OpenLoop): void {
    switch (header.kind) {
      case 'threePart':
        this.#initList(header.init);
        open.phase = 'control';
        this.#visitAll(header.conditions);
        return header.update.forEach((item) => this.#updateItem(item));
      case 'while':
      case 'doWhile':
        open.phase = 'control';
        return this.#visitAll(header.conditions);
      case 'implicit':
        open.phase = 'control';
        return this.#visit(header.subject);
      case 'counted':
        this.#counter(header);
        open.phase = 'control';
        return this.#visit(header.bound);
      case 'forIn':
        this.#visit(header.iterable);
        if (header.key) this.#declareVariable(header.key.name, 'loop');
        return this.#declareVariable(header.value.name, 'loop');
      case 'forEach':
        this.#visit(header.iterable);
        return this.#forEachTarget(header.target);
    }
  }

  #initList(items: readonly ast.ListItem[]): void {
    let latest: ast.Declaration | undefined;
    for (const item of items) {
      const name = continuedName(item);
      if (item.kind === 'declaration') latest = item;
      if (!latest || !name) {
        this.#visit(item);
        continue;
      }
      if (item.kind === 'assignment') this.#visit(item.value);
      const hidden = this.#scopes.innermost.has(name.text) ? undefined : this.#scopes.find(name.text);
      if (hidden?.kind === 'variable') {
        this.#report.warning(
          'shadowed-in-list',
          name,
          `this declares a new \`${name.text}\`, which hides the outer one`,
          {
            help: 'to assign to the outer one, put this before the declarations of the list',
          },
        );
      }
      this.#declareVariable(name, latest.keyword === 'val' ? 'val' : 'mutable');
      this.resolution.continuations.set(item, latest);
    }
  }

  #updateItem(item: ast.ListItem): void {
    const targets = item.kind === 'assignment' && item.target.kind === 'targetList' ? item.target.targets : [item];
    const declaration = targets.find(({ kind }) => kind === 'declaration');
    if (declaration) {
      const help = 'declare it in the init, before the first `;`';
      this.#report.error('syntax', declaration, 'the update of a loop cannot declare a variable', { help });
    }
    this.#scoped(item, () => this.#visit(item));
  }

  #counter({ counter, inclusive }: ast.Counted): void {
    const name = counter.kind === 'assignment' ? counter.target : counter;
    if (name.kind !== 'name') return this.#visit(counter);
    if (counter.kind === 'assignment') this.#visit(counter.value);
    const start = counter.kind === 'assignment' ? ` = ${this.#surroundings.source.slice(counter.value)}` : '';
    this.#assignTo(name, {
      help: `to declare it here, write \`for var ${name.text}${start} ${inclusive ? 'to' : 'till'} …\``,
    });
  }

  #forEachTarget(target: ast.Target | ast.TargetList): void {
    if (target.kind === 'targetList') target.targets.forEach((part) => this.#forEachTarget(part));
    else if (target.kind === 'declaration') this.#declaration(target, 'loop');
    else if (target.kind !== 'name') this.#visit(target);
    else {
      this.#assignTo(target, {
        help: `to declare it here, write \`for (val ${target.text} : …)\` or \`for ${target.text} in …\``,
        notes: ['without `val` or a type, a for-each assigns to a variable that exists'],
      });
    }
  }
}

export function newVariable(
  name: string,
  span: Span,
  origin: Variable['origin'],
  type: Type,
  slot: number,
  global = false,
): Variable {
  return { name, span, origin, global, slot, type, guarded: false };
}
