// A threshold is usually some row's score, and Java's power can differ from ours in the last bit.
// Scores lie far more than a few bits apart, so moving the threshold by those keeps every label.
import { damagedForest } from "./forest.ts";
import { ratioOfScore, scoreOfRatio } from "./score.ts";
import { NONE } from "./spark-nodes.ts";

/** The score that a row can have within a last bit or two of the threshold, if there is one. */
function scoreBeside(threshold: number): number | undefined {
  const score = scoreOfRatio(ratioOfScore(threshold));
  return Math.abs(threshold - score) <= threshold * Number.EPSILON * 1.5 ? score : undefined;
}

export function thresholdFromSpark(saved: unknown): number | undefined {
  if (typeof saved !== "number" || !(saved <= 1)) {
    throw damagedForest(`outlierScoreThreshold is ${JSON.stringify(saved) ?? "missing"}, not a number up to 1`);
  }
  return saved <= 0 ? undefined : (scoreBeside(saved) ?? saved);
}

export function thresholdForSpark(threshold: number | undefined): number {
  if (threshold === undefined) return NONE;
  const score = scoreBeside(threshold);
  if (score === undefined) return threshold;
  return Math.min(1, score * (score >= threshold ? 1 - Number.EPSILON / 2 : 1 + 4 * Number.EPSILON));
}
