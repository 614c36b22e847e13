// How scored rows fall into series: as a stage is told, or else as the detector cut them.
import { type Column, ErrantError, listNames, param } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import { findTimestamp, groupFields, segmentOf } from "./columns.ts";
import type { DetectorColumns } from "./detector-columns.ts";

/** Field metadata on a multivariate detector's result and flag. */
const SERIES_KEY = "errant.series";
const WINDOW_KEY = "errant.slidingWindow";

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

interface Recorded {
  readonly timestampCol?: string;
  readonly groupByCols?: readonly string[];
  readonly segmentCol?: string;
}

export interface ScoredSeries {
  readonly timestamp: Field | undefined;
  readonly groups: Field[];
  readonly segment: Column | undefined;
  /** The detector's, if it is known. */
  readonly window: number | undefined;
}

function recordedOn(field: Field | undefined): Recorded {
  try {
    return { ...(JSON.parse(field?.metadata.get(SERIES_KEY) ?? "{}") as Recorded) };
  } catch {
    // Metadata may come from a file.
    return {};
  }
}

/** Without its group columns, a fleet would be taken for one machine. */
function recordedGroups(schema: Schema, { groupByCols = [] }: Recorded, stage: string): readonly string[] {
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
  const source = [found.result, found.flag].find((field) => field?.metadata.has(WINDOW_KEY));
  const recorded = recordedOn(source);
  const ifKept = (column: string | undefined): string | undefined =>
    schema.fields.find((field) => field.name === column)?.name;
  return {
    timestamp: findTimestamp(schema, stage.getTimestampCol() ?? ifKept(recorded.timestampCol), name),
    groups: groupFields(schema, stage.getGroupByCols() ?? recordedGroups(schema, recorded, name), name),
    segment: segmentOf(schema, stage.getSegmentCol() ?? ifKept(recorded.segmentCol), name),
    window: Number(source?.metadata.get(WINDOW_KEY)) || undefined,
  };
}
