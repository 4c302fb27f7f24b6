// By the count of a shift: its power of two, wrapped round, and the largest long that can be shifted left so far.
import { I64_MAX } from '../../program/types.ts';

export const POWERS = BigInt64Array.from({ length: 64 }, (_, count) => 1n << BigInt(count));
export const SHIFT_LIMITS = POWERS.map((_, count) => I64_MAX >> BigInt(count));
