// MT19937, by Matsumoto and Nishimura. Its constants are theirs; its seeding and its draws are as Python uses it.
import type { Integer } from '../values.ts';

const WORDS = 624;
const OFFSET = 397;

export class MersenneTwister {
  readonly #state = new Int32Array(WORDS);
  #next = 0;

  /** The seed's sign is ignored. Its 32-bit words, lowest first, are the key. */
  constructor(seed: bigint) {
    const key: number[] = [];
    let rest = seed < 0n ? -seed : seed;
    do key.push(Number(rest & 0xffffffffn));
    while ((rest >>= 32n) > 0n);

    const state = this.#state;
    const spread = (at: number, factor: number): number => Math.imul(state[at - 1] ^ (state[at - 1] >>> 30), factor);
    state[0] = 19650218;
    for (let at = 1; at < WORDS; at++) state[at] = spread(at, 1812433253) + at;
    let at = 1;
    const stir = (factor: number, addend: number): void => {
      state[at] = (state[at] ^ spread(at, factor)) + addend;
      if (++at < WORDS) return;
      state[0] = state[WORDS - 1];
      at = 1;
    };
    for (let turn = 0; turn < WORDS; turn++) stir(1664525, key[turn % key.length] + (turn % key.length));
    for (let turn = 1; turn < WORDS; turn++) stir(1566083941, -at);
    state[0] = 0x80000000;
  }

  /** One of the multiples of 2^-53 from 0 up to 1. */
  fraction(): number {
    return (this.#bits(27) * 2 ** 26 + this.#bits(26)) / 2 ** 53;
  }

  /** Draws as many bits as the bound has until they are below it, so that no value is favoured. */
  below(bound: Integer): Integer {
    const length = bound < 2 ** 32 ? 32 - Math.clz32(Number(bound)) : bound.toString(2).length;
    for (;;) {
      const drawn = length <= 32 ? this.#bits(length) : this.#manyBits(length);
      if (drawn < bound) return drawn;
    }
  }

  #manyBits(count: number): bigint {
    let bits = 0n;
    for (let at = 0; at < count; at += 32) bits |= BigInt(this.#bits(Math.min(32, count - at))) << BigInt(at);
    return bits;
  }

  /** The top `count` bits of the next word. */
  #bits(count: number): number {
    const state = this.#state;
    const at = this.#next;
    this.#next = (at + 1) % WORDS;
    const joined = (state[at] & 0x80000000) | (state[this.#next] & 0x7fffffff);
    let word = (state[at] = state[(at + OFFSET) % WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0));
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> (32 - count);
  }
}
