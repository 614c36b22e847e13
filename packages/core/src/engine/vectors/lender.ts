// Left to the garbage collector, batches cycle through 64 MB of cold memory, and can set off a full collection for
// every 32 MB. Freed at once, each takes the place of the last, which is still in the processor's cache.
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { DataChunk } from "@duckdb/node-bindings";
import type { Data, Field, RecordBatch } from "apache-arrow";
import { readChunk } from "./read.ts";

let closedPort: MessagePort | undefined;

/** Node 20 has no ArrayBuffer.transfer, but what is transferred to a closed port is freed as well. */
function free(buffers: ArrayBuffer[]): void {
  if (!closedPort) (closedPort = new MessageChannel().port1).close();
  closedPort.postMessage(null, buffers);
}

function valueBuffers({ values, children }: Data): ArrayBuffer[] {
  const { buffer } = (values as ArrayBufferView | undefined) ?? {};
  return buffer?.byteLength ? [buffer as ArrayBuffer] : children.flatMap(valueBuffers);
}

/** Gives a function that reads chunks from the column `first` on. A batch that is lent lasts until the next is read. */
export function chunkReader(
  fields: readonly Field[],
  first: number,
  lends: boolean,
): (chunk: DataChunk) => RecordBatch {
  let lent: RecordBatch | undefined;
  return (chunk) => {
    if (lent) free(valueBuffers(lent.data));
    const batch = readChunk(chunk, fields, first);
    if (lends) lent = batch;
    return batch;
  };
}
