// The threshold when the user gives none. docs/command.md shows what it flags.
import { percent } from "@errant/core";
import type { IsolationForestModel } from "@errant/isolation-forest";

/** A fixed cut would not do: ordinary rows score higher the fewer columns there are. */
export const DEFAULT_CONTAMINATION = 0.01;

/** Below this a row hardly stands out, however few others do. */
const LOWEST = 0.55;

/** From here a row stands far out, however many others do. */
const HIGHEST = 0.7;

function formatScore(score: number): string {
  return String(Number(score.toFixed(3)));
}

/** Bounds the threshold of a forest fitted at the default contamination, and gives a sentence about it. */
export function settleDefaultThreshold(forest: IsolationForestModel): string {
  const quantile = forest.getOutlierScoreThreshold();
  const threshold = Math.min(Math.max(quantile, LOWEST), HIGHEST);
  forest.setOutlierScoreThreshold(threshold);
  const share = percent(DEFAULT_CONTAMINATION);
  const flags = threshold === quantile ? `the top ${share}` : `${threshold > quantile ? "under" : "over"} ${share}`;
  const advice = "Choose the share with --param contamination=0.02.";
  return `Threshold: picked ${formatScore(threshold)}, which flags ${flags} of the training rows. ${advice}`;
}

/** A sentence about a threshold that the user chose. */
export function describeThreshold({ threshold }: IsolationForestModel): string {
  if (threshold !== undefined) return `Threshold: ${formatScore(threshold)}.`;
  return "Threshold: none, so nothing will be flagged. To flag some rows, use --param contamination=0.02.";
}

export const NOTHING_FLAGGED =
  "Nothing will be flagged, since the model has no threshold, as at contamination 0. " +
  "Give one with --param outlierScoreThreshold=0.6.";
