import { asStep } from "@errant/core";
import type { Context } from "../context.ts";
import { type DetectFlags, STANDARD_OUTPUT } from "../flags.ts";
import { noteReading, openInput } from "../input/input.ts";
import { readRange, rowsWithin } from "../input/time-range.ts";
import { METHODS } from "../methods/index.ts";
import { incidentTable } from "../output/incident-table.ts";
import { findIncidents, type Findings } from "../output/incidents.ts";
import { describeCounts } from "../output/summary.ts";
import { checkOutputFlags, checkTarget } from "../output/target.ts";
import { writeScored } from "../output/write.ts";
import { checkTrainingFlags, planTraining, summarizeTraining } from "../training.ts";

export async function detect(files: readonly string[], flags: DetectFlags, context: Context): Promise<Findings> {
  const { terminal } = context;
  const { out } = flags;
  checkOutputFlags(flags);
  checkTrainingFlags(flags);
  const range = await readRange("--", flags, context);
  const input = await openInput(files, flags, context);
  checkTarget(flags, input);
  const plan = await planTraining(input, flags, context);
  const rows = rowsWithin(input.frame, range, plan.timestamp);

  const method = METHODS[plan.method];
  const fitted = await method.fit(plan, flags, context);
  const scored = await method.score(fitted.model.stages, rows, {}, context);
  const findings = await findIncidents(scored, plan.timestamp, asStep(context.watched, "Scoring"));
  await noteReading(input, context);
  terminal.note(...describeCounts(findings, scored, range));
  if (out !== undefined) await writeScored(scored, input, { ...flags, out }, context);

  if (flags.json) await terminal.printJson({ ...summarizeTraining(plan, fitted), ...findings });
  else if (out === STANDARD_OUTPUT) terminal.noteLines(incidentTable(findings.incidents, context.timeZone));
  else await terminal.printLines(incidentTable(findings.incidents, context.timeZone));
  return findings;
}
