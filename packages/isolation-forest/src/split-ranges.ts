import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { averagePathLength } from "./path-length.ts";

/** Left off each end, since outliers among the training rows draw a few splits far out. */
const TRIMMED_SHARE = 0.01;
/**
 * The more features share the splits, the less each has at stake, while chance credits stay as large. So past this
 * many, a feature's stake is topped up to what it would be among this many.
 */
const MOST_SHARING = 50;
/** A range that rests on few splits is often too narrow. One of this many gets half the top-up. */
const SPLITS_FOR_HALF = 10;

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
  const missingShare = Math.max(0, 1 / MOST_SHARING - 1 / byFeature.size);
  return [...byFeature].map(([feature, { values, visits }]) => {
    const sorted = new Float64Array(values).sort();
    const trimmed = Math.floor(TRIMMED_SHARE * sorted.length);
    const topUp = (missingShare * values.length) / (values.length + SPLITS_FOR_HALF);
    const splitsMet = treeCountOf(forest) * pathLength * (visits / allVisits + topUp);
    return {
      feature,
      low: sorted[trimmed],
      high: sorted[sorted.length - 1 - trimmed],
      levelsAtStake: splitsMet * pathLength,
    };
  });
}
