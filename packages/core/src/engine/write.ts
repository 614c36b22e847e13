import { createReadStream } from "node:fs";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { checkArgument, ErrantError, messageOf } from "../errors.ts";
import type { WriteOptions, WriteTarget } from "../frame/writer.ts";
import { option, readOptions } from "../options.ts";
import { splitCredentials } from "../storage/blob/credentials.ts";
import { ioFailure, noRoomAdvice } from "../storage/io-failure.ts";
import { redact } from "../storage/location.ts";
import type { Place } from "../storage/place.ts";
import { placeAt } from "../storage/place-at.ts";
import { targetExists } from "../storage/replace.ts";
import { action, type Frame } from "./actions.ts";
import { formatNamed } from "./formats/registry.ts";
import type { WriteResult } from "./formats/writing.ts";

const MODE = { mode: option.oneOf("error", "errorifexists", "overwrite", "ignore") };

/** An action under way, whose rows can be written to a local path. */
interface Writer {
  readonly signal: AbortSignal;
  readonly tempFile: () => Promise<string>;
  readonly write: (path: string) => Promise<WriteResult>;
}

/** Overwriting replaces earlier partitions, never a folder of other things. */
async function checkPartitionTarget(place: Place, overwrite: boolean): Promise<void> {
  const kind = await place.kind();
  const names = kind === "folder" ? await place.entries() : undefined;
  if (kind === undefined || names?.length === 0) return;
  if (!names?.every((name) => /^(\.?_SUCCESS|_errant_swap|part-)|=/.test(name))) {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${place.name} exists and is not a folder of partitions, so it is left alone. Choose another path.`,
    );
  }
  if (!overwrite) throw targetExists(place.name);
}

/** Fails if a file could not be written here. */
export async function checkFileTarget(place: Place, overwrite: boolean): Promise<void> {
  const kind = await place.kind();
  if (kind && kind !== "file") {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${place.name} exists, and is not a plain file. Give the name of a file to write.`,
    );
  }
  if (kind && !overwrite) throw targetExists(place.name);
}

async function writeToStream(stream: Writable, { signal, tempFile, write }: Writer): Promise<WriteResult> {
  const path = await tempFile();
  const result = await write(path);
  await pipeline(createReadStream(path), stream, { end: false, signal }).catch((error: unknown) => {
    // The stream's other errors, such as EPIPE, are for its owner to judge.
    if (noRoomAdvice(messageOf(error))) ioFailure("write to", "the stream")(error);
    throw error;
  });
  return result;
}

export async function writeFrame(
  frame: Frame,
  formatName: string,
  target: WriteTarget,
  options: WriteOptions,
): Promise<WriteResult> {
  const { signal, onProgress, mode: givenMode, partitionBy: keys, ...others } = options;
  const [credentials, formatOptions] = splitCredentials(others);
  const { mode } = readOptions("Writing", MODE, { mode: givenMode });
  const format = formatNamed(formatName);
  const partitionBy = keys === undefined ? undefined : [keys].flat();
  const canPartition = formatName.toLowerCase() === "parquet" && typeof target === "string";
  if (partitionBy && !canPartition)
    throw new ErrantError(
      "UNSUPPORTED",
      "partitionBy writes a folder of Parquet files. Use write.parquet with a path.",
    );
  const name = typeof target === "string" ? redact(target) : "";
  const withWriter = (use: (writer: Writer) => Promise<WriteResult>): Promise<WriteResult> =>
    action(frame, { signal, onProgress }, "Writing", (relation, run) =>
      use({
        // The run's signal also fires when the engine closes.
        signal: run.signal,
        tempFile: () => run.tempFile(partitionBy ? "parts" : formatName),
        async write(path) {
          checkArgument(relation.columns.length > 0, "The number of columns to write", "at least 1", 0);
          const job = { plan: frame.plan, relation, path, name, partitionBy, options: formatOptions, run };
          const result = await format.write(job);
          run.check();
          return result;
        },
      }),
    );
  if (typeof target === "object" && typeof target?.write === "function")
    return withWriter((writer) => writeToStream(target, writer));

  const cwd = process.cwd();
  const placeUntil = (stop: AbortSignal | undefined): Place =>
    placeAt(target as string, { credentials, signal: stop, cwd });
  const place = placeUntil(signal);
  const overwrite = mode === "overwrite";
  const ignored = { rows: 0, notes: [`${place.name} exists, so nothing was written.`] };
  if (mode === "ignore" && (await place.kind())) return ignored;
  const check = (): Promise<void> => (partitionBy ? checkPartitionTarget : checkFileTarget)(place, overwrite);
  try {
    await check();
    return await withWriter(({ signal: stop, ...job }) =>
      partitionBy ? placeUntil(stop).writeTree({ ...job, check }) : placeUntil(stop).writeFile({ ...job, overwrite }),
    );
  } catch (error) {
    // Another writer got there first.
    if (mode === "ignore" && error instanceof ErrantError && error.code === "TARGET_EXISTS") return ignored;
    throw error;
  }
}
