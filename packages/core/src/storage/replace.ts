import { existsSync, renameSync } from "node:fs";
import { chmod, mkdir, readdir, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ErrantError } from "../errors.ts";
import { renameDurably, syncFile, syncFolder, syncTree } from "./durable.ts";
import { ioFailure } from "./io-failure.ts";
import { isAbandoned, isHalfSwapped, ownedName, shortHash, sweep } from "./leftovers.ts";
import { statIfPresent } from "./local-path.ts";
import { renameInError } from "./rename-in-error.ts";

/** Far longer than a living process takes between two renames. */
const SWAP_MILLISECONDS = 2000;
/** Waiting for the disk would add much to the time of a larger file, which can be written again from its source. */
const MOST_SYNCED_BYTES = 16 * 2 ** 20;

export function targetExists(path: string): ErrantError {
  const advice = 'Choose another path, or replace it with mode: "overwrite" (--overwrite in the command).';
  return new ErrantError("TARGET_EXISTS", `${path} already exists. ${advice}`);
}

/** Drafts lie hidden beside the target, so that renaming stays on one disk and readers of the folder pass them over. */
function draftPrefix(path: string): string {
  const name = basename(path);
  return `.${[...name].slice(0, 40).join("")}.${shortHash(name)}.`;
}

/** Where the folder that a draft replaces waits during the swap. */
function asideOf(draft: string): string {
  return draft.replace(/tmp$/, "old");
}

function discard(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true }).catch(() => undefined);
}

/** A link stays a link, even while what it points at is missing. */
async function behindLinks(target: string): Promise<string> {
  const linked = async (): Promise<string> => resolve(await realpath(dirname(target)), await readlink(target));
  return realpath(target)
    .catch(linked)
    .catch(() => target);
}

/** A folder cannot be renamed over another. Nothing else in this thread runs while neither is in place. */
function swapFolders(draft: string, path: string): void {
  const aside = asideOf(draft);
  renameSync(path, aside);
  try {
    renameSync(draft, path);
  } catch (error) {
    renameSync(aside, path);
    throw error;
  }
}

/** Gives false for a file that is too large to wait for. */
async function syncDraft(draft: string): Promise<boolean> {
  const found = await stat(draft);
  if (found.isDirectory()) await syncTree(draft);
  else if (found.size <= MOST_SYNCED_BYTES) await syncFile(draft);
  else return false;
  return true;
}

async function putInPlace(draft: string, path: string, overwrite: boolean, isSynced: boolean): Promise<void> {
  const earlier = await statIfPresent(path);
  if (earlier && !overwrite) throw targetExists(path);
  if (earlier?.isFile()) await chmod(draft, earlier.mode);
  // Syncing the folder of a file that was not synced could wait for its content after all.
  if (!earlier?.isDirectory()) return isSynced ? renameDurably(draft, path) : rename(draft, path);
  swapFolders(draft, path);
  await syncFolder(dirname(path));
  await discard(asideOf(draft));
}

/** If a folder is missing because it is being replaced, waits for it. If that was cut off, puts the earlier one back. */
export async function settleSwap(target: string): Promise<void> {
  if (await statIfPresent(target)) return;
  const path = await behindLinks(target);
  const prefix = draftPrefix(path);
  const names = (await readdir(dirname(path)).catch(() => [])).filter((name) => name.startsWith(prefix));
  const name = names.find((name) => name.endsWith(".old") && isHalfSwapped(name, names));
  if (name === undefined) return;
  for (let waited = 0; waited < SWAP_MILLISECONDS && !isAbandoned(name); waited += 10) {
    if (await statIfPresent(path)) return;
    await setTimeout(10);
  }
  const aside = join(dirname(path), name);
  await rename(aside, path).catch(async (error: unknown) => {
    // Another reader may have been quicker.
    if (!(await statIfPresent(path))) ioFailure(`undo an interrupted write by renaming ${aside} to`, path)(error);
  });
}

/** Has `write` make a file or folder under a temporary name, and renames it only if that and `lastCheck` succeed. */
export async function writeWhole<T>(
  target: string,
  overwrite: boolean,
  write: (draft: string) => Promise<T>,
  lastCheck?: () => Promise<void>,
): Promise<T> {
  const path = await behindLinks(target);
  const draft = join(dirname(path), `${draftPrefix(path)}${ownedName()}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await sweep(dirname(path));
    const result = await write(draft);
    const isSynced = await syncDraft(draft);
    await lastCheck?.();
    await putInPlace(draft, path, overwrite, isSynced);
    return result;
  } catch (error) {
    // If the earlier folder could not be put back, the draft marks it as one to restore.
    if (existsSync(path) || !existsSync(asideOf(draft))) await discard(draft);
    return ioFailure("write", target)(renameInError(error, (text) => text.replaceAll(draft, () => target)));
  }
}
