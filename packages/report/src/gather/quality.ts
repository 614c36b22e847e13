import { type ActionOptions, asStep } from "@errant/core";
import { type ColumnSummary, SummarizeData } from "@errant/stages";
import type { ReportOptions } from "../options.ts";
import type { Warning } from "../view/data.ts";
import { placedRows, type Rows, sensorColumn } from "./rows.ts";

/** SummarizeData's advice on the times and on each sensor. */
async function checkData(rows: Rows, options: ActionOptions): Promise<Warning[]> {
  const subjects = new Map(rows.sensors.map((name, slot) => [sensorColumn(slot), name]));
  if (rows.timestamp !== undefined) subjects.set("place", "Times");
  if (subjects.size === 0) return [];
  const stage = new SummarizeData({ timestampCol: rows.timestamp && "place", groupByCols: rows.keys });
  const checked = placedRows(rows).select([...subjects.keys()], rows.keys);
  const summaries = (await stage.transform(checked).collect(options)) as ColumnSummary[];
  return summaries.flatMap(({ Feature, Advice }) => {
    const subject = subjects.get(Feature);
    return subject === undefined ? [] : Advice.map((text) => ({ subject, text }));
  });
}

/** The caller's warnings, and then our own. Undefined if there is none and nothing was checked. */
export async function findWarnings(rows: Rows, options: ReportOptions): Promise<Warning[] | undefined> {
  const given = (options.warnings ?? []).map((text) => ({ text }));
  if (options.dataQuality === false) return given.length > 0 ? given : undefined;
  return [...given, ...(await checkData(rows, asStep(options, "Checking the data")))];
}
