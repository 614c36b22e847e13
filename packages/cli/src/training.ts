// What detect and fit share: choosing what to learn from, and learning it.
import { ErrantError, redact } from "@errant/core";
import type { Context } from "./context.ts";
import type { InputFlags, MethodName, TrainingFlags } from "./flags.ts";
import { chooseFeatures } from "./input/features.ts";
import type { Input } from "./input/input.ts";
import { readSample } from "./input/sample.ts";
import { readRange, rowsWithin } from "./input/time-range.ts";
import { findTimestamp } from "./input/timestamp.ts";
import { DEFAULT_METHOD, METHODS } from "./methods/index.ts";
import type { Fitted, Training } from "./methods/method.ts";
import { plural, quoteNames } from "./wording.ts";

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

export function checkTrainingFlags(flags: TrainingFlags): void {
  METHODS[flags.method ?? DEFAULT_METHOD].check(flags);
}

/** Chooses the method, rows and columns, and says what it chose. */
export async function planTraining(
  input: Input,
  flags: InputFlags & TrainingFlags,
  context: Context,
): Promise<TrainingPlan> {
  const { schema } = input;
  const { terminal } = context;
  const range = await readRange("--train-", { start: flags.trainStart, end: flags.trainEnd }, context);
  const sample = await readSample(input, context);
  if (sample.rows === 0) {
    throw new ErrantError(
      "NOT_ENOUGH_DATA",
      `There are no rows in ${quoteNames(input.paths.map(redact))}. Check the file.`,
    );
  }
  const timestamp = findTimestamp(flags.timestamp, schema, sample);
  const frame = rowsWithin(input.frame, range, timestamp);
  const { fields, leftOut } = chooseFeatures(flags, schema, sample, timestamp);
  const method = flags.method ?? DEFAULT_METHOD;
  terminal.note(`Time: ${timestamp?.description ?? "no column found. If there is one, name it with --timestamp"}.`);
  terminal.note(
    `Method: ${method}, on ${plural(fields.length, "column")}: ${quoteNames(fields.map(({ name }) => name))}.`,
  );
  if (leftOut) terminal.note(`Left out: ${leftOut}. Choose for yourself with --columns.`);
  const origin = range
    ? `within ${range.description}`
    : `in the ${input.paths.length > 1 ? plural(input.paths.length, "file") : "file"}`;
  return { method, frame, schema, features: fields, timestamp, origin };
}

export function summarizeTraining(plan: TrainingPlan, { trainingRows, threshold }: Fitted): TrainingSummary {
  const timestamp = plan.timestamp?.columns.join(",") ?? null;
  return { method: plan.method, timestamp, columns: plan.features.map(({ name }) => name), trainingRows, threshold };
}
