// Which names are data, and in what order they are read: the same on disk and in a container.
import { basename } from "node:path";

/** A file's extension in lower case, looking through that of its compression. */
export function extensionOf(path: string): string {
  return /\.([^.]+?)(?:\.(?:gz|zst|zstd))?$/.exec(basename(path).toLowerCase())?.[1] ?? "";
}

/** "part-2" comes before "part-10", whatever the machine's locale. */
export function inNaturalOrder(paths: readonly string[]): string[] {
  const keyed = paths.map((path) => ({
    path,
    key: `${path.replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${path}`,
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ path }) => path);
}

/** As in Spark, names that begin with "_" are markers, not data, unless the pattern asks for them. */
export function isData(name: string, pattern: string): boolean {
  return pattern.startsWith("_") || !/(^|\/)_/.test(name);
}

/** Round brackets are common in names, and rare in patterns. */
export function withPlainBrackets(pattern: string): string {
  return pattern.replace(/[()]/g, "\\$&");
}

/** The paths with one of these extensions, or all of them if none has. */
export function preferring(extensions: readonly string[], paths: string[]): string[] {
  const ofThisFormat = paths.filter((path) => extensions.includes(extensionOf(path)));
  return ofThisFormat.length > 0 ? ofThisFormat : paths;
}
