import { MultivariateScorer, MultivariateTrainer } from "../../packages/detectors/src/index.ts";
import type { LabelledSeries } from "./labelled-series.ts";
import { averagePrecision, Confusion, hitRate } from "./metrics.ts";

export const SETS = ["skab", "smd", "asd", "msl"] as const;

/** The default of the stages. */
const WINDOW = 300;

export interface Accuracy {
  averagePrecision: number;
  f1: number;
  falseAlarms: number;
  /** Undefined for a set that names no causes. */
  hitRate: number | undefined;
}

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Fits on each series' training rows and scores its test rows, with default settings and no point adjustment. */
export function evaluate(set: Iterable<LabelledSeries>): Accuracy {
  const precisions: number[] = [];
  const hitRates: number[] = [];
  const confusion = new Confusion();
  for (const { variableCount, values, times, trainingRows, labels, incidents } of set) {
    const rowsBefore = (end: number): [Float64Array, Float64Array] => [
      values.subarray(0, end * variableCount),
      times.subarray(0, end),
    ];
    const trainer = new MultivariateTrainer({ variableCount, window: WINDOW });
    trainer.push(...rowsBefore(trainingRows));
    const scorer = new MultivariateScorer(trainer.finish());
    const { score, isAnomaly } = scorer.score(values, times, trainingRows);
    precisions.push(averagePrecision(score, labels));
    confusion.add(isAnomaly, labels);
    for (const { start, end, variables } of incidents) {
      const blame = new Float64Array(variableCount);
      scorer.addBlame(...rowsBefore(trainingRows + end), trainingRows + start, blame);
      hitRates.push(hitRate(blame, variables));
    }
  }
  return {
    averagePrecision: mean(precisions),
    f1: confusion.f1,
    falseAlarms: confusion.falseAlarms,
    hitRate: hitRates.length > 0 ? mean(hitRates) : undefined,
  };
}
