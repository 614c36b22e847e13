import { type Compute, defineWorkerFunction } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { featureArrays } from "./features.ts";
import { type Forest, treeCountOf } from "./forest.ts";
import { SimdScorer } from "./simd-scorer.ts";

interface Scoring {
  readonly forest: Forest;
  readonly threshold: number;
  readonly scoreCol: string;
  readonly predictionCol: string;
}

/** Compiling a forest takes longer than scoring a small batch, so every action on a model shares one scorer. */
const scorers = new WeakMap<Forest, SimdScorer>();

export function isFlagged(score: number, threshold: number): boolean {
  return threshold > 0 && score >= threshold;
}

/** A rough cost. Trees from more than 256 rows are deeper than the fastest kernel takes. */
export function microsecondsPerRow(forest: Forest): number {
  return treeCountOf(forest) * (forest.numSamples <= 256 ? 0.001 : 0.01);
}

export const scoreBatches: (scoring: Scoring) => Compute<[RecordBatch]> = defineWorkerFunction(
  import.meta.url,
  "errant.isolationForest",
  ({ forest, threshold, scoreCol, predictionCol }: Scoring) => {
    const scorer = scorers.get(forest) ?? new SimdScorer(forest);
    scorers.set(forest, scorer);
    return (batch: RecordBatch) => {
      const scores = scorer.score(featureArrays(batch, "IsolationForestModel"), batch.numRows);
      const labels = new Float64Array(scores.length);
      for (let row = 0; row < scores.length; row++) labels[row] = Number(isFlagged(scores[row], threshold));
      return { [scoreCol]: scores, [predictionCol]: labels };
    };
  },
);
