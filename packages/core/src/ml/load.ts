import { isDeepStrictEqual } from "node:util";
import type { Table } from "apache-arrow";
import { verifiedTable } from "../arrow/verify.ts";
import { describeValue, ErrantError, messageOf } from "../errors.ts";
import { readOptions } from "../options.ts";
import { mapInTurn } from "../records.ts";
import { splitCredentials, type StorageCredentials } from "../storage/blob/credentials.ts";
import { ioFailure, systemCode } from "../storage/io-failure.ts";
import type { Place } from "../storage/place.ts";
import { placeAt } from "../storage/place-at.ts";
import { checksumOf, type Encoded, FORMAT_VERSION, MANIFEST, type SavedStage, tableFile } from "./manifest.ts";
import { registeredStages, schemeLoaderFor } from "./registry.ts";
import { loadSparkFolder } from "./spark/saved-stage.ts";
import type { Stage, Transformer } from "./stage.ts";

export interface LoadOptions extends StorageCredentials {
  readonly signal?: AbortSignal;
}

function isObject(value: unknown): value is Record<string, Encoded> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const MAX_DEPTH = 200;

function checkDepth(value: unknown, depth = 0): void {
  if (depth > MAX_DEPTH) throw new Error(`${MANIFEST} is nested more than ${MAX_DEPTH} deep`);
  if (typeof value === "object" && value !== null) for (const item of Object.values(value)) checkDepth(item, depth + 1);
}

async function decode(value: Encoded, folder: Place): Promise<unknown> {
  if (Array.isArray(value)) return Promise.all(value.map((item) => decode(item, folder)));
  if (!isObject(value)) return value;
  if ("$number" in value) return Number(value.$number);
  if ("$bigint" in value) return BigInt(value.$bigint as string);
  if ("$date" in value) return new Date(value.$date as number);
  if ("$stage" in value) return decodeStage(value.$stage, folder);
  return mapInTurn(isObject(value.$object) ? value.$object : value, (item) => decode(item, folder));
}

async function readTable(checksum: string, folder: Place): Promise<Table> {
  // This also keeps a manifest from naming a file outside its folder.
  if (!/^[0-9a-f]{32}$/.test(checksum)) throw new Error(`${describeValue(checksum)} is no table's name`);
  const name = tableFile(checksum);
  const bytes = await folder.readEntry(name);
  if (!bytes) throw new Error(`${name} is missing`);
  if (checksumOf(bytes) !== checksum) throw new Error(`${name} has been cut short or changed`);
  return verifiedTable(bytes);
}

async function decodeStage(saved: unknown, folder: Place): Promise<Stage> {
  const isComplete = isObject(saved) && [saved.params, saved.defaults, saved.values, saved.tables].every(isObject);
  if (!isComplete || typeof saved.stage !== "string") throw new Error(`${MANIFEST} lacks a part of a stage`);
  const { stage: name, uid, params, defaults, values, tables } = saved as SavedStage;
  const StageClass = registeredStages().get(name);
  if (!StageClass) {
    const advice = "Import the module that calls registerStage for it before loading (--import FILE in the command).";
    throw new ErrantError(
      "UNKNOWN_STAGE",
      `The model in ${folder.name} has a stage "${name}" that is not registered. ${advice}`,
    );
  }
  const stage = new StageClass();
  stage.uid = String(uid);
  const decodeAll = (record: Record<string, Encoded>): Promise<Record<string, unknown>> =>
    mapInTurn(record, (value) => decode(value, folder));
  for (const [key, value] of Object.entries(await decodeAll(defaults))) {
    if (!stage.isDefined(key) || !isDeepStrictEqual(stage.get(key), value)) stage.set(key, value);
  }
  for (const [key, value] of Object.entries(await decodeAll(params))) stage.set(key, value);
  stage.restoreState?.({
    values: await decodeAll(values),
    tables: await mapInTurn(tables, (checksum) => readTable(checksum, folder)),
  });
  return stage;
}

async function loadOwnFormat(folder: Place, bytes: Buffer): Promise<Stage> {
  const manifest: unknown = JSON.parse(bytes.toString().replace(/^\uFEFF/, ""));
  const version = isObject(manifest) ? manifest.formatVersion : undefined;
  if (typeof version !== "number" || version < 1) throw new Error(`${MANIFEST} has no format version`);
  if (version > FORMAT_VERSION) {
    const problem = `has format version ${version}, and this release reads up to ${FORMAT_VERSION}`;
    throw new ErrantError("UNSUPPORTED", `The model in ${folder.name} ${problem}. Upgrade Errant.`);
  }
  checkDepth(manifest);
  return decodeStage(manifest, folder);
}

async function loadAnyFormat(folder: Place): Promise<Stage> {
  const manifest = await folder.readEntry(MANIFEST);
  if (manifest) {
    return loadOwnFormat(folder, manifest).catch(async (error: unknown) => {
      // A save may have replaced the model, and removed the tables that this manifest names.
      const latest = await folder.readEntry(MANIFEST).catch(() => undefined);
      if (!latest || latest.equals(manifest)) throw error;
      return loadAnyFormat(folder);
    });
  }
  const kind = await folder.kind();
  if (!kind)
    throw new ErrantError("MODEL_NOT_FOUND", `The model folder ${folder.name} does not exist. Check the path.`);
  const stage = kind === "folder" ? await folder.withLocalFolder(loadSparkFolder) : undefined;
  if (stage) return stage;
  const advice = `Name the folder that save() wrote, which holds ${MANIFEST}, or Spark's, which holds metadata/.`;
  throw new ErrantError("BAD_MODEL", `${folder.name} is not a saved model. ${advice}`);
}

/** Loads a saved stage or pipeline. It runs no code from the folder. */
export async function load<Loaded extends Stage = Transformer>(
  folder: string,
  { signal, ...given }: LoadOptions = {},
): Promise<Loaded> {
  const [credentials, others] = splitCredentials(given);
  readOptions("Loading", {}, others);
  const loader = schemeLoaderFor(folder);
  if (loader) return (await loader(folder, { signal, ...credentials })) as Loaded;
  const place = placeAt(folder, { credentials, signal });
  const path = place.name;
  try {
    return (await loadAnyFormat(place)) as Loaded;
  } catch (cause) {
    if (systemCode(cause)) ioFailure("read", path)(cause);
    const isDamage = !(cause instanceof ErrantError) || cause.code === "INVALID_PARAM";
    if (!isDamage && cause.message.includes(path)) throw cause;
    if (!isDamage) throw new ErrantError(cause.code, `Cannot load ${path}. ${cause.message}`, { cause });
    const problem = messageOf(cause).replace(/\.$/, "");
    throw new ErrantError("BAD_MODEL", `The model in ${path} is damaged: ${problem}. Copy it again, or fit it anew.`, {
      cause,
    });
  }
}
