// Shares out the blame for whole intervals among all sensors.
import {
  type ActionOptions,
  asStep,
  type DataFrame,
  describeValue,
  ErrantError,
  listNames,
  type Row,
  matchName,
} from "@errant/core";
import { readTime, TIME_FORMS, type TimeRange, timeText } from "../time.ts";
import { rowsBetween, stretchesOf } from "./block.ts";
import { describeGroup, groupId, type GroupKey, keyOfSeries } from "./groups.ts";
import { scorerFor } from "./score-series.ts";
import { blocksOf, rowsPerBlock } from "./series-blocks.ts";
import { seriesColumns } from "./series-columns.ts";
import { detectorFor, type Trained } from "./trained.ts";
import type { Scoring } from "./verdicts.ts";

/** Both ends are included. */
export interface Interval {
  readonly start: string | Date;
  readonly end: string | Date;
  /** The group's values by column, or just the value if there is one column. Without it, all groups count. */
  readonly group?: Row | string | number | bigint | boolean | Date | null;
}

export interface RootCause {
  readonly variable: string;
  readonly contributionScore: number;
}

interface Tally {
  readonly range: TimeRange;
  readonly key: GroupKey | undefined;
  readonly id: string | undefined;
  readonly totals: Float64Array;
  rowCount: number;
}

function invalid(stage: string, problem: string): ErrantError {
  return new ErrantError("INVALID_ARGUMENT", `${stage}: ${problem}`);
}

function keyOf(group: unknown, columns: readonly string[], stage: string): GroupKey | undefined {
  if (group === undefined) return undefined;
  const isRow = typeof group === "object" && group !== null && !(group instanceof Date);
  const key = isRow ? columns.map((name) => (group as Row)[matchName(name, Object.keys(group)) ?? name]) : [group];
  if (key.length === columns.length && !key.includes(undefined)) return key;
  const advice =
    columns.length > 0 ? `Give an object with ${listNames(columns)}.` : "Leave it out, or set groupByCols.";
  throw invalid(stage, `an interval's group is ${describeValue(group)}, which does not match groupByCols. ${advice}`);
}

function newTally(interval: Interval, scoring: Scoring, timeZone: string, stage: string): Tally {
  const [start, end] = (["start", "end"] as const).map((name) => {
    const time = readTime(interval?.[name], timeZone);
    if (!Number.isNaN(time)) return time;
    throw invalid(stage, `an interval's ${name} is ${describeValue(interval?.[name])}. Give ${TIME_FORMS}, or a Date.`);
  });
  if (start > end)
    throw invalid(stage, `an interval starts at ${timeText(start)}, after its end, ${timeText(end)}. Swap them.`);
  const key = keyOf(interval.group, scoring.groupByCols, stage);
  return { range: { start, end }, key, id: key && groupId(key), totals: new Float64Array(scoring.width), rowCount: 0 };
}

function causesOf({ range, key, totals, rowCount }: Tally, scoring: Scoring, stage: string): RootCause[] {
  if (rowCount === 0) {
    const of = key?.length ? ` of ${describeGroup(scoring.groupByCols, key)}` : "";
    throw new ErrantError(
      "NOT_ENOUGH_DATA",
      `${stage}: no row${of} from ${timeText(range.start)} to ${timeText(range.end)} can be scored. ` +
        `Check the interval, and that the frame has ${scoring.minHistory} rows before it, or lower minHistory.`,
    );
  }
  const total = totals.reduce((sum, blame) => sum + blame, 0);
  return scoring.inputCols
    .map((variable, sensor) => ({
      variable,
      contributionScore: total > 0 ? totals[sensor] / total : 1 / totals.length,
    }))
    .sort((a, b) => b.contributionScore - a.contributionScore);
}

export async function findRootCauses(
  df: DataFrame,
  intervals: readonly Interval[],
  { trained, scoring, stage }: { trained: Trained; scoring: Scoring; stage: string },
  options: ActionOptions,
): Promise<RootCause[][]> {
  if (!Array.isArray(intervals))
    throw invalid(
      stage,
      `rootCauses needs a list such as [{ start, end }], but was given ${describeValue(intervals)}.`,
    );
  const tallies = intervals.map((interval: Interval) => newTally(interval, scoring, df.timeZone, stage));
  for (const { key } of tallies) {
    const error = key && detectorFor(trained, key).error;
    if (error) throw new ErrantError("MODEL_NOT_FOUND", `${stage}: ${error.message}`);
  }
  const columns = seriesColumns(await df.schema({ signal: options.signal }), scoring, stage);
  if (tallies.length === 0) return [];

  for await (const series of df.series({ ...columns, ...asStep(options, "Finding root causes") })) {
    const key = keyOfSeries(series);
    const [id, { detector }] = [groupId(key), detectorFor(trained, key)];
    const own = tallies.filter((tally) => (tally.id ?? id) === id);
    if (!detector || own.length === 0) continue;
    const scorer = scorerFor(detector, scoring);
    for await (const block of blocksOf(series.batches, scoring, rowsPerBlock(scoring.width))) {
      for (const tally of own) {
        for (const { start, first, end } of stretchesOf(block, tally.range, scoring)) {
          const { values, times } = rowsBetween(block, start, end);
          scorer.addBlame(values, times, first - start, tally.totals);
          tally.rowCount += end - first;
        }
      }
    }
  }
  return tallies.map((tally) => causesOf(tally, scoring, stage));
}
