// Reads the training rows once, and fits each group in turn.
import { randomUUID } from "node:crypto";
import {
  type ActionOptions,
  asStep,
  col,
  type Column,
  type DataFrame,
  ErrantError,
  listNames,
  plural,
} from "@errant/core";
import { MultivariateTrainer, NotEnoughRowsError } from "@errant/detectors";
import type { RecordBatch } from "apache-arrow";
import { type TimeRange, timeText, toSeconds } from "../time.ts";
import type { AlignRules } from "./aligner.ts";
import { NO_HISTORY, rowsBetween, segmentsOf, toBlock } from "./block.ts";
import { diagnose } from "./diagnostics.ts";
import { describeGroup, groupId, keyOfSeries } from "./groups.ts";
import { alignedRowsOf, rowsPerBlock } from "./series-blocks.ts";
import { seriesColumns, type SeriesNames } from "./series-columns.ts";
import { Survey } from "./survey.ts";
import { fittedGroups, type GroupOutcome, type Trained, type TrainedGroup } from "./trained.ts";

export interface Training extends SeriesNames, AlignRules {
  readonly stageName: string;
  readonly window: number;
  readonly range: TimeRange;
}

function tooFewRows({ needed, given }: NotEnoughRowsError, survey: Survey, { fill, window }: Training): string {
  const problem = `training with a slidingWindow of ${window} needs at least ${needed} rows with different timestamps, but was given ${given}.`;
  const dropped = `${plural(survey.droppedCount, "more timestamp")} lacked a sensor`;
  const remedy = fill === "None" ? "set alignMode to Outer to fill such gaps" : "leave out sensors that start late";
  return [
    problem,
    "Give more rows, widen startTime and endTime, or lower slidingWindow.",
    ...(survey.droppedCount > 0 ? [`${dropped}: ${remedy}.`] : []),
    ...(survey.untimedCount > 0 ? [`${plural(survey.untimedCount, "row")} had no timestamp.`] : []),
  ].join(" ");
}

async function trainGroup(batches: AsyncIterable<RecordBatch>, training: Training): Promise<GroupOutcome> {
  const { width, window } = training;
  const started = performance.now();
  const trainer = new MultivariateTrainer({ variableCount: width, window });
  const survey = new Survey(training.inputCols);
  for await (const rows of alignedRowsOf(batches, training, rowsPerBlock(width))) {
    const block = toBlock(NO_HISTORY, rows, width);
    survey.add(rows, block);
    segmentsOf(block).forEach(({ start, end }, index) => {
      if (index > 0 && trainer.rowCount > 0) trainer.startSegment();
      const { values, times } = rowsBetween(block, start, end);
      if (end > start) trainer.push(values, times);
    });
  }
  const empty = survey.emptySensors();
  if (empty.length > 0) {
    const advice = "Leave such sensors out of inputCols, or train on a period in which they have values.";
    return { failure: `every training value of ${listNames(empty)} is null, NaN or infinite. ${advice}` };
  }
  try {
    const detector = trainer.finish();
    const report = {
      rowCount: survey.rowCount,
      startTime: timeText(survey.startTime),
      endTime: timeText(survey.endTime),
      warnings: survey.warnings(),
      diagnosticsInfo: diagnose(detector, (performance.now() - started) / 1000, survey.variableStates()),
    };
    return { detector, report };
  } catch (error) {
    if (error instanceof NotEnoughRowsError) return { failure: tooFewRows(error, survey, training) };
    throw error;
  }
}

/** Rows with no time stay, so that they can be counted. */
export function rowsInRange(df: DataFrame, time: Column, { start, end }: TimeRange): DataFrame {
  if (start === -Infinity && end === Infinity) return df;
  const seconds = time.tryCast("double");
  return df.filter(
    seconds
      .geq(toSeconds(start))
      .and(seconds.leq(toSeconds(end)))
      .or(time.isNull()),
  );
}

export async function whyNoRows(
  df: DataFrame,
  time: Column,
  training: Training,
  { signal }: ActionOptions,
): Promise<string> {
  const times = df.select(time.alias("time")).filter(col("time").isNotNull());
  const endOf = async (order: Column): Promise<Date | undefined> =>
    (await times.orderBy(order).limit(1).collect({ signal })).at(0)?.time as Date | undefined;
  const [first, last] = [await endOf(col("time").asc()), await endOf(col("time").desc())];
  const needed = `Training needs at least ${training.window} rows, but was given 0.`;
  if (!first || !last) return `the input has no rows. ${needed} Check the source and its filters.`;
  const [start, end] = [training.range.start, training.range.end].map((end) =>
    Number.isFinite(end) ? timeText(end) : "not set",
  );
  const span = `The data runs from ${timeText(first.getTime())} to ${timeText(last.getTime())}`;
  return `no rows lie between startTime (${start}) and endTime (${end}). ${needed} ${span}: choose a range within that.`;
}

/** Every group that has rows in the range, whether or not it could be fitted. */
export async function trainGroups(df: DataFrame, training: Training, options: ActionOptions): Promise<TrainedGroup[]> {
  const columns = seriesColumns(await df.schema({ signal: options.signal }), training, training.stageName);
  const rows = rowsInRange(df, columns.orderBy, training.range);
  const groups: TrainedGroup[] = [];
  for await (const series of rows.series({ ...columns, ...asStep(options, "Training") }))
    groups.push({ key: keyOfSeries(series), ...(await trainGroup(series.batches, training)) });
  return groups;
}

/** Gathers what `trainGroups` gave, and fails if no group has a detector. */
export async function trainedFrom(
  outcomes: readonly TrainedGroup[],
  df: DataFrame,
  training: Training,
  options: ActionOptions,
): Promise<Trained> {
  const { stageName, inputCols, groupByCols, window } = training;
  const groups = new Map(outcomes.map((group) => [groupId(group.key), group]));
  if (fittedGroups({ groups }).length > 0)
    return { modelId: randomUUID(), inputCols, groupByCols, slidingWindow: window, timeZone: df.timeZone, groups };

  const { orderBy } = seriesColumns(await df.schema({ signal: options.signal }), training, stageName);
  const first = outcomes.at(0);
  const which = first?.key.length ? `no group could be fitted. For ${describeGroup(groupByCols, first.key)}: ` : "";
  const reason = first?.failure ?? (await whyNoRows(df, orderBy, training, options));
  throw new ErrantError("NOT_ENOUGH_DATA", `${stageName}: ${which}${reason}`);
}
