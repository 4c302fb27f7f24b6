// Defining a name and looking one up, with the errors of both.
import type { FunctionDefinition, Variable } from '../../program/tree.ts';
import { UNKNOWN } from '../../program/types.ts';
import { CONSOLE, FUNCTIONS } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';
import { SCALAR_TYPES } from '../annotations.ts';
import { NAME_HINTS, VALUE_SPELLINGS } from '../help/other-languages.ts';
import { instead } from '../help/spelling.ts';
import { related, type Reporter } from '../reporter.ts';
import { code } from '../wording.ts';
import { LABEL_VARIABLES, Labels } from './labels.ts';
import type { Resolution } from './resolution.ts';
import { newVariable, Scopes, type Binding } from './scopes.ts';

/** What surrounds the program whose names are resolved. */
export interface Outside {
  readonly source: Source;
  readonly report: Reporter;
  readonly script: FunctionDefinition;
  /** What the host and earlier REPL entries define. The program may hide it. */
  readonly bindings: ReadonlyMap<string, Binding>;
  /** The program's own are added. */
  readonly globals: Variable[];
}

/** The names that need no definition: functions of the library, conversions such as `int`, and `console`. */
export function isPredefined(name: string): boolean {
  return FUNCTIONS.has(name) || SCALAR_TYPES.has(name) || name === CONSOLE;
}

export class Names {
  readonly scopes = new Scopes();
  readonly labels: Labels;
  readonly #report: Reporter;
  readonly #resolution: Resolution;
  /** The latest variable of each name, in scope or not. */
  readonly #declared = new Map<string, Span>();
  /** What stands for a variable that was meant but not declared, so that the name is reported once. */
  readonly #placeholders = new Set<Binding>();

  constructor({ report, bindings }: Outside, resolution: Resolution) {
    this.labels = new Labels(report);
    this.#report = report;
    this.#resolution = resolution;
    this.scopes.enter();
    for (const [name, binding] of bindings) {
      this.scopes.define(name, binding);
      resolution.topLevel.set(name, binding);
      if (binding.kind === 'type') resolution.types.set(name, binding.type);
    }
    this.scopes.enter();
  }

  isVariable(name: string): boolean {
    const binding = this.scopes.find(name);
    return binding?.kind === 'variable' && !this.#placeholders.has(binding);
  }

  define(name: ast.Name, binding: Binding): void {
    const other = this.scopes.innermost.get(name.text);
    this.#resolution.bindings.set(name, binding);
    if (binding.kind === 'variable') this.#declared.set(name.text, name);
    if (!other || other.kind === 'host' || this.#placeholders.has(other)) return this.scopes.define(name.text, binding);
    const { span } =
      other.kind === 'variable' ? other.variable : (other.kind === 'type' ? other.type : other).definition;
    const [first, second] = span.start < name.start ? [span, name] : [name, span];
    const isDeclaration = binding.kind === 'variable' && this.#resolution.declarations.has(binding.variable);
    const canAssign = isDeclaration && other.kind === 'variable' && other.variable.origin === 'mutable';
    this.#report.error('redeclared', second, `${code(name.text)} is already declared in this scope`, {
      ...related('first declared here', first),
      help: canAssign ? `choose another name, or assign with ${code(`${name.text} = …`)}` : 'choose another name',
    });
    // Its uses could mean either, so they are left unchecked.
    this.scopes.define(name.text, unknownVariable(name.text, first));
  }

  use(name: ast.Name, help = (): Advice | undefined => this.#helpWith(name)): void {
    if (this.#bind(name)) return;
    const advice = help() ?? { help: `declare it before its first use, as in ${code(`var ${name.text} = …`)}` };
    this.#report.error('undefined-name', name, `${code(name.text)} is not defined`, advice);
  }

  call(name: ast.Name): void {
    if (!this.#bind(name)) this.#resolution.undefinedCallees.add(name);
  }

  /** `toDeclare` tells how to make a declaration of the assignment. */
  assignTo(name: ast.Name, toDeclare?: Advice): void {
    this.use(name, () => this.#helpWithVariable(name) ?? toDeclare);
    if (!this.scopes.find(name.text) && !isPredefined(name.text)) this.#definePlaceholder(name);
  }

  /** A name that is no variant is an error as a pattern. It was meant as a variable, so its uses are let pass. */
  notePattern(name: ast.Name): void {
    if (!this.#resolution.enumWith(name.text)) this.#definePlaceholder(name);
  }

  #definePlaceholder(name: ast.Name): void {
    const placeholder = unknownVariable(name.text, name);
    this.#placeholders.add(placeholder);
    this.scopes.define(name.text, placeholder);
  }

  /** For the `a` of `a.b`, which is a label if `b` is a label variable or nothing else has the name. */
  useOwner(owner: ast.Name, node: ast.Member): void {
    const open = this.labels.find(owner.text);
    const binding = this.scopes.find(owner.text);
    const isLabelVariable = LABEL_VARIABLES.includes(node.name.text);
    if (!open || (binding && !isLabelVariable)) return this.use(owner, () => this.#helpWithOwner(owner, node));
    if (this.labels.allowsVariable(open, node)) this.#resolution.labelVariables.set(node, open.loop);
    if (binding?.kind === 'variable') this.#resolution.namesakes.set(node, binding.variable);
  }

  /** Whether the name means something, or is excused. */
  #bind(name: ast.Name): boolean {
    const binding = this.scopes.find(name.text);
    if (binding) this.#resolution.bindings.set(name, binding);
    return !!binding || isPredefined(name.text) || this.#report.excused.has(name.text);
  }

  #helpWith(name: ast.Name): Advice | undefined {
    const { text } = name;
    if (this.labels.find(text)) return instead(name, `${text}.count`, 'it is a label; its iterations so far are');
    if (this.#declared.has(text)) return this.#helpWithVariable(name);
    const variant = helpWithVariant(name, this.#resolution);
    if (variant) return variant;
    const [spelling, help] = [VALUE_SPELLINGS.get(text), NAME_HINTS.get(text)];
    if (spelling) return instead(name, spelling);
    return help ? { help } : this.#report.suggest(name, () => [...this.#variables(), 'true', 'false', 'null']);
  }

  #helpWithVariable(name: ast.Name): Advice | undefined {
    const earlier = this.#declared.get(name.text);
    if (!earlier) return this.#report.suggest(name, () => this.#variables());
    return { ...related('this one is out of scope here', earlier), help: 'declare it before the block or loop' };
  }

  /** For the `rwos` of `rwos.first`, the `Math` of `Math.sqrt` or the `Colr` of `Colr.Red`. */
  #helpWithOwner(owner: ast.Name, node: ast.Member): Advice | undefined {
    const { text } = node.name;
    const global = FUNCTIONS.has(text.toLowerCase()) ? text.toLowerCase() : VALUE_SPELLINGS.get(text);
    if (global && owner.text.toLowerCase() === 'math') return instead(node, global);
    const labels = LABEL_VARIABLES.includes(text) ? this.labels.names() : [];
    return this.#helpWith(owner) ?? this.#report.suggest(owner, () => [...labels, ...this.#resolution.types.keys()]);
  }

  #variables(): string[] {
    return [...this.scopes.names()].filter((name) => this.isVariable(name));
  }
}

/** For `Red` in place of `Colour.Red`. */
export function helpWithVariant(name: ast.Name, resolution: Resolution): Advice | undefined {
  const owner = resolution.enumWith(name.text);
  return owner && instead(name, `${owner.definition.name}.${name.text}`, 'a variant follows the name of its enum:');
}

function unknownVariable(name: string, span: Span): Binding {
  return { kind: 'variable', variable: newVariable(name, span, 'mutable', UNKNOWN, 0) };
}
