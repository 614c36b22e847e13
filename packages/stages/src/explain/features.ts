import { type ActionOptions, type Column, type DataFrame, ErrantError } from "@errant/core";
import type { Table } from "apache-arrow";

const MAX_BACKGROUND_ROWS = 100_000;

/** How a stage takes its input apart into features, and puts the model's input together from them. */
export interface Features {
  readonly names: readonly string[];
  /** One column for each feature, over the input or the background. Those of the two have equal types. */
  readonly columns: readonly Column[];
  /** The model's input columns, from a frame with the features under `featureName`. */
  readonly modelInput: readonly Column[];
  /** Whether a row has features at all. */
  readonly isPresent?: Column | undefined;
}

export function featureName(slot: number): string {
  return `feature${slot}`;
}

/** One feature's values: a typed array where that can hold them. */
export type Values = Float64Array | unknown[];

export function packed(values: unknown[]): Values {
  return values.every((value) => typeof value === "number") ? Float64Array.from(values) : values;
}

/** Reads all of a background, which must not be empty or too long. */
export async function readBackground(rows: DataFrame, stage: string, options: ActionOptions): Promise<Table> {
  const table = await rows.limit(MAX_BACKGROUND_ROWS + 1).toArrow({ signal: options.signal });
  if (table.numRows === 0) {
    const advice = "Give it typical rows, such as a sample of 100. A small fraction of a short table may keep none.";
    throw new ErrantError("NOT_ENOUGH_DATA", `${stage}: backgroundData has no rows. ${advice}`);
  }
  if (table.numRows <= MAX_BACKGROUND_ROWS) return table;
  const advice =
    "Each is scored for every row and coalition, so give a sample of about 100, as in df.sample(0.001, 1).";
  throw new ErrantError("LIMIT_EXCEEDED", `${stage}: backgroundData has over ${MAX_BACKGROUND_ROWS} rows. ${advice}`);
}
