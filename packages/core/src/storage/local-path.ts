import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { checkArgument, ErrantError } from "../errors.ts";
import { ioFailure, systemCode } from "./io-failure.ts";

/** The absolute path for a path or a file: URL. */
export function localPath(location: string, cwd: string = process.cwd()): string {
  checkArgument(
    typeof location === "string" && location !== "" && !location.includes("\0"),
    "A path",
    "some text",
    location,
  );
  const [, scheme] = /^([a-z][a-z\d+.-]+):\/\//i.exec(location) ?? [];
  if (scheme === undefined) return resolve(cwd, location);
  if (scheme.toLowerCase() === "file") return fileURLToPath(location);
  throw new ErrantError("UNSUPPORTED", `Errant cannot reach ${scheme}:// locations. Copy the data to a local path.`);
}

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    return ["ENOENT", "ENOTDIR"].includes(systemCode(error) ?? "") ? undefined : ioFailure("look at", path)(error);
  }
}
