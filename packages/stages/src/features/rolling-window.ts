/** The count, sum, squared deviations and extremes of some values, kept side by side in an array. */
const [COUNT, SUM, SQUARES, MIN, MAX, WIDTH] = [0, 1, 2, 3, 4, 5];
const NOTHING = Float64Array.of(0, 0, 0, Infinity, -Infinity);

/** Writes the summary of `a` at `aAt` joined with `b` into `target`, which may be either. */
function join(target: Float64Array, at: number, a: Float64Array, aAt: number, b: Float64Array): void {
  const [countA, countB] = [a[aAt + COUNT], b[COUNT]];
  const apart = countA > 0 && countB > 0 ? b[SUM] / countB - a[aAt + SUM] / countA : 0;
  const between = apart === 0 ? 0 : (apart * apart * countA * countB) / (countA + countB);
  target[at + COUNT] = countA + countB;
  target[at + SUM] = a[aAt + SUM] + b[SUM];
  target[at + SQUARES] = a[aAt + SQUARES] + b[SQUARES] + between;
  target[at + MIN] = Math.min(a[aAt + MIN], b[MIN]);
  target[at + MAX] = Math.max(a[aAt + MAX], b[MAX]);
}

/**
 * Summarises the last `size` values at a constant cost per value. Values fill one block after another, and a window
 * is a tail of the last block and the head of this one. Nothing is ever subtracted, so a huge value leaves no trace.
 */
export class RollingWindow {
  private readonly block: Float64Array;
  /** For each place in the last full block, the summary from there to its end. */
  private readonly tails: Float64Array;
  private readonly head = NOTHING.slice();
  private readonly single = NOTHING.slice();
  private readonly whole = NOTHING.slice();
  private filled = 0;
  private hasTails = false;

  constructor(size: number) {
    this.block = new Float64Array(size);
    this.tails = new Float64Array((size + 1) * WIDTH);
    this.tails.set(NOTHING, size * WIDTH);
  }

  reset(): void {
    this.head.set(NOTHING);
    this.filled = 0;
    this.hasTails = false;
  }

  /** NaN takes up a place, but counts for nothing. */
  push(value: number): void {
    const { block, tails, head } = this;
    if (this.filled === block.length) {
      for (let at = block.length - 1; at >= 0; at--)
        join(tails, at * WIDTH, tails, (at + 1) * WIDTH, this.summaryOf(block[at]));
      this.reset();
      this.hasTails = true;
    }
    block[this.filled++] = value;
    join(head, 0, head, 0, this.summaryOf(value));
    join(this.whole, 0, tails, (this.hasTails ? this.filled : block.length) * WIDTH, head);
  }

  get count(): number {
    return this.whole[COUNT];
  }

  get sum(): number {
    return this.whole[SUM];
  }

  get min(): number {
    return this.whole[MIN];
  }

  get max(): number {
    return this.whole[MAX];
  }

  /** Equal values give their own value, and a deviation of 0, whatever their sum was rounded to. */
  get mean(): number {
    return this.min === this.max ? this.min : this.sum / this.count;
  }

  get stddev(): number {
    return Math.sqrt((this.min === this.max ? 0 : this.whole[SQUARES]) / (this.count - 1));
  }

  private summaryOf(value: number): Float64Array {
    if (Number.isNaN(value)) return NOTHING;
    this.single[COUNT] = 1;
    this.single[SUM] = this.single[MIN] = this.single[MAX] = value;
    return this.single;
  }
}
