// Saved models lie in the store as modelStore keeps them. All else that the server keeps is in one hidden folder.
import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";

export interface Layout {
  readonly store: string;
  readonly lock: string;
  /** A record of each model that was trained here: its request, status and errors. */
  readonly models: string;
  /** A record of each unfinished batch. */
  readonly batches: string;
  /** The whole response of each finished batch. */
  readonly results: string;
  /** On the store's own disk, so that a finished thing is put in place by renaming. */
  readonly scratch: string;
}

export async function makeLayout(store: string): Promise<Layout> {
  const [lock, ...folders] = ["lock", "models", "batches", "results", "scratch"].map((name) =>
    join(store, ".server", name),
  );
  for (const folder of folders) await mkdir(folder, { recursive: true });
  const [models, batches, results, scratch] = folders;
  return { store, lock, models, batches, results, scratch };
}

export async function emptyScratch({ scratch }: Layout): Promise<void> {
  // The job of a killed server may be writing here for a moment longer. What it leaves goes the next time.
  for (const name of await readdir(scratch))
    await rm(join(scratch, name), { recursive: true, force: true }).catch(() => undefined);
}
