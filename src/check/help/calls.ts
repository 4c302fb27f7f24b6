// Help for a call or a member that is written as in another language.
import type { Expression } from '../../program/tree.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Advice } from '../../syntax/diagnostic.ts';
import type { Source } from '../../syntax/source.ts';
import { FUNCTION_REWRITES, MEMBER_HINTS, MEMBER_REWRITES, NAME_HINTS } from './other-languages.ts';
import { asOperand, fitted, instead, OMITTED, quote } from './spelling.ts';

/** `first` is the owner of a member, or the first argument of a function. */
export function helpFromHabit(source: Source, node: ast.Call | ast.Member, first?: Expression): Advice | undefined {
  const callee = node.kind === 'call' ? node.callee : node;
  const { text: name } = callee.kind === 'name' ? callee : callee.name;
  const kind = first?.type.kind ?? 'void';
  const operands = [
    ...(callee.kind === 'member' ? [callee.target] : []),
    ...(node.kind === 'call' ? node.arguments : []),
  ];
  const rewrite = (callee.kind === 'member' ? MEMBER_REWRITES : FUNCTION_REWRITES).find(
    ([kinds, names, spelling]) =>
      names.split(' ').includes(name) &&
      (kinds === '' || kinds.split(' ').includes(kind)) &&
      new Set(spelling.match(/\$\d/g)).size === operands.length,
  );
  if (rewrite && !(node.kind === 'call' && node.namedArguments.length > 0)) {
    const [, , spelling] = rewrite;
    const texts = operands.map((operand) => quote(source, operand));
    // A call that is written twice would run twice.
    if (spelling.split('$0').length > 2 && texts[0].includes('(')) texts[0] = OMITTED;
    return instead(node, fitted(source, node, filledIn(spelling, texts)));
  }
  if (first?.kind === 'range' && ['rev', 'reversed'].includes(name) && first.from && first.to && !first.step) {
    const [from, to] = [first.from, first.to].map(({ span }) => asOperand(quote(source, span)));
    return instead(node, fitted(source, node, `${to}${first.inclusive ? '' : ' - 1'}..=${from}:-1`));
  }
  const help = (callee.kind === 'member' ? MEMBER_HINTS[kind] : NAME_HINTS)?.get(name);
  return help ? { help } : undefined;
}

function filledIn(spelling: string, operands: readonly string[]): string {
  return spelling.replaceAll(/\$(\d)/g, (_, index: string, at: number) => {
    const text = operands[Number(index)];
    const [before, after] = [spelling.slice(0, at), spelling.slice(at + 2)];
    const standsAlone = /(?:[([]|[,=] )$/.test(before) && /^(?:[)\],]|$)/.test(after);
    return standsAlone || /^-\d+$/.test(text) ? text : asOperand(text);
  });
}
