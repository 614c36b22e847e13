import { type ActionOptions, type Row, rowsOf } from "@errant/core";
import { type AnomalyEvent, AnomalyEvents } from "@errant/stages";
import type { Incident } from "../view/data.ts";
import { reaches } from "../view/chart.ts";
import { MOST_INCIDENTS } from "./budget.ts";
import { groupId, groupLabel, placedRows, type Rows } from "./rows.ts";

/** An incident whose readings are not known yet, and its group. */
export interface FoundIncident extends Incident {
  readonly groupId: string;
  readonly score: number;
}

export interface Events {
  readonly count: number;
  readonly minorCount: number;
  readonly lastingCount: number;
  readonly countByGroup: ReadonlyMap<string, number>;
  readonly worst: readonly FoundIncident[];
}

function worstOf(incidents: FoundIncident[]): FoundIncident[] {
  const worstFirst = (a: FoundIncident, b: FoundIncident): number =>
    (b.severity ?? 0) - (a.severity ?? 0) || b.score - a.score || b.rows - a.rows;
  return incidents.sort(worstFirst).slice(0, MOST_INCIDENTS);
}

function incidentOf(rows: Rows, row: Row): FoundIncident {
  const event = row as unknown as AnomalyEvent;
  return {
    groupId: groupId(rows, row),
    group: groupLabel(rows, row),
    score: event.peakScore ?? 0,
    series: -1,
    isLasting: event.kind === "lastingChange",
    isOngoing: event.isOngoing,
    span: [Number(event.start), Number(event.end)],
    peak: Number(event.peakTime),
    rows: event.rows,
    severity: event.peakSeverity,
    sensors: event.topSensors,
    readings: [],
  };
}

/** Counts every incident, and keeps the worst. Only the groups in `counted` get a count of their own. */
export async function findEvents(
  rows: Rows,
  { counted, minSeverity }: { counted: readonly string[]; minSeverity: number },
  options: ActionOptions,
): Promise<Events> {
  const stage = new AnomalyEvents({
    timestampCol: rows.timestamp === undefined ? undefined : "place",
    groupByCols: rows.keys,
    segmentCol: rows.hasSegment ? "segment" : undefined,
    predictionCol: "flag",
    scoreCol: "score",
    severityCol: "severity",
    contributorsCol: rows.contributors?.name,
    lastingChangeCol: "lasting",
    slidingWindow: rows.window,
  });
  const countByGroup = new Map(counted.map((id) => [id, 0]));
  let [count, minorCount, lastingCount, worst] = [0, 0, 0, [] as FoundIncident[]];
  for await (const batch of stage.transform(placedRows(rows)).batches(options)) {
    const incidents = rowsOf(batch).map((row) => incidentOf(rows, row));
    for (const incident of incidents) {
      worst.push(incident);
      const before = countByGroup.get(incident.groupId);
      if (before !== undefined) countByGroup.set(incident.groupId, before + 1);
      if (!reaches(incident, minSeverity)) minorCount++;
      if (incident.isLasting) lastingCount++;
    }
    count += incidents.length;
    if (worst.length > 2 * MOST_INCIDENTS) worst = worstOf(worst);
  }
  return { count, minorCount, lastingCount, countByGroup, worst: worstOf(worst) };
}
