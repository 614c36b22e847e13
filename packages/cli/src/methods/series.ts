// What the two detectors of time series do alike.
import {
  col,
  type Column,
  concat,
  type DataFrame,
  elementAt,
  ErrantError,
  lit,
  type Stage,
  type Transformer,
  when,
} from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import type { InputFlags, MethodName, ModelFlags, Setting } from "../flags.ts";
import { hasColumns } from "../input/names.ts";
import { readTimestamp } from "../input/time/find.ts";
import type { Timestamp } from "../input/time/timestamp.ts";
import { type RowResults, unscored } from "../output/results.ts";
import { quoteNames } from "../wording.ts";
import { isAmong } from "./stages.ts";

/** The parameters that flags stand for. */
const FLAGS = new Map([
  ["inputcols", "Choose the sensors with --columns."],
  ["valuecol", "Choose the column with --columns."],
  ["timestampcol", "Name the time with --timestamp."],
  ["groupbycols", "Name the groups with --group-by."],
  ["starttime", "Use --train-start or --start."],
  ["endtime", "Use --train-end or --end."],
  ["outputcol", "The results always have the same names."],
  ["errorcol", "The results always have the same names."],
]);

const PAST_A_WRONG_TIME =
  "If the later times were a mistake, stop errant watch, delete its --state file if it has one, and start it again.";

export function withSettings<Planned extends Stage>(estimator: Planned, settings: readonly Setting[] = []): Planned {
  for (const { name, text } of settings) {
    const advice = FLAGS.get(name.toLowerCase());
    if (advice) throw usageError(`--param ${name} is set by the command. ${advice}`);
    estimator.setFromText(name, text);
  }
  return estimator;
}

/** Applies the flags of score and watch to a fitted detector. `open` are the parameters that need no refit. */
export function adjustFitted(
  detector: Transformer,
  { sensors, open }: Readonly<Record<"sensors" | "open", readonly string[]>>,
  { columns, param = [] }: ModelFlags,
): void {
  if (columns) {
    const problem = `this model already names its columns: ${quoteNames(sensors)}`;
    throw usageError(`--columns is for a forest that was saved alone, and ${problem}. Leave the flag out.`);
  }
  for (const { name, text } of param) {
    if (!isAmong(open, name)) {
      const problem = `--param ${name} cannot change a fitted model, which takes ${open.join(", ")}`;
      throw usageError(`${problem}. Set the others in errant fit.`);
    }
    detector.setFromText(name, text);
  }
}

/** The stages before the one at `position`, with a note on any after it. */
export function stagesBefore(stages: readonly Transformer[], position: number, { terminal }: Context): Transformer[] {
  const later = stages.slice(position + 1).map(({ stageName }) => stageName);
  if (later.length > 0) terminal.note(`The stages after the detector are not run: ${later.join(", ")}.`);
  return stages.slice(0, position);
}

export function requireTimestamp(timestamp: Timestamp | undefined, method: MethodName): Timestamp {
  if (timestamp) return timestamp;
  throw usageError(
    `${method} needs a timestamp, and none was found. Name its column with --timestamp, or use --method iforest.`,
  );
}

/** The time of the rows to score: that which the flags name, or that of training, or else any that is found. */
export async function findTimestamp(
  trained: string,
  { frame, schema }: { frame: DataFrame; schema: Schema },
  flags: InputFlags,
  context: Context,
): Promise<Timestamp> {
  const given = flags.timestamp ?? (hasColumns(trained, schema) ? trained : undefined);
  const timestamp = await readTimestamp(given, frame, context);
  if (timestamp) return timestamp;
  const problem = `The model needs a timestamp, and there is no column "${trained}" as in training`;
  throw new ErrantError("COLUMN_NOT_FOUND", `${problem}. Name the time with --timestamp.`);
}

/** A detector's list of errors as text. */
export function errorText(errorCol: string, timeColumns: readonly string[]): Column {
  const error = elementAt(errorCol, 1);
  const code = error.getField("code");
  // The detector knows the time only by the name of the command's own copy.
  const untimed = lit(`This row has no time in ${quoteNames(timeColumns)}. Fill it in, or remove the row.`);
  const message = when(code.equalTo(lit("InvalidTimestamp")), untimed).otherwise(error.getField("message"));
  return when(col(errorCol).isNotNull(), concat(code, lit(": "), message));
}

/** The same for a live row. */
export function failedRow(errors: readonly { code: string; message: string }[] | null): RowResults {
  const error = errors?.at(0);
  if (!error) return unscored("No result");
  return unscored(`${error.code}: ${error.message}${error.code === "LateTimestamp" ? ` ${PAST_A_WRONG_TIME}` : ""}`);
}
