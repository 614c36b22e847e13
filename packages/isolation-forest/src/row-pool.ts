import { withRoomFor } from "./grow.ts";

/** Sampled rows in float32, each stored once however many trees hold it. A row that none holds is overwritten. */
export class RowPool {
  /** One array per feature, indexed by slot. */
  readonly columns: Float32Array[];
  #holders = new Int32Array(0);
  #slotCount = 0;
  readonly #freeSlots: number[] = [];

  constructor(featureCount: number) {
    this.columns = Array.from({ length: featureCount }, () => new Float32Array(0));
  }

  /** Copies a row in and returns its slot. */
  add(source: readonly Float64Array[], row: number, holders: number): number {
    const slot = this.#freeSlots.pop() ?? this.#newSlot();
    for (let feature = 0; feature < source.length; feature++) this.columns[feature][slot] = source[feature][row];
    this.#holders[slot] = holders;
    return slot;
  }

  hold(slot: number): void {
    this.#holders[slot]++;
  }

  release(slot: number): void {
    if (--this.#holders[slot] === 0) this.#freeSlots.push(slot);
  }

  #newSlot(): number {
    const slot = this.#slotCount++;
    if (slot === this.#holders.length) {
      this.#holders = withRoomFor(this.#holders, slot + 1);
      this.columns.forEach((column, feature) => (this.columns[feature] = withRoomFor(column, slot + 1)));
    }
    return slot;
  }
}
