// Folders and globs over a container's flat list of names.
import { ErrantError } from "../../errors.ts";
import { inNaturalOrder, isData, preferring, withPlainBrackets } from "../file-names.ts";
import { redact } from "../location.ts";
import type { BlobEntry, Container, Signal } from "./container.ts";
import { answerOf } from "./failures.ts";
import { withoutHidden } from "./swap-marker.ts";

export function asFolder(path: string): string {
  return path === "" || path.endsWith("/") ? path : `${path}/`;
}

/** "a/b/c" is in "a" and "a/b". */
function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index));
}

/** The blobs whose names begin with `prefix`, without those that only stand for folders. */
export async function blobsUnder(
  container: Container,
  prefix: string,
  signal: Signal,
): Promise<Map<string, BlobEntry>> {
  const entries = await container.list(prefix, signal);
  const folders = new Set(entries.flatMap((entry) => foldersOf(entry.path)));
  const files = entries.filter((entry) => !entry.isFolder && !(entry.size === 0 && folders.has(entry.path)));
  return new Map(files.map((entry) => [entry.path, entry]));
}

function dataIn(folder: string, paths: Iterable<string>, extensions: readonly string[]): string[] {
  const visible = [...paths].filter((path) => !/(^|\/)[._]/.test(path.slice(folder.length)));
  return preferring(extensions, inNaturalOrder(visible));
}

async function matching(glob: string, paths: Iterable<string>, extensions: readonly string[]): Promise<string[]> {
  const base = glob.slice(0, glob.lastIndexOf("/", glob.search(/[*?[{]/)) + 1);
  const pattern = glob.slice(base.length).replace(/\/$/, "");
  const { default: picomatch } = await import("picomatch");
  const fits = picomatch(withPlainBrackets(pattern), { nonegate: true });
  // A match is a blob, or a folder that stands for the blobs in it.
  const matches = new Map<string, string[]>();
  for (const path of paths) {
    const name = path.slice(base.length);
    const match =
      fits(name) && !glob.endsWith("/")
        ? name
        : foldersOf(name)
            .find((folder) => fits(folder))
            ?.concat("/");
    if (match === undefined || !isData(match, pattern)) continue;
    if (!matches.has(match)) matches.set(match, []);
    matches.get(match)?.push(path);
  }
  return inNaturalOrder([...matches.keys()]).flatMap((match) =>
    match.endsWith("/") ? dataIn(base + match, matches.get(match) ?? [], extensions) : [base + match],
  );
}

/** The blobs behind a name, folder or glob, by the rules for local files. */
export async function listBlobs(
  container: Container,
  path: string,
  extensions: readonly string[],
  signal: Signal,
): Promise<BlobEntry[]> {
  // What exists is taken as it is spelled. One blob needs no right to list.
  const exact = await container.find(path, signal);
  if (exact && exact.size > 0) return [exact];
  const wildcard = path.search(/[*?[{]/);
  const name = redact(container.locationOf(path));
  const visibleUnder = async (prefix: string): Promise<Map<string, BlobEntry>> =>
    withoutHidden(container, prefix, await blobsUnder(container, prefix, signal), signal);
  let blobs = await visibleUnder(asFolder(path)).catch((error: unknown) => {
    const cause = answerOf(error);
    const isRefused = cause?.statusCode === 401 || cause?.statusCode === 403 || cause?.code === "ResourceNotFound";
    if (!isRefused || wildcard >= 0 || path === asFolder(path)) throw error;
    if (exact && !exact.isFolder) return new Map<string, BlobEntry>();
    const advice = "Check the path. If it is a folder, use a credential that may list the container.";
    throw new ErrantError("FILE_NOT_FOUND", `The blob ${name} does not exist. ${advice}`, { cause });
  });
  let paths = dataIn(asFolder(path), blobs.keys(), extensions);
  if (blobs.size === 0 && exact && !exact.isFolder) return [exact];
  const isFolder = blobs.size > 0 || exact !== undefined;
  if (!isFolder && wildcard >= 0) {
    blobs = await visibleUnder(path.slice(0, wildcard));
    paths = await matching(path, blobs.keys(), extensions);
  }
  if (paths.length > 0) return paths.flatMap((found) => blobs.get(found) ?? []);
  const problem = isFolder
    ? `The folder ${name} holds no data files`
    : wildcard >= 0
      ? `No blob matches ${name}`
      : `The blob ${name} does not exist`;
  throw new ErrantError("FILE_NOT_FOUND", `${problem}. Check the path, in which letter case counts.`);
}
