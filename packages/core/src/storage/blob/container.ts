// The requests made of one container.
import type { BlockBlobClient, ContainerClient } from "@azure/storage-blob";
import { ErrantError, throwIfAborted } from "../../errors.ts";
import { joinLocation, redact } from "../location.ts";
import type { BlobAddress } from "./address.ts";
import type { Access } from "./credentials.ts";
import { answerOf, blobFailure } from "./failures.ts";
import { withRetries } from "./retries.ts";

export interface BlobEntry {
  readonly path: string;
  readonly size: number;
  readonly etag: string;
  /** Hadoop and Data Lake accounts keep an empty blob for each folder. */
  readonly isFolder: boolean;
  readonly metadata: Readonly<Record<string, string | undefined>>;
}

export type Signal = AbortSignal | undefined;
type Send<T> = (blob: BlockBlobClient, abortSignal: AbortSignal, container: ContainerClient) => Promise<T>;

/** The SDK would wait for ever on a connection that has gone silent. */
export const PATIENCE_MILLISECONDS = 180_000;
export const RETRY_MILLISECONDS = 300;

function toEntry(path: string, size = 0, etag = "", metadata: BlobEntry["metadata"] = {}): BlobEntry {
  const isFolder = path.endsWith("/") || metadata.hdi_isfolder === "true";
  // A listing leaves the quotes out.
  return { path, size, etag: etag.startsWith('"') ? etag : `"${etag}"`, isFolder, metadata };
}

async function connect({ account, container }: BlobAddress, access: Access): Promise<ContainerClient> {
  const { endpoint, accountKey, sasToken, credential } = access;
  if (credential && !endpoint.startsWith("https:"))
    throw new ErrantError(
      "INVALID_OPTION",
      `A token is never sent without TLS, as to ${endpoint}. Use https, a key or a SAS.`,
    );
  const { ContainerClient, StorageSharedKeyCredential } = await import("@azure/storage-blob");
  const signer = accountKey ? new StorageSharedKeyCredential(account, accountKey) : credential;
  const query = sasToken && !signer ? `?${sasToken.trim().replace(/^\?/, "")}` : "";
  const retryOptions = { maxTries: 4, retryDelayInMs: RETRY_MILLISECONDS };
  // Storage never redirects, and following one would lead past a server's list of allowed sources.
  const options = { retryOptions, redirectOptions: { maxRetries: 0 } };
  return new ContainerClient(`${endpoint}/${container}${query}`, signer, options);
}

export class Container {
  readonly #address: BlobAddress;
  readonly #access: Access;
  #client: Promise<ContainerClient> | undefined;

  constructor(address: BlobAddress, access: Access) {
    this.#address = address;
    this.#access = access;
  }

  /** A blob's URL as the user would spell it, with the SAS. */
  locationOf(path: string): string {
    return joinLocation(this.#address.root, path);
  }

  /** A blob's URL at the endpoint that serves it, without a SAS. */
  urlOf(path: string): string {
    return joinLocation(`${this.#access.endpoint}/${this.#address.container}`, path);
  }

  failure(error: unknown, doing: string, path: string): ErrantError {
    if (error instanceof ErrantError) return error;
    return blobFailure(error, `${doing} ${redact(this.locationOf(path))}`, this.#address, this.#access);
  }

  /** Makes a request, and again if it fails in passing. No error of the SDK's gets out. */
  request<T>(doing: string, path: string, signal: Signal, send: Send<T>): Promise<T> {
    return withRetries(signal, () => this.requestOnce(doing, path, signal, send));
  }

  private async requestOnce<T>(doing: string, path: string, signal: Signal, send: Send<T>): Promise<T> {
    throwIfAborted(signal);
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    const timer = setTimeout(stop, PATIENCE_MILLISECONDS).unref();
    signal?.addEventListener("abort", stop);
    try {
      const client = await (this.#client ??= connect(this.#address, this.#access));
      return await send(client.getBlockBlobClient(path), stopper.signal, client);
    } catch (error) {
      throwIfAborted(signal);
      throw this.failure(stopper.signal.aborted ? new Error("no answer came") : error, doing, path);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
    }
  }

  async create(signal: Signal): Promise<void> {
    await this.request("create", "", signal, (_, abortSignal, container) =>
      container.createIfNotExists({ abortSignal }),
    );
  }

  async find(path: string, signal: Signal): Promise<BlobEntry | undefined> {
    if (path === "" || path.endsWith("/")) return undefined;
    try {
      const found = await this.request("reach", path, signal, (blob, abortSignal) =>
        blob.getProperties({ abortSignal }),
      );
      return toEntry(path, found.contentLength, found.etag, found.metadata);
    } catch (error) {
      const answer = answerOf(error);
      if (answer?.statusCode === 404 && (answer.code ?? "BlobNotFound") === "BlobNotFound") return undefined;
      throw error;
    }
  }

  /** The blobs whose names begin with `prefix`, or only the first few. */
  async list(prefix: string, signal: Signal, enough = Infinity): Promise<BlobEntry[]> {
    const entries: BlobEntry[] = [];
    let continuationToken: string | undefined;
    // A page may be short, or even empty, without being the last.
    do {
      const page = await this.request("list", prefix, signal, async (_, abortSignal, container) => {
        const listing = container.listBlobsFlat({ prefix: prefix || undefined, includeMetadata: true, abortSignal });
        for await (const first of listing.byPage({ continuationToken, maxPageSize: Math.min(enough, 5000) }))
          return first;
        return undefined;
      });
      for (const { name, properties, metadata } of page?.segment.blobItems ?? [])
        entries.push(toEntry(name, properties.contentLength, properties.etag, metadata));
      continuationToken = page?.continuationToken;
    } while (continuationToken && entries.length < enough);
    return entries;
  }

  /** Deletes a blob. Fails if it has been written again since it was listed. */
  async delete({ path, etag }: BlobEntry, signal: Signal): Promise<void> {
    try {
      await this.request("delete", path, signal, (blob, abortSignal) =>
        blob.deleteIfExists({ conditions: { ifMatch: etag }, abortSignal }),
      );
    } catch (error) {
      // If the answer to a first try was lost, the second finds no blob to match.
      if (answerOf(error)?.code !== "ConditionNotMet" || (await this.find(path, signal))) throw error;
    }
  }
}
