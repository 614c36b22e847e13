// Says which rows an estimator needs, and in which tasks.
import type { Estimator, Stage } from "@errant/core";
import { thresholdAbove, thresholdRank } from "@errant/isolation-forest";
import type { Schema } from "apache-arrow";
import { fitsByGroup, isForest, rowsPerTree } from "./fit.ts";
import type { Job } from "./job.ts";
import { namedColumns } from "./needed-columns.ts";
import { emptyFrame, pack, type Packed, unpack } from "./packing.ts";
import { positionsOf } from "./traits.ts";

/** Columns are given by their positions. */
export interface FitPlan {
  readonly reads: number[];
  /** Each task fits whole groups. With no keys there is one task. */
  readonly keys: number[];
  /** The share of the rows that is enough. */
  readonly sample?: { readonly fraction: number; readonly seed: number };
  /** The score at this 1-based ascending rank among all rows is for `setThreshold`. */
  readonly threshold?: { readonly scoreCol: string; readonly rank: number };
}

interface Request {
  readonly stage: Packed;
  readonly schema: string;
  readonly rowCount?: number;
}

/** Tables up to this size are not sampled, so their forest is the one that a single machine fits. */
const LEAST_SAMPLE = 100_000;

function planForest(forest: Estimator, schema: Schema, rowCount: number): FitPlan {
  // Each tree draws from one uniform sample, which has as many rows as all trees together.
  const wanted = Math.max(LEAST_SAMPLE, Number(forest.get("numEstimators")) * rowsPerTree(forest, rowCount));
  const contamination = forest.get("contamination");
  const isByRank = typeof contamination === "number" && contamination > 0;
  return {
    reads: positionsOf([String(forest.get("featuresCol"))], schema, forest),
    keys: [],
    sample: { fraction: Math.min(1, wanted / rowCount), seed: Number(forest.get("randomSeed")) },
    ...(isByRank && {
      threshold: { scoreCol: String(forest.get("scoreCol")), rank: thresholdRank(contamination, rowCount) },
    }),
  };
}

/** Gives null if it must be asked again, with `rowCount`. */
export async function planFit(request: Request, job: Job): Promise<FitPlan | null> {
  const estimator = await unpack<Estimator>(request.stage, job);
  const schema = await emptyFrame(request.schema, job).schema();
  if (isForest(estimator))
    return request.rowCount === undefined ? null : planForest(estimator, schema, request.rowCount);
  const reads = namedColumns([estimator], schema) ?? [...schema.fields.keys()];
  return { reads, keys: fitsByGroup(estimator) ? positionsOf(estimator.getGroupByCols(), schema, estimator) : [] };
}

export async function setThreshold(
  request: { stage: Packed; atRank: number; lowest: number },
  job: Job,
): Promise<Packed> {
  const model = await unpack<Stage>(request.stage, job);
  return pack(model.set("outlierScoreThreshold", thresholdAbove(request.atRank, request.lowest)), job);
}
