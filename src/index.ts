// The public API. Every name here is a promise: see docs/embedding.md.
export { hostFunction } from './api/host-function.ts';
export { load } from './api/load.ts';
export type { FromLoopi, ToLoopi } from './api/spelling.ts';
export type {
  CallOptions,
  Compilation,
  CompileOptions,
  HostFunction,
  Instance,
  Loopi,
  RunOptions,
  RunResult,
  Script,
  ScriptIterator,
} from './api/types.ts';
export type { LocatedDiagnostic as Diagnostic } from './syntax/located.ts';
