import { indicesBelow, type Random } from "./random.ts";

/**
 * A uniform sample of a stream, by Li's Algorithm L. It draws how many rows to skip, so skipped rows cost nothing.
 * It starts full, with the first rows of the stream in slots 0 to `size` − 1.
 */
export class Reservoir {
  readonly slots: Int32Array;
  readonly #random: Random;
  #nextRow: number;
  #chanceToEnter = 1;

  constructor(size: number, random: Random) {
    this.slots = indicesBelow(size);
    this.#random = random;
    this.#nextRow = size - 1;
    this.#skip();
  }

  /** The next row to enter, counted from the start of the stream. */
  get nextRow(): number {
    return this.#nextRow;
  }

  /** Takes in the slot that holds `nextRow`, and returns the slot that made room for it. */
  admit(slot: number): number {
    const position = this.#random.below(this.slots.length);
    const evicted = this.slots[position];
    this.slots[position] = slot;
    this.#skip();
    return evicted;
  }

  #skip(): void {
    this.#chanceToEnter *= Math.exp(Math.log(this.#random.fraction()) / this.slots.length);
    this.#nextRow += Math.floor(Math.log(this.#random.fraction()) / Math.log1p(-this.#chanceToEnter)) + 1;
  }
}
