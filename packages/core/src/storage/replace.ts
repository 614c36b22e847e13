import { randomBytes } from "node:crypto";
import { chmod, mkdir, realpath, rename, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { ErrantError } from "../errors.ts";
import { ioFailure } from "./io-failure.ts";
import { statIfPresent } from "./local-path.ts";

export function targetExists(path: string): ErrantError {
  const advice = 'Choose another path, or replace it with mode: "overwrite" (--overwrite in the command).';
  return new ErrantError("TARGET_EXISTS", `${path} already exists. ${advice}`);
}

/** A hidden name beside the target, so that renaming stays on one disk and readers of the folder pass it over. */
function besides(path: string, role: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 60)}.${randomBytes(6).toString("hex")}.${role}`);
}

async function putInPlace(draft: string, path: string, overwrite: boolean): Promise<void> {
  const earlier = await statIfPresent(path);
  if (earlier && !overwrite) throw targetExists(path);
  if (earlier?.isFile()) await chmod(draft, earlier.mode);
  if (!earlier?.isDirectory()) return rename(draft, path);
  // A folder cannot be renamed over another.
  const aside = besides(path, "old");
  await rename(path, aside);
  try {
    await rename(draft, path);
  } catch (error) {
    await rename(aside, path);
    throw error;
  }
  await rm(aside, { recursive: true, force: true });
}

/** Has `write` make a file or folder under a temporary name, and renames it only if that succeeds. */
export async function writeWhole<T>(
  target: string,
  overwrite: boolean,
  write: (draft: string) => Promise<T>,
): Promise<T> {
  // A link stays a link.
  const path = await realpath(target).catch(() => target);
  const draft = besides(path, "tmp");
  try {
    await mkdir(dirname(path), { recursive: true });
    const result = await write(draft);
    await putInPlace(draft, path, overwrite);
    return result;
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    return ioFailure("write", target)(error);
  }
}
