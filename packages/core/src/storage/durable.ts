// After a power cut, a name may have reached the disk and its content not, or the other way round.
import { open, readdir, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { transferEach } from "./transfers.ts";

async function sync(path: string, flags: "r" | "r+"): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

export function syncFile(path: string): Promise<void> {
  return sync(path, "r+");
}

/** Keeps the names in a folder, where that can be done: Windows and some network disks refuse. */
export function syncFolder(path: string): Promise<void> {
  return sync(path, "r").catch(() => undefined);
}

export async function syncTree(folder: string): Promise<void> {
  await transferEach(await readdir(folder, { recursive: true, withFileTypes: true }), undefined, (entry) =>
    (entry.isDirectory() ? syncFolder : syncFile)(join(entry.parentPath, entry.name)),
  );
  await syncFolder(folder);
}

/** A rename that outlasts a power cut. What is renamed must have been synced. */
export async function renameDurably(from: string, to: string): Promise<void> {
  await rename(from, to);
  await syncFolder(dirname(to));
}
