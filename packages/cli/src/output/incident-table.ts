import { formatCount, plural } from "@errant/core";
import { describeGroup, formatSeverity, formatTime, formatValue } from "../wording.ts";
import type { Incident } from "./incidents.ts";
import type { Silence } from "./series-health.ts";
import { formatTable } from "./table.ts";

const MOST_SHOWN = 10;

interface TableColumn {
  readonly title: string;
  readonly isNumber?: boolean;
  cell(incident: Incident): string;
}

function isLasting({ kind }: Incident): boolean {
  return kind === "lastingChange";
}

function tableColumns(incidents: readonly Incident[], timeZone: string): TableColumn[] {
  const place = (value: Incident["start"]): string =>
    value instanceof Date ? formatTime(value, timeZone) : String(value ?? "no time");
  const isNumber = typeof incidents[0].start === "number";
  const kind = (incident: Incident): string =>
    isLasting(incident) ? `lasting change${incident.isOngoing ? ", ongoing" : ""}` : "";
  const columns: TableColumn[] = [
    ...Object.keys(incidents[0].group ?? {}).map((title) => ({
      title,
      cell: ({ group }: Incident) => formatValue(group?.[title]),
    })),
    { title: isNumber ? "start row" : `start (${timeZone})`, isNumber, cell: ({ start }) => place(start) },
    { title: isNumber ? "end row" : "end", isNumber, cell: ({ end }) => place(end) },
    { title: "rows", isNumber: true, cell: ({ rows }) => formatCount(rows) },
    { title: "peak severity", isNumber: true, cell: ({ peakSeverity }) => formatSeverity(peakSeverity ?? 0) },
    { title: "top sensors", cell: ({ topSensors }) => topSensors.join(", ") },
    { title: "note", cell: kind },
  ];
  return columns.filter((column) => incidents.some((incident) => column.cell(incident) !== ""));
}

/** What to do about the lasting changes, if there are any. A dead sensor is no new normal, and has its own advice. */
export function refitAdvice(incidents: readonly Incident[], timeZone: string, dead: readonly Silence[] = []): string[] {
  const broken = new Set(dead.map(({ group }) => group));
  const changes = incidents
    .filter(isLasting)
    .filter(({ group, isOngoing }) => !isOngoing || !broken.has(describeGroup(group ?? {})));
  if (changes.length === 0) return [];
  const ongoing = changes.filter(({ isOngoing }) => isOngoing);
  const { start, group } = ongoing.at(0) ?? changes[0];
  const since = formatTime(start as Date, timeZone);
  const sensors = group ? `The sensors of ${describeGroup(group)}` : "The sensors";
  if (ongoing.length === 0) {
    const advice =
      "If that was a normal way of running, refit on a period that includes it, with --train-start and --train-end.";
    return [
      `${sensors} left their trained behaviour at ${since}, and the detector later stopped seeing the change. ${advice}`,
    ];
  }
  const others = ongoing.length > 1 ? `, as have those of ${plural(ongoing.length - 1, "more group")}` : "";
  const from = since.replace(" ", "T");
  // Without --start, the old normal would be flagged in its turn.
  const advice = `If that is the new normal, refit with --train-start ${from} --start ${from}.`;
  return [`${sensors} have been away from their trained behaviour since ${since}${others}. ${advice}`];
}

/** Lasting changes take at most half of the table, unless there is room to spare. */
function shownIncidents(incidents: readonly Incident[]): Incident[] {
  const others = incidents.filter((incident) => !isLasting(incident));
  const changes = incidents.filter(isLasting).slice(0, Math.max(MOST_SHOWN / 2, MOST_SHOWN - others.length));
  return [...changes, ...others].slice(0, MOST_SHOWN);
}

export function incidentTable(
  incidents: readonly Incident[],
  timeZone: string,
  dead: readonly Silence[] = [],
): string[] {
  if (incidents.length === 0) return ["No incidents."];
  const shown = shownIncidents(incidents);
  const columns = tableColumns(shown, timeZone);
  const cells = shown.map((incident) => columns.map((column) => column.cell(incident)));
  const numbers = columns.flatMap(({ isNumber }, index) => (isNumber ? [index] : []));
  const rest = incidents.length - shown.length;
  const order = isLasting(shown[0]) ? ", lasting changes first" : ", worst first";
  return [
    `${plural(incidents.length, "incident")}${incidents.length > 1 ? order : ""}:`,
    ...formatTable([columns.map(({ title }) => title), ...cells], numbers),
    ...(rest > 0 ? [`... and ${formatCount(rest)} more. --json lists them all.`] : []),
    ...refitAdvice(incidents, timeZone, dead),
  ];
}
