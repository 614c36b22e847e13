import { type Field, type RecordBatch, Table, tableFromIPC, tableToIPC } from "apache-arrow";
import { concatBatches } from "./batch.ts";

export function batchToBytes(batch: RecordBatch): Uint8Array {
  // Arrow's writer mishandles some sliced nested columns, so it gets fresh buffers.
  const compact = concatBatches(batch.schema.fields, [batch]);
  return tableToIPC(new Table(compact.schema, [compact]), "stream");
}

/** The bytes of an empty batch, which carry its columns' names and types. */
export function fieldsToBytes(fields: readonly Field[]): Uint8Array {
  return batchToBytes(concatBatches(fields, []));
}

export function batchFromBytes(bytes: Uint8Array): RecordBatch {
  const table = tableFromIPC(bytes);
  return table.batches[0] ?? concatBatches(table.schema.fields, []);
}
