import type { Stats } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { checkArgument, ErrantError } from "../errors.ts";
import { ioFailure, systemCode } from "./io-failure.ts";
import { schemeOf } from "./location.ts";

/** The absolute path for a path or a file: URL. */
export function localPath(location: string, cwd: string = process.cwd()): string {
  checkArgument(
    typeof location === "string" && location !== "" && !location.includes("\0"),
    "A path",
    "some text",
    location,
  );
  if (/(AccountKey|SharedAccessSignature)=/i.test(location)) {
    const advice = "Give a blob's URL there, and the connection string as the option connectionString.";
    throw new ErrantError("INVALID_ARGUMENT", `A connection string was given in place of a path. ${advice}`);
  }
  const scheme = schemeOf(location);
  if (scheme === undefined) return resolve(cwd, location);
  if (scheme === "file") return fileURLToPath(location);
  const advice = "Use a local path or a URL of Azure Blob Storage (wasbs://, abfss:// or https://).";
  throw new ErrantError("UNSUPPORTED", `Errant cannot reach ${scheme}:// locations. ${advice}`);
}

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    return ["ENOENT", "ENOTDIR"].includes(systemCode(error) ?? "") ? undefined : ioFailure("look at", path)(error);
  }
}

/** A model may come from anyone, so its links must not lead to this machine's other files. */
export async function checkInside(modelFolder: string, path: string): Promise<void> {
  if ((await realpath(path)).startsWith(join(await realpath(modelFolder), sep))) return;
  const advice = "Copy the model with its links resolved, as cp -RL does.";
  throw new ErrantError("BAD_MODEL", `${path} leads out of the model's folder through a link. ${advice}`);
}
