// Turns one series' rows, in time order, into one row for each timestamp with its gaps filled.
import { type AlignedRows, newRows, viewOf } from "./aligned-rows.ts";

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

/** Input rows, with an array for each sensor. */
export interface InputColumns {
  readonly times: Float64Array;
  readonly sensors: readonly Float64Array[];
  readonly segments: readonly unknown[] | undefined;
}

/** Where the rows from `start` stop having a time to themselves, in the segment of the row before. */
function endOfLoneRows({ times, segments }: InputColumns, start: number, end: number): number {
  let row = start;
  // The last row may share its time with one that is still to come.
  for (; row < end - 1 && times[row - 1] < times[row] && times[row] < times[row + 1]; row++)
    if (segments && !Object.is(segments[row], segments[row - 1])) break;
  return row;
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
    this.rows = newRows(rules.width, 0);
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

  /** Does what `push` would for each row from `start` to `end`, several times as fast. */
  pushColumns(input: InputColumns, start: number, end: number): void {
    const { times, sensors, segments } = input;
    const readings = new Float64Array(sensors.length);
    this.makeRoomFor(end - start + 1);
    for (let row = start; row < end;) {
      for (let sensor = 0; sensor < sensors.length; sensor++) readings[sensor] = sensors[sensor][row];
      this.push(times[row], readings, segments ? segments[row] : null);
      const next = endOfLoneRows(input, ++row, end);
      if (next > row) this.addLoneRows(input, row, next);
      row = next;
    }
  }

  /** Removes and returns the rows that no later row can change. */
  take(): AlignedRows {
    const { rows, length, rules } = this;
    const waiting = this.gaps.reduce((most, gap) => (gap <= rules.longestGap ? Math.max(most, gap) : most), 0);
    const ready = length - waiting;
    if (ready > 0) this.rows = newRows(rules.width, rows.times.length, viewOf(rows, rules.width, ready, length));
    this.length = waiting;
    return viewOf(rows, rules.width, 0, ready);
  }

  /** Ends the series, and returns the rows that are left. */
  finish(): AlignedRows {
    this.closeTimestamp();
    return viewOf(this.rows, this.rules.width, 0, this.length);
  }

  /** The open timestamp's row as it would be if the series ended here. Only for a fill that does not wait. */
  peek(): AlignedRows {
    return new Aligner(this.rules, structuredClone(this.carry)).finish();
  }

  private makeRoomFor(count: number): void {
    const { rows, length, rules } = this;
    if (length + count <= rows.times.length) return;
    const capacity = Math.max(length + count, 2 * rows.times.length);
    this.rows = newRows(rules.width, capacity, length > 0 ? viewOf(rows, rules.width, 0, length) : undefined);
  }

  private closeTimestamp(): void {
    const { carry } = this;
    if (carry.inputCount === 0) return;
    const { width } = this.rules;
    const { time, sums, counts } = carry;
    this.makeRoomFor(1);
    const row = this.length++;
    const { values, times, inputCounts, startsSegment } = this.rows;
    times[row] = time;
    inputCounts[row] = carry.inputCount;
    startsSegment[row] = Number(carry.startsSegment);
    carry.inputCount = 0;
    carry.startsSegment = false;
    if (Number.isNaN(time)) return void values.fill(NaN, row * width, (row + 1) * width);

    for (let sensor = 0; sensor < width; sensor++) {
      this.store(sensor, row, sums[sensor] / counts[sensor]);
      sums[sensor] = counts[sensor] = 0;
    }
  }

  /** Rows that share their time with no other need no mean. */
  private addLoneRows({ times, sensors }: InputColumns, start: number, end: number): void {
    this.closeTimestamp();
    const shift = this.length - start;
    this.rows.times.set(times.subarray(start, end), this.length);
    this.rows.inputCounts.fill(1, this.length, end + shift);
    this.length = end + shift;
    for (let sensor = 0; sensor < sensors.length; sensor++)
      this.storeColumn(sensor, sensors[sensor], start, end, shift);
  }

  private storeColumn(sensor: number, readings: Float64Array, start: number, end: number, shift: number): void {
    const [{ values }, { width }] = [this.rows, this.rules];
    for (let row = start; row < end; row++) {
      // Adding 0 turns -0 into 0, as taking a mean does.
      const reading = readings[row] + 0;
      // Only the readings at either end of a gap, or of these rows, need more than a copy.
      const isInner = row > start && row < end - 1 && Number.isFinite(readings[row - 1] + reading + readings[row + 1]);
      if (isInner) values[(row + shift) * width + sensor] = reading;
      else this.store(sensor, row + shift, reading);
    }
  }

  private store(sensor: number, row: number, reading: number): void {
    const { width, fill, paddingValue } = this.rules;
    const { values, isFilled, times } = this.rows;
    const { previous } = this.carry;
    const cell = row * width + sensor;
    if (Number.isFinite(reading)) {
      if (this.gaps[sensor] > 0) this.closeGap(sensor, row, reading);
      values[cell] = previous[sensor] = reading;
      this.previousTimes[sensor] = times[row];
    } else {
      values[cell] = fill === "None" ? NaN : fill === "Fixed" ? paddingValue : previous[sensor];
      isFilled[cell] = 1;
      if (this.waits) this.gaps[sensor]++;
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
