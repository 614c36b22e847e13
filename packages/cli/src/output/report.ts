// Hands a command's results to the library's report.
import { basename } from "node:path";
import { type Column, PipelineModel, plural, redact, struct, type Transformer } from "@errant/core";
import { type ReportOptions, writeReport } from "@errant/report";
import type { Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import type { OutputFlags } from "../flags.ts";
import type { Input } from "../input/input.ts";
import { freeName, namesIn } from "../input/names.ts";
import type { ResultTally } from "./result-tally.ts";
import type { Scored } from "./results.ts";
import { describeDeadSensors } from "./summary.ts";

export interface Reported extends Pick<ReportOptions, "sensorCols" | "trainStart" | "trainEnd"> {
  readonly scored: Scored;
  readonly input: Input;
  readonly stages: readonly Transformer[];
  readonly tally: ResultTally;
}

function titleOf({ paths }: Input): string {
  if (paths.length === 0) return "Anomaly report";
  const others = paths.length > 1 ? ` and ${plural(paths.length - 1, "other file")}` : "";
  return `Anomaly report: ${basename(redact(paths[0]))}${others}`;
}

/** In the shape of a library detector's results. */
function resultStruct({ results, contributors, margins, series }: Scored): Column {
  const { score, isAnomaly, severity, topContributors } = results;
  const fields = {
    ...{ score, isAnomaly, severity, ...margins },
    contributors: contributors ?? topContributors,
    ...(series && { isLastingChange: series.isLastingChange }),
  };
  return struct(Object.entries(fields).map(([name, column]) => column.alias(name)));
}

/** Of the scored rows' `schema`. A user's stage may have dropped some of the input's, and made sensors of its own. */
export function reportedColumns({ series }: Scored, schema: Schema, input: Input): string[] {
  const wanted = new Set([...namesIn(input.schema), ...(series?.groups ?? []), ...(series?.sensors ?? [])]);
  return namesIn(schema).filter((name) => wanted.has(name));
}

/** Does nothing without `--report`. */
export async function reportScored(
  reported: Reported,
  { report, overwrite }: OutputFlags,
  context: Context,
): Promise<void> {
  if (report === undefined) return;
  const { scored, input, stages, tally, ...known } = reported;
  const { frame, time, series, threshold } = scored;
  const { signal } = context;
  const schema = await frame.schema({ signal });
  const [timeCol, resultCol] = ["time", "results"].map((name) => freeName(name, schema));
  const rows = frame.select(
    reportedColumns(scored, schema, input),
    time?.alias(timeCol) ?? [],
    resultStruct(scored).alias(resultCol),
  );
  await writeReport(rows, report, {
    ...context.watched,
    sensorCols: series?.sensors,
    ...known,
    title: titleOf(input),
    model: new PipelineModel({ stages: [...stages] }),
    resultCol,
    timestampCol: time && timeCol,
    groupByCols: series?.groups,
    threshold: threshold ?? undefined,
    warnings: [...(await input.frame.notes({ signal })), ...describeDeadSensors(tally, context.timeZone)],
    mode: overwrite ? "overwrite" : "error",
  });
  context.terminal.note(`Wrote the report to ${redact(report)}.`);
}
