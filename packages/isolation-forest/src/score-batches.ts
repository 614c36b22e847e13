import { type AddedColumns, type Compute, defineWorkerFunction, type RankingsColumn } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { rankedShares } from "./attribution.ts";
import { contributionsColumn } from "./contributions.ts";
import { featureArrays } from "./features.ts";
import { type Forest, treeCountOf } from "./forest.ts";
import { SimdScorer } from "./simd-scorer.ts";

interface Scoring {
  readonly forest: Forest;
  readonly threshold: number;
  readonly scoreCol: string;
  readonly predictionCol: string;
  readonly contributions:
    { readonly column: string; readonly names: readonly string[]; readonly rows: "flagged" | "all" } | undefined;
}

interface ScoredBatch {
  readonly columns: readonly Float64Array[];
  readonly flagged: Int32Array;
  readonly added: AddedColumns;
}

/** Compiling a forest takes longer than scoring a small batch, so every action on a model shares one scorer. */
const scorers = new WeakMap<Forest, SimdScorer>();

export function isFlagged(score: number, threshold: number): boolean {
  return threshold > 0 && score >= threshold;
}

function flaggedRows(scores: Float64Array, threshold: number): Int32Array {
  const rows: number[] = [];
  for (let row = 0; row < scores.length; row++) if (isFlagged(scores[row], threshold)) rows.push(row);
  return new Int32Array(rows);
}

/** A rough cost. Trees from more than 256 rows are deeper than the fastest kernel takes. */
export function microsecondsPerRow({ forest, contributions }: Scoring): number {
  const scoring = forest.numSamples <= 256 ? 0.001 : 0.01;
  return treeCountOf(forest) * (scoring + (contributions?.rows === "all" ? 0.04 : 0));
}

function scoreBatch({ forest, threshold, scoreCol, predictionCol }: Scoring, batch: RecordBatch): ScoredBatch {
  const scorer = scorers.get(forest) ?? new SimdScorer(forest);
  scorers.set(forest, scorer);
  const columns = featureArrays(batch, "IsolationForestModel");
  const scores = scorer.score(columns, batch.numRows);
  const flagged = flaggedRows(scores, threshold);
  const labels = new Float64Array(scores.length);
  for (const row of flagged) labels[row] = 1;
  return { columns, flagged, added: { [scoreCol]: scores, [predictionCol]: labels } };
}

export const scoreBatches: (scoring: Scoring) => Compute<[RecordBatch]> = defineWorkerFunction(
  import.meta.url,
  "errant.isolationForest",
  (scoring: Scoring) => {
    const { forest, contributions } = scoring;
    const names = contributions?.names.map((name) => new TextEncoder().encode(name)) ?? [];
    return (batch: RecordBatch) => {
      const { columns, flagged, added } = scoreBatch(scoring, batch);
      if (!contributions) return added;
      const rows = contributions.rows === "all" ? new Int32Array(batch.numRows).map((_, row) => row) : flagged;
      const column = contributionsColumn(rankedShares(forest, columns, rows), names, batch.numRows);
      return { ...added, [contributions.column]: column };
    };
  },
);

export function sparseContributions(scoring: Scoring): RankingsColumn | undefined {
  if (scoring.contributions?.rows !== "flagged") return undefined;
  return {
    name: scoring.contributions.column,
    labels: scoring.contributions.names,
    compute(batch) {
      const { columns, flagged, added } = scoreBatch(scoring, batch);
      return { others: added, rankings: rankedShares(scoring.forest, columns, flagged) };
    },
  };
}
