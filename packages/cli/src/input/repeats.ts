// Notices rows that share a time, as those of a fleet or of a file with one row for each reading do.
import {
  asStep,
  type Column,
  count,
  countDistinct,
  type DataFrame,
  formatCount,
  numbersOf,
  plural,
} from "@errant/core";
import type { Context } from "../context.ts";
import { asArgument } from "../wording.ts";
import type { Timestamp } from "./time/timestamp.ts";

export interface TimeCounts {
  /** The rows that have a time. */
  readonly rows: number;
  /** The different times among them. A time counts once in each group. */
  readonly times: number;
}

/** Fewer repeats than this are a logger's hiccups, or a clock change. */
const MANY_REPEATS = 0.2;
const MOST_KEYS_TRIED = 8;
/** A column with fewer rows to a value is a reading or a remark, and names no series. */
export const FEWEST_SERIES_ROWS = 10;

export function hasManyRepeats({ rows, times }: TimeCounts): boolean {
  return rows - times > MANY_REPEATS * rows;
}

/** Times that are in order can be told apart without keeping them. Gives undefined at the first that is not. */
async function countInOrder(frame: DataFrame, time: Column, { watched }: Context): Promise<TimeCounts | undefined> {
  let [rows, times, latest] = [0, 0, -Infinity];
  for await (const batch of frame.select(time.alias("time")).batches(asStep(watched, "Checking"))) {
    for (const next of numbersOf(batch, 0)) {
      if (next < latest) return undefined;
      if (Number.isNaN(next)) continue;
      rows++;
      if (next > latest) times++;
      latest = next;
    }
  }
  return { rows, times };
}

export async function countTimesByGroup(
  frame: DataFrame,
  time: Column,
  groups: readonly string[],
  context: Context,
): Promise<TimeCounts[]> {
  const inOrder = groups.length === 0 && (await countInOrder(frame, time, context));
  if (inOrder) return [inOrder];
  const counts = frame.groupBy(groups).agg(count(time).alias("errant rows"), countDistinct(time).alias("errant times"));
  const byGroup = await counts.collect(asStep(context.watched, "Checking"));
  return byGroup.map((group) => ({ rows: Number(group["errant rows"]), times: Number(group["errant times"]) }));
}

export async function countTimes(
  frame: DataFrame,
  { value }: Timestamp,
  groups: readonly string[],
  context: Context,
): Promise<TimeCounts> {
  const byGroup = await countTimesByGroup(frame, value, groups, context);
  const total = (name: keyof TimeCounts): number => byGroup.reduce((sum, group) => sum + group[name], 0);
  return { rows: total("rows"), times: total("times") };
}

/** The fewest columns, up to two, within whose values times hardly repeat. */
export async function findSeriesKeys(
  frame: DataFrame,
  { value }: Timestamp,
  { labels, groups }: Readonly<Record<"labels" | "groups", readonly string[]>>,
  { rows }: TimeCounts,
  { watched }: Context,
): Promise<string[] | undefined> {
  const names = labels.slice(0, MOST_KEYS_TRIED);
  const pairs = names.flatMap((name, index) => names.slice(index + 1).map((other) => [name, other]));
  for (const additions of [names.map((name) => [name]), pairs]) {
    if (additions.length === 0) break;
    const tried = additions.map((added) => [...groups, ...added]);
    const figures = tried.flatMap(([first, ...others], index) => [
      countDistinct(value, first, ...others).alias(`times${index}`),
      countDistinct(first, ...others).alias(`series${index}`),
    ]);
    const [found] = await frame.agg(figures).collect(asStep(watched, "Checking"));
    const fitting = tried
      .map((keys, index) => ({ keys, times: Number(found[`times${index}`]), series: Number(found[`series${index}`]) }))
      .filter(({ times, series }) => !hasManyRepeats({ rows, times }) && series * FEWEST_SERIES_ROWS <= rows)
      .sort((a, b) => b.times - a.times || a.series - b.series);
    if (fitting.length > 0) return fitting[0].keys;
  }
  return undefined;
}

export function describeAveraging({ rows, times }: TimeCounts, where = ""): string[] {
  if (rows === times) return [];
  return [`Rows that share a time are averaged, and get one result (${plural(rows - times, "repeat")}${where}).`];
}

export function describeRepeats({ rows, times }: TimeCounts, keys: string[] | undefined, files: number): string {
  const found = `Times repeat: ${plural(rows, "row")} share ${formatCount(times)} of them`;
  if (keys) {
    const flag = `--group-by ${asArgument(keys.join(","))}`;
    return `${found}, as in a fleet or a file with a row for each reading. To learn each series apart, add ${flag}.`;
  }
  if (files > 1)
    return `${found}. If each file is one machine, run on each alone. If each is one sensor, join them first.`;
  return `${found}. If a column names the machine or the sensor, give it to --group-by.`;
}
