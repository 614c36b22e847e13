import type { Transformer } from "@errant/core";
import type { Context } from "../context.ts";
import type { CommonFlags, ScoreFlags } from "../flags.ts";
import { labelColumns } from "../input/columns.ts";
import { type Input, noteReading, openInput } from "../input/input.ts";
import { hasManyRepeats } from "../input/repeats.ts";
import { readSample } from "../input/sample.ts";
import { readRange, type TimeRange } from "../input/time/range.ts";
import { readTimestamp } from "../input/time/find.ts";
import { alternatingColumn } from "../input/turns.ts";
import { NOTHING_FLAGGED } from "../methods/forest/threshold.ts";
import type { Method } from "../methods/method.ts";
import { keepResults } from "../output/kept.ts";
import { reportedColumns, reportScored } from "../output/report.ts";
import type { Scored } from "../output/results.ts";
import { describeCounts, describeHealth, describeLasting, requireScores } from "../output/summary.ts";
import { checkOutputFlags, checkTarget } from "../output/target.ts";
import { writeAndCount } from "../output/write.ts";
import { inZoneOfModel, loadModel } from "../saved-model.ts";
import { asArgument } from "../wording.ts";

/** Goes by the first rows, so that the input is still read only once. */
async function groupingAdvice({ frame, schema }: Input, groups: readonly string[], context: Context): Promise<string> {
  const sample = await readSample(frame, context);
  const key = alternatingColumn(labelColumns(schema, sample, groups), schema, sample);
  const flag =
    key === undefined
      ? "--group-by and the column that names them"
      : `--group-by ${asArgument([...groups, key].join(","))}`;
  return `If the rows come from several machines, these results mean little. Score each machine alone, or fit with ${flag}.`;
}

/** A report reads the results again, and needs the times even where the model does not. */
async function planScoring(
  method: Method,
  stages: readonly Transformer[],
  { input, range }: { input: Input; range: TimeRange | undefined },
  flags: ScoreFlags,
  context: Context,
): Promise<Scored> {
  const scored = await method.score(stages, { frame: input.frame, range }, flags, context);
  if (flags.report === undefined) return scored;
  const time = scored.time ?? (await readTimestamp(flags.timestamp, scored.frame, context))?.value;
  const schema = await scored.frame.schema({ signal: context.signal });
  return keepResults({ ...scored, time }, schema.select(reportedColumns(scored, schema, input)));
}

export async function score(files: readonly string[], flags: ScoreFlags & CommonFlags, given: Context): Promise<void> {
  const { terminal } = given;
  checkOutputFlags(flags);
  given.engine.start();
  const model = await loadModel(flags.model);
  const { stages, method } = model;
  const context = await inZoneOfModel(model, flags, given);
  const range = await readRange("--", flags, context);
  const input = await openInput(files, flags, context, model.reading);
  checkTarget(flags, input);
  const scored = await planScoring(method, stages, { input, range }, flags, context);
  if (scored.threshold === null) terminal.note(NOTHING_FLAGGED);
  const tally = await writeAndCount(scored, input, flags, context);
  await noteReading(input, context);
  terminal.note(...describeCounts(tally, scored, range), ...describeHealth(tally, context.timeZone));
  if (scored.series && tally.health && hasManyRepeats(tally.health.counts))
    terminal.note(await groupingAdvice(input, scored.series.groups, context));
  terminal.note(...describeLasting(tally, scored, context.timeZone));
  await reportScored({ scored, input, stages, tally }, flags, context);
  const lasting = scored.series && { lastingChangeRows: tally.lasting.rows };
  if (flags.json) await terminal.printJson({ threshold: scored.threshold, ...tally.counts, ...lasting });
  requireScores(tally, scored);
}
