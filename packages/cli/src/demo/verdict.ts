// Sets what a detector found beside what was planted.
import { formatTime } from "../output/incident-table.ts";
import type { Incident } from "../output/incidents.ts";
import { formatTable } from "../output/table.ts";
import { plural } from "../wording.ts";
import type { Fault } from "./plant.ts";

function overlaps({ start, end }: Incident, fault: Fault): boolean {
  return Number(start) <= +fault.end && Number(end) >= +fault.start;
}

function peakOf(incidents: readonly Incident[]): string {
  return Math.max(...incidents.map(({ peakSeverity }) => peakSeverity)).toFixed(2);
}

export function verdict(faults: readonly Fault[], incidents: readonly Incident[], timeZone: string): string[] {
  const hits = faults.map((fault) => incidents.filter((incident) => overlaps(incident, fault)));
  const rows = faults.map(({ name, start }, index) => [
    name,
    formatTime(start, timeZone),
    hits[index].length > 0 ? `found, severity ${peakOf(hits[index])}` : "missed",
  ]);
  const found = hits.filter((matching) => matching.length > 0).length;
  const others = incidents.filter((incident) => !hits.flat().includes(incident));
  const falseAlarms =
    plural(others.length, "false alarm") + (others.length > 0 ? ` of severity up to ${peakOf(others)}` : "");
  return [
    ...formatTable([["planted fault", `start (${timeZone})`, "result"], ...rows]),
    `Found ${found} of ${plural(faults.length, "fault")}, with ${falseAlarms}.`,
  ];
}
