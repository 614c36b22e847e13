// Copies a source into a job's folder, so that the job's process needs no credential and no network.
import { createReadStream } from "node:fs";
import { readdir, stat, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { ErrantError, ioFailure, placeAt, type StorageCredentials, transferEach } from "@errant/core";
import { type DataSchema, LIMITS } from "../../contract/index.ts";
import { ServiceError } from "../../service-error.ts";
import { refusal } from "../failures.ts";
import type { AllowedSources, Source } from "./allowed-sources.ts";

export interface FetchedFile {
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  /** The file's name without ".csv". */
  readonly variable: string;
}

export interface Fetch {
  readonly source: Source;
  readonly dataSchema: DataSchema;
  readonly folder: string;
  readonly allowed: AllowedSources;
  readonly credentials: StorageCredentials;
  readonly signal: AbortSignal;
}

interface Found {
  readonly name: string;
  readonly fileName: string;
  readonly size: number;
  read(signal: AbortSignal): AsyncIterable<Uint8Array>;
}

/** As in Spark, names that begin with "." or "_" are not data. */
const isCsv = (name: string): boolean => /^[^._].*\.csv$/is.test(name);

/** Opens the file only once it is read: a stream that fails before then has nobody to tell. */
async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  yield* createReadStream(path);
}

async function localFiles({ source, dataSchema, allowed }: Fetch): Promise<Found[]> {
  const root = source.location;
  const isFolder = dataSchema === "MultiTable" && (await stat(root)).isDirectory();
  const paths = isFolder ? (await readdir(root)).filter(isCsv).map((name) => join(root, name)) : [root];
  const files: Found[] = [];
  for (const name of paths) {
    const { location } = await allowed.check(name);
    const found = await stat(location);
    if (!found.isFile())
      throw refusal("GetDataError", `${name} is not a file. For a folder, set 'dataSchema' to MultiTable.`);
    files.push({
      name,
      fileName: basename(name),
      size: found.size,
      read: () => bytesOf(location),
    });
  }
  return files;
}

async function blobs({ source, dataSchema, allowed, credentials, signal }: Fetch): Promise<Found[]> {
  const listed = await placeAt(source.location, { credentials, signal }).dataFiles([".csv"]);
  // The account chose these names.
  for (const { name } of listed) await allowed.check(name);
  const files = listed
    .filter((file) => file.kind === "remote")
    .map((file) => ({ ...file, fileName: decodeURIComponent(file.name.slice(file.name.lastIndexOf("/") + 1)) }));
  if (dataSchema === "OneTable") return files;
  const depth = source.name.replace(/\/$/, "").split("/").length + 1;
  return files.filter((file) => isCsv(file.fileName) && file.name.split("/").length <= depth);
}

function checkListing(files: readonly Found[], { source, dataSchema }: Fetch): void {
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  if (files.length === 0) throw refusal("NoVariablesFound", `${source.name} holds no CSV file.`);
  if (dataSchema === "OneTable" && files.length > 1)
    throw refusal(
      "GetDataError",
      `${source.name} names ${files.length} files. Name one, or set 'dataSchema' to MultiTable.`,
    );
  if (files.length > LIMITS.variables)
    throw refusal(
      "DataExceedsLimit",
      `${source.name} has ${files.length} variables, and the most is ${LIMITS.variables}.`,
    );
  if (bytes > LIMITS.sourceBytes)
    throw refusal(
      "FileSizeTooLarge",
      `${source.name} has ${bytes} bytes, and the most is 2 GiB. Give a shorter period.`,
    );
}

export async function fetchSource(job: Fetch): Promise<FetchedFile[]> {
  try {
    const files = await (job.source.kind === "blob" ? blobs(job) : localFiles(job));
    checkListing(files, job);
    const pathOf = (index: number): string => join(job.folder, `source-${index}.data`);
    await transferEach(files.entries(), job.signal, ([index, file], signal) =>
      writeFile(pathOf(index), file.read(signal), { signal }),
    );
    return files.map(({ name, fileName }, index) => ({
      path: pathOf(index),
      name,
      variable: fileName.replace(/\.csv$/i, ""),
    }));
  } catch (error) {
    return unreadable(error, job.source);
  }
}

function unreadable(error: unknown, source: Source): never {
  try {
    return ioFailure("read", source.name)(error);
  } catch (cause) {
    if (cause instanceof ServiceError || !(cause instanceof ErrantError)) throw cause;
    throw new ServiceError(400, "GetDataError", cause.message, { cause });
  }
}
