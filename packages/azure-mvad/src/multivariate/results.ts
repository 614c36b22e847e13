// One row's result as an object, equal to what `collect()` makes of the result column.
import type { ScoredRows } from "@errant/detectors";

export interface Contributor {
  readonly variable: string;
  /** Those of one row sum to 1. */
  readonly contributionScore: number;
  /** In the sensor's unit. */
  readonly expected: number;
  readonly actual: number;
}

export interface Interpretation extends Contributor {
  readonly correlationChanges: { readonly changedVariables: string[] };
}

interface Scores {
  readonly isAnomaly: boolean;
  readonly severity: number;
  readonly score: number;
  readonly isLastingChange: boolean;
}

export interface MultivariateResult extends Scores {
  /** Empty on normal rows. */
  readonly interpretation: Interpretation[];
}

/** The result of the older DetectMultivariateAnomaly. */
export interface ContributorsResult extends Scores {
  /** Null on normal rows. */
  readonly contributors: Contributor[] | null;
}

export function resultOf(scores: ScoredRows, row: number, sensors: readonly string[]): MultivariateResult {
  const isAnomaly = scores.isAnomaly[row] === 1;
  const contributions = isAnomaly ? (scores.interpretations.get(row) ?? []) : [];
  return {
    interpretation: contributions.map(({ variable, contribution, changedVariables, expected, actual }) => ({
      variable: sensors[variable],
      contributionScore: contribution,
      correlationChanges: { changedVariables: changedVariables.map((sensor) => sensors[sensor]) },
      expected,
      actual,
    })),
    isAnomaly,
    severity: scores.severity[row],
    score: scores.score[row],
    isLastingChange: scores.isLastingChange[row] === 1,
  };
}

export function withContributors({ interpretation, ...scores }: MultivariateResult): ContributorsResult {
  const contributors = interpretation.map(({ contributionScore, variable, expected, actual }) => ({
    contributionScore,
    variable,
    expected,
    actual,
  }));
  return { contributors: scores.isAnomaly ? contributors : null, ...scores };
}
