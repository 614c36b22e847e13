// How scored rows fall into series: as a stage is told, or else as the detector cut them.
import { type Column, ErrantError, listNames, param, type RecordedSeries, recordedSeries } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { findTimestamp, groupFields, segmentOf } from "./columns.ts";
import type { DetectorColumns } from "./detector-columns.ts";

export const scoredSeriesParams = {
  timestampCol: param.column("The column of times. It is found if not set; with none, row order serves.").optional(),
  groupByCols: param
    .columns("Columns that tell one series from another. The default is the detector's.", { min: 0 })
    .optional(),
  segmentCol: param
    .column("A column whose value changes where the series breaks. The default is the detector's.")
    .optional(),
};

interface SeriesStage {
  readonly stageName: string;
  getTimestampCol(): string | undefined;
  getGroupByCols(): readonly string[] | undefined;
  getSegmentCol(): string | undefined;
}

export interface ScoredSeries {
  readonly timestamp: Field | undefined;
  readonly groups: Field[];
  readonly segment: Column | undefined;
  /** The detector's, if it is known. */
  readonly window: number | undefined;
}

/** Without its group columns, a fleet would be taken for one machine. */
function recordedGroups(schema: Schema, { groupByCols = [] }: RecordedSeries, stage: string): readonly string[] {
  const missing = groupByCols.filter((name) => !schema.names.includes(name));
  if (missing.length === 0) return groupByCols;
  const advice = "Keep the group columns, or set groupByCols: to their new names, or to [] if the rows are one series.";
  throw new ErrantError(
    "COLUMN_NOT_FOUND",
    `${stage}: the detector grouped by ${listNames(missing)}, which the rows no longer have. ${advice}`,
  );
}

export function scoredSeriesOf(stage: SeriesStage, schema: Schema, found: DetectorColumns): ScoredSeries {
  const name = stage.stageName;
  const recorded = recordedSeries(found.result) ?? recordedSeries(found.flag) ?? { window: 0 };
  const ifKept = (column: string | undefined): string | undefined =>
    schema.fields.find((field) => field.name === column)?.name;
  return {
    timestamp: findTimestamp(schema, stage.getTimestampCol() ?? ifKept(recorded.timestampCol), name),
    groups: groupFields(schema, stage.getGroupByCols() ?? recordedGroups(schema, recorded, name), name),
    segment: segmentOf(schema, stage.getSegmentCol() ?? ifKept(recorded.segmentCol), name),
    window: recorded.window || undefined,
  };
}
