// Reading variables: those with names, `$0` and `$1`, and those of a label.
import type { Expression, Loop, Variable } from '../../program/tree.ts';
import { BOOL, entryOf, I64, UNKNOWN } from '../../program/types.ts';
import { CONSOLE } from '../../runtime/library/index.ts';
import type * as ast from '../../syntax/ast.ts';
import { NAME_HINTS } from '../help/other-languages.ts';
import { inserting } from '../help/spelling.ts';
import { isPredefined } from '../names/names.ts';
import { related } from '../reporter.ts';
import { code } from '../wording.ts';
import { invalid, isUnknown, read, type Context } from './context.ts';
import { receiverOf } from './receivers.ts';
import { helpToMake, named } from './structs.ts';

export function checkName(context: Context, node: ast.Name): Expression {
  const { text } = node;
  const binding = context.resolution.bindings.get(node);
  if (binding?.kind === 'variable') return readVariable(context, binding.variable, node);
  if (binding?.kind === 'type') {
    return context.reject('type-mismatch', node, `${code(text)} is a type, not a value`, {
      help: helpToMake(binding.type),
    });
  }
  if (binding) {
    const { parameters } = binding.kind === 'host' ? binding.callee : binding.definition;
    const call = parameters.length > 0 ? '(…)' : '()';
    return context.reject('type-mismatch', node, `${code(text)} is a function, not a value`, {
      help: `call it: ${code(text + call)}`,
      notes: ['a loop expression does what a function value does elsewhere: `for x in xs { -> f(x) }`'],
      fixes: inserting(node.end, call),
    });
  }
  if (!isPredefined(text)) return invalid(node);
  const call =
    text === CONSOLE
      ? 'write `console.println(x)`'
      : `call the function, ${code(`${text}(…)`)}, or declare the variable`;
  const help = text === 'random' ? NAME_HINTS.get(text) : call;
  return context.reject('undefined-name', node, `there is no variable ${code(text)}`, { help });
}

function readVariable(context: Context, variable: Variable, node: ast.Name): Expression {
  if (variable.type.kind !== 'never') return read(variable, node);
  variable.type = UNKNOWN;
  const help = `assign it first, or declare it with a type: ${code(`mut ${node.text} : T`)}`;
  const notes = ['an `unvar` takes its type from its first assignment, and the top level is read before the functions'];
  return context.reject('unassigned', node, `${code(node.text)} is read before its first assignment`, { help, notes });
}

export function checkImplicitName(context: Context, node: ast.ImplicitName): Expression {
  const owner = node.owner && checkName(context, node.owner);
  if (owner && (owner.kind !== 'read' || isUnknown(owner))) return invalid(node);
  const running = context.pairs.findLast((pair) => !owner || pair.owner === owner.variable);
  const ended = owner && context.blocks.findLast(({ pairs }) => pairs?.has(owner.variable))?.pairs?.get(owner.variable);
  // A loop that ended within a running one over the same name has been rejected.
  const pair = running ?? ended;
  if (!pair) {
    const loop = code(`for ${node.owner?.text ?? 'xs'} { }`);
    const where = owner
      ? `in ${loop} and after it, to the end of the block`
      : `in a loop without a variable, such as ${loop}`;
    return context.reject('undefined-name', node, `${code(context.quote(node))} is not defined here`, {
      notes: [`it exists ${where}`],
    });
  }
  const variable = pair.variable(node.index);
  if (!variable) {
    return context.reject('undefined-name', node, 'a counted loop has no `$1`', {
      ...related('the innermost loop without a variable', pair.span),
      help: 'its value is `$0`',
    });
  }
  if (running) return read(variable, node);
  variable.guarded = true;
  return { ...read(variable, node), guard: 'no-element' };
}

export function checkLabelVariable(context: Context, node: ast.Member): Expression {
  const name = node.name.text;
  const written = context.resolution.labelVariables.get(node) as ast.Loop;
  const loop = context.loops.get(written) as Loop;
  const namesake = context.resolution.namesakes.get(node)?.type;
  if (namesake?.kind === 'struct' && named(namesake.definition.fields, name)) {
    const message = `${code(context.quote(node))} could be a variable of the loop or a field of the struct`;
    return context.reject('label-variable', node, message, {
      ...related('the label', written.label as ast.Name),
      help: `for the field, write ${code(`(${context.quote(node.target)}).${name}`)}; for the loop's, give it another label`,
    });
  }
  if (name === 'first' || name === 'count') {
    loop.counts = true;
    return { kind: 'labelVariable', span: node, type: name === 'first' ? BOOL : I64, loop, name };
  }
  const { header } = loop;
  const over = header.kind === 'each' ? header.iterable.type : undefined;
  if (over?.kind === 'unknown') return invalid(node);
  if (name === 'last' && (over?.kind === 'range' || over?.kind === 'array' || over?.kind === 'string')) {
    return { kind: 'labelVariable', span: node, type: BOOL, loop, name };
  }
  if (name === 'entry' && header.kind === 'each' && over?.kind === 'map') {
    let entry = context.entries.get(header);
    if (!entry) {
      entry = context.hiddenVariable(context.quote(node), header.span, entryOf(over), loop.variables);
      context.entries.set(header, entry);
      header.receivers.push({ part: 'entry', receiver: receiverOf(entry) });
    }
    return read(entry, node);
  }
  const owners = name === 'last' ? 'a range, an array or a string' : 'a map';
  return context.reject('label-variable', node, `this loop has no \`${name}\``, {
    ...related('the loop', header.span),
    notes: [`only a loop over ${owners} has \`${name}\`; every loop has \`first\` and \`count\``],
  });
}
