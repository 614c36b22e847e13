// A sentinel is a number that a logger writes in place of a reading. It lies alone, beyond one end of the readings.

export interface ValueCount {
  readonly value: number;
  readonly count: number;
}

const MOST_AT_AN_END = 3;
/** How many values next to a candidate show how closely real readings follow one another there. */
const NEIGHBOURS = 10;
const KEPT_AT_AN_END = MOST_AT_AN_END + NEIGHBOURS;
const LEAST_REPEATS = 3;
const SAMPLE_SIZE = 256;

/** All nines, the limit of a whole-number type, or too large for any unit. */
export function looksLikeCode(value: number): boolean {
  const size = Math.abs(value);
  const isLimit =
    size >= 2 ** 15 - 1 && [size, size + 1].some((near) => Math.log2(near) % 8 === 7 || Math.log2(near) % 8 === 0);
  return /^9{3,}(\.9+)?$|^99\.9+$/.test(String(Number(size.toPrecision(7)))) || isLimit || size >= 1e30;
}

/** `inward` runs from the candidate towards the middle. `spread` is the middle half of the distinct values. */
function standsApart([{ value, count }, ...inward]: readonly ValueCount[], spread: number): boolean {
  const neighbours = inward.slice(0, NEIGHBOURS);
  // Zero is what a stopped machine really reads.
  if (value === 0 || neighbours.length === 0) return false;
  const gap = Math.abs(value - neighbours[0].value);
  const span = Math.abs(neighbours[0].value - neighbours[neighbours.length - 1].value);
  // Among a few levels, such as set points, any one may repeat and stand apart.
  if (neighbours.length < NEIGHBOURS) return looksLikeCode(value) && gap > Math.max(10 * span, Math.abs(value) / 2);
  if (gap <= 2 * span) return false;
  return count >= LEAST_REPEATS ? gap > spread / 4 : looksLikeCode(value) && gap > 2 * spread;
}

function sentinelsAt(end: readonly ValueCount[], spread: number): ValueCount[] {
  const innermost = end.slice(0, MOST_AT_AN_END).findLastIndex((_, index) => standsApart(end.slice(index), spread));
  return end
    .slice(0, innermost + 1)
    .filter(({ value, count }) => value !== 0 && (count >= LEAST_REPEATS || looksLikeCode(value)));
}

/** Takes each distinct value in rising order, and keeps only both ends and an even sample. */
export class SentinelFinder {
  private readonly lowest: ValueCount[] = [];
  /** Rings over the latest values. */
  private readonly values = new Float64Array(KEPT_AT_AN_END);
  private readonly counts = new Float64Array(KEPT_AT_AN_END);
  private sample: number[] = [];
  private stride = 1;
  private seen = 0;

  add(value: number, count: number): void {
    if (this.seen < KEPT_AT_AN_END) this.lowest.push({ value, count });
    this.values[this.seen % KEPT_AT_AN_END] = value;
    this.counts[this.seen % KEPT_AT_AN_END] = count;
    if (this.seen++ % this.stride !== 0 || this.sample.push(value) < SAMPLE_SIZE) return;
    this.sample = this.sample.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }

  /** In rising order. */
  find(): ValueCount[] {
    const { sample, lowest } = this;
    const spread = sample[Math.floor(sample.length * 0.75)] - sample[Math.floor(sample.length * 0.25)];
    const highest = lowest.map((_, back) => {
      const slot = (this.seen - 1 - back) % KEPT_AT_AN_END;
      return { value: this.values[slot], count: this.counts[slot] };
    });
    const low = sentinelsAt(lowest, spread);
    const high = sentinelsAt(highest, spread).filter(({ value }) => !low.some((other) => other.value === value));
    return [...low, ...high.reverse()];
  }
}
