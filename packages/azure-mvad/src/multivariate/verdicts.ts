// Decides what each input row of a block gets: a score, an error, or nothing.
import type { MultivariateScorer, ScoredRows } from "@errant/detectors";
import { isWithin, type TimeRange } from "../time.ts";
import type { AlignRules } from "./aligner.ts";
import { type Block, type HistoryRules, rowsBetween, segmentsOf, stretchesOf } from "./block.ts";
import { droppedByInner, invalidTimestamp, nothingToFillFrom, type RowError, tooLittleHistory } from "./row-errors.ts";
import type { SeriesNames } from "./series-columns.ts";

/** A model's parameters, checked against what it learned. Plain data, so that worker threads can have it. */
export interface Scoring extends SeriesNames, AlignRules, HistoryRules {
  readonly range: TimeRange;
  readonly sensitivity: number;
  readonly topContributorCount: number;
}

export interface Verdicts {
  /** For each input row, its index in `scores` and in the block, or -1 if it has no result. */
  readonly scoredRows: Int32Array;
  readonly scores: ScoredRows;
  /** By input row, in order. */
  readonly errors: ReadonlyMap<number, RowError>;
  /** Whether they come from a server that speaks plain v1.1, so that what Errant adds to a result is null. */
  readonly isPlain?: boolean;
}

export function emptyScores(length: number): ScoredRows {
  return {
    score: new Float64Array(length),
    severity: new Float64Array(length),
    isAnomaly: new Uint8Array(length),
    isLastingChange: new Uint8Array(length),
    interpretations: new Map(),
  };
}

function copyScores(from: ScoredRows, to: ScoredRows, first: number): void {
  for (const name of ["score", "severity", "isAnomaly", "isLastingChange"] as const) to[name].set(from[name], first);
  for (const [row, contributions] of from.interpretations) to.interpretations.set(first + row, contributions);
}

function scoresOf(block: Block, scorer: MultivariateScorer, scoring: Scoring): ScoredRows {
  const scores = emptyScores(block.times.length);
  for (const { start, first, end } of stretchesOf(block, scoring.range, scoring)) {
    const { values, times } = rowsBetween(block, start, end);
    copyScores(scorer.score(values, times, first - start), scores, first);
  }
  return scores;
}

/** For each row of a block, how many rows of its segment come before it there. */
export function earlierRowCounts(block: Block): Int32Array {
  const counts = new Int32Array(block.times.length);
  for (const { start, end } of segmentsOf(block)) for (let row = start; row < end; row++) counts[row] = row - start;
  return counts;
}

export function judgeBlock(block: Block, scorer: MultivariateScorer, scoring: Scoring): Verdicts {
  return verdictsOn(block, scoresOf(block, scorer, scoring), scoring);
}

/** `scores` has a place for each row of the block. */
export function verdictsOn(block: Block, scores: ScoredRows, scoring: Scoring): Verdicts {
  const { inputTimes, inputRows } = block;
  const { range, minHistory, inputCols } = scoring;
  const lacking = scoring.fill === "None" ? droppedByInner : nothingToFillFrom;
  const lackingErrors: RowError[] = [];
  const earlier = earlierRowCounts(block);
  const scoredRows = new Int32Array(inputRows.length).fill(-1);
  const errors = new Map<number, RowError>();
  for (let input = 0; input < inputRows.length; input++) {
    const row = inputRows[input];
    if (Number.isNaN(inputTimes[input])) errors.set(input, invalidTimestamp(scoring.timestampCol, null));
    else if (!isWithin(inputTimes[input], range)) continue;
    else if (row < 0) errors.set(input, (lackingErrors[~row] ??= lacking(inputCols[~row])));
    else if (earlier[row] < minHistory) errors.set(input, tooLittleHistory(earlier[row], minHistory));
    else scoredRows[input] = row;
  }
  return { scoredRows, scores, errors };
}

export function noVerdicts(length: number): Verdicts {
  return { scoredRows: new Int32Array(length).fill(-1), scores: emptyScores(0), errors: new Map() };
}

/** The verdicts for rows of a group that has no model. */
export function refuseRows(times: Float64Array, error: RowError, range: TimeRange): Verdicts {
  const errors = new Map<number, RowError>();
  times.forEach((time, input) => {
    if (Number.isNaN(time) || isWithin(time, range)) errors.set(input, error);
  });
  return { ...noVerdicts(times.length), errors };
}

/** The verdicts on several blocks, as if on one. */
export function joinVerdicts(parts: readonly Verdicts[]): Verdicts {
  if (parts.length === 1) return parts[0];
  const scoredRows = new Int32Array(parts.reduce((sum, part) => sum + part.scoredRows.length, 0));
  const scores = emptyScores(parts.reduce((sum, part) => sum + part.scores.score.length, 0));
  const errors = new Map<number, RowError>();
  let [firstInput, firstRow] = [0, 0];
  for (const part of parts) {
    copyScores(part.scores, scores, firstRow);
    for (const [input, error] of part.errors) errors.set(firstInput + input, error);
    for (const row of part.scoredRows) scoredRows[firstInput++] = row < 0 ? row : firstRow + row;
    firstRow += part.scores.score.length;
  }
  return { scoredRows, scores, errors };
}
