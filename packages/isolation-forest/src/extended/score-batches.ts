import { type Compute, defineWorkerFunction } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { featureArrays } from "../features.ts";
import type { ExtendedForest } from "../forest.ts";
import { isFlagged } from "../score-batches.ts";
import { ExtendedScorer } from "./scorer.ts";

interface Scoring {
  readonly forest: ExtendedForest;
  readonly threshold: number;
  readonly scoreCol: string;
  readonly predictionCol: string;
}

export const scoreExtendedBatches: (scoring: Scoring) => Compute<[RecordBatch]> = defineWorkerFunction(
  import.meta.url,
  "errant.extendedIsolationForest",
  ({ forest, threshold, scoreCol, predictionCol }: Scoring) => {
    const scorer = new ExtendedScorer(forest);
    return (batch: RecordBatch) => {
      const scores = scorer.score(featureArrays(batch, "ExtendedIsolationForestModel"), batch.numRows);
      return { [scoreCol]: scores, [predictionCol]: scores.map((score) => Number(isFlagged(score, threshold))) };
    };
  },
);
