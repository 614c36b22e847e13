import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { averagePathLength } from "./path-length.ts";

/** Left off each end, since outliers among the training rows draw a few splits far out. */
const TRIMMED_SHARE = 0.01;

/** Where a feature's splits lie. It stands in for the training rows' range, which a forest does not keep. */
export interface SplitRange {
  readonly feature: number;
  readonly low: number;
  readonly high: number;
  /** The levels that a row would save if each split on the feature along its paths set it apart at once. */
  readonly levelsAtStake: number;
}

/** One for each feature that has a split. `nodeSizes` has the training rows that reached each node. */
export function splitRanges(forest: Forest, nodeSizes: Float64Array): SplitRange[] {
  const { splitFeatures, splitValues } = forest;
  const byFeature = new Map<number, { values: number[]; visits: number }>();
  let allVisits = 0;
  for (let node = 0; node < splitFeatures.length; node++) {
    const feature = splitFeatures[node];
    if (feature === LEAF) continue;
    let splits = byFeature.get(feature);
    if (!splits) byFeature.set(feature, (splits = { values: [], visits: 0 }));
    splits.values.push(splitValues[node]);
    splits.visits += nodeSizes[node];
    allVisits += nodeSizes[node];
  }
  const pathLength = averagePathLength(forest.numSamples);
  return [...byFeature].map(([feature, { values, visits }]) => {
    const sorted = new Float64Array(values).sort();
    const trimmed = Math.floor(TRIMMED_SHARE * sorted.length);
    const splitsMet = treeCountOf(forest) * pathLength * (visits / allVisits);
    return {
      feature,
      low: sorted[trimmed],
      high: sorted[sorted.length - 1 - trimmed],
      levelsAtStake: splitsMet * pathLength,
    };
  });
}
