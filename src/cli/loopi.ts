#!/usr/bin/env node
import { loadBundle } from './process/bundle.ts';

const args = process.argv.slice(2);
// No command has a dot or a slash in its name, so that is a script. A stack trace needs the names in the full bundle.
const runsProgram = /^eval$|[./]/.test(args[0] ?? '') && !process.env.NODE_DEBUG;

void loadBundle(runsProgram ? 'eval' : 'main')
  .main(args)
  .then((status) => process.exit(status));
