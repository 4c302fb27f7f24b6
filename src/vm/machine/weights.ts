import { extraBytes } from '../../runtime/memory.ts';
import type { Value } from '../../runtime/values.ts';

export function extraBytesOfAll(values: readonly Value[]): number {
  let bytes = 0;
  for (let at = 0; at < values.length; at++) bytes += extraBytes(values[at]);
  return bytes;
}
