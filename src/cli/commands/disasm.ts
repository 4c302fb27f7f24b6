import { compile } from '../../vm/compile.ts';
import { disassemble } from '../../vm/disassemble.ts';
import { listTranslation } from '../../vm/translator/listing.ts';
import { defineCommand, flag } from '../usage/command.ts';
import { Exit } from '../io/failure.ts';
import { loadNodeParser } from '../sources/load-parser.ts';
import { stdout } from '../io/output.ts';
import { checkedProgram } from '../sources/programs.ts';
import { LAYOUT_OPTION } from '../usage/run-options.ts';
import { fileOrSource, onlyOperand } from '../sources/sources.ts';

export const command = defineCommand({
  usage: ['[OPTIONS] FILE|-|SOURCE'],
  description: 'Prints the bytecode of a program, with its source lines beside the instructions.',
  options: { layout: LAYOUT_OPTION, js: flag('print the JavaScript that hot code is translated to instead') },

  async run({ layout, js }, operands) {
    const given = fileOrSource(onlyOperand(operands));
    const program = checkedProgram(await loadNodeParser(), given);
    if (!program) return Exit.rejected;
    stdout.write((js ? listTranslation : disassemble)(compile(program, layout)));
    return Exit.done;
  },
});
