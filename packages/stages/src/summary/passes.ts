// The passes that a summary makes over its cached rows.
import { type ActionOptions, asStep, type Column, countDistinct, type DataFrame, numbersOf } from "@errant/core";
import { seriesOf } from "../series.ts";
import { ColumnScan } from "./column-scan.ts";
import type { Sampling } from "./columns.ts";
import { Distribution } from "./distribution.ts";
import { SamplingScan } from "./sampling.ts";

/** As many values as are sorted in memory at once, at 8 bytes each. A longer column is left to the engine. */
const VALUES_IN_MEMORY = 8_000_000;

export interface Order {
  readonly groupBy: readonly string[];
  readonly orderBy: Column | undefined;
}

export async function scanColumns(
  df: DataFrame,
  columns: readonly Column[],
  order: Order,
  minStuckRows: number,
  options: ActionOptions,
): Promise<ColumnScan[]> {
  const scans = columns.map(() => new ColumnScan(minStuckRows));
  const reads = Object.fromEntries(columns.map((column, index) => [`read${index}`, column]));
  for await (const { batches } of seriesOf(df, { ...order, reads }, asStep(options, "Profiling"))) {
    for await (const batch of batches) scans.forEach((scan, index) => scan.add(numbersOf(batch, index)));
    for (const scan of scans) scan.endRun();
  }
  return scans;
}

export async function scanSampling(
  df: DataFrame,
  time: Column,
  groupBy: readonly string[],
  givenTimes: number,
  options: ActionOptions,
): Promise<Sampling<number>> {
  const step = asStep(options, "Checking the times");
  let [readable, outOfOrder] = [0, 0];
  let scan = new SamplingScan();
  for await (const { batches } of seriesOf(df, { groupBy, reads: { time } }, step)) {
    let previous = NaN;
    for await (const batch of batches) {
      const times = numbersOf(batch, 0).filter((value) => !Number.isNaN(value));
      for (const value of times) {
        if (value < previous) outOfOrder++;
        previous = value;
      }
      readable += times.length;
      if (outOfOrder === 0) scan.add(times);
    }
    scan.endSeries();
  }
  if (outOfOrder > 0) {
    scan = new SamplingScan();
    for await (const { batches } of seriesOf(df, { groupBy, orderBy: time, reads: { time } }, step)) {
      for await (const batch of batches) scan.add(numbersOf(batch, 0));
      scan.endSeries();
    }
  }
  return { ...scan.result(), "Out Of Order Count": outOfOrder, "Unreadable Time Count": givenTimes - readable };
}

async function loadColumns(
  df: DataFrame,
  rows: number,
  width: number,
  options: ActionOptions,
): Promise<Float64Array[]> {
  const columns = Array.from({ length: width }, () => new Float64Array(rows));
  let filled = 0;
  for await (const batch of df.batches(options)) {
    columns.forEach((values, index) => values.set(numbersOf(batch, index), filled));
    filled += batch.numRows;
  }
  return columns;
}

/** The distribution of each named column of doubles. `scans` gives their counts, from which the ranks follow. */
export async function distributionsOf(
  df: DataFrame,
  scans: ReadonlyMap<string, ColumnScan>,
  options: ActionOptions,
  valuesInMemory: number = VALUES_IN_MEMORY,
): Promise<Map<string, Distribution>> {
  const step = asStep(options, "Finding quantiles");
  const entries = [...scans].map(([name, scan]) => [name, new Distribution(scan.finite)] as const);
  const [{ count, missing } = { count: 0, missing: 0 }] = scans.values();
  const rows = count + missing;
  if (rows > valuesInMemory) {
    for (const [name, distribution] of entries)
      for await (const batch of df.select([name]).orderBy(name).batches(step)) distribution.add(numbersOf(batch, 0));
  } else {
    const width = Math.floor(valuesInMemory / Math.max(rows, 1));
    for (let first = 0; first < entries.length; first += width) {
      const some = entries.slice(first, first + width);
      const columns = await loadColumns(df.select(some.map(([name]) => name)), rows, some.length, step);
      some.forEach(([, distribution], index) => distribution.add(columns[index].sort()));
    }
  }
  for (const [, distribution] of entries) distribution.endValue();
  return new Map(entries);
}

export async function distinctCountOf(df: DataFrame, name: string, options: ActionOptions): Promise<number> {
  const [{ distinct }] = await df.agg(countDistinct(name).alias("distinct")).collect(options);
  return distinct as number;
}
