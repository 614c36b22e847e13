// The detector's nested results as flat columns: for a frame, and in the same words for a live row.
import type { StreamedRow } from "@errant/azure-mvad";
import { col, when } from "@errant/core";
import type { Results, RowResults } from "../../output/results.ts";
import { contributorsText, describeContributors } from "../contributors.ts";
import { errorText, failedRow } from "../series.ts";

export function flatColumns(resultCol: string, errorCol: string, timeColumns: readonly string[]): Results {
  const result = col(resultCol);
  const isAnomaly = result.getField("isAnomaly");
  return {
    score: result.getField("score"),
    isAnomaly,
    severity: result.getField("severity"),
    topContributors: when(isAnomaly, contributorsText(result.getField("interpretation"))),
    error: errorText(errorCol, timeColumns),
  };
}

export function flatRow({ results, errors }: StreamedRow): RowResults {
  if (!results) return failedRow(errors);
  const { score, isAnomaly, severity, interpretation } = results;
  return {
    score,
    isAnomaly,
    severity,
    topContributors: isAnomaly ? describeContributors(interpretation) : null,
    error: null,
  };
}

/** For each code of error, what completes "No score for 12 rows …". */
export function unscoredReasons(history: number): Readonly<Record<string, string>> {
  return {
    InsufficientHistoricalData: `with fewer than ${history} earlier rows as history. To score those too, use --param minHistory=0.`,
    DroppedByInnerAlignment: "in which a sensor has no value. To fill such gaps, use --param alignMode=Outer.",
    MissingValue: "in which a sensor has no value and none to fill from; the error column of --out says which.",
    InvalidTimestamp: "without a time.",
    ModelFailed: "of groups whose model could not be fitted; the error column of --out says why.",
    ModelNotExist: "of groups that had no rows in training. Fit again with rows of those groups.",
  };
}
