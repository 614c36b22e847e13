import type { DataFrame } from "@errant/core";
import type { Context } from "../context.ts";
import type { ScoreFlags } from "../flags.ts";
import { type Input, noteReading, openInput } from "../input/input.ts";
import { readSample } from "../input/sample.ts";
import { readRange, rowsWithin, type TimeRange } from "../input/time-range.ts";
import { findTimestamp } from "../input/timestamp.ts";
import { describeCounts } from "../output/summary.ts";
import { checkOutputFlags, checkTarget } from "../output/target.ts";
import { writeAndCount } from "../output/write.ts";
import { loadModel } from "../saved-model.ts";

const NOTHING_FLAGGED =
  "Nothing will be flagged, since the model has no threshold, as at contamination 0. " +
  "Give one with --param outlierScoreThreshold=0.6.";

async function rowsToScore(
  input: Input,
  range: TimeRange | undefined,
  flags: ScoreFlags,
  context: Context,
): Promise<DataFrame> {
  if (!range && flags.timestamp === undefined) return input.frame;
  const timestamp = findTimestamp(flags.timestamp, input.schema, await readSample(input, context));
  if (timestamp) context.terminal.note(`Time: ${timestamp.description}.`);
  return rowsWithin(input.frame, range, timestamp);
}

export async function score(files: readonly string[], flags: ScoreFlags, context: Context): Promise<void> {
  const { terminal } = context;
  checkOutputFlags(flags);
  const range = await readRange("--", flags, context);
  const { stages, method } = await loadModel(flags.model);
  const input = await openInput(files, flags, context);
  checkTarget(flags, input);
  const scored = await method.score(stages, await rowsToScore(input, range, flags, context), flags, context);
  if (scored.threshold === null) terminal.note(NOTHING_FLAGGED);
  const counts = await writeAndCount(scored, input, flags, context);
  await noteReading(input, context);
  terminal.note(...describeCounts(counts, scored, range));
  if (flags.json) await terminal.printJson({ threshold: scored.threshold, ...counts });
}
