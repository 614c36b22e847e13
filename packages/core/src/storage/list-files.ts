import { access, constants, readdir, stat } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { ErrantError } from "../errors.ts";
import { nearestName } from "../names.ts";
import { inNaturalOrder, isData, preferring, withPlainBrackets } from "./file-names.ts";
import { ioFailure } from "./io-failure.ts";
import { statIfPresent } from "./local-path.ts";
import type { StoredFile } from "./place.ts";
import { isStandardInput, pipeAt } from "./streams.ts";

async function match(pattern: string, folder: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const found = await glob(withPlainBrackets(pattern), {
    cwd: folder,
    expandDirectories: false,
    onlyFiles: false,
  });
  return inNaturalOrder(found.filter((name) => isData(name, pattern))).map((name) => join(folder, name));
}

async function filesIn(folder: string, extensions: readonly string[]): Promise<string[]> {
  await access(folder, constants.R_OK).catch(ioFailure("read", folder));
  const files = (await match("**", folder)).filter((path) => !path.endsWith(sep));
  return preferring(extensions, files);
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

async function inspect(path: string): Promise<StoredFile> {
  const found = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch(ioFailure("read", path));
  if (found.isFile()) return { kind: "local", name: path, version: `${found.size} ${found.mtimeMs}` };
  if (found.isFIFO() || isStandardInput(path)) return pipeAt(path);
  throw new ErrantError("UNSUPPORTED", `${path} is a device or a socket. Save its data to a file first.`);
}

/** The files behind an absolute path, folder or glob. */
export async function listFiles(path: string, extensions: readonly string[]): Promise<StoredFile[]> {
  return Promise.all((await expand(path, extensions)).map(inspect));
}
