import type { ActionOptions } from "@errant/core";
import { type ColumnSummary, SummarizeData } from "@errant/stages";
import type { Warning } from "../view/data.ts";
import { placedRows, type Rows, sensorColumn } from "./rows.ts";

/** SummarizeData's advice on the times and on each sensor. */
export async function findWarnings(rows: Rows, options: ActionOptions): Promise<Warning[]> {
  const subjects = new Map(rows.sensors.map((name, slot) => [sensorColumn(slot), name]));
  const time = rows.timestamp === undefined ? [] : ["place"];
  if (subjects.size + time.length === 0) return [];
  const stage = new SummarizeData({ timestampCol: time.at(0), groupByCols: rows.keys });
  const checked = placedRows(rows).select(time, [...subjects.keys()], rows.keys);
  const summaries = (await stage.transform(checked).collect(options)) as ColumnSummary[];
  return summaries.flatMap(({ Feature, Advice }) => {
    const subject = Feature === "place" ? rows.timestamp : subjects.get(Feature);
    return subject === undefined ? [] : Advice.map((text) => ({ subject, text }));
  });
}
