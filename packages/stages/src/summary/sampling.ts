import type { Sampling } from "./columns.ts";

/** An interval longer than this many steps is a gap. */
const GAP_STEPS = 1.5;
/** Intervals within about half a percent of one another are counted together, which bounds memory. */
const BUCKETS_PER_E = 200;

interface Bucket {
  count: number;
  total: number;
}

/** Follows the times of each series in rising order, as epoch milliseconds. */
export class SamplingScan {
  private readonly buckets = new Map<number, Bucket>();
  private previous = NaN;
  private first = Infinity;
  private last = -Infinity;
  private duplicates = 0;
  private longest = 0;
  private longestStart = NaN;

  add(times: Float64Array): void {
    for (const time of times) {
      if (!Number.isFinite(time)) continue;
      const interval = Math.round((time - this.previous) * 1000) / 1000;
      if (interval === 0) this.duplicates++;
      if (interval > 0) this.count(interval);
      if (interval > this.longest) [this.longest, this.longestStart] = [interval, this.previous];
      this.first = Math.min(this.first, time);
      this.last = Math.max(this.last, time);
      this.previous = time;
    }
  }

  endSeries(): void {
    this.previous = NaN;
  }

  result(): Omit<Sampling<number>, "Out Of Order Count" | "Unreadable Time Count"> {
    const buckets = [...this.buckets].sort((a, b) => a[0] - b[0]).map(([, bucket]) => bucket);
    let toMedian = buckets.reduce((sum, { count }) => sum + count, 0) / 2;
    const median = buckets.find(({ count }) => (toMedian -= count) <= 0);
    const step = median ? Math.round((median.total / median.count) * 1000) / 1000 : NaN;
    const gaps = buckets.filter(({ count, total }) => total / count > GAP_STEPS * step);
    const skipped = gaps.map(({ count, total }) => Math.max(count, Math.round(total / step) - count));
    return {
      "First Time": this.first <= this.last ? this.first : null,
      "Last Time": this.first <= this.last ? this.last : null,
      "Sampling Step": median ? step / 1000 : null,
      "Gap Count": gaps.reduce((sum, { count }) => sum + count, 0),
      "Missing Step Count": skipped.reduce((sum, count) => sum + count, 0),
      "Longest Gap": gaps.length > 0 ? this.longest / 1000 : null,
      "Longest Gap Start": gaps.length > 0 ? this.longestStart : null,
      "Duplicate Time Count": this.duplicates,
    };
  }

  private count(interval: number): void {
    const key = Math.round(Math.log(interval) * BUCKETS_PER_E);
    const bucket = this.buckets.get(key) ?? { count: 0, total: 0 };
    if (bucket.count++ === 0) this.buckets.set(key, bucket);
    bucket.total += interval;
  }
}
