import { tableToIPC } from "apache-arrow";
import { describeValue, ErrantError } from "../errors.ts";
import { mapInTurn, mapValues } from "../records.ts";
import { holdsSas, redact } from "../storage/location.ts";
import { checksumOf, type Encoded, FORMAT_VERSION, MANIFEST, type SavedStage, tableFile } from "./manifest.ts";
import { Params } from "./params.ts";
import { registeredName } from "./registry.ts";
import type { Stage } from "./stage.ts";

type Files = Map<string, Uint8Array>;

interface Saving {
  readonly files: Files;
  readonly signal: AbortSignal | undefined;
}

async function encode(value: unknown, owner: string, saving: Saving): Promise<Encoded> {
  if (value === null || value === undefined) return null;
  if (typeof value === "string") return holdsSas(value) ? redact(value) : value;
  if (typeof value === "boolean") return value;
  if (typeof value === "number")
    return Object.is(value, -0) ? { $number: "-0" } : Number.isFinite(value) ? value : { $number: String(value) };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (value instanceof Date) return { $date: value.getTime() };
  if (value instanceof Params) return { $stage: await encodeStage(value as Stage, saving) };
  if (Array.isArray(value)) return Promise.all(value.map((item) => encode(item, owner, saving)));
  if (typeof value === "object" && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)) {
    const object = await mapInTurn(value as Record<string, unknown>, (item) => encode(item, owner, saving));
    return Object.keys(object).some((key) => key.startsWith("$")) ? { $object: object } : object;
  }
  const advice =
    "A saved model holds only plain data. Put code in a stage class of your own, and arrays of numbers in a table.";
  throw new ErrantError("UNSUPPORTED", `${owner} is ${describeValue(value)}, which cannot be saved. ${advice}`);
}

async function encodeStage(given: Stage, saving: Saving): Promise<SavedStage> {
  const stage = (await given.savedForm?.({ signal: saving.signal })) ?? given;
  const name = registeredName(stage.constructor);
  if (name === undefined) {
    const advice = `Call registerStage(${stage.stageName}) where the class is defined, so that load can find it.`;
    throw new ErrantError("UNKNOWN_STAGE", `${stage.stageName} cannot be saved, since it is not registered. ${advice}`);
  }
  const encodeValue = (value: unknown, key: string): Promise<Encoded> => encode(value, `${name}'s ${key}`, saving);
  const saved = Object.keys(stage.params).filter((key) => stage.isDefined(key) && !stage.params[key].traits.isSecret);
  const paramsThat = (areSet: boolean): Record<string, unknown> =>
    Object.fromEntries(saved.filter((key) => stage.isSet(key) === areSet).map((key) => [key, stage.get(key)]));
  const state = stage.saveState();
  const tables = mapValues(state.tables ?? {}, (table) => {
    const bytes = tableToIPC(table, "file");
    const checksum = checksumOf(bytes);
    saving.files.set(tableFile(checksum), bytes);
    return checksum;
  });
  return {
    stage: name,
    uid: stage.uid,
    params: await mapInTurn(paramsThat(true), encodeValue),
    defaults: await mapInTurn(paramsThat(false), encodeValue),
    values: await mapInTurn(state.values ?? {}, encodeValue),
    tables,
  };
}

/** The files of a stage in Errant's layout, by name. */
export async function ownFiles(stage: Stage, signal: AbortSignal | undefined): Promise<Files> {
  const files: Files = new Map();
  const manifest = { formatVersion: FORMAT_VERSION, ...(await encodeStage(stage, { files, signal })) };
  return files.set(MANIFEST, Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));
}
