import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { checkArgument, ErrantError } from "../errors.ts";
import type { WriteOptions, WriteTarget } from "../frame/writer.ts";
import { option, readOptions } from "../options.ts";
import { splitCredentials } from "../storage/blob/credentials.ts";
import { redact } from "../storage/location.ts";
import type { Place } from "../storage/place.ts";
import { placeAt } from "../storage/place-at.ts";
import { targetExists } from "../storage/replace.ts";
import { action, type Frame } from "./actions.ts";
import { formatNamed } from "./formats/registry.ts";
import type { WriteResult } from "./formats/writing.ts";
import type { Relation } from "./relation.ts";
import type { Run } from "./run.ts";

const MODE = { mode: option.oneOf("error", "errorifexists", "overwrite", "ignore") };

/** Overwriting replaces earlier partitions, never a folder of other things. */
async function checkPartitionTarget(place: Place, overwrite: boolean): Promise<void> {
  const kind = await place.kind();
  const names = kind === "folder" ? await place.entries() : undefined;
  if (kind === undefined || names?.length === 0) return;
  if (!names?.every((name) => /^(\.?_SUCCESS|part-)|=/.test(name))) {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${place.name} exists and is not a folder of partitions, so it is left alone. Choose another path.`,
    );
  }
  if (!overwrite) throw targetExists(place.name);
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
  const write = async (relation: Relation, path: string, run: Run): Promise<WriteResult> => {
    checkArgument(relation.columns.length > 0, "The number of columns to write", "at least 1", 0);
    const name = typeof target === "string" ? redact(target) : "";
    const result = await format.write({
      plan: frame.plan,
      relation,
      path,
      name,
      partitionBy,
      options: formatOptions,
      run,
    });
    run.check();
    return result;
  };

  if (typeof target === "object" && typeof target?.write === "function") {
    return action(frame, { signal, onProgress }, "Writing", async (relation, run) => {
      const path = await run.tempFile(formatName);
      const result = await write(relation, path, run);
      await pipeline(createReadStream(path), target, { end: false, signal: run.signal });
      return result;
    });
  }

  const cwd = process.cwd();
  const place = placeAt(target as string, { credentials, signal, cwd });
  const ignored = { rows: 0, notes: [`${place.name} exists, so nothing was written.`] };
  const earlier = await place.kind();
  if (earlier && mode === "ignore") return ignored;
  if (partitionBy) {
    const check = (): Promise<void> => checkPartitionTarget(place, mode === "overwrite");
    await check();
    return action(frame, { signal, onProgress }, "Writing", (relation, run) =>
      placeAt(target as string, { credentials, signal: run.signal, cwd }).writeTree({
        check,
        tempFile: () => run.tempFile("parts"),
        write: (draft) => write(relation, draft, run),
      }),
    );
  }
  if (earlier && earlier !== "file") {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${place.name} exists, and is not a plain file. Give the name of a file to write.`,
    );
  }
  if (earlier && mode !== "overwrite") throw targetExists(place.name);
  try {
    return await action(frame, { signal, onProgress }, "Writing", (relation, run) =>
      // The run's signal also fires when the engine closes.
      placeAt(target as string, { credentials, signal: run.signal, cwd }).writeFile({
        overwrite: mode === "overwrite",
        tempFile: () => run.tempFile(formatName),
        write: (draft) => write(relation, draft, run),
      }),
    );
  } catch (error) {
    // Another writer got there first.
    if (mode === "ignore" && error instanceof ErrantError && error.code === "TARGET_EXISTS") return ignored;
    throw error;
  }
}
