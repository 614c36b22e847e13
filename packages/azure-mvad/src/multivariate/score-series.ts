// Scores a frame: aligning on this thread, and scoring the blocks side by side.
import {
  type Compute,
  defineWorkerFunction,
  type Partition,
  partition,
  type Series,
  type SeriesCutter,
} from "@errant/core";
import { type MultivariateModel, MultivariateScorer } from "@errant/detectors";
import type { Block } from "./block.ts";
import { keyOfSeries } from "./groups.ts";
import { type Output, outputColumns } from "./output.ts";
import type { RowError } from "./row-errors.ts";
import { blocksOf, timesOf } from "./series-columns.ts";
import { detectorFor, type Trained } from "./trained.ts";
import { judgeBlock, refuseRows, type Scoring } from "./verdicts.ts";

interface Setup {
  readonly detector: MultivariateModel;
  readonly scoring: Scoring;
  readonly output: Output;
}

export function scorerFor(
  detector: MultivariateModel,
  { sensitivity, topContributorCount }: Scoring,
): MultivariateScorer {
  return new MultivariateScorer(detector, { sensitivity, topContributorCount });
}

const scoreBlocks: (setup: Setup) => Compute<[Block]> = defineWorkerFunction(
  import.meta.url,
  "errant.multivariate",
  ({ detector, scoring, output }: Setup) => {
    const scorer = scorerFor(detector, scoring);
    return (block: Block) =>
      Object.fromEntries(outputColumns(output, scoring, judgeBlock(block, scorer, scoring), block));
  },
);

/** For a group that has no model. */
export async function* refuseSeries(
  series: Series,
  error: RowError,
  scoring: Scoring,
  output: Output,
): AsyncGenerator<Partition, void> {
  const refuse: Compute<[Float64Array]> = (times) =>
    Object.fromEntries(outputColumns(output, scoring, refuseRows(times, error, scoring.range)));
  for await (const batch of series.batches) yield partition(batch.numRows, refuse, timesOf(batch));
}

export function scoreSeries(trained: Trained, scoring: Scoring, output: Output): SeriesCutter {
  return async function* (series, rowsPerPartition) {
    const { detector, error } = detectorFor(trained, keyOfSeries(series));
    if (error) return yield* refuseSeries(series, error, scoring, output);
    // A function for each group, so that a worker is sent one detector and not the whole fleet's.
    const score = scoreBlocks({ detector, scoring, output });
    for await (const block of blocksOf(series.batches, scoring, rowsPerPartition))
      yield partition(block.inputRows.length, score, block);
  };
}
