import type { TrainingSummary } from "@errant/azure-mvad";
import {
  col,
  type DataFrame,
  denseRank,
  ErrantError,
  formatCount,
  percentRank,
  PipelineModel,
  plural,
  Window,
} from "@errant/core";
import type { Context } from "../../context.ts";
import type { TrainingFlags } from "../../flags.ts";
import { freeName } from "../../input/names.ts";
import { checkFeatureType, isText, textAsNumber } from "../../input/numbers.ts";
import { countTimesByGroup } from "../../input/repeats.ts";
import { formatTime } from "../../wording.ts";
import type { Fitted, Training } from "../method.ts";
import { requireTimestamp } from "../series.ts";
import { isAmong } from "../stages.ts";
import { planMvad } from "./params.ts";

const SHORTEST_WINDOW = 28;
const FEW_ROWS = 200;
const MOST_WARNINGS = 10;

/** The first third of each group's rows, or enough for the shortest window. */
function firstThird(rows: DataFrame, time: string, groups: readonly string[]): DataFrame {
  const inTime = Window.partitionBy(...groups).orderBy(time);
  const isEarly = percentRank()
    .over(inTime)
    .lt(1 / 3)
    .or(denseRank().over(inTime).leq(SHORTEST_WINDOW));
  const early = `${time} is early`;
  return rows.filter(col(time).isNotNull()).withColumn(early, isEarly).filter(col(early)).drop(early).cache();
}

/** The times in the middle group, so that one short series does not shrink the window of a whole fleet. */
async function usualLength(
  rows: DataFrame,
  time: string,
  { groups, origin }: Training,
  context: Context,
): Promise<number> {
  const counts = await countTimesByGroup(rows, col(time), groups, context);
  const lengths = counts.map(({ times }) => times).sort((a, b) => a - b);
  const longest = lengths.at(-1) ?? 0;
  if (longest >= SHORTEST_WINDOW) return lengths[lengths.length >> 1];
  const found = `${groups.length > 0 ? "no group has more than" : "found"} ${plural(longest, "row")} ${origin}`;
  const problem = `mvad needs at least ${SHORTEST_WINDOW} rows with different times to learn from, and ${found}`;
  throw new ErrantError("NOT_ENOUGH_DATA", `${problem}. Give it more rows or a wider period, or use --method iforest.`);
}

function describeTraining(learned: TrainingSummary, { isAlsoScored, origin }: Training, timeZone: string): string[] {
  const { rowCount, groups, failedGroups, warnings, groupByCols } = learned;
  const isFleet = groupByCols.length > 0;
  const [start, end] = [learned.startTime, learned.endTime].map((time) => formatTime(new Date(time), timeZone));
  const which = isAlsoScored ? `, the first third${isFleet ? " of each group" : ""}` : ` ${origin}`;
  const allGroups = plural(groups.length + failedGroups.length, "group");
  const more = warnings.length - MOST_WARNINGS;
  return [
    `Learned from ${plural(rowCount, "row")}${which}: ${start} to ${end}.` +
      (isAlsoScored ? " If that period was not healthy, choose one with --train-start and --train-end." : ""),
    ...(isFleet
      ? [`Fitted a model for ${failedGroups.length > 0 ? `${formatCount(groups.length)} of` : "each of"} ${allGroups}.`]
      : []),
    ...warnings.slice(0, MOST_WARNINGS).map((warning) => `Warning: ${warning}`),
    ...(more > 0 ? [`... and ${plural(more, "more warning")}. --json lists them all.`] : []),
  ];
}

export async function fitMvad(training: Training, flags: TrainingFlags, context: Context): Promise<Fitted> {
  const { schema, features, groups } = training;
  const { terminal } = context;
  const timestamp = requireTimestamp(training.timestamp, "mvad");
  features.forEach(checkFeatureType);
  const time = freeName("time", schema);
  const estimator = planMvad(flags)
    .setInputCols(features.map(({ name }) => name))
    .setGroupByCols(groups);
  const segment = estimator.getSegmentCol();
  const all = training.frame.select(
    timestamp.value.alias(time),
    groups,
    segment === undefined || isAmong(groups, segment) ? [] : [segment],
    features.map((field) => (isText(field) ? textAsNumber(field).alias(field.name) : col(field.name))),
  );
  const rows = training.isAlsoScored ? firstThird(all, time, groups) : all;
  const length = await usualLength(rows, time, training, context);
  const fitting = Math.max(length >> 1, SHORTEST_WINDOW);
  if (!estimator.isSet("slidingWindow") && fitting < estimator.getSlidingWindow()) {
    const change = `from ${estimator.getSlidingWindow()} rows to ${fitting}, to fit ${plural(length, "training row")}`;
    terminal.note(`Shrank the window ${change}. Choose for yourself with --param slidingWindow=N.`);
    estimator.setSlidingWindow(fitting);
  }
  if (length < FEW_ROWS)
    terminal.note(`${plural(length, "row")} seldom show all that is normal, so expect false alarms.`);
  const detector = await estimator.setTimestampCol(time).fit(rows, context.watched);
  await rows.unpersist();
  // The saved model names the file's own time, which `score` then reads as `fit` did.
  detector.setTimestampCol(timestamp.columns.join(","));
  const learned = detector.training;
  const { rowCount, slidingWindow, startTime, endTime, failedGroups, warnings } = learned;
  terminal.note(...describeTraining(learned, training, context.timeZone));
  return {
    model: new PipelineModel({ stages: [detector] }),
    trainingRows: rowCount,
    threshold: detector.threshold,
    details: { groupBy: groups, slidingWindow, trainStart: startTime, trainEnd: endTime, failedGroups, warnings },
  };
}
