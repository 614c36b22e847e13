import { type Column, columnValues, lit, numbersOf, when } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { Tally } from "../tally.ts";
import type { Scored } from "./results.ts";
import { SeriesHealth } from "./series-health.ts";

export interface Counts {
  readonly rows: number;
  readonly flaggedRows: number;
  readonly unscoredRows: number;
}

/** Counts what scoring came to, from batches of the columns in `reads`. */
export class ResultTally {
  readonly reads: Column[];
  /** Rows without a score by the code of their error, for a series. */
  readonly errors = new Map<string, number>();
  /** The rows within a lasting change, and the earliest time of any. */
  readonly lasting = { rows: 0, since: Infinity };
  readonly health: SeriesHealth | undefined;
  private readonly flags: Tally;

  constructor({ results, series, time = lit(null) }: Pick<Scored, "results" | "series" | "time">, flags = new Tally()) {
    this.flags = flags;
    this.reads = [results.isAnomaly.alias("isAnomaly")];
    this.health = series && new SeriesHealth(series, time);
    if (series) this.reads.push(results.error.alias("error"), when(series.isLastingChange, time).alias("lasting"));
    this.reads.push(...(this.health?.reads ?? []));
  }

  get counts(): Counts {
    return { rows: this.flags.rows, flaggedRows: this.flags.matching, unscoredRows: this.flags.nulls };
  }

  /** Call it after the last batch. */
  finish(): void {
    this.health?.endSeries();
  }

  add(batch: RecordBatch): void {
    this.flags.add(batch);
    if (batch.numCols === 1) return;
    const holdsValues = (column: number): boolean => batch.data.children[column].nullCount < batch.numRows;
    const errors = holdsValues(1) ? columnValues(batch, "error") : [];
    this.health?.add(batch, errors);
    for (const error of errors) {
      if (typeof error !== "string") continue;
      const [code] = error.split(":", 1);
      this.errors.set(code, (this.errors.get(code) ?? 0) + 1);
    }
    for (const time of holdsValues(2) ? numbersOf(batch, "lasting") : []) {
      if (Number.isNaN(time)) continue;
      this.lasting.rows++;
      this.lasting.since = Math.min(this.lasting.since, time);
    }
  }
}
