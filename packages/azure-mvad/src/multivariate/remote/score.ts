// Scores a frame at a server, in pieces that keep within the contract's limits.
import { type AddedColumns, partition, type SeriesCutter } from "@errant/core";
import { type AnomalyState, LIMITS, type WireGroup } from "../../contract/index.ts";
import { type Connection, refuseExtensions } from "../../remote/connection.ts";
import type { Uploads } from "../../remote/staging.ts";
import { type Block, stretchesOf } from "../block.ts";
import { groupId, keyOfSeries } from "../groups.ts";
import { type Output, outputColumns } from "../output.ts";
import type { SharedParams } from "../params.ts";
import { refuseSeries } from "../score-series.ts";
import { blocksOf } from "../series-blocks.ts";
import { detectorFor } from "../trained.ts";
import type { Scoring } from "../verdicts.ts";
import { askInBatch, askRowByRow } from "./requests.ts";
import type { ServedModel } from "./served-model.ts";
import { verdictsFrom } from "./states.ts";
import { usedScoringExtensions } from "./train.ts";

const VALUES_PER_BATCH = 1_000_000;
/** Few, so that even a short frame has several pieces to send side by side. */
const LAST_ROWS_PER_PIECE = 16;

/** A batch also holds a window of history, and up to a window of rows that had waited for a gap to be filled. */
function rowsPerBatch({ window, width }: Scoring): number {
  return Math.min(LIMITS.batchTimestamps - 2 * window, Math.max(window, Math.floor(VALUES_PER_BATCH / width)));
}

export interface RemoteScoring {
  readonly stage: SharedParams;
  readonly served: ServedModel;
  readonly connection: Connection;
  readonly uploads: Uploads;
}

export function scoreRemotely(
  { stage, served, connection, uploads }: RemoteScoring,
  scoring: Scoring,
  output: Output,
): SeriesCutter {
  const { modelId, trained } = served;
  if (!trained) refuseExtensions(connection, usedScoringExtensions(stage, scoring));
  const [ask, rowsAtOnce] =
    output.layout === "last"
      ? [askRowByRow, LAST_ROWS_PER_PIECE]
      : [askInBatch(uploads.uploader(connection)), rowsPerBatch(scoring)];

  return async function* (series) {
    const key = keyOfSeries(series);
    const error = trained && detectorFor(trained, key).error;
    if (error) return yield* refuseSeries(series, error, scoring, output);
    const group = trained?.groupByCols.length ? (JSON.parse(groupId(key)) as WireGroup) : undefined;
    const errant = trained && { group, sensitivity: scoring.sensitivity, minHistory: scoring.minHistory };

    const score = async (block: Block): Promise<AddedColumns> => {
      const states: (readonly AnomalyState[])[] = [];
      for (const stretch of stretchesOf(block, scoring.range, scoring))
        states.push(await ask(block, stretch, { connection, modelId, scoring, errant }));
      const verdicts = verdictsFrom(states.flat(), block, scoring, !trained);
      return Object.fromEntries(outputColumns(output, scoring, verdicts, block));
    };
    for await (const block of blocksOf(series.batches, scoring, rowsAtOnce))
      yield partition(block.inputRows.length, score, block);
  };
}
