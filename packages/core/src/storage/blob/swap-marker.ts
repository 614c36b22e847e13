// A container cannot swap folders. While one is being replaced, a marker in it names the blobs to pass over:
// first the new ones, and then, in one step, the earlier ones.
import { buffer } from "node:stream/consumers";
import { objectIn } from "../../calls.ts";
import { ErrantError } from "../../errors.ts";
import { redact } from "../location.ts";
import type { BlobEntry, Container, Signal } from "./container.ts";
import { download } from "./download.ts";
import { answerOf } from "./failures.ts";
import { contentOf, upload } from "./upload.ts";

export const SWAP_MARKER = "_errant_swap";

export interface Swap {
  /** Tells one write from another. */
  readonly writer: string;
  /** Paths inside the folder. */
  readonly hidden: readonly string[];
}

export interface Marker extends Swap {
  readonly entry: BlobEntry;
}

async function readMarker(container: Container, entry: BlobEntry, signal: Signal): Promise<Marker> {
  const { writer, hidden } = objectIn<Partial<Swap>>(String(await buffer(download(container, entry, signal)))) ?? {};
  if (typeof writer === "string" && Array.isArray(hidden)) return { writer, hidden: hidden.map(String), entry };
  const advice = "Delete its folder, and write that again.";
  throw new ErrantError("BAD_FILE", `${redact(container.locationOf(entry.path))} is damaged. ${advice}`);
}

export async function markerIn(container: Container, folder: string, signal: Signal): Promise<Marker | undefined> {
  const entry = await container.find(folder + SWAP_MARKER, signal);
  return entry && readMarker(container, entry, signal);
}

/** False means that the folder's marker is no longer `earlier`, and that nothing has changed. */
export function putMarker(container: Container, folder: string, swap: Swap, earlier?: Marker): Promise<boolean> {
  const conditions = earlier ? { ifMatch: earlier.entry.etag } : ({ ifNoneMatch: "*" } as const);
  return upload(container, folder + SWAP_MARKER, contentOf(Buffer.from(JSON.stringify(swap))), conditions, undefined);
}

/** The folders whose markers bear on a listing, but are not in it: "a/" for both "a/x=1/" and "a/x". */
function foldersAbove(prefix: string): string[] {
  const [, parent] = /^(.*\/|)(?:[^/]+|[^/]+=[^/]*\/)$/s.exec(prefix) ?? [];
  return parent === undefined ? [] : [parent, ...foldersAbove(parent)];
}

/** Leaves out of the blobs that begin with `prefix` those that a marker names. */
export async function withoutHidden(
  container: Container,
  prefix: string,
  blobs: ReadonlyMap<string, BlobEntry>,
  signal: Signal,
): Promise<Map<string, BlobEntry>> {
  const listed = [...blobs.values()].filter(({ path }) => `/${path}`.endsWith(`/${SWAP_MARKER}`));
  const lookIn = (folder: string): Promise<BlobEntry | undefined> =>
    container.find(folder + SWAP_MARKER, signal).catch((error: unknown) => {
      // A credential may be good for one partition alone.
      if (answerOf(error)?.statusCode !== 403) throw error;
      return undefined;
    });
  const above = await Promise.all((blobs.size > 0 ? foldersAbove(prefix) : []).map(lookIn));
  const visible = new Map(blobs);
  for (const entry of [...listed, ...above].filter((entry) => entry !== undefined)) {
    const folder = entry.path.slice(0, -SWAP_MARKER.length);
    for (const name of (await readMarker(container, entry, signal)).hidden) visible.delete(folder + name);
  }
  return visible;
}
