import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { throwIfAborted } from "../../errors.ts";
import { type BlobEntry, type Container, PATIENCE_MILLISECONDS, RETRY_MILLISECONDS, type Signal } from "./container.ts";

const FRUITLESS_TRIES = 4;

async function requestRest(container: Container, entry: BlobEntry, offset: number, signal: Signal): Promise<Readable> {
  const response = await container.request("read", entry.path, signal, (blob, abortSignal) =>
    blob.download(offset, entry.size - offset, {
      conditions: { ifMatch: entry.etag },
      maxRetryRequests: 0,
      abortSignal,
    }),
  );
  return response.readableStreamBody as Readable;
}

/**
 * The bytes of the version that was listed. The SDK gives up when a connection drops in the middle of a body,
 * so this asks for the rest itself, for as long as each try brings more.
 */
export async function* download(container: Container, entry: BlobEntry, signal: Signal): AsyncGenerator<Uint8Array> {
  for (let offset = 0, fruitless = 0; offset < entry.size;) {
    const body = await requestRest(container, entry, offset, signal);
    const stop = (): void => void body.destroy();
    const timer = setTimeout(stop, PATIENCE_MILLISECONDS).unref();
    signal?.addEventListener("abort", stop);
    try {
      for await (const chunk of body as AsyncIterable<Buffer>) {
        throwIfAborted(signal);
        offset += chunk.length;
        fruitless = 0;
        yield chunk;
        timer.refresh();
      }
    } catch {
      // Only the count of bytes says whether the blob is whole.
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
    }
    throwIfAborted(signal);
    if (offset === entry.size) return;
    if (offset > entry.size || ++fruitless >= FRUITLESS_TRIES)
      throw container.failure(
        new Error(`the connection ended after ${offset} of ${entry.size} bytes`),
        "read",
        entry.path,
      );
    await sleep((fruitless - 1) * RETRY_MILLISECONDS);
  }
}
