// A run's files, behind the server's proxy or in storage that Errant can reach itself.
import { copyFile, mkdir, open } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { join, posix } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import * as core from "@errant/core";
import { checkArgument, ErrantError, ioFailure, redact, type StorageCredentials } from "@errant/core";
import type { Rest } from "./rest.ts";

const PROXY = "api/2.0/mlflow-artifacts/artifacts";
const MOST_MODEL_FILES = 10_000;
const MOST_MODEL_BYTES = 2 ** 31;

/** Paths are relative to a run's or a model's root, with "/" between their parts. */
export interface Artifacts {
  /** The names directly inside a folder: none if it is not there. */
  entries(folder: string): Promise<string[]>;
  withLocalFolder<T>(folder: string, use: (localPath: string) => Promise<T>): Promise<T>;
  upload(localFile: string, path: string): Promise<void>;
}

interface Listing {
  readonly files?: readonly { path: string; is_dir?: boolean; file_size?: number | string }[];
}

export function checkArtifactPath(path: string): void {
  const isPlain = typeof path === "string" && path.split(/[/\\]/).every((part) => !/^\.{0,2}$/.test(part));
  checkArgument(isPlain, "An artifact's path", 'a relative path without "..", such as "plots/day.svg"', path);
}

/** A fault of the disk must not pass for one of the network, which is tried again. */
async function saveAs(path: string, response: IncomingMessage, listedBytes: number): Promise<void> {
  const file = await open(path, "w").catch(ioFailure("write", path));
  let bytes = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      await file.appendFile(chunk).catch(ioFailure("write", path));
      bytes += chunk.length;
    }
  } finally {
    await file.close();
  }
  // An answer without a length ends in the same way whether it is whole or not.
  if (bytes < listedBytes) throw new Error(`a file ended after ${bytes} of ${listedBytes} bytes`);
}

function behindProxy(rest: Rest, server: URL, root: string): Artifacts {
  const urlOf = (path: string): URL =>
    new URL(`${PROXY}/${posix.join(root, path).split("/").map(encodeURIComponent).join("/")}`, server);

  async function list(folder: string): Promise<{ name: string; isFolder: boolean; bytes: number }[]> {
    const url = new URL(`${PROXY}?path=${encodeURIComponent(posix.join(root, folder))}`, server);
    const { files = [] } = await rest.callForJson<Listing>({ method: "GET", url });
    return files.map(({ path, is_dir: isFolder = false, file_size: bytes = 0 }) => {
      checkArtifactPath(path);
      return { name: posix.basename(path), isFolder, bytes: Number(bytes) };
    });
  }

  /** Each file's size, by its path. */
  async function filesUnder(top: string): Promise<Map<string, number>> {
    const [folders, files] = [[""], new Map<string, number>()];
    let total = 0;
    for (const folder of folders) {
      for (const { name, isFolder, bytes } of await list(posix.join(top, folder))) {
        if (isFolder) folders.push(posix.join(folder, name));
        else files.set(posix.join(folder, name), bytes);
        total += bytes;
      }
      if (folders.length + files.size > MOST_MODEL_FILES || total > MOST_MODEL_BYTES) {
        const problem = `The artifacts hold over ${MOST_MODEL_FILES} files or 2 GiB, which is too much for a model`;
        throw new ErrantError("LIMIT_EXCEEDED", `${problem}. Name the model's own folder.`);
      }
    }
    return files;
  }

  return {
    entries: async (folder) => (await list(folder)).map(({ name }) => name),
    withLocalFolder: (folder, use) =>
      core.withLocalCopy(`mlflow-artifacts:/${posix.join(root, folder)}`, async (copy) => {
        await core.transferEach(await filesUnder(folder), rest.signal, async ([file, bytes], signal) => {
          await mkdir(join(copy, posix.dirname(file)), { recursive: true });
          const call = { method: "GET", url: urlOf(posix.join(folder, file)) } as const;
          await rest.until(signal).call(call, (response) => saveAs(join(copy, file), response, bytes));
        });
        return use(copy);
      }),
    upload: async (file, path) => void (await rest.call({ method: "PUT", url: urlOf(path), file }, text)),
  };
}

function inStorage(root: string, credentials: StorageCredentials, signal: AbortSignal | undefined): Artifacts {
  const placeOf = (path: string): core.Place => core.placeAt(core.joinLocation(root, path), { credentials, signal });
  return {
    entries: async (folder) => ((await placeOf(folder).kind()) === "folder" ? placeOf(folder).entries() : []),
    withLocalFolder: (folder, use) => placeOf(folder).withLocalFolder(use),
    upload: (localFile, path) =>
      placeOf(path).writeFile({ overwrite: true, write: (draft) => copyFile(localFile, draft) }),
  };
}

/** `uri` is an artifact URI, as the server gives it. */
export function artifactsAt(uri: string, rest: Rest, credentials: StorageCredentials = {}): Artifacts {
  const [, host, path] = /^mlflow-artifacts:(\/\/[^/]+)?\/+(.*)$/.exec(uri) ?? [];
  if (path !== undefined)
    return behindProxy(rest, new URL(host ? host + rest.tracking.pathname : ".", rest.tracking), path);
  const [server, root] = uri.split(`${PROXY}/`);
  if (/^https?:/.test(server) && root !== undefined) return behindProxy(rest, new URL(server), root);
  if (uri.startsWith("file:")) return inStorage(fileURLToPath(uri), credentials, rest.signal);
  if (/^((wasb|abfs)s?:|\/|[a-z]:[/\\])/i.test(uri)) return inStorage(uri, credentials, rest.signal);
  const advice = "Start the server with --serve-artifacts and --artifacts-destination, and use a new experiment.";
  throw new ErrantError(
    "UNSUPPORTED",
    `MLflow keeps these files at ${redact(uri)}, which Errant cannot reach. ${advice}`,
  );
}
