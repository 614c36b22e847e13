// Left to the garbage collector, batches cycle through 64 MB of cold memory, and can set off a full collection for
// every 32 MB. Freed at once, each takes the place of the last, which is still in the processor's cache.
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { Data, RecordBatch } from "apache-arrow";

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

/** Gives a function that reads a batch, which lasts until the next is read. */
export function lender(): (read: () => RecordBatch) => RecordBatch {
  let lent: RecordBatch | undefined;
  return (read) => {
    if (lent) free(valueBuffers(lent.data));
    return (lent = read());
  };
}
