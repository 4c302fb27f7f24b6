// The first pass: what each name means. It walks the AST with the scopes that are open, and fills in a `Resolution`.
import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import { NEVER, typeName } from '../../program/types.ts';
import * as ast from '../../syntax/ast.ts';
import type { Span } from '../../syntax/source.ts';
import { SCALAR_TYPES } from '../annotations.ts';
import { STATEMENT_HINTS } from '../help/other-languages.ts';
import { inserting, quote, replacing } from '../help/spelling.ts';
import type { Reporter } from '../reporter.ts';
import { code } from '../wording.ts';
import { Definitions, isDefinition, markIteratorHolders, type TypeDeclaration } from './definitions.ts';
import type { Labels, OpenLoop } from './labels.ts';
import { Names, type Outside } from './names.ts';
import { warnOfPlainBraces } from './plain-braces.ts';
import { continuedName, Resolution } from './resolution.ts';
import { newVariable } from './scopes.ts';

export function resolveNames(program: ast.Program, outside: Outside): Resolution {
  const resolver = new Resolver(outside);
  resolver.program(program);
  return resolver.resolution;
}

class Resolver {
  readonly resolution = new Resolution();
  readonly #outside: Outside;
  readonly #report: Reporter;
  readonly #names: Names;
  readonly #labels: Labels;
  readonly #definitions: Definitions;
  #function: FunctionDefinition;
  /** Of the innermost scope; `null` at the top level, where variables are global. */
  #locals: Variable[] | null = null;

  constructor(outside: Outside) {
    this.#outside = outside;
    this.#report = outside.report;
    this.#names = new Names(outside, this.resolution);
    this.#labels = this.#names.labels;
    this.#definitions = new Definitions(outside.source, outside.report, this.resolution);
    this.#function = outside.script;
  }

  /** Definitions are declared first and the bodies of functions resolved last, so that they see every global. */
  program({ statements }: ast.Program): void {
    const { resolution } = this;
    this.#defineTypes(statements.filter((node) => node.kind === 'struct' || node.kind === 'enum'));
    for (const node of statements) if (node.kind === 'function') resolution.functions.set(node, this.#signature(node));
    this.#visitAll(resolution.defaults.values());
    this.#statements(statements.filter((node) => !isDefinition(node)));
    for (const [declaration, definition] of resolution.functions) this.#functionBody(declaration, definition);
    for (const [name, binding] of this.#names.scopes.innermost) resolution.topLevel.set(name, binding);
  }

  #visit(node: ast.Node | null): void {
    if (!node) return;
    switch (node.kind) {
      case 'name':
        return this.#names.use(node);
      case 'string':
        return warnOfPlainBraces(node, this.#outside.source, this.#report, (name) => this.#names.isVariable(name));
      case 'binary':
        // A long chain of operators is a deep tree, so this takes as little stack as it can.
        this.#visit(node.left);
        return this.#visit(node.right);
      case 'member':
        return node.target.kind === 'name' ? this.#names.useOwner(node.target, node) : this.#visit(node.target);
      case 'call':
        if (node.callee.kind === 'name') this.#names.call(node.callee);
        else this.#visit(node.callee);
        return this.#visitAll([...node.arguments, ...node.namedArguments]);
      case 'namedArgument':
        return this.#visit(node.value);
      case 'declaration':
        // `print x` was not meant to declare anything, so it must not hide or clash with what is there.
        if (node.type?.kind === 'namedType' && STATEMENT_HINTS.has(node.type.name.text) && !this.#isType(node.type)) {
          return this.#scoped(node, () => this.#declaration(node, node));
        }
        return this.#declaration(node, node);
      case 'unpacking':
        this.#visit(node.value);
        return this.#declareAll(node.names, node);
      case 'assignment':
        return this.#assignment(node);
      case 'binding':
        return this.#assignment(node, 'val');
      case 'block':
        return this.#scoped(node, () => this.#statements(node.statements));
      case 'if':
        this.#visitAll(node.branches);
        return this.#visit(node.otherwise);
      case 'branch':
        return this.#scoped(node, () => this.#visitAll([...node.conditions, node.body]));
      case 'match':
        return this.#visitAll([node.subject, ...node.arms]);
      case 'arm':
        return this.#scoped(node, () => this.#visitAll([...node.patterns, node.body]));
      case 'variantPattern':
        return node.fields ? this.#declareAll(node.fields, 'pattern') : this.#names.notePattern(node.name);
      case 'loop':
        return this.#loop(node);
      case 'labelled':
        return this.#labelled(node);
      case 'break':
      case 'continue': {
        const loop = this.#labels.targetOf(node);
        return loop && void this.resolution.jumps.set(node, loop);
      }
      case 'generatorYield':
        this.#function.isGenerator = true;
        return this.#visit(node.value);
      case 'function':
      case 'struct':
      case 'enum':
        return this.#nestedDefinition(node);
      case 'invalid':
        return this.#visitAll(node.blocks);
      case 'expressionStatement':
      case 'return':
      case 'yield':
      case 'log':
      case 'assert':
      case 'targetList':
      case 'interpolation':
      case 'implicitName':
      case 'parenthesised':
      case 'tuple':
      case 'array':
      case 'map':
      case 'mapEntry':
      case 'index':
      case 'slice':
      case 'increment':
      case 'unwrap':
      case 'cast':
      case 'unary':
      case 'range':
        return this.#visitAll(ast.childrenOf(node));
      case 'integer':
      case 'float':
      case 'bool':
      case 'null':
      case 'format':
      case 'literalPattern':
      case 'rangePattern':
      case 'wildcard':
        return;
      default:
        node satisfies ResolvedWithItsParent;
    }
  }

  #visitAll(nodes: Iterable<ast.Node>): void {
    for (const node of nodes) this.#visit(node);
  }

  /** In such a list a declaration may stand, so an assignment to an unknown name can become one. */
  #statements(nodes: readonly ast.Statement[]): void {
    for (const node of nodes) {
      if (node.kind === 'assignment' && node.operator === null) this.#assignment(node, 'var');
      else if (node.kind === 'expressionStatement') this.#expressionStatement(node);
      else this.#visit(node);
    }
  }

  /** `total : i32` reads as a conversion. */
  #expressionStatement({ expression }: ast.ExpressionStatement): void {
    if (expression.kind !== 'cast' || expression.operand.kind !== 'name') return this.#visit(expression);
    const help = `to declare it here, write ${code(`mut ${quote(this.#outside.source, expression)}`)}`;
    this.#names.assignTo(expression.operand, { help, fixes: inserting(expression.start, 'mut ') });
  }

  #scoped(owner: Span, resolve: () => void): void {
    const outer = this.#locals;
    this.#locals = [];
    this.resolution.locals.set(owner, this.#locals);
    this.#names.scopes.enter();
    resolve();
    this.#names.scopes.leave();
    this.#locals = outer;
  }

  #isType({ name }: ast.NamedType): boolean {
    return this.resolution.types.has(name.text);
  }

  #defineTypes(written: readonly TypeDeclaration[]): void {
    const nodes = written.filter((node) => {
      if (node.kind === 'struct' || node.variants.length > 0) return true;
      this.#report.error('syntax', node.name, 'an enum needs at least one variant');
      this.#report.excused.add(node.name.text);
      return false;
    });
    const types = nodes.map((node) => {
      const type = this.#definitions.begin(node);
      this.resolution.types.set(node.name.text, type);
      this.#names.define(node.name, { kind: 'type', type });
      return type;
    });
    nodes.forEach((node, at) => this.#definitions.complete(node, types[at]));
    markIteratorHolders(types);
  }

  #signature(node: ast.FunctionDeclaration): FunctionDefinition {
    const definition = this.#definitions.function(node);
    this.#names.define(node.name, { kind: 'function', definition });
    return definition;
  }

  #functionBody({ body }: ast.FunctionDeclaration, definition: FunctionDefinition): void {
    this.#function = definition;
    this.#scoped(body, () => {
      for (const variable of definition.parameters) {
        this.#names.define(variable.span as ast.Name, { kind: 'variable', variable });
      }
      this.#statements(body.statements);
    });
  }

  /** It is defined all the same, but a function's body is left unread: any error there may follow from this one. */
  #nestedDefinition(node: ast.FunctionDeclaration | TypeDeclaration): void {
    const what = node.kind === 'enum' ? 'an enum' : `a ${node.kind}`;
    const needs = node.kind === 'function' ? ', and pass it what it needs' : '';
    this.#report.error('syntax', node.name, `${what} must be declared at the top level`, {
      help: `move ${code(node.name.text)} out of this block${needs}`,
    });
    if (node.kind === 'function') this.#signature(node);
    else this.#defineTypes([node]);
  }

  #declaration({ declarators }: ast.Declaration, origin: Origin): void {
    for (const { name, value } of declarators) {
      this.#visit(value);
      this.#declare(name, origin);
    }
  }

  #declareAll({ names }: ast.NameList, origin: Origin): void {
    for (const name of names) if (name.kind === 'name') this.#declare(name, origin);
  }

  #declare(name: ast.Name, by: Origin): void {
    const { globals } = this.#outside;
    const global = this.#locals === null;
    const slot = global ? globals.length : this.#function.slotCount++;
    const origin = typeof by === 'string' ? by : by.keyword === 'val' ? 'val' : 'mutable';
    const variable = newVariable(name.text, name, origin, NEVER, slot, global);
    if (typeof by !== 'string') this.resolution.declarations.set(variable, by);
    (this.#locals ?? globals).push(variable);
    this.#names.define(name, { kind: 'variable', variable });
  }

  /** `keyword` would make a declaration of it. */
  #assignment({ target, operator, value }: ast.Assignment | ast.Binding, keyword?: 'val' | 'var'): void {
    this.#visit(value);
    if (target.kind !== 'name') return this.#visit(target);
    const help = `to declare it here, write ${code(`${keyword} ${target.text} ${operator ?? '='} …`)}`;
    this.#names.assignTo(target, keyword && { help, fixes: inserting(target.start, `${keyword} `) });
  }

  #labelled(node: ast.Labelled): void {
    const { label, statement } = node;
    const written = statement.kind === 'expressionStatement' ? statement.expression : undefined;
    const type =
      written?.kind === 'name' && (this.resolution.types.get(written.text) ?? SCALAR_TYPES.get(written.text));
    if (!type) {
      this.#labels.rejectLabel(node);
      return this.#visit(statement);
    }
    const declaration = `mut ${label.text} : ${typeName(type)}`;
    const conversion = 'definition' in type ? '' : `; to convert, ${code(`${typeName(type)}(${label.text})`)}`;
    this.#report.error('syntax', node, 'this is neither a whole declaration nor a conversion', {
      help: `to declare, write ${code(declaration)}${conversion}`,
      fixes: replacing(node, declaration),
    });
    this.#report.excused.add(label.text);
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
      case 'forIn': {
        const { key, value } = header;
        this.#visit(header.iterable);
        if (key) this.#declare(key.name, 'loop');
        return value.kind === 'nameList' ? this.#declareAll(value, 'loop') : this.#declare(value.name, 'loop');
      }
      case 'forEach':
        this.#visit(header.iterable);
        return this.#forEachTarget(header.target);
    }
  }

  #initList(items: readonly ast.ListItem[]): void {
    let latest: ast.Declaration | ast.Unpacking | undefined;
    for (const item of items) {
      const name = continuedName(item);
      if (item.kind === 'declaration' || item.kind === 'unpacking') latest = item;
      if (!latest || !name) {
        this.#statements([item]);
        continue;
      }
      if (item.kind === 'assignment') this.#visit(item.value);
      if (this.#names.isVariable(name.text) && !this.#names.scopes.innermost.has(name.text)) {
        const message = `this declares a new ${code(name.text)}, which hides the outer one`;
        const help = 'to assign to the outer one, put this before the declarations of the list';
        this.#report.warning('shadowed-in-list', name, message, { help });
      }
      this.#declare(name, latest);
      this.resolution.continuations.set(item, latest);
    }
  }

  #updateItem(item: ast.ListItem): void {
    const targets = item.kind === 'assignment' && item.target.kind === 'targetList' ? item.target.targets : [item];
    const declaration = targets.find(({ kind }) => kind === 'declaration' || kind === 'unpacking');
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
    const header = `for var ${quote(this.#outside.source, counter)} ${inclusive ? 'to' : 'till'} …`;
    this.#names.assignTo(name, {
      help: `to declare it here, write ${code(header)}`,
      fixes: inserting(name.start, 'var '),
    });
  }

  #forEachTarget(target: ast.Target | ast.TargetList): void {
    if (target.kind === 'targetList') return target.targets.forEach((part) => this.#forEachTarget(part));
    if (target.kind === 'declaration') return this.#declaration(target, 'loop');
    if (target.kind !== 'name') return this.#visit(target);
    this.#names.assignTo(target, {
      help: `to declare it here, write ${code(`for (val ${target.text} : …)`)} or ${code(`for ${target.text} in …`)}`,
      notes: ['without `val` or a type, a for-each assigns to a variable that exists'],
      fixes: inserting(target.start, 'val '),
    });
  }
}

/** What declares a variable, which decides whether it can be assigned. */
type Origin = ast.Declaration | ast.Unpacking | 'loop' | 'pattern';

type ResolvedWithItsParent =
  | ast.Program
  | ast.Type
  | ast.Parameter
  | ast.Field
  | ast.Variant
  | ast.Declarator
  | ast.NameList
  | ast.Header
  | ast.LoopVariable;
