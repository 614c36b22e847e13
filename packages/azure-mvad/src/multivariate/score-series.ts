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
import { blocksOf, timesOf } from "./series-blocks.ts";
import { detectorFor, type Trained } from "./trained.ts";
import { joinVerdicts, judgeBlock, refuseRows, type Scoring, type Verdicts } from "./verdicts.ts";

interface Setup {
  readonly scoring: Scoring;
  readonly output: Output;
}

/** Rows of one group. Each brings its detector, so that a worker is not sent the whole fleet's. */
type Piece =
  | { readonly block: Block; readonly detector: MultivariateModel }
  | { readonly block?: undefined; readonly times: Float64Array; readonly error: RowError };

export function scorerFor(
  detector: MultivariateModel,
  { sensitivity, topContributorCount }: Scoring,
): MultivariateScorer {
  return new MultivariateScorer(detector, { sensitivity, topContributorCount });
}

function judge(piece: Piece, scoring: Scoring): Verdicts {
  if (!piece.block) return refuseRows(piece.times, piece.error, scoring.range);
  return judgeBlock(piece.block, scorerFor(piece.detector, scoring), scoring);
}

const scorePieces: (setup: Setup) => Compute<Piece[]> = defineWorkerFunction(
  import.meta.url,
  "errant.multivariate",
  ({ scoring, output }: Setup) =>
    (...pieces: Piece[]) => {
      const verdicts = joinVerdicts(pieces.map((piece) => judge(piece, scoring)));
      return Object.fromEntries(outputColumns(output, scoring, verdicts, pieces[0].block));
    },
);

/** For a group that has no model. */
export async function* refuseSeries(
  series: Series,
  error: RowError,
  scoring: Scoring,
  output: Output,
): AsyncGenerator<Partition, void> {
  const refuse = scorePieces({ scoring, output });
  for await (const batch of series.batches) yield partition(batch.numRows, refuse, { times: timesOf(batch), error });
}

export function scoreSeries(trained: Trained, scoring: Scoring, output: Output): SeriesCutter {
  const compute = scorePieces({ scoring, output });
  // Detect-last's columns describe each row's window, and so are made from one block.
  const canJoin = output.layout !== "last";
  const partitionOf = (rowCount: number, piece: Piece): Partition => ({
    ...partition(rowCount, compute, piece),
    canJoin,
  });
  return async function* (series, rowsPerPartition) {
    const { detector, error } = detectorFor(trained, keyOfSeries(series));
    if (error) {
      for await (const batch of series.batches) yield partitionOf(batch.numRows, { times: timesOf(batch), error });
      return;
    }
    for await (const block of blocksOf(series.batches, scoring, rowsPerPartition))
      yield partitionOf(block.inputRows.length, { block, detector });
  };
}
