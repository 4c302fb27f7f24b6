// Why the dispatch loop hands control back.
export const HALTED = 0;
export const OUT_OF_FUEL = 1;
export const PAUSED = 2;

export type Stop = typeof HALTED | typeof OUT_OF_FUEL | typeof PAUSED;
