import { clamp } from "../clamp.ts";
import { spreadRows, type Series } from "./series.ts";
import { newColumn, newIntegers } from "./workspace.ts";

const STRETCH_ROWS = 256;
const MOST_VALUES = 5_000_000;
const MOST_ROWS = 32_768;
const FEWEST_ROWS = 2048;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Consecutive rows, kept or dropped together. */
interface Stretch {
  index: number;
  values: Float64Array;
  times: Float64Array;
  startsSegment: Uint8Array;
  length: number;
}

/** Multiples of the golden ratio spread evenly over any length of series, and fall in step with no period. */
const rankOf = (index: number): number => (index * GOLDEN_RATIO) % 1;

/** All the rows pushed while they fit a fixed budget, and after that stretches from all over the series. */
export class RowSample {
  readonly #width: number;
  readonly #capacity: number;
  readonly #stretches: Stretch[] = [];
  #filling: Stretch | undefined;
  #startsSegment = true;
  #rowCount = 0;

  constructor(variableCount: number) {
    this.#width = variableCount;
    this.#capacity = Math.floor(clamp(MOST_VALUES / variableCount, FEWEST_ROWS, MOST_ROWS) / STRETCH_ROWS);
  }

  get rowCount(): number {
    return this.#rowCount;
  }

  get keptRowCount(): number {
    return this.#stretches.reduce((sum, stretch) => sum + stretch.length, 0);
  }

  startSegment(): void {
    this.#startsSegment = true;
  }

  push(values: Float64Array, times: Float64Array): void {
    for (let start = 0; start < times.length;) {
      const offset = this.#rowCount % STRETCH_ROWS;
      if (offset === 0) this.#filling = this.#admit(this.#rowCount / STRETCH_ROWS);
      const end = Math.min(times.length, start + STRETCH_ROWS - offset);
      if (this.#filling) {
        this.#filling.values.set(values.subarray(start * this.#width, end * this.#width), offset * this.#width);
        this.#filling.times.set(times.subarray(start, end), offset);
        this.#filling.startsSegment[offset] = Number(this.#startsSegment);
        this.#filling.length += end - start;
      }
      this.#startsSegment = false;
      this.#rowCount += end - start;
      start = end;
    }
  }

  /** A copy of the rows kept. A dropped stretch ends a segment. */
  toSeries(): Series {
    const width = this.#width;
    const length = this.keptRowCount;
    const columns = Array.from({ length: width }, () => newColumn(length));
    const times = new Float64Array(length);
    const history = newIntegers(length);
    let row = 0;
    this.#stretches.forEach((stretch, position) => {
      const followsGap = this.#stretches[position - 1]?.index !== stretch.index - 1;
      spreadRows(stretch.values.subarray(0, stretch.length * width), columns, row);
      for (let i = 0; i < stretch.length; i++, row++) {
        history[row] = stretch.startsSegment[i] || (i === 0 && followsGap) ? 0 : history[row - 1] + 1;
        times[row] = stretch.times[i];
      }
    });
    return { columns, times, history };
  }

  #admit(index: number): Stretch | undefined {
    if (this.#stretches.length === this.#capacity) {
      const ranks = this.#stretches.map((stretch) => rankOf(stretch.index));
      const worst = Math.max(...ranks);
      if (rankOf(index) >= worst) return undefined;
      this.#stretches.splice(ranks.indexOf(worst), 1);
    }
    const stretch = {
      index,
      values: new Float64Array(STRETCH_ROWS * this.#width),
      times: new Float64Array(STRETCH_ROWS),
      startsSegment: new Uint8Array(STRETCH_ROWS),
      length: 0,
    };
    this.#stretches.push(stretch);
    return stretch;
  }
}
