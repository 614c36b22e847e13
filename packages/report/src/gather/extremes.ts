import type { Envelope, Values } from "../view/data.ts";

const DIGITS = 6;

/** Keeps the least and greatest value at each point, so that no spike is lost. */
export class Extremes {
  private readonly low: number[] = [];
  private readonly high: number[] = [];

  /** `points` gives each value's point, in rising order. What is missing or infinite is left out. */
  add(values: Float64Array, points: Int32Array): void {
    const { low, high } = this;
    while (low.length <= points[points.length - 1]) {
      low.push(Infinity);
      high.push(-Infinity);
    }
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      const point = points[row];
      if (!Number.isFinite(value)) continue;
      if (value < low[point]) low[point] = value;
      if (value > high[point]) high[point] = value;
    }
  }

  lows(): Values {
    return rounded(this.low);
  }

  highs(): Values {
    return rounded(this.high);
  }

  envelope(isThinned: boolean): Envelope {
    return { low: this.lows(), high: isThinned ? this.highs() : undefined };
  }
}

/** Leading digits that most values share, as a meter's do, are not counted. */
function rounded(values: readonly number[]): Values {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const [lower, upper] = [0.25, 0.75].map((share) => sorted[Math.floor(share * sorted.length)]);
  const spread = upper - lower || sorted[sorted.length - 1] - sorted[0];
  const shared = Math.floor(Math.log10(Math.abs(upper) / spread));
  const digits = Math.min(DIGITS + (shared > 0 ? shared : 0), 15);
  return values.map((value) => (Number.isFinite(value) ? Number(value.toPrecision(digits)) : null));
}
