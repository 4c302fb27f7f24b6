// The translation of a whole program, to be read. Only this text has the source in it, and it is never run.
import type { Bytecode, CompiledFunction } from '../bytecode.ts';
import { inListedOrder, quoteLine, titleOf } from '../disassemble.ts';
import { coreFor } from '../machine/core.ts';
import { functionLines } from './function.ts';
import { newSites } from './sites.ts';
import { Translation } from './translate.ts';
import { loopsIn, Survey, type Unit } from './units.ts';

/** Each source line is a comment above the code that comes from it. */
export function listTranslation(bytecode: Bytecode): string {
  const survey = new Survey(bytecode);
  const core = coreFor(bytecode);
  const sites = newSites();
  const sections = inListedOrder(bytecode).map((compiled) => {
    const { source } = compiled.definition;
    const units = unitsOf(survey, compiled);
    const text = [
      `// ${titleOf(bytecode, compiled)}${survey.wholeOf(compiled) ? '' : ' is too large to translate, but for its loops'}`,
    ];
    let quoted = 0;
    for (const line of units.flatMap((unit) => functionLines(new Translation(survey, unit, core, sites)))) {
      const indent = '  '.repeat(line.depth);
      const number = line.pc === null ? quoted : source.lineAt(bytecode.origins[line.pc].span.start);
      if (number !== quoted) text.push(`${indent}// ${quoteLine(source, number)}`);
      text.push(indent + line.text);
      quoted = number;
    }
    return text.join('\n');
  });
  return `${sections.join('\n\n')}\n`;
}

function unitsOf(survey: Survey, compiled: CompiledFunction): Unit[] {
  const whole = survey.wholeOf(compiled);
  if (whole) return [whole];
  const loops = loopsIn(survey.bytecode, compiled).map(({ start }) => survey.loopAt(start));
  return loops.filter((unit, at): unit is Unit => unit !== null && unit.start !== loops[at - 1]?.start);
}
