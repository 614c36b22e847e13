import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Table, tableFromIPC } from "apache-arrow";
import { describeValue, ErrantError, messageOf } from "../errors.ts";
import { ioFailure, systemCode } from "../storage/io-failure.ts";
import { localPath, statIfPresent } from "../storage/local-path.ts";
import { checksumOf, type Encoded, FORMAT_VERSION, MANIFEST, type SavedStage, tableFile } from "./manifest.ts";
import { modelReaders, registeredStages } from "./registry.ts";
import type { Stage, Transformer } from "./stage.ts";

function isObject(value: unknown): value is Record<string, Encoded> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

async function mapInTurn<From, To>(
  record: Record<string, From>,
  map: (value: From) => Promise<To>,
): Promise<Record<string, To>> {
  const entries: [string, To][] = [];
  for (const [key, value] of Object.entries(record)) entries.push([key, await map(value)]);
  return Object.fromEntries(entries);
}

async function decode(value: Encoded, folder: string): Promise<unknown> {
  if (Array.isArray(value)) return Promise.all(value.map((item) => decode(item, folder)));
  if (!isObject(value)) return value;
  if ("$number" in value) return Number(value.$number);
  if ("$bigint" in value) return BigInt(value.$bigint as string);
  if ("$date" in value) return new Date(value.$date as number);
  if ("$stage" in value) return decodeStage(value.$stage, folder);
  return mapInTurn(isObject(value.$object) ? value.$object : value, (item) => decode(item, folder));
}

async function readTable(checksum: string, folder: string): Promise<Table> {
  // This also keeps a manifest from naming a file outside its folder.
  if (!/^[0-9a-f]{32}$/.test(checksum)) throw new Error(`${describeValue(checksum)} is no table's name`);
  const name = tableFile(checksum);
  if (!(await statIfPresent(join(folder, name)))?.isFile()) throw new Error(`${name} is missing`);
  const bytes = await readFile(join(folder, name));
  if (checksumOf(bytes) !== checksum) throw new Error(`${name} has been cut short or changed`);
  return tableFromIPC(bytes);
}

async function decodeStage(saved: unknown, folder: string): Promise<Stage> {
  const isComplete = isObject(saved) && [saved.params, saved.defaults, saved.values, saved.tables].every(isObject);
  if (!isComplete || typeof saved.stage !== "string") throw new Error(`${MANIFEST} lacks a part of a stage`);
  const { stage: name, uid, params, defaults, values, tables } = saved as SavedStage;
  const StageClass = registeredStages().get(name);
  if (!StageClass) {
    const advice = "Import the module that calls registerStage for it before loading (--import FILE in the command).";
    throw new ErrantError(
      "UNKNOWN_STAGE",
      `The model in ${folder} has a stage "${name}" that is not registered. ${advice}`,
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

async function loadOwnFormat(folder: string): Promise<Stage> {
  const manifest: unknown = JSON.parse((await readFile(join(folder, MANIFEST), "utf8")).replace(/^\uFEFF/, ""));
  const version = isObject(manifest) ? manifest.formatVersion : undefined;
  if (typeof version !== "number" || version < 1) throw new Error(`${MANIFEST} has no format version`);
  if (version > FORMAT_VERSION) {
    const problem = `has format version ${version}, and this release reads up to ${FORMAT_VERSION}`;
    throw new ErrantError("UNSUPPORTED", `The model in ${folder} ${problem}. Upgrade Errant.`);
  }
  return decodeStage(manifest, folder);
}

async function loadAnyFormat(folder: string): Promise<Stage> {
  const found = await statIfPresent(folder);
  if (!found) throw new ErrantError("MODEL_NOT_FOUND", `The model folder ${folder} does not exist. Check the path.`);
  if (await statIfPresent(join(folder, MANIFEST))) return loadOwnFormat(folder);
  for (const reader of found.isDirectory() ? modelReaders : []) {
    const stage = await reader(folder);
    if (stage) return stage;
  }
  const advice = `Name the folder that save() wrote, which holds ${MANIFEST}, or Spark's, which holds metadata/.`;
  throw new ErrantError("BAD_MODEL", `${folder} is not a saved model. ${advice}`);
}

/** Loads a saved stage or pipeline. It runs no code from the folder. */
export async function load<Loaded extends Stage = Transformer>(folder: string): Promise<Loaded> {
  const path = localPath(folder);
  try {
    return (await loadAnyFormat(path)) as Loaded;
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
