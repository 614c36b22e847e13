// Verdicts as the contract writes them.
import { type AnomalyState, type AnomalyValue, type StateExtension, wireTime } from "../contract/index.ts";
import type { Block } from "../multivariate/block.ts";
import type { VariableState } from "../multivariate/diagnostics.ts";
import { type MultivariateResult, resultOf } from "../multivariate/results.ts";
import type { Verdicts } from "../multivariate/verdicts.ts";
import { timeText } from "../time.ts";

function valueOf(
  { isLastingChange, interpretation, ...scores }: MultivariateResult,
  isExtended: boolean,
): AnomalyValue {
  return {
    ...scores,
    interpretation: interpretation.map(({ expected, actual, ...blame }) =>
      isExtended ? { ...blame, errant: { expected, actual } } : blame,
    ),
    errant: isExtended ? { isLastingChange } : undefined,
  };
}

/** The state of an input row at `time`. Without `errant` it is plain v1.1. */
export function stateOf(
  { scoredRows, scores, errors }: Verdicts,
  input: number,
  time: number,
  variables: readonly string[],
  errant: StateExtension | undefined,
): AnomalyState {
  const [row, error] = [scoredRows[input], errors.get(input)];
  const value = row < 0 ? undefined : valueOf(resultOf(scores, row, variables), errant !== undefined);
  return { timestamp: wireTime(time), value, errors: error ? [error] : [], errant };
}

/** Counts how much of each variable was filled in, over the rows that a detection used. */
export class VariableTally {
  rowCount = 0;
  private readonly variables: readonly string[];
  private readonly filled: Float64Array;
  private first = Infinity;
  private last = -Infinity;

  constructor(variables: readonly string[]) {
    this.variables = variables;
    this.filled = new Float64Array(variables.length);
  }

  add({ times, isFilled, width }: Block, start: number, end: number): void {
    if (start >= end) return;
    this.rowCount += end - start;
    this.first = Math.min(this.first, times[start]);
    this.last = Math.max(this.last, times[end - 1]);
    for (let row = start; row < end; row++)
      for (let index = 0; index < width; index++) this.filled[index] += isFilled[row * width + index];
  }

  /** The most filled first. */
  states(): VariableState[] {
    const { rowCount, filled } = this;
    if (rowCount === 0) return [];
    const [firstTimestamp, lastTimestamp] = [timeText(this.first), timeText(this.last)];
    const states = this.variables.map((variable, index) => ({
      variable,
      filledNARatio: filled[index] / rowCount,
      effectiveCount: rowCount - filled[index],
      firstTimestamp,
      lastTimestamp,
    }));
    return states.sort((a, b) => b.filledNARatio - a.filledNARatio);
  }
}
