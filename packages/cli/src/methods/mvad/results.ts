// The detector's nested results as flat columns: for a frame, and in the same words for a live row.
import type { StreamedRow } from "@errant/azure-mvad";
import { col, type Column, concat, concatWs, elementAt, lit, round, size, when } from "@errant/core";
import type { Results, RowResults } from "../../output/results.ts";
import { errorText, failedRow } from "../series.ts";

const MOST_CONTRIBUTORS = 3;
/** Below this share a sensor is a bystander. The first is always named. */
const LEAST_SHARE = 0.05;

function contributorsText(interpretation: Column): Column {
  const parts = Array.from({ length: MOST_CONTRIBUTORS }, (_, rank) => {
    const item = when(size(interpretation).gt(rank), elementAt(interpretation, rank + 1));
    const share = item.getField("contributionScore");
    const text = concat(
      item.getField("variable"),
      lit(" ("),
      round(share.multiply(100)).cast("int").cast("string"),
      lit("%)"),
    );
    return rank === 0 ? text : when(share.geq(LEAST_SHARE), text);
  });
  return concatWs(", ", ...parts);
}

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
  const named = interpretation
    .filter(
      ({ contributionScore }, rank) => rank === 0 || (rank < MOST_CONTRIBUTORS && contributionScore >= LEAST_SHARE),
    )
    .map(({ variable, contributionScore }) => `${variable} (${Math.round(contributionScore * 100)}%)`);
  return { score, isAnomaly, severity, topContributors: isAnomaly ? named.join(", ") : null, error: null };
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
