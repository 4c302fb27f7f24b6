#!/usr/bin/env node
import { loadBundle } from './bundle.ts';

void loadBundle()
  .main(process.argv.slice(2))
  .then((status) => process.exit(status));
