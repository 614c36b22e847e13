import { ErrantError } from "../errors.ts";
import { option, readOptions } from "../options.ts";
import { splitCredentials, type StorageCredentials } from "../storage/blob/credentials.ts";
import type { Place } from "../storage/place.ts";
import { placeAt } from "../storage/place-at.ts";
import { targetExists } from "../storage/replace.ts";
import { ownFiles } from "./encode.ts";
import { checksumOf, MANIFEST, tableFile } from "./manifest.ts";
import { readMetadata } from "./spark/metadata.ts";
import { isSparkPart, SPARK_METADATA, sparkFiles } from "./spark/write.ts";
import type { Stage } from "./stage.ts";

export interface SaveOptions extends StorageCredentials {
  /** "overwrite" replaces an earlier saved model. The default is to fail. */
  readonly mode?: "error" | "overwrite";
  /** "spark" writes the layout that Spark ML and LinkedIn's library load. */
  readonly format?: "errant" | "spark";
  readonly signal?: AbortSignal;
}

const SAVE_OPTIONS = { mode: option.oneOf("error", "overwrite"), format: option.oneOf("errant", "spark") };

function isTableFile(name: string): boolean {
  return /^[0-9a-f]{32}/.test(name) && name === tableFile(name.slice(0, 32));
}

/** Tables alone are what a failed upload leaves. Their checksums tell them from other files with such names. */
async function areLeftovers(place: Place, names: readonly string[]): Promise<boolean> {
  if (!names.every(isTableFile)) return false;
  for (const name of names) {
    const bytes = await place.readEntry(name);
    if (!bytes || tableFile(checksumOf(bytes)) !== name) return false;
  }
  return true;
}

/** Tables in Iceberg's format have metadata/ and data/ too, so the metadata must name a class. */
async function isSparkModel(place: Place, names: readonly string[]): Promise<boolean> {
  if (!names.includes("metadata") || !names.every((name) => /^[._]/.test(name) || isSparkPart(`${name}/`)))
    return false;
  return (await place.withLocalFolder(readMetadata).catch(() => undefined)) !== undefined;
}

/** Overwriting replaces a model, never a folder of other things. */
async function checkPlace(place: Place, overwrite: boolean): Promise<void> {
  const earlier = await place.kind();
  if (!earlier) return;
  const names = earlier === "folder" ? await place.entries() : undefined;
  if (names && (await areLeftovers(place, names))) return;
  if (!names || !(names.includes(MANIFEST) || (await isSparkModel(place, names)))) {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${place.name} exists and is not a saved model, so it is left alone. Choose another path.`,
    );
  }
  if (!overwrite) throw targetExists(place.name);
}

/** Fails if a stage could not be saved here. */
export async function checkSaveTarget(
  folder: string,
  overwrite: boolean,
  options: Omit<SaveOptions, "mode" | "format"> = {},
): Promise<void> {
  await checkPlace(placeAt(folder, { credentials: splitCredentials(options)[0], signal: options.signal }), overwrite);
}

export async function saveStage(stage: Stage, folder: string, { signal, ...given }: SaveOptions = {}): Promise<void> {
  const [credentials, options] = splitCredentials(given);
  const { mode, format } = readOptions("Saving", SAVE_OPTIONS, options);
  const place = placeAt(folder, { credentials, signal });
  // A setter that is called while this runs must not reach the folder.
  const snapshot = stage.copy();
  await place.writeFolder({
    files: await (format === "spark" ? sparkFiles(snapshot) : ownFiles(snapshot, signal)),
    index: format === "spark" ? SPARK_METADATA : MANIFEST,
    // The earlier model may be in either format.
    isPart: (name) => name === MANIFEST || isTableFile(name) || isSparkPart(name),
    check: () => checkPlace(place, mode === "overwrite"),
  });
}
