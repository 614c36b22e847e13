// Joins flagged rows that follow one another into incidents.
import { type ActionOptions, numbersOf } from "@errant/core";
import type { Timestamp } from "../input/timestamp.ts";
import type { Scored } from "./results.ts";
import type { Counts } from "./summary.ts";

/** A time, or a row number from 1 where the input has no timestamp, or null for a row that lacks its time. */
export type Place = Date | number | null;

export interface Incident {
  readonly start: Place;
  readonly end: Place;
  readonly rows: number;
  readonly peakSeverity: number;
}

export interface Findings extends Counts {
  /** Worst first. */
  readonly incidents: readonly Incident[];
}

/** Goes through the rows in time order, or else in the file's. A row without a score does not end an incident. */
export async function findIncidents(
  { frame, results }: Scored,
  timestamp: Timestamp | undefined,
  options: ActionOptions,
): Promise<Findings> {
  const severity = results.severity.alias("severity");
  const ordered = timestamp
    ? frame.select(severity, timestamp.value.alias("time")).orderBy("time")
    : frame.select(severity);
  const incidents: Incident[] = [];
  const counts = { rows: 0, flaggedRows: 0, unscoredRows: 0 };
  let isOpen = false;
  for await (const batch of ordered.batches(options)) {
    const severities = numbersOf(batch, "severity");
    const times = timestamp && numbersOf(batch, "time");
    for (let row = 0; row < severities.length; row++) {
      counts.rows++;
      if (Number.isNaN(severities[row])) counts.unscoredRows++;
      else if (severities[row] === 0) isOpen = false;
      else {
        counts.flaggedRows++;
        const end = !times ? counts.rows : Number.isNaN(times[row]) ? null : new Date(times[row]);
        const { start = end, rows = 0, peakSeverity = 0 }: Partial<Incident> = (isOpen && incidents.pop()) || {};
        incidents.push({ start, end, rows: rows + 1, peakSeverity: Math.max(peakSeverity, severities[row]) });
        isOpen = true;
      }
    }
  }
  return { ...counts, incidents: incidents.sort((a, b) => b.peakSeverity - a.peakSeverity || b.rows - a.rows) };
}
