// Streams the rows once, a group at a time.
import { type ActionOptions, numbersOf } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import type { Incident, Series, Shares, Span } from "../view/data.ts";
import type { Budget } from "./budget.ts";
import type { Events } from "./events.ts";
import { flaggedReader } from "./flagged.ts";
import { Importance } from "./importance.ts";
import { groupId, groupLabel, placedRows, type Rows } from "./rows.ts";
import { scanColumns, SeriesScan } from "./series-scan.ts";
import type { GroupSurvey } from "./survey.ts";

const MOST_IMPORTANT = 12;

export interface ChartPlan {
  readonly groups: readonly GroupSurvey[];
  readonly events: Events;
  readonly budget: Budget;
  trainingOf(group: GroupSurvey): Span | undefined;
}

export interface Charts {
  readonly series: readonly Series[];
  readonly incidents: readonly Incident[];
  readonly hasBlame: boolean;
  readonly importance: Shares;
}

/** All that is needed from a group that is not charted. */
function addBlame(batch: RecordBatch, rows: Rows, importance: Importance): void {
  const reader = flaggedReader(batch, rows);
  const severities = numbersOf(batch, "severity");
  numbersOf(batch, "isFlagged").forEach((flag, row) => {
    if (flag === 1) importance.add(reader.sharesAt(row), severities[row]);
  });
}

export async function chartGroups(rows: Rows, plan: ChartPlan, options: ActionOptions): Promise<Charts> {
  const { groups, events, budget } = plan;
  const positions = new Map(groups.map(({ row }, position) => [groupId(rows, row), position]));
  const [blamed, estimated] = [new Importance(), new Importance()];
  const series: Series[] = [];
  const explained = new Map<Incident, Incident>();
  const request = { groupBy: rows.keys, orderBy: "place", reads: scanColumns(rows), ...options };
  for await (const { group, batches } of placedRows(rows).series(request)) {
    const id = groupId(rows, group);
    const position = positions.get(id);
    if (position === undefined) {
      for await (const batch of batches) addBlame(batch, rows, blamed);
      continue;
    }
    const own = events.worst.filter((incident) => incident.groupId === id);
    const scan = new SeriesScan(rows, groups[position], own, budget);
    for await (const batch of batches) scan.add(batch);
    const { chart, incidents, ...blame } = scan.finish();
    blamed.addAll(blame.blamed);
    estimated.addAll(blame.estimated);
    incidents.forEach((incident, index) => explained.set(own[index], { ...incident, series: position }));
    const [incidentCount, training] = [events.countByGroup.get(id) ?? 0, plan.trainingOf(groups[position])];
    series[position] = { label: groupLabel(rows, group), incidentCount, training, ...chart };
  }
  const incidents = events.worst.map((incident) => explained.get(incident) ?? incident);
  const hasBlame = blamed.shares().length > 0;
  return { series, incidents, hasBlame, importance: (hasBlame ? blamed : estimated).shares().slice(0, MOST_IMPORTANT) };
}
