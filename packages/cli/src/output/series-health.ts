// Notices what mvad mends in its input, from rows that come by group and time. It holds one series at a time.
import { col, type Column, columnValues, numbersOf } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { describeGroup, formatValue } from "../wording.ts";
import type { SeriesResults } from "./results.ts";

/** A sensor that has no value from `since` to the end of its series. */
export interface Silence {
  readonly sensor: string;
  /** Such as "machine m7", or "". */
  readonly group: string;
  readonly since: number;
  readonly times: number;
}

/** A sensor's latest stretch without values, by the positions of its times in the series. */
interface Run {
  first: number;
  last: number;
  since: number;
  longestBefore: number;
}

const FEWEST_SILENT_TIMES = 10;
/** A sensor that is read seldom is not dead until it has been quiet for this many of its own pauses. */
const PAUSES = 3;
/** So many usual steps are a break in the recording, and no jitter. */
const BREAK_STEPS = 20;

export class SeriesHealth {
  readonly reads: Column[];
  readonly filled = new Map<string, number>();
  readonly dead: Silence[] = [];
  /** The rows that have a time, and the different times among them. */
  readonly counts = { rows: 0, times: 0 };
  private readonly steps = { count: 0, total: 0, longest: 0, end: NaN, group: "" };
  private readonly series: Pick<SeriesResults, "groups" | "sensors">;
  private readonly runs = new Map<number, Run>();
  private key: string[] = [];
  private group = "";
  private time = NaN;
  /** The sensors that no row at the current time has a value for. */
  private lacking: number[] = [];
  private isFilled = false;

  constructor(series: SeriesResults, time: Column) {
    this.series = series;
    const keys = series.groups.map((name, index) => col(name).alias(`group${index}`));
    this.reads = [time.alias("time"), series.lacking.alias("lacking"), ...keys];
  }

  /** The longest break in the times, in milliseconds, if there is one. */
  get longestBreak(): { length: number; end: number; group: string } | undefined {
    const { count, total, longest, end, group } = this.steps;
    return longest > (BREAK_STEPS * (total - longest)) / (count - 1) ? { length: longest, end, group } : undefined;
  }

  /** `errors` are those of the batch's rows, or none if no row has one. */
  add(batch: RecordBatch, errors: readonly unknown[]): void {
    const times = numbersOf(batch, "time");
    const lacking = columnValues(batch, "lacking");
    const keys = this.series.groups.map((_, index) => columnValues(batch, `group${index}`));
    for (let row = 0; row < times.length; row++) {
      if (Number.isNaN(times[row])) continue;
      if (keys.some((values, index) => formatValue(values[row]) !== this.key[index])) {
        this.endSeries();
        this.key = keys.map((values) => formatValue(values[row]));
        this.group = describeGroup(
          Object.fromEntries(this.series.groups.map((name, index) => [name, this.key[index]])),
        );
      }
      const slots = lacking[row];
      this.addRow(times[row], typeof slots === "string" && slots ? slots.split(",").map(Number) : [], errors[row]);
    }
  }

  /** Call it after the last batch, too. */
  endSeries(): void {
    this.endTime();
    for (const [slot, { first, last, since, longestBefore }] of this.runs) {
      const times = last - first + 1;
      if (last === this.counts.times && times >= FEWEST_SILENT_TIMES && times > PAUSES * longestBefore)
        this.dead.push({ sensor: this.series.sensors[slot], group: this.group, since, times });
    }
    this.runs.clear();
    this.time = NaN;
  }

  private addRow(time: number, lacking: number[], error: unknown): void {
    this.counts.rows++;
    if (time === this.time) {
      this.lacking = this.lacking.filter((slot) => lacking.includes(slot));
      return;
    }
    this.endTime();
    const step = time - this.time;
    if (step > 0) {
      this.steps.count++;
      this.steps.total += step;
      if (step > this.steps.longest) Object.assign(this.steps, { longest: step, end: time, group: this.group });
    }
    this.counts.times++;
    this.time = time;
    this.lacking = lacking;
    // A row that is too early for a score still serves as history. Any other error means that it was not used.
    this.isFilled = typeof error !== "string" || error.startsWith("InsufficientHistoricalData");
  }

  private endTime(): void {
    const position = this.counts.times;
    for (const slot of this.lacking) {
      const sensor = this.series.sensors[slot];
      if (this.isFilled) this.filled.set(sensor, (this.filled.get(sensor) ?? 0) + 1);
      const run = this.runs.get(slot);
      if (run?.last === position - 1) run.last = position;
      else {
        const longestBefore = run ? Math.max(run.longestBefore, run.last - run.first + 1) : 0;
        this.runs.set(slot, { first: position, last: position, since: this.time, longestBefore });
      }
    }
    this.lacking = [];
  }
}
