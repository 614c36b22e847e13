import { tableToIPC } from "apache-arrow";
import { describeValue, ErrantError } from "../errors.ts";
import { option, readOptions } from "../options.ts";
import { splitCredentials, type StorageCredentials } from "../storage/blob/credentials.ts";
import { holdsSas, redact } from "../storage/location.ts";
import type { Place } from "../storage/place.ts";
import { placeAt } from "../storage/place-at.ts";
import { targetExists } from "../storage/replace.ts";
import {
  checksumOf,
  type Encoded,
  FORMAT_VERSION,
  MANIFEST,
  mapValues,
  type SavedStage,
  tableFile,
} from "./manifest.ts";
import { Params } from "./params.ts";
import { registeredName } from "./registry.ts";
import type { Stage } from "./stage.ts";

export interface SaveOptions extends StorageCredentials {
  /** "overwrite" replaces an earlier saved model. The default is to fail. */
  readonly mode?: "error" | "overwrite";
  readonly signal?: AbortSignal;
}

type Files = Map<string, Uint8Array>;

function encode(value: unknown, owner: string, files: Files): Encoded {
  if (value === null || value === undefined) return null;
  if (typeof value === "string") return holdsSas(value) ? redact(value) : value;
  if (typeof value === "boolean") return value;
  if (typeof value === "number")
    return Object.is(value, -0) ? { $number: "-0" } : Number.isFinite(value) ? value : { $number: String(value) };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (value instanceof Date) return { $date: value.getTime() };
  if (value instanceof Params) return { $stage: encodeStage(value as Stage, files) };
  if (Array.isArray(value)) return value.map((item) => encode(item, owner, files));
  if (typeof value === "object" && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)) {
    const object = mapValues(value as Record<string, unknown>, (item) => encode(item, owner, files));
    return Object.keys(object).some((key) => key.startsWith("$")) ? { $object: object } : object;
  }
  const advice =
    "A saved model holds only plain data. Put code in a stage class of your own, and arrays of numbers in a table.";
  throw new ErrantError("UNSUPPORTED", `${owner} is ${describeValue(value)}, which cannot be saved. ${advice}`);
}

function encodeStage(stage: Stage, files: Files): SavedStage {
  const name = registeredName(stage.constructor);
  if (name === undefined) {
    const advice = `Call registerStage(${stage.stageName}) where the class is defined, so that load can find it.`;
    throw new ErrantError("UNKNOWN_STAGE", `${stage.stageName} cannot be saved, since it is not registered. ${advice}`);
  }
  const encodeValue = (value: unknown, key: string): Encoded => encode(value, `${name}'s ${key}`, files);
  const saved = Object.keys(stage.params).filter((key) => stage.isDefined(key) && !stage.params[key].traits.isSecret);
  const paramsThat = (areSet: boolean): Record<string, Encoded> =>
    Object.fromEntries(
      saved.filter((key) => stage.isSet(key) === areSet).map((key) => [key, encodeValue(stage.get(key), key)]),
    );
  const state = stage.saveState();
  const tables = mapValues(state.tables ?? {}, (table) => {
    const bytes = tableToIPC(table, "file");
    const checksum = checksumOf(bytes);
    files.set(tableFile(checksum), bytes);
    return checksum;
  });
  return {
    stage: name,
    uid: stage.uid,
    params: paramsThat(true),
    defaults: paramsThat(false),
    values: mapValues(state.values ?? {}, encodeValue),
    tables,
  };
}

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

/** Overwriting replaces a model, never a folder of other things. */
async function checkPlace(place: Place, overwrite: boolean): Promise<void> {
  const earlier = await place.kind();
  if (!earlier) return;
  const names = earlier === "folder" ? await place.entries() : undefined;
  if (names && (await areLeftovers(place, names))) return;
  if (!names?.includes(MANIFEST)) {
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
  options: Omit<SaveOptions, "mode"> = {},
): Promise<void> {
  await checkPlace(placeAt(folder, { credentials: splitCredentials(options)[0], signal: options.signal }), overwrite);
}

export async function saveStage(stage: Stage, folder: string, { signal, ...given }: SaveOptions = {}): Promise<void> {
  const [credentials, options] = splitCredentials(given);
  const overwrite = readOptions("Saving", { mode: option.oneOf("error", "overwrite") }, options).mode === "overwrite";
  const files: Files = new Map();
  const manifest = { formatVersion: FORMAT_VERSION, ...encodeStage(stage, files) };
  files.set(MANIFEST, Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));
  const place = placeAt(folder, { credentials, signal });
  await place.writeFolder({ files, index: MANIFEST, isPart: isTableFile, check: () => checkPlace(place, overwrite) });
}
