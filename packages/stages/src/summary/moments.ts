import type { SampleStatistics } from "./columns.ts";

/** Central moments, updated so that a large offset costs no digits (Pébay's pairwise formulas). */
export class Moments {
  private count = 0;
  private centre = 0;
  private m2 = 0;
  private m3 = 0;
  private m4 = 0;

  get mean(): number | null {
    return this.count > 0 ? this.centre : null;
  }

  /** Adds `times` copies of a value. */
  add(value: number, times: number): void {
    const before = this.count;
    const count = (this.count += times);
    if (before === 0) {
      this.centre = value;
      return;
    }
    const step = (value - this.centre) / count;
    const square = step * step * count * before * times;
    this.centre += step * times;
    this.m4 +=
      square * step * step * (before * before - before * times + times * times) +
      6 * step * step * times * times * this.m2 -
      4 * step * times * this.m3;
    this.m3 += square * step * (before - times) - 3 * step * times * this.m2;
    this.m2 += square;
  }

  /** As in Spark, skewness and kurtosis have no correction for sample size, and a normal's kurtosis is 0. */
  statistics(): SampleStatistics {
    const { count, m2, m3, m4 } = this;
    const defined = (value: number): number | null => (count > 1 && !Number.isNaN(value) ? value : null);
    return {
      "Sample Variance": defined(m2 / (count - 1)),
      "Sample Standard Deviation": defined(Math.sqrt(m2 / (count - 1))),
      "Sample Skewness": defined((Math.sqrt(count) * m3) / m2 ** 1.5),
      "Sample Kurtosis": defined((count * m4) / (m2 * m2) - 3),
    };
  }
}
