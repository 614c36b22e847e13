import { randomUUID } from "node:crypto";
import { open } from "node:fs/promises";
import { transferEach } from "../transfers.ts";
import type { Container, Signal } from "./container.ts";
import { answerOf } from "./failures.ts";

export interface Content {
  readonly size: number;
  slice(start: number, end: number): Promise<Uint8Array> | Uint8Array;
}

/** What the service checks at the moment that it replaces the blob. */
export interface Conditions {
  readonly ifMatch?: string;
  readonly ifNoneMatch?: "*";
}

const BLOCK_BYTES = 4 * 2 ** 20;
const MAX_BLOCKS = 50_000;

export function contentOf(bytes: Uint8Array): Content {
  return { size: bytes.length, slice: (start, end) => bytes.subarray(start, end) };
}

/** Blocks are no part of the blob until their list is committed. */
async function stageBlocks(
  container: Container,
  path: string,
  content: Content,
  id: string,
  signal: Signal,
): Promise<string[]> {
  const blockBytes = Math.max(BLOCK_BYTES, Math.ceil(content.size / MAX_BLOCKS));
  const blocks = Array.from({ length: Math.ceil(content.size / blockBytes) }, (_, index) =>
    btoa(`${id}${String(index).padStart(12, "0")}`),
  );
  await transferEach(blocks.entries(), signal, async ([index, block], stop) => {
    const bytes = await content.slice(index * blockBytes, Math.min(content.size, (index + 1) * blockBytes));
    await container.request("write", path, stop, (blob, abortSignal) =>
      blob.stageBlock(block, bytes, bytes.length, { abortSignal }),
    );
  });
  return blocks;
}

/** Replaces a blob in one step. False means that the conditions did not hold, and that nothing has changed. */
export async function upload(
  container: Container,
  path: string,
  content: Content,
  conditions: Conditions,
  signal: Signal,
): Promise<boolean> {
  const id = randomUUID();
  const options = { conditions, metadata: { errant_upload: id } };
  const body =
    content.size > BLOCK_BYTES
      ? await stageBlocks(container, path, content, id, signal)
      : await content.slice(0, content.size);
  try {
    await container.request<unknown>("write", path, signal, (blob, abortSignal) =>
      Array.isArray(body)
        ? blob.commitBlockList(body, { ...options, abortSignal })
        : blob.upload(body, body.length, { ...options, abortSignal }),
    );
    return true;
  } catch (error) {
    if (!["BlobAlreadyExists", "ConditionNotMet"].includes(answerOf(error)?.code ?? "")) throw error;
    // If the answer to a first try was lost, the second has met our own blob.
    const found = await container.find(path, signal).catch(() => undefined);
    return found?.metadata.errant_upload === id;
  }
}

export async function uploadFile(
  container: Container,
  path: string,
  local: string,
  conditions: Conditions,
  signal: Signal,
): Promise<boolean> {
  const file = await open(local);
  try {
    const slice = async (start: number, end: number): Promise<Buffer> =>
      (await file.read(Buffer.alloc(end - start), 0, end - start, start)).buffer;
    return await upload(container, path, { size: (await file.stat()).size, slice }, conditions, signal);
  } finally {
    await file.close();
  }
}
