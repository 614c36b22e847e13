import { randomUUID } from "node:crypto";
import { ErrantError } from "../../errors.ts";
import { redact } from "../location.ts";
import { SUCCESS } from "../place.ts";
import { transferEach } from "../transfers.ts";
import type { BlobEntry, Container, Signal } from "./container.ts";
import { blobsUnder } from "./list-blobs.ts";
import { type Marker, markerIn, putMarker, SWAP_MARKER } from "./swap-marker.ts";
import { contentOf, upload, uploadFile } from "./upload.ts";

/**
 * Replaces the blobs of a folder by local files, which are given by their new names inside it. Wherever this stops,
 * readers see all the earlier blobs or all the new ones.
 */
export async function replaceTree(
  container: Container,
  folder: string,
  files: ReadonlyMap<string, string>,
  signal: Signal,
): Promise<void> {
  const writer = randomUUID();
  const nameOf = ({ path }: BlobEntry): string => path.slice(folder.length);
  const listed = async (): Promise<BlobEntry[]> =>
    [...(await blobsUnder(container, folder, undefined)).values()].filter((entry) => nameOf(entry) !== SWAP_MARKER);
  const deleteAll = (entries: readonly BlobEntry[]): Promise<void> =>
    transferEach(entries, undefined, (entry, stop) => container.delete(entry, stop));
  const ownMarker = async (): Promise<Marker | undefined> => {
    const marker = await markerIn(container, folder, undefined);
    return marker?.writer === writer ? marker : undefined;
  };
  const removeMarker = async (): Promise<void> => {
    const marker = await ownMarker();
    if (marker) await deleteAll([marker.entry]);
  };
  const overtaken = (): ErrantError => {
    const problem = `Someone else wrote to ${redact(container.locationOf(folder))} at the same time`;
    return new ErrantError("TARGET_EXISTS", `${problem}. Write again once they have finished, or choose another path.`);
  };

  // What an unfinished write hides must stay hidden.
  const unfinished = await markerIn(container, folder, signal);
  const hidden = [...(unfinished?.hidden ?? []), ...files.keys()];
  if (!(await putMarker(container, folder, { writer, hidden }, unfinished))) throw overtaken();
  const undo = async (): Promise<void> => {
    const found = await listed();
    const ours = found.filter((entry) => files.has(nameOf(entry)));
    await deleteAll(ours);
    // An upload that was cut off may yet arrive, and must not join the earlier blobs.
    if (ours.length === found.length) await removeMarker();
  };
  const giveUp = async (error: unknown): Promise<never> => {
    await undo().catch(() => undefined);
    throw error;
  };
  await transferEach(files, signal, ([name, file], stop) => uploadFile(container, folder + name, file, {}, stop)).catch(
    giveUp,
  );

  const earlier = (await listed()).filter((entry) => !files.has(nameOf(entry)));
  const marker = await ownMarker();
  if (!marker || !(await putMarker(container, folder, { writer, hidden: earlier.map(nameOf) }, marker)))
    return giveUp(overtaken());
  await deleteAll(earlier);
  await upload(container, folder + SUCCESS, contentOf(new Uint8Array()), {}, undefined);
  await removeMarker();
}
