// What detect and fit share: choosing what to learn from, and learning it.
import { asStep, type DataFrame, ErrantError, max, messageOf, min, plural } from "@errant/core";
import type { Context } from "./context.ts";
import { usageError } from "./failure.ts";
import { METHOD_NAMES, type MethodName, type Setting, type TrainingFlags } from "./flags.ts";
import type { Columns } from "./input/columns.ts";
import type { Input } from "./input/input.ts";
import {
  countTimes,
  describeAveraging,
  describeRepeats,
  findSeriesKeys,
  hasManyRepeats,
  type TimeCounts,
} from "./input/repeats.ts";
import { readRange, rowsWithin, type TimeRange } from "./input/time/range.ts";
import type { Timestamp } from "./input/time/timestamp.ts";
import { type Choice, chooseMethod, methodsByFlags } from "./methods/choose.ts";
import { METHODS } from "./methods/index.ts";
import type { Fitted, Training } from "./methods/method.ts";
import { asArgument, formatTime, quoteNames } from "./wording.ts";

export interface TrainingPlan extends Training {
  readonly method: MethodName;
}

/** How a model was fitted, as `--json` prints it. */
export interface TrainingSummary {
  readonly method: MethodName;
  readonly timestamp: string | null;
  readonly columns: readonly string[];
  readonly trainingRows: number;
  readonly threshold: number | null;
}

/** With no method chosen, a misspelt name is answered by the method that has one like it. */
function refuseUnknownParam(setting: Setting): void {
  const methods = Object.values(METHODS);
  if (methods.some((method) => method.takes(setting.name))) return;
  for (const method of methods) {
    try {
      method.check({ param: [setting] });
    } catch (error) {
      if (messageOf(error).includes("Did you mean")) throw error;
    }
  }
  throw usageError(`No method has a parameter "${setting.name}". errant detect --help lists them.`);
}

/** Refuses what it can before any file is read. */
export function checkTrainingFlags(flags: TrainingFlags): void {
  const { methods } = methodsByFlags(flags);
  if (methods.length > 1) flags.param?.forEach(refuseUnknownParam);
  // Methods that share a parameter take the same values for it.
  if (methods.length < METHOD_NAMES.length) METHODS[methods[0]].check(flags);
}

function describeChoice({ method, reason }: Choice, { features: { fields, leftOut } }: Columns): string[] {
  return [
    `Columns: ${quoteNames(fields.map(({ name }) => name))}.`,
    ...(leftOut ? [`Left out: ${leftOut}. Choose for yourself with --columns.`] : []),
    reason ? `Method: ${method}, since ${reason}. Choose for yourself with --method.` : `Method: ${method}.`,
  ];
}

function describeTime({ timestamp, timeParts }: Columns): string {
  if (timestamp) return `Time: ${timestamp.description}.`;
  if (timeParts.length === 0) return "Time: no column found. If there is one, name it with --timestamp.";
  const advice = "--timestamp takes a column of dates with times or of elapsed seconds, or two as date,time.";
  return `Time: none, since there is no full date in ${quoteNames(timeParts)}. ${advice}`;
}

async function refuseEmptyRange(
  rows: DataFrame,
  range: TimeRange,
  timestamp: Timestamp,
  context: Context,
): Promise<void> {
  const options = asStep(context.watched, "Checking");
  if ((await rowsWithin(rows, range, timestamp).limit(1).count(options)) > 0) return;
  const { value } = timestamp;
  const [{ first, last }] = await rows.agg([min(value).alias("first"), max(value).alias("last")]).collect(options);
  const period =
    first instanceof Date && last instanceof Date
      ? `The times run from ${formatTime(first, context.timeZone)} to ${formatTime(last, context.timeZone)}. Choose a period among them.`
      : "No row has a time. Check --timestamp.";
  throw new ErrantError("NOT_ENOUGH_DATA", `There are 0 rows within ${range.description} to learn from. ${period}`);
}

/** Chooses the method and the rows, and says what was chosen. */
export async function planTraining(
  input: Input,
  { rows, columns, willScore }: { rows: DataFrame; columns: Columns; willScore: boolean },
  flags: TrainingFlags,
  context: Context,
): Promise<TrainingPlan> {
  const { terminal } = context;
  const { timestamp, groups, features, alternating } = columns;
  const files = input.paths.length;
  const range = await readRange("--train-", { start: flags.trainStart, end: flags.trainEnd }, context);
  const frame = rowsWithin(rows, range, timestamp);
  terminal.note(describeTime(columns));
  if (range && timestamp) await refuseEmptyRange(rows, range, timestamp, context);

  const candidates = methodsByFlags(flags);
  let counts: TimeCounts | undefined;
  if (timestamp && candidates.methods.some((name) => name !== "iforest"))
    counts = await countTimes(frame, timestamp, groups, context);
  const choice = chooseMethod(candidates, features.fields.length, counts);
  const { method } = choice;
  terminal.note(...describeChoice(choice, columns));
  if (timestamp && counts && hasManyRepeats(counts)) {
    terminal.note(describeRepeats(counts, await findSeriesKeys(frame, timestamp, columns, counts, context), files));
  } else if (method !== "iforest" && groups.length === 0 && alternating !== undefined) {
    const advice = `If it names the machine or the sensor, add --group-by ${asArgument(alternating)}.`;
    terminal.note(
      `All rows are taken as one series, but "${alternating}" keeps changing between a few values. ${advice}`,
    );
  }
  if (method !== "iforest" && counts) terminal.note(...describeAveraging(counts, range && " in training"));
  const origin = range ? `within ${range.description}` : `in the ${files > 1 ? plural(files, "file") : "file"}`;
  const isAlsoScored = willScore && !range;
  return { method, frame, schema: input.schema, features: features.fields, groups, timestamp, isAlsoScored, origin };
}

export function summarizeTraining(plan: TrainingPlan, { trainingRows, threshold, details }: Fitted): TrainingSummary {
  const timestamp = plan.timestamp?.columns.join(",") ?? null;
  const columns = plan.features.map(({ name }) => name);
  return { method: plan.method, timestamp, columns, trainingRows, threshold, ...details };
}
