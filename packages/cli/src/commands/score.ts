import type { Context } from "../context.ts";
import type { ScoreFlags } from "../flags.ts";
import { noteReading, openInput } from "../input/input.ts";
import { readRange } from "../input/time-range.ts";
import { NOTHING_FLAGGED } from "../methods/forest/threshold.ts";
import { describeCounts, describeLasting } from "../output/summary.ts";
import { checkOutputFlags, checkTarget } from "../output/target.ts";
import { writeAndCount } from "../output/write.ts";
import { loadModel } from "../saved-model.ts";

export async function score(files: readonly string[], flags: ScoreFlags, context: Context): Promise<void> {
  const { terminal } = context;
  checkOutputFlags(flags);
  const range = await readRange("--", flags, context);
  const { stages, method } = await loadModel(flags.model);
  const input = await openInput(files, flags, context);
  checkTarget(flags, input);
  const scored = await method.score(stages, { frame: input.frame, range }, flags, context);
  if (scored.threshold === null) terminal.note(NOTHING_FLAGGED);
  const tally = await writeAndCount(scored, input, flags, context);
  await noteReading(input, context);
  terminal.note(...describeCounts(tally, scored, range), ...describeLasting(tally, scored, context.timeZone));
  const lasting = scored.series && { lastingChangeRows: tally.lasting.rows };
  if (flags.json) await terminal.printJson({ threshold: scored.threshold, ...tally.counts, ...lasting });
}
