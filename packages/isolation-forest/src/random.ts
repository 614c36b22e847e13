/** Each use of a seed draws from a stream of its own. */
const STREAMS = { reservoir: 1, bootstrap: 2, splits: 3 };

/** The sfc32 generator, with an independent sequence for each seed, purpose and tree. */
export class Random {
  readonly #state: Int32Array;

  /** The seed is any safe integer. */
  constructor(seed: number, purpose: keyof typeof STREAMS, tree: number) {
    this.#state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), tree * 4 + STREAMS[purpose], 1);
    // Neighbouring seeds start alike, and need some rounds to part.
    for (let round = 0; round < 20; round++) this.#nextBits();
  }

  /** Uniform, and strictly between 0 and 1. */
  fraction(): number {
    return ((this.#nextBits() >>> 6) * 2 ** 26 + (this.#nextBits() >>> 6) + 0.5) / 2 ** 52;
  }

  /** A standard normal value, by Box and Muller's method. */
  gaussian(): number {
    return Math.sqrt(-2 * Math.log(this.fraction())) * Math.cos(2 * Math.PI * this.fraction());
  }

  /** A uniform whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  /** One step of a shuffle: swaps a random item from `position` onwards into `position`, and returns it. */
  drawInto(items: Int32Array, position: number): number {
    const chosen = position + this.below(items.length - position);
    const item = items[chosen];
    items[chosen] = items[position];
    items[position] = item;
    return item;
  }

  #nextBits(): number {
    const state = this.#state;
    const bits = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + bits;
    return bits;
  }
}

/** 0, 1, … `count` − 1. */
export function indicesBelow(count: number): Int32Array {
  const indices = new Int32Array(count);
  for (let index = 0; index < count; index++) indices[index] = index;
  return indices;
}
