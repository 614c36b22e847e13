import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { checkInside, statIfPresent } from "../../storage/local-path.ts";

export type SparkMetadata = Readonly<Record<string, unknown>> & { readonly class: string };

/** The files that Spark's tasks wrote to one of a stage's folders, without its markers and checksums. */
export async function partsIn(stageFolder: string, name: "metadata" | "data"): Promise<string[]> {
  const folder = join(stageFolder, name);
  if (!(await statIfPresent(folder))?.isDirectory()) return [];
  await checkInside(stageFolder, folder);
  const names = (await readdir(folder)).filter((name) => name.startsWith("part-"));
  const parts = names.sort().map((name) => join(folder, name));
  for (const part of parts) {
    if (!(await statIfPresent(part))?.isFile()) throw new Error(`${part} is not a file`);
    await checkInside(stageFolder, part);
  }
  return parts;
}

/** A stage's metadata, or undefined if the folder is not in Spark's layout. */
export async function readMetadata(folder: string): Promise<SparkMetadata | undefined> {
  const parts = await partsIn(folder, "metadata");
  if (parts.length === 0) return undefined;
  // Spark may write empty parts beside the one with the line.
  const texts = await Promise.all(parts.map((part) => readFile(part, "utf8")));
  const metadata = JSON.parse(texts.find((text) => text.trim())?.trim() ?? "null") as Partial<SparkMetadata> | null;
  if (typeof metadata?.class !== "string") throw new Error("its metadata names no class");
  return metadata as SparkMetadata;
}
