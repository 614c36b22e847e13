import { type ActionOptions, asStep } from "@errant/core";
import { type ColumnSummary, SummarizeData } from "@errant/stages";
import type { ReportOptions } from "../options.ts";
import type { Warning } from "../view/data.ts";
import { plural } from "../view/format.ts";
import { placedRows, type Rows, sensorColumn } from "./rows.ts";

/** SummarizeData lets a few missing values pass, but they may be a whole machine's, or explain an incident. */
function adviceOf({ Advice, "Missing Value Count": missing }: ColumnSummary): readonly string[] {
  const isTold = Advice.some((text) => /values are missing|no values/.test(text));
  return isTold || missing === 0 ? Advice : [...Advice, `It has no value in ${plural(missing, "row")}.`];
}

/** SummarizeData's advice on the times and on each sensor. */
async function checkData(rows: Rows, options: ActionOptions): Promise<Warning[]> {
  const subjects = new Map(rows.sensors.map((name, slot) => [sensorColumn(slot), name]));
  if (rows.timestamp !== undefined) subjects.set("place", "Times");
  if (subjects.size === 0) return [];
  const stage = new SummarizeData({ timestampCol: rows.timestamp && "place", groupByCols: rows.keys });
  const checked = placedRows(rows).select([...subjects.keys()], rows.keys);
  const summaries = (await stage.transform(checked).collect(options)) as ColumnSummary[];
  return summaries.flatMap((summary) => {
    const subject = subjects.get(summary.Feature);
    return subject === undefined ? [] : adviceOf(summary).map((text) => ({ subject, text }));
  });
}

/** The caller's warnings, and then our own. Undefined if there is none and nothing was checked. */
export async function findWarnings(rows: Rows, options: ReportOptions): Promise<Warning[] | undefined> {
  const given = (options.warnings ?? []).map((text) => ({ text }));
  if (options.dataQuality === false) return given.length > 0 ? given : undefined;
  return [...given, ...(await checkData(rows, asStep(options, "Checking the data")))];
}
