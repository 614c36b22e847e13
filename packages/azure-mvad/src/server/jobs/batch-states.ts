// The states of one series, through the same aligner and scorer as a local run.
import type { Series } from "@errant/core";
import { type AnomalyState, type BatchExtension, LIMITS, type WireGroup } from "../../contract/index.ts";
import { type Block, stretchesOf } from "../../multivariate/block.ts";
import { groupId, type GroupKey, keyOfSeries } from "../../multivariate/groups.ts";
import { scorerFor } from "../../multivariate/score-series.ts";
import { blocksOf, rowsPerBlock } from "../../multivariate/series-blocks.ts";
import { detectorFor, type Trained } from "../../multivariate/trained.ts";
import { judgeBlock, refuseRows, type Scoring, type Verdicts } from "../../multivariate/verdicts.ts";
import { isWithin } from "../../time.ts";
import { refusal } from "../failures.ts";
import { stateOf, type VariableTally } from "../states.ts";

export interface Batch {
  readonly trained: Trained;
  readonly scoring: Scoring;
  readonly tally: VariableTally;
  readonly errant: BatchExtension | undefined;
  /** The complete rows seen so far, in the range or not. */
  rowCount: number;
}

/** Bounds the states that are held at once, which may each list 30 variables. */
const MOST_ROWS_AT_ONCE = 4096;

/** The input rows that get a state: the first of each timestamp in the range. */
function answeredRows({ inputTimes, inputRows }: Block, { scoring, errant }: Batch): number[] {
  // The service left out what Inner alignment drops.
  const isDropped = (input: number): boolean => !errant && scoring.fill === "None" && inputRows[input] < 0;
  const isRepeat = (input: number): boolean =>
    inputTimes[input] === inputTimes[input - 1] && inputRows[input] === inputRows[input - 1];
  return [...inputTimes.keys()].filter(
    (input) => isWithin(inputTimes[input], scoring.range) && !isRepeat(input) && !isDropped(input),
  );
}

function judgeOf({ trained, scoring }: Batch, key: GroupKey): (block: Block) => Verdicts {
  const { detector, error } = detectorFor(trained, key);
  if (error) return (block) => refuseRows(block.inputTimes, error, scoring.range);
  const scorer = scorerFor(detector, scoring);
  return (block) => judgeBlock(block, scorer, scoring);
}

export async function* statesOfSeries(series: Series, batch: Batch): AsyncGenerator<AnomalyState[]> {
  const { scoring, tally } = batch;
  const key = batch.errant?.group ?? keyOfSeries(series);
  const judge = judgeOf(batch, key);
  const errant = batch.errant && { group: JSON.parse(groupId(key)) as WireGroup };
  let count = 0;
  for await (const block of blocksOf(
    series.batches,
    scoring,
    Math.min(rowsPerBlock(scoring.width), MOST_ROWS_AT_ONCE),
  )) {
    batch.rowCount += block.times.length - block.historyRows;
    // The history of a later block was counted with the block before it.
    for (const { start, first, end } of stretchesOf(block, scoring.range, { ...scoring, minHistory: 0 }))
      tally.add(block, count === 0 ? start : first, end);
    const inputs = answeredRows(block, batch);
    if ((count += inputs.length) > LIMITS.batchTimestamps) {
      const problem = `Over ${LIMITS.batchTimestamps} timestamps lie between 'startTime' and 'endTime'`;
      throw refusal("DataExceedsLimit", `${problem}. Split the period into several requests.`);
    }
    const verdicts = judge(block);
    yield inputs.map((input) => stateOf(verdicts, input, block.inputTimes[input], scoring.inputCols, errant));
    if (block.inputTimes[block.inputTimes.length - 1] > scoring.range.end) return;
  }
}
