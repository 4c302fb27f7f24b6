// Regenerates the table of opcodes, the dispatch loop and the translator's templates.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles } from './instructions/outputs.ts';

for (const [path, text] of Object.entries(generatedFiles())) writeFileSync(join(import.meta.dirname, '..', path), text);
