// Turns one series' rows, in time order, into one row for each timestamp with its gaps filled.

export const FILL_METHODS = ["Previous", "Subsequent", "Linear", "Zero", "Fixed"] as const;

export interface AlignRules {
  /** The number of sensors. */
  readonly width: number;
  /** Inner alignment fills nothing, so its incomplete rows are dropped like any that cannot be filled. */
  readonly fill: "None" | "Previous" | "Subsequent" | "Linear" | "Fixed";
  readonly paddingValue: number;
  /** A longer gap does not wait for a later value, and takes the previous one. This bounds memory. */
  readonly longestGap: number;
}

/** One row for each timestamp. `values` and `isFilled` are row-major, and NaN is left where nothing could be filled. */
export interface AlignedRows {
  readonly times: Float64Array;
  readonly values: Float64Array;
  readonly isFilled: Uint8Array;
  /** How many input rows each row stands for. */
  readonly inputCounts: Uint32Array;
  readonly startsSegment: Uint8Array;
}

/** All that passes from one row to the next when no fill waits for a later value. */
export interface Carry {
  /** The latest timestamp, which stays open since the next row may share it. */
  time: number;
  segment: unknown;
  startsSegment: boolean;
  inputCount: number;
  readonly sums: Float64Array;
  readonly counts: Float64Array;
  /** Each sensor's last reading before that timestamp, in this segment. */
  readonly previous: Float64Array;
}

function freshCarry(width: number): Carry {
  const [sums, counts, previous] = [0, 0, NaN].map((value) => new Float64Array(width).fill(value));
  return { time: NaN, segment: null, startsSegment: false, inputCount: 0, sums, counts, previous };
}

/** A copy of the rows from `start` to `end`, with room for `capacity` rows. */
function copyRows(
  from: AlignedRows | undefined,
  width: number,
  start: number,
  end: number,
  capacity: number,
): AlignedRows {
  const rows = {
    times: new Float64Array(capacity),
    values: new Float64Array(capacity * width),
    isFilled: new Uint8Array(capacity * width),
    inputCounts: new Uint32Array(capacity),
    startsSegment: new Uint8Array(capacity),
  };
  if (!from) return rows;
  for (const name of ["times", "inputCounts", "startsSegment"] as const)
    rows[name].set(from[name].subarray(start, end));
  for (const name of ["values", "isFilled"] as const) rows[name].set(from[name].subarray(start * width, end * width));
  return rows;
}

export class Aligner {
  readonly carry: Carry;
  private readonly rules: AlignRules;
  private readonly waits: boolean;
  /** For each sensor, how many of the latest rows lack it, and when it was last read. */
  private readonly gaps: Float64Array;
  private readonly previousTimes: Float64Array;
  private rows: AlignedRows;
  private length = 0;

  constructor(rules: AlignRules, carry: Carry = freshCarry(rules.width)) {
    this.rules = rules;
    this.carry = carry;
    this.waits = rules.fill === "Linear" || rules.fill === "Subsequent";
    this.gaps = new Float64Array(rules.width);
    this.previousTimes = new Float64Array(rules.width);
    this.rows = copyRows(undefined, rules.width, 0, 0, 1);
  }

  /** Adds an input row. A reading that is not finite is missing. Rows whose time is NaN must come first. */
  push(time: number, readings: Float64Array, segment: unknown): void {
    const { carry } = this;
    const isNewSegment = !Object.is(segment, carry.segment);
    if (isNewSegment || time !== carry.time) this.closeTimestamp();
    if (isNewSegment) {
      this.gaps.fill(0);
      carry.previous.fill(NaN);
      carry.segment = segment;
      carry.startsSegment = true;
    }
    carry.time = time;
    carry.inputCount++;
    if (Number.isNaN(time)) return;
    for (let sensor = 0; sensor < readings.length; sensor++) {
      if (!Number.isFinite(readings[sensor])) continue;
      carry.sums[sensor] += readings[sensor];
      carry.counts[sensor]++;
    }
  }

  /** Removes and returns the rows that no later row can change. */
  take(): AlignedRows {
    const { width, longestGap } = this.rules;
    const waiting = this.gaps.reduce((most, gap) => (gap <= longestGap ? Math.max(most, gap) : most), 0);
    const ready = this.length - waiting;
    const taken = copyRows(this.rows, width, 0, ready, ready);
    if (ready > 0) this.rows = copyRows(this.rows, width, ready, this.length, this.rows.times.length);
    this.length = waiting;
    return taken;
  }

  /** Ends the series, and returns the rows that are left. */
  finish(): AlignedRows {
    this.closeTimestamp();
    this.gaps.fill(0);
    return this.take();
  }

  /** The open timestamp's row as it would be if the series ended here. Only for a fill that does not wait. */
  peek(): AlignedRows {
    return new Aligner(this.rules, structuredClone(this.carry)).finish();
  }

  private closeTimestamp(): void {
    const { carry, gaps, waits } = this;
    if (carry.inputCount === 0) return;
    const { width, fill, paddingValue } = this.rules;
    const { time, sums, counts, previous } = carry;
    const row = this.length++;
    if (row === this.rows.times.length) this.rows = copyRows(this.rows, width, 0, row, 2 * row);
    const { values, isFilled, times, inputCounts, startsSegment } = this.rows;
    times[row] = time;
    inputCounts[row] = carry.inputCount;
    startsSegment[row] = Number(carry.startsSegment);
    carry.inputCount = 0;
    carry.startsSegment = false;
    if (Number.isNaN(time)) return void values.fill(NaN, row * width, (row + 1) * width);

    for (let sensor = 0, cell = row * width; sensor < width; sensor++, cell++) {
      const mean = sums[sensor] / counts[sensor];
      sums[sensor] = counts[sensor] = 0;
      if (Number.isFinite(mean)) {
        if (gaps[sensor] > 0) this.closeGap(sensor, row, mean);
        values[cell] = previous[sensor] = mean;
        this.previousTimes[sensor] = time;
      } else {
        values[cell] = fill === "None" ? NaN : fill === "Fixed" ? paddingValue : previous[sensor];
        isFilled[cell] = 1;
        if (waits) gaps[sensor]++;
      }
    }
  }

  /** Refills the rows before `end`, which took the previous value, now that the next one is known. */
  private closeGap(sensor: number, end: number, next: number): void {
    const { width, fill, longestGap } = this.rules;
    const { values, times } = this.rows;
    const [gap, previous, since] = [this.gaps[sensor], this.carry.previous[sensor], this.previousTimes[sensor]];
    this.gaps[sensor] = 0;
    if (gap > longestGap) return;
    const isLine = fill === "Linear" && Number.isFinite(next - previous);
    for (let row = end - gap; row < end; row++) {
      const share = (times[row] - since) / (times[end] - since);
      values[row * width + sensor] = isLine ? previous + (next - previous) * share : next;
    }
  }
}
