import { featuresOf, SMOOTHING_ROWS, standardise } from "./features.ts";
import { dot } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";

export interface ScorerOptions {
  /** 0 to 100, default 50. Higher flags more. */
  sensitivity?: number;
  /** How many variables an interpretation lists at most. Default 10. */
  topContributorCount?: number;
}

export interface Contribution {
  variable: number;
  contribution: number;
  expected: number;
  actual: number;
  changedVariables: number[];
}

/** Results for the rows from `first` on: index 0 is row `first`. */
export interface ScoredRows {
  score: Float64Array;
  severity: Float64Array;
  isAnomaly: Uint8Array;
  isLastingChange: Uint8Array;
  interpretations: Map<number, Contribution[]>;
}

export class MultivariateScorer {
  readonly threshold: number;
  readonly #model: MultivariateModel;
  readonly #topContributorCount: number;

  constructor(model: MultivariateModel, { sensitivity = 50, topContributorCount = 10 }: ScorerOptions = {}) {
    this.#model = model;
    this.#topContributorCount = topContributorCount;
    this.threshold = 2 / (1 + 2 ** ((sensitivity - 50) / 50));
  }

  score(values: Float64Array, times: Float64Array, first: number): ScoredRows {
    const { variableCount: width, errorScale, scale, limit } = this.#model;
    const count = times.length - first;
    const result: ScoredRows = {
      score: new Float64Array(count),
      severity: new Float64Array(count),
      isAnomaly: new Uint8Array(count),
      isLastingChange: new Uint8Array(count),
      interpretations: new Map(),
    };
    const start = Math.max(0, first + 1 - SMOOTHING_ROWS);
    const errors = this.#errors(values, start);
    for (let i = 0; i < count; i++) {
      const at = first + i - start;
      const recent = errors.slice(Math.max(0, at + 1 - SMOOTHING_ROWS), at + 1);
      const blame = scale.map((_, v) => recent.reduce((sum, row) => sum + row[v] ** 2, 0));
      const raw = Math.sqrt(blame.reduce((sum, part) => sum + part) / SMOOTHING_ROWS);
      const score = (result.score[i] = (2 * raw) / (raw + limit));
      if (score <= this.threshold) continue;
      result.isAnomaly[i] = 1;
      result.severity[i] = (score - this.threshold) / (2 - this.threshold);
      const top = [...blame.keys()].sort((a, b) => blame[b] - blame[a]).slice(0, this.#topContributorCount);
      const total = top.reduce((sum, v) => sum + blame[v], 0);
      const contributions = top.map((variable) => {
        const actual = values[(first + i) * width + variable];
        const expected = actual - errors[at][variable] * errorScale[variable] * scale[variable];
        return { variable, contribution: blame[variable] / total, expected, actual, changedVariables: [] };
      });
      result.interpretations.set(i, contributions);
    }
    return result;
  }

  addBlame(values: Float64Array, _times: Float64Array, first: number, totals: Float64Array): void {
    for (const row of this.#errors(values, first)) row.forEach((error, v) => (totals[v] += error ** 2));
  }

  #errors(values: Float64Array, first: number): Float64Array[] {
    const { variableCount: width, center, scale, weights, errorScale } = this.#model;
    const standard = standardise(values, center, scale);
    return Array.from({ length: values.length / width - first }, (_, i) => {
      const features = featuresOf(standard, width, first + i);
      return errorScale.map((spread, v) => {
        if (first + i === 0) return 0;
        const expected = dot(weights, v * features.length, features, 0, features.length);
        return (standard[(first + i) * width + v] - expected) / spread;
      });
    });
  }
}
