// The files that a stage puts where its server can read them.
import { randomUUID } from "node:crypto";
import * as core from "@errant/core";
import { type ActionOptions, ErrantError, joinLocation, placeAt, type StorageCredentials } from "@errant/core";
import { beforeDeadline } from "../client/deadline.ts";
import type { ServiceParams } from "../service-params.ts";
import type { Connection } from "./connection.ts";

/** Writes a local file, and gives the URL of its uploaded copy. */
export type Upload = (
  extension: string,
  write: (path: string, signal: AbortSignal) => Promise<unknown>,
) => Promise<string>;

function accountOf(stage: ServiceParams): string | undefined {
  const [connectionString, name] = [stage.getConnectionString(), stage.getStorageName()];
  if (connectionString !== undefined) return core.parseConnectionString(connectionString)?.usualEndpoint;
  return stage.getEndpoint() ?? (name && core.usualEndpoint(name));
}

function folderOf(stage: ServiceParams): string {
  const [folder, container] = [stage.getIntermediateSaveDir(), stage.getContainerName()];
  if (folder !== undefined && (container === undefined || folder.includes("://"))) return folder;
  const account = accountOf(stage);
  if (container !== undefined && account)
    return joinLocation(account, [container, ...(folder?.split("/") ?? [])].filter(Boolean).join("/"));
  throw new ErrantError(
    "INVALID_PARAM",
    `${stage.stageName}: the server reads its data from storage, but no place is set for it. ` +
      "Set intermediateSaveDir to a blob URL, or set containerName and connectionString.",
  );
}

function credentialsOf(stage: ServiceParams): StorageCredentials {
  const [connectionString, accountKey, sasToken] = [
    stage.getConnectionString(),
    stage.getStorageKey(),
    stage.getSasToken(),
  ];
  return core.splitCredentials({ connectionString, accountKey, sasToken })[0];
}

/** A stage shares this with its copies, which do the uploading. */
export class Uploads {
  /** Private, since both a location and its credentials may hold a secret. */
  readonly #files = new Map<string, StorageCredentials>();

  /** Checks the stage's settings at once, and reaches the storage only for a first upload. */
  uploader({ stage, options }: Connection): Upload {
    const [folder, credentials] = [folderOf(stage), credentialsOf(stage)];
    let made: Promise<void> | undefined;
    return (extension, write) =>
      beforeDeadline(options, `uploading to ${core.redact(folder)}`, async (signal) => {
        await (made ??= placeAt(folder, { credentials, signal }).makeFolder());
        const location = joinLocation(folder, `errant-${randomUUID()}.${extension}`);
        const place = placeAt(location, { credentials, signal });
        // Noted first, since an upload that seems to fail may have arrived.
        this.#files.set(location, credentials);
        await place.writeFile({ overwrite: true, write: (draft) => write(draft, signal) });
        return place.url;
      });
  }

  async deleteAll({ signal }: ActionOptions): Promise<void> {
    await core.transferEach([...this.#files], signal, async ([location, credentials], stop) => {
      await placeAt(location, { credentials, signal: stop }).deleteFile();
      this.#files.delete(location);
    });
  }
}
