import type { DataFrame } from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../../context.ts";
import { readSample, type Sample } from "../sample.ts";
import { guessedTimestamp } from "./guessed.ts";
import { namedTimestamp } from "./named.ts";
import type { Timestamp } from "./timestamp.ts";

/** The timestamp that `--timestamp` gives, or else the likeliest one, if there is any. */
export function findTimestamp(given: string | undefined, schema: Schema, sample: Sample): Timestamp | undefined {
  return given === undefined ? guessedTimestamp(schema, sample) : namedTimestamp(given, schema, sample);
}

/** Finds the timestamp of a frame that has not been sampled yet, and says which it is. */
export async function readTimestamp(
  given: string | undefined,
  frame: DataFrame,
  context: Context,
): Promise<Timestamp | undefined> {
  const schema = await frame.schema({ signal: context.signal });
  const timestamp = findTimestamp(given, schema, await readSample(frame, context));
  if (timestamp) context.terminal.note(`Time: ${timestamp.description}.`);
  return timestamp;
}
