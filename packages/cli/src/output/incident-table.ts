import { formatCount, plural } from "../wording.ts";
import type { Incident, Place } from "./incidents.ts";
import { formatTable } from "./table.ts";

const MOST_SHOWN = 10;

/** A time as the clock in a zone shows it, such as 2024-03-31 18:30:00. */
export function formatTime(time: Date, timeZone: string): string {
  // Sweden writes times in the order of ISO 8601.
  const clock = time.toLocaleString("sv-SE", { timeZone });
  return time.getUTCMilliseconds() === 0 ? clock : clock + time.toISOString().slice(-5, -1);
}

export function incidentTable(incidents: readonly Incident[], timeZone: string): string[] {
  if (incidents.length === 0) return ["No incidents."];
  const format = (place: Place): string =>
    place instanceof Date ? formatTime(place, timeZone) : String(place ?? "no time");
  const isByRow = typeof incidents[0].start === "number";
  const header = [...(isByRow ? ["start row", "end row"] : [`start (${timeZone})`, "end"]), "rows", "peak severity"];
  const shown = incidents
    .slice(0, MOST_SHOWN)
    .map(({ start, end, rows, peakSeverity }) => [
      format(start),
      format(end),
      formatCount(rows),
      peakSeverity.toFixed(2),
    ]);
  const rest = incidents.length - shown.length;
  return [
    `${plural(incidents.length, "incident")}${incidents.length > 1 ? ", worst first" : ""}:`,
    ...formatTable([header, ...shown], isByRow ? [0, 1, 2, 3] : [2, 3]),
    ...(rest > 0 ? [`... and ${formatCount(rest)} more. --json lists them all.`] : []),
  ];
}
