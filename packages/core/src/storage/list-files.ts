import { access, constants, readdir, stat } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { ErrantError } from "../errors.ts";
import { nearestName } from "../names.ts";
import { ioFailure } from "./io-failure.ts";
import { localPath, statIfPresent } from "./local-path.ts";

export interface ListedFile {
  readonly path: string;
  readonly size: number;
  readonly modified: number;
}

/** A file's extension in lower case, looking through that of its compression. */
export function extensionOf(path: string): string {
  return /\.([^.]+?)(?:\.(?:gz|zst|zstd))?$/.exec(basename(path).toLowerCase())?.[1] ?? "";
}

/** "part-2" comes before "part-10", whatever the machine's locale. */
function inNaturalOrder(paths: readonly string[]): string[] {
  const keyed = paths.map((path) => ({
    path,
    key: `${path.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${path}`,
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ path }) => path);
}

async function match(pattern: string, folder: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  // Round brackets are common in names, and rare in patterns.
  const found = await glob(pattern.replace(/[()]/g, "\\$&"), {
    cwd: folder,
    expandDirectories: false,
    onlyFiles: false,
  });
  // As in Spark, names that begin with "_" or "." are markers and checksums, not data.
  const isData = (name: string): boolean => pattern.startsWith("_") || !/(^|\/)_/.test(name);
  return inNaturalOrder(found.filter(isData)).map((name) => join(folder, name));
}

async function filesIn(folder: string, extensions: readonly string[]): Promise<string[]> {
  await access(folder, constants.R_OK).catch(ioFailure("read", folder));
  const files = (await match("**", folder)).filter((path) => !path.endsWith(sep));
  const ofThisFormat = files.filter((path) => extensions.includes(extensionOf(path)));
  return ofThisFormat.length > 0 ? ofThisFormat : files;
}

async function notFound(path: string): Promise<ErrantError> {
  const nearest = nearestName(basename(path), await readdir(dirname(path)).catch(() => []));
  const problem = /[*?]/.test(path) ? `No file matches ${path}` : `The file ${path} does not exist`;
  return new ErrantError("FILE_NOT_FOUND", `${problem}. ${nearest ? `Did you mean ${nearest}?` : "Check the path."}`);
}

async function expand(path: string, extensions: readonly string[]): Promise<string[]> {
  // What exists is taken as it is spelled, so that brackets in a name are no pattern.
  const found = await statIfPresent(path);
  if (found && !found.isDirectory()) return [path];
  if (found) {
    const files = await filesIn(path, extensions);
    if (files.length > 0) return files;
    throw new ErrantError("FILE_NOT_FOUND", `The folder ${path} holds no data files. Check the path.`);
  }
  let folder = dirname(path);
  while (folder !== dirname(folder) && !(await statIfPresent(folder))) folder = dirname(folder);
  const pattern = relative(folder, path).replaceAll(sep, "/");
  const matches = /[*?[{]/.test(pattern) ? await match(pattern, folder) : [];
  const files = await Promise.all(
    matches.map(async (entry) => (entry.endsWith(sep) ? filesIn(entry, extensions) : [entry])),
  );
  if (files.flat().length === 0) throw await notFound(path);
  return [...new Set(files.flat())];
}

async function inspect(path: string): Promise<ListedFile> {
  const found = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch(ioFailure("read", path));
  if (found.isFile()) return { path, size: found.size, modified: found.mtimeMs };
  throw new ErrantError(
    "UNSUPPORTED",
    `${path} is a pipe or a device, which can be read only once. Save it to a file first.`,
  );
}

/** The files behind paths, folders and globs. In a folder, files with other extensions count only if none has these. */
export async function listFiles(
  locations: readonly string[],
  cwd: string,
  extensions: readonly string[],
): Promise<ListedFile[]> {
  const paths = await Promise.all(locations.map((location) => expand(localPath(location, cwd), extensions)));
  return Promise.all(paths.flat().map(inspect));
}
