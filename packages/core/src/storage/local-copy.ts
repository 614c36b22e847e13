import { mkdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ioFailure } from "./io-failure.ts";
import { ownedName } from "./leftovers.ts";
import { renameInError } from "./rename-in-error.ts";

/** Lends an empty folder that stands in for a remote one. Errors call it by the remote one's `name`. */
export async function withLocalCopy<T>(name: string, use: (folder: string) => Promise<T>): Promise<T> {
  const copy = join(tmpdir(), ownedName());
  await mkdir(copy, { mode: 0o700 }).catch(ioFailure("use the temporary folder", tmpdir()));
  try {
    return await use(copy);
  } catch (error) {
    throw renameInError(error, (text) => text.replaceAll(copy, () => name));
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
}
