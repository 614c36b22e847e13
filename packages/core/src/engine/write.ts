import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { checkArgument, ErrantError } from "../errors.ts";
import type { WriteOptions, WriteTarget } from "../frame/writer.ts";
import { option, readOptions } from "../options.ts";
import { localPath, statIfPresent } from "../storage/local-path.ts";
import { targetExists, writeWhole } from "../storage/replace.ts";
import { action, type Frame } from "./actions.ts";
import { formatNamed } from "./formats/registry.ts";
import type { WriteResult } from "./formats/writing.ts";
import type { Relation } from "./relation.ts";
import type { Run } from "./run.ts";

const MODE = { mode: option.oneOf("error", "errorifexists", "overwrite", "ignore") };

export async function writeFrame(
  frame: Frame,
  formatName: string,
  target: WriteTarget,
  options: WriteOptions,
): Promise<WriteResult> {
  const { signal, onProgress, mode: givenMode, ...formatOptions } = options;
  const { mode } = readOptions("Writing", MODE, { mode: givenMode });
  const format = formatNamed(formatName);
  const write = async (relation: Relation, path: string, run: Run): Promise<WriteResult> => {
    checkArgument(relation.columns.length > 0, "The number of columns to write", "at least 1", 0);
    const name = typeof target === "string" ? target : "";
    const result = await format.write({ relation, path, name, options: formatOptions, run });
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

  const path = localPath(target as string);
  const earlier = await statIfPresent(path);
  if (earlier && mode === "ignore") return { rows: 0, notes: [`${path} exists, so nothing was written.`] };
  if (earlier && !earlier.isFile()) {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${path} exists, and is not a plain file. Give the name of a file to write.`,
    );
  }
  if (earlier && mode !== "overwrite") throw targetExists(path);
  return action(frame, { signal, onProgress }, "Writing", (relation, run) =>
    writeWhole(path, mode === "overwrite", async (draft) => {
      // A folder that cannot be written to should be known before the work, not after it.
      await writeFile(draft, "");
      return write(relation, draft, run);
    }),
  );
}
