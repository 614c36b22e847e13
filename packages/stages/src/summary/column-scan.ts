/** What one column shows when it is read in time order. NaN stands for a missing value. */
export class ColumnScan {
  missing = 0;
  finite = 0;
  negativeInfinite = 0;
  positiveInfinite = 0;
  /** A run is a stretch of equal values. Missing values neither add to it nor end it. */
  runs = 0;
  longestRun = 0;
  longestRunValue = NaN;
  stuckRows = 0;
  private readonly minStuckRows: number;
  private last = NaN;
  private run = 0;

  constructor(minStuckRows: number) {
    this.minStuckRows = minStuckRows;
  }

  get infinite(): number {
    return this.negativeInfinite + this.positiveInfinite;
  }

  get count(): number {
    return this.finite + this.infinite;
  }

  add(values: Float64Array): void {
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if (Number.isNaN(value)) {
        this.missing++;
        continue;
      }
      if (value === Infinity) this.positiveInfinite++;
      else if (value === -Infinity) this.negativeInfinite++;
      else this.finite++;
      if (value !== this.last) {
        this.endRun();
        this.last = value;
      }
      this.run++;
    }
  }

  /** Call it at the end of each series, so that no run spans two. */
  endRun(): void {
    if (this.run === 0) return;
    this.runs++;
    if (this.run >= this.minStuckRows) this.stuckRows += this.run;
    if (this.run > this.longestRun) [this.longestRun, this.longestRunValue] = [this.run, this.last];
    this.run = 0;
  }
}
