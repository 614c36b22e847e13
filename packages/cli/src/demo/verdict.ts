// Sets what the detectors found beside what was planted.
import { plural } from "@errant/core";
import type { Incident } from "../output/incidents.ts";
import { formatTable } from "../output/table.ts";
import { formatSeverity, formatTime } from "../wording.ts";
import type { Fault } from "./plant.ts";

function overlaps({ start, end }: Incident, fault: Fault): boolean {
  return Number(start) <= +fault.end && Number(end) >= +fault.start;
}

function peakOf(incidents: readonly Incident[]): string {
  return formatSeverity(Math.max(...incidents.map(({ peakSeverity }) => peakSeverity ?? 0)));
}

function outcome(fault: Fault, incidents: readonly Incident[]): string {
  const hits = incidents.filter((incident) => overlaps(incident, fault));
  return hits.length > 0 ? `found, severity ${peakOf(hits)}` : "missed";
}

function total(method: string, faults: readonly Fault[], incidents: readonly Incident[]): string {
  const found = faults.filter((fault) => incidents.some((incident) => overlaps(incident, fault)));
  const others = incidents.filter((incident) => !faults.some((fault) => overlaps(incident, fault)));
  const alarms =
    plural(others.length, "false alarm") + (others.length > 0 ? ` of severity up to ${peakOf(others)}` : "");
  return `${method} found ${found.length} of ${plural(faults.length, "fault")}, with ${alarms}.`;
}

/** `found` holds each method's incidents. */
export function verdict(faults: readonly Fault[], found: ReadonlyMap<string, Incident[]>, timeZone: string): string[] {
  const rows = faults.map((fault) => [
    fault.name,
    formatTime(fault.start, timeZone),
    ...[...found.values()].map((incidents) => outcome(fault, incidents)),
  ]);
  return [
    ...formatTable([["planted fault", `start (${timeZone})`, ...found.keys()], ...rows]),
    ...[...found].map(([method, incidents]) => total(method, faults, incidents)),
  ];
}
