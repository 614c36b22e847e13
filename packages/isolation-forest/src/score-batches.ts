import { type Compute, defineWorkerFunction } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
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

/** Compiling a forest takes longer than scoring a small batch, so every action on a model shares one scorer. */
const scorers = new WeakMap<Forest, SimdScorer>();

export function isFlagged(score: number, threshold: number): boolean {
  return threshold > 0 && score >= threshold;
}

function flaggedRows(scores: Float64Array, threshold: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < scores.length; row++) if (isFlagged(scores[row], threshold)) rows.push(row);
  return rows;
}

/** A rough cost. Trees from more than 256 rows are deeper than the fastest kernel takes. */
export function microsecondsPerRow({ forest, contributions }: Scoring): number {
  const scoring = forest.numSamples <= 256 ? 0.001 : 0.01;
  return treeCountOf(forest) * (scoring + (contributions?.rows === "all" ? 0.04 : 0));
}

export const scoreBatches: (scoring: Scoring) => Compute<[RecordBatch]> = defineWorkerFunction(
  import.meta.url,
  "errant.isolationForest",
  ({ forest, threshold, scoreCol, predictionCol, contributions }: Scoring) => {
    const scorer = scorers.get(forest) ?? new SimdScorer(forest);
    scorers.set(forest, scorer);
    const names = contributions?.names.map((name) => new TextEncoder().encode(name)) ?? [];
    return (batch: RecordBatch) => {
      const columns = featureArrays(batch, "IsolationForestModel");
      const scores = scorer.score(columns, batch.numRows);
      const flagged = flaggedRows(scores, threshold);
      const labels = new Float64Array(scores.length);
      for (const row of flagged) labels[row] = 1;
      const added = { [scoreCol]: scores, [predictionCol]: labels };
      if (!contributions) return added;
      const rows = contributions.rows === "all" ? [...scores.keys()] : flagged;
      return { ...added, [contributions.column]: contributionsColumn(forest, names, columns, rows) };
    };
  },
);
