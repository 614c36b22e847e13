// Asks a server for the states of some rows. They are aligned here, and sent with exactly the history that they need.
import { writeFile } from "node:fs/promises";
import { type AnomalyState, type LastExtension, wireTime } from "../../contract/index.ts";
import type { Connection } from "../../remote/connection.ts";
import type { Upload } from "../../remote/staging.ts";
import { type Block, rowsBetween, type Stretch } from "../block.ts";
import type { Scoring } from "../verdicts.ts";
import { TIME_COLUMN } from "./train.ts";

export interface Target {
  readonly connection: Connection;
  readonly modelId: string;
  readonly scoring: Scoring;
  /** Undefined for a server that speaks plain v1.1. */
  readonly errant: LastExtension | undefined;
}

export type AskForStates = (block: Block, stretch: Stretch, target: Target) => Promise<readonly AnomalyState[]>;

const LINES_AT_ONCE = 256;

function* csvOf(block: Block, { start, end }: Stretch, names: readonly string[]): Generator<string> {
  yield `${names.map((name) => (/^\w+$/.test(name) ? name : `"${name.replaceAll('"', '""')}"`)).join(",")}\n`;
  let lines = "";
  for (let row = start; row < end; row++) {
    lines += `${wireTime(block.times[row])},${rowsBetween(block, row, row + 1).values.join(",")}\n`;
    if (row % LINES_AT_ONCE !== 0) continue;
    yield lines;
    lines = "";
  }
  yield lines;
}

export function askInBatch(upload: Upload): AskForStates {
  return async (block, stretch, { connection: { client, options }, modelId, scoring, errant }) => {
    const { inputCols, topContributorCount } = scoring;
    const timestampCol = errant ? scoring.timestampCol : TIME_COLUMN;
    const csv = csvOf(block, stretch, [timestampCol, ...inputCols]);
    const request = {
      dataSource: await upload("csv", (path, signal) => writeFile(path, csv, { signal })),
      startTime: wireTime(block.times[stretch.first]),
      endTime: wireTime(block.times[stretch.end - 1]),
      topContributorCount,
      errant: errant && { ...errant, format: "csv" as const, timestampCol, groupByCols: [], segmentCol: null },
    };
    const { resultId } = await client.detectBatch(modelId, request, options);
    // The action reports the rows that are done.
    return (await client.waitForBatch(resultId, { ...options, onProgress: undefined })).results ?? [];
  };
}

/** One call for each row, which needs no storage. */
export const askRowByRow: AskForStates = async (block, { start, first, end }, target) => {
  const { connection, modelId, scoring, errant } = target;
  const { inputCols, topContributorCount, window } = scoring;
  const texts = Array.from(block.times.subarray(start, end), wireTime);
  const states: AnomalyState[] = [];
  for (let row = first; row < end; row++) {
    const from = Math.max(start, row + 1 - window);
    const timestamps = texts.slice(from - start, row + 1 - start);
    const variables = inputCols.map((variable, sensor) => ({
      variable,
      timestamps,
      values: timestamps.map((_, index) => block.values[(from + index) * block.width + sensor]),
    }));
    const request = { variables, topContributorCount, errant };
    states.push(...((await connection.client.detectLast(modelId, request, connection.options)).results ?? []));
  }
  return states;
};
