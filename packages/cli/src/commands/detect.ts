import { asStep } from "@errant/core";
import type { Context } from "../context.ts";
import { type DetectFlags, STANDARD_OUTPUT } from "../flags.ts";
import { chooseColumns, usedColumns } from "../input/columns.ts";
import { noteReading, openInput } from "../input/input.ts";
import { namesIn } from "../input/names.ts";
import { readRange } from "../input/time/range.ts";
import { METHODS } from "../methods/index.ts";
import { incidentTable, refitAdvice } from "../output/incident-table.ts";
import { findIncidents, type Incident } from "../output/incidents.ts";
import { keepResults } from "../output/kept.ts";
import { describePlaceholders } from "../output/placeholders.ts";
import { type Reported, reportScored } from "../output/report.ts";
import { ResultTally } from "../output/result-tally.ts";
import { describeCounts, describeHealth, requireScores } from "../output/summary.ts";
import { checkOutputFlags, checkTarget } from "../output/target.ts";
import { writeScored } from "../output/write.ts";
import { checkTrainingFlags, planTraining, summarizeTraining, type TrainingPlan } from "../training.ts";

/** A model of time series knows its own period, which may differ from group to group. A forest does not. */
async function trainingPeriod(
  { method }: TrainingPlan,
  flags: DetectFlags,
  context: Context,
): Promise<Pick<Reported, "trainStart" | "trainEnd">> {
  if (method === "mvad") return {};
  const range = await readRange("--train-", { start: flags.trainStart, end: flags.trainEnd }, context);
  return { trainStart: range?.start, trainEnd: range?.end };
}

export async function detect(files: readonly string[], flags: DetectFlags, context: Context): Promise<Incident[]> {
  const { terminal, timeZone, watched } = context;
  const { out } = flags;
  checkOutputFlags(flags);
  checkTrainingFlags(flags);
  const range = await readRange("--", flags, context);
  const input = await openInput(files, flags, context);
  checkTarget(flags, input);
  const columns = await chooseColumns(input, flags, context);
  const rows = input.frame.select(out === undefined ? usedColumns(columns) : namesIn(input.schema)).cache();
  const plan = await planTraining(input, { rows, columns, willScore: true }, flags, context);

  const method = METHODS[plan.method];
  const fitted = await method.fit(plan, flags, context);
  await noteReading(input, context);
  const scoring = await method.score(
    fitted.model.stages,
    { frame: rows, range, timestamp: plan.timestamp },
    {},
    context,
  );
  const sensorCols = plan.features.map(({ name }) => name);
  const charted = flags.report === undefined ? [] : sensorCols;
  const kept = out === undefined ? input.schema.select([...plan.groups, ...charted]) : input.schema;
  const scored = keepResults(flags.report === undefined ? { ...scoring, contributors: undefined } : scoring, kept);
  const tally = new ResultTally(scored);
  for await (const batch of scored.frame.select(tally.reads).batches(asStep(watched, "Scoring"))) tally.add(batch);
  tally.finish();
  terminal.note(...describeCounts(tally, scored, range), ...describeHealth(tally, timeZone));
  const incidents = await findIncidents(scored, watched);
  terminal.note(...(await describePlaceholders(incidents, rows, plan.features, context)));
  await rows.unpersist();
  if (out !== undefined) await writeScored(scored, input, { ...flags, out }, context);
  const { stages } = fitted.model;
  await reportScored(
    { scored, input, stages, tally, sensorCols, ...(await trainingPeriod(plan, flags, context)) },
    flags,
    context,
  );

  const dead = tally.health?.dead;
  if (flags.json) {
    terminal.note(...refitAdvice(incidents, timeZone, dead));
    await terminal.printJson({ ...summarizeTraining(plan, fitted), ...tally.counts, incidents });
  }
  requireScores(tally, scored);
  if (!flags.json) {
    const table = incidentTable(incidents, timeZone, dead);
    if (out === STANDARD_OUTPUT) terminal.noteLines(table);
    else await terminal.printLines(table);
  }
  return incidents;
}
