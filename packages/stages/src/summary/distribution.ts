import { PERCENTILES, type Quantiles, QUARTILES } from "./columns.ts";
import { Moments } from "./moments.ts";
import { SentinelFinder } from "./sentinels.ts";

const QUANTILES = Object.entries({ ...QUARTILES, ...PERCENTILES }).sort((a, b) => a[1] - b[1]);

/** What a column's finite values show when they are read in rising order. */
export class Distribution {
  readonly moments = new Moments();
  readonly sentinels = new SentinelFinder();
  distinct = 0;
  /** As in Spark, a quantile is the lowest value that has that share of the values at or below it. */
  private readonly ranks: number[];
  private readonly found: number[] = [];
  private seen = 0;
  private value = NaN;
  private times = 0;

  constructor(count: number) {
    // Shares are whole thousandths, and rounding must not push a rank up by one.
    this.ranks = QUANTILES.map(([, share]) => Math.ceil((Math.round(share * 1000) * count) / 1000));
  }

  add(sorted: Float64Array): void {
    for (let row = 0; row < sorted.length; row++) {
      if (!Number.isFinite(sorted[row])) continue;
      if (sorted[row] !== this.value) {
        this.endValue();
        this.value = sorted[row];
      }
      this.times++;
    }
  }

  /** Call it once more after the last value. */
  endValue(): void {
    const { value, times, ranks, found } = this;
    if (times === 0) return;
    this.distinct++;
    this.seen += times;
    this.moments.add(value, times);
    this.sentinels.add(value, times);
    while (found.length < ranks.length && ranks[found.length] <= this.seen) found.push(value);
    this.times = 0;
  }

  quantiles(): Quantiles {
    return Object.fromEntries(QUANTILES.map(([name], index) => [name, this.found[index] ?? null])) as Quantiles;
  }
}
