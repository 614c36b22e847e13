import { type ActionOptions, col, type Row } from "@errant/core";
import { type AnomalyEvent, AnomalyEvents } from "@errant/stages";
import type { Scored } from "./results.ts";

/** Its places are times, or row numbers from 1 where the input has no timestamp. */
export interface Incident extends AnomalyEvent {
  /** The values of the group columns, in a fleet. */
  readonly group?: Row;
}

function isLasting({ kind }: Incident): number {
  return Number(kind === "lastingChange");
}

/** Lasting changes come first, and then the worst. */
export async function findIncidents(
  { frame, results, time, series }: Scored,
  options: ActionOptions,
): Promise<Incident[]> {
  const groups = series?.groups ?? [];
  // By position, so that no group's name can clash with a result's.
  const keys = groups.map((_, index) => `key${index}`);
  const rows = frame.select(
    groups.map((name, index) => col(name).alias(keys[index])),
    time?.alias("time") ?? [],
    Object.entries(results).flatMap(([name, column]) => (name === "error" ? [] : column.alias(name))),
    series?.isLastingChange.alias("isLastingChange") ?? [],
  );
  const stage = new AnomalyEvents({ groupByCols: keys, timestampCol: time && "time", slidingWindow: series?.window });
  const incidents = (await stage.transform(rows).collect(options)).map((row) => {
    const event = Object.fromEntries(Object.entries(row).filter(([name]) => !keys.includes(name)));
    const group = Object.fromEntries(groups.map((name, index) => [name, row[keys[index]]]));
    return { ...(groups.length > 0 && { group }), ...event } as Incident;
  });
  return incidents.sort(
    (a, b) => isLasting(b) - isLasting(a) || (b.peakSeverity ?? 0) - (a.peakSeverity ?? 0) || b.rows - a.rows,
  );
}
