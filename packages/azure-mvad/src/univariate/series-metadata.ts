import * as core from "@errant/core";
import type { Schema } from "apache-arrow";
import { type SeriesNames, spelledAsIn } from "../multivariate/series-columns.ts";

/** For a column of results. It lets AnomalyEvents, AnomalyEvaluator and the report cut the series as the detector did. */
export function seriesMetadata(schema: Schema, names: SeriesNames, stage: string): Map<string, string> {
  return core.seriesMetadata({ window: 0, ...spelledAsIn(schema, names, stage) });
}
