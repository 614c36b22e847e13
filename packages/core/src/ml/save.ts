import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { tableToIPC } from "apache-arrow";
import { describeValue, ErrantError, throwIfAborted } from "../errors.ts";
import { option, readOptions } from "../options.ts";
import { localPath, statIfPresent } from "../storage/local-path.ts";
import { targetExists, writeWhole } from "../storage/replace.ts";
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

export interface SaveOptions {
  /** "overwrite" replaces an earlier saved model. The default is to fail. */
  readonly mode?: "error" | "overwrite";
  readonly signal?: AbortSignal;
}

type Files = Map<string, Uint8Array | string>;

function encode(value: unknown, owner: string, files: Files): Encoded {
  if (value === null || value === undefined) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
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

/** Fails if a stage could not be saved here. Overwriting replaces a model, never a folder of other things. */
export async function checkSaveTarget(folder: string, overwrite: boolean): Promise<void> {
  const path = localPath(folder);
  const earlier = await statIfPresent(path);
  if (!earlier) return;
  const names = earlier.isDirectory() ? await readdir(path) : undefined;
  if (names?.length === 0) return;
  if (!names?.includes(MANIFEST)) {
    throw new ErrantError(
      "TARGET_EXISTS",
      `${path} exists and is not a saved model, so it is left alone. Choose another path.`,
    );
  }
  if (!overwrite) throw targetExists(path);
}

export async function saveStage(stage: Stage, folder: string, { signal, ...options }: SaveOptions = {}): Promise<void> {
  const overwrite = readOptions("Saving", { mode: option.oneOf("error", "overwrite") }, options).mode === "overwrite";
  const files: Files = new Map();
  files.set(MANIFEST, `${JSON.stringify({ formatVersion: FORMAT_VERSION, ...encodeStage(stage, files) }, null, 2)}\n`);
  await checkSaveTarget(folder, overwrite);
  await writeWhole(localPath(folder), true, async (draft) => {
    await mkdir(draft);
    for (const [name, content] of files) await writeFile(join(draft, name), content, { flush: true });
    throwIfAborted(signal);
    await checkSaveTarget(folder, overwrite);
  });
}
