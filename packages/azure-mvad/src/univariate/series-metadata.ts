import type { Schema } from "apache-arrow";
import { type SeriesNames, spelledAsIn } from "../multivariate/series-columns.ts";

/** For a column of results. It lets AnomalyEvents, AnomalyEvaluator and the report cut the series as the detector did. */
export function seriesMetadata(schema: Schema, names: SeriesNames, stage: string): Map<string, string> {
  return new Map([
    // No row waits for a window of history.
    ["errant.slidingWindow", "0"],
    ["errant.series", JSON.stringify(spelledAsIn(schema, names, stage))],
  ]);
}
