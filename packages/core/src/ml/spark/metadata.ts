import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { systemCode } from "../../storage/io-failure.ts";

export type SparkMetadata = Readonly<Record<string, unknown>> & { readonly class: string };

/** The names in a folder, which need not exist. */
export function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch((error: unknown) => {
    if (["ENOENT", "ENOTDIR"].includes(systemCode(error) ?? "")) return [];
    throw error;
  });
}

/** The files that Spark's tasks wrote, without its markers and checksums. */
export async function partsIn(folder: string): Promise<string[]> {
  const parts = (await namesIn(folder)).filter((name) => name.startsWith("part-"));
  return parts.sort().map((name) => join(folder, name));
}

/** A stage's metadata, or undefined if the folder is not in Spark's layout. */
export async function readMetadata(folder: string): Promise<SparkMetadata | undefined> {
  const parts = await partsIn(join(folder, "metadata"));
  if (parts.length === 0) return undefined;
  // Spark may write empty parts beside the one with the line.
  const texts = await Promise.all(parts.map((part) => readFile(part, "utf8")));
  const metadata = JSON.parse(texts.find((text) => text.trim())?.trim() ?? "null") as Partial<SparkMetadata> | null;
  if (typeof metadata?.class !== "string") throw new Error("its metadata names no class");
  return metadata as SparkMetadata;
}
